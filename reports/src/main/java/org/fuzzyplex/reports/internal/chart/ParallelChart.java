package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Iterables;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.solver.Sense;

/**
 * Parallel coordinates: an axis for each objective, and a line through them for each plan. The axes
 * lie across, so that any count of them and their names fit a narrow page.
 */
final class ParallelChart {
  private static final int MOST_AXES = 12;
  private static final double LEFT = 10;
  private static final double FIRST = 44;
  private static final double PITCH = 84;
  private static final double BELOW = 26;
  private static final int LONGEST_NAME = 40;

  private final List<Axis> axes = new ArrayList<>();

  /** Each axis runs from the worst value that any plan has to the best. */
  private ParallelChart(FuzzyModel model, List<double[]> plans) {
    for (Objective objective : Iterables.limit(model.objectives(), MOST_AXES)) {
      int index = axes.size();
      Stats values = Stats.of(plans.stream().mapToDouble(plan -> plan[index]));
      boolean more = objective.sense() == Sense.MAXIMIZE;
      axes.add(
          new Axis(
              objective.name(),
              more ? values.min() : values.max(),
              more ? values.max() : values.min(),
              ""));
    }
  }

  static Figure of(FuzzyModel model, List<double[]> front, Map<String, double[]> chosen) {
    return new ParallelChart(
            model, Stream.concat(front.stream(), chosen.values().stream()).toList())
        .draw(front, chosen);
  }

  private Figure draw(List<double[]> front, Map<String, double[]> chosen) {
    Svg svg = new Svg((int) (height(axes.size() - 1) + BELOW));
    Figure figure = new Figure("What each plan gives each objective", svg);
    for (double[] plan : front) {
      svg.path(Mark.FAINT_LINE, line(plan), false);
      figure.key(Mark.FAINT_LINE, "plans that no other beats");
    }
    for (double[] plan : chosen.values()) {
      svg.path(Mark.OTHER_LINE, line(plan), false);
      figure.key(Mark.OTHER_LINE, chosen.size() == 1 ? "the chosen plan" : "the plans compared");
    }
    for (int index = 0; index < axes.size(); index++) {
      Axis axis = axes.get(index);
      double y = height(index);
      svg.line(Mark.AXIS, LEFT, y, Plot.RIGHT, y);
      svg.text("label", LEFT, y - (index == 0 ? 26 : 8), Markup.clip(axis.title(), LONGEST_NAME));
      svg.text("aside", LEFT, y + 18, Wording.brief(axis.low()));
      svg.text("aside end", Plot.RIGHT, y + 18, Wording.brief(axis.high()));
    }
    chosen.values().forEach(plan -> line(plan).forEach(point -> svg.symbol(Mark.PIN, point)));
    label(svg, chosen);
    return figure.caption(
        "Each line is a plan. Further right is better on every axis, so lines that cross show a"
            + " trade-off.");
  }

  /** Names the chosen plans above the first axis, leaving out a name that would cover another. */
  private void label(Svg svg, Map<String, double[]> chosen) {
    RangeSet<Double> taken = TreeRangeSet.create();
    chosen.forEach(
        (label, plan) -> {
          double half = Svg.widthOf(label) / 2;
          double x = Math.max(half, Math.min(Svg.WIDTH - half, line(plan).get(0).x()));
          Range<Double> room = Range.closed(x - half, x + half);
          if (!taken.intersects(room)) {
            taken.add(room);
            svg.text("name middle", x, FIRST - 10, label);
          }
        });
  }

  private List<Point> line(double[] plan) {
    List<Point> points = new ArrayList<>();
    for (int index = 0; index < axes.size(); index++) {
      Axis axis = axes.get(index);
      boolean flat =
          Math.abs(axis.high() - axis.low()) <= Tolerances.SAME_VALUE * Math.abs(axis.high());
      double share = flat ? 1 : axis.fraction(plan[index]);
      points.add(new Point(LEFT + share * (Plot.RIGHT - LEFT), height(index)));
    }
    return points;
  }

  private static double height(int axis) {
    return FIRST + axis * PITCH;
  }
}
