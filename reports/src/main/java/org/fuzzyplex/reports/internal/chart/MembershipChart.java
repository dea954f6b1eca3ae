package org.fuzzyplex.reports.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Wording;

/** Membership functions: of an objective, of a variable, or of a row's two sides. */
public final class MembershipChart {
  private static final int MOST_POINTS = 400;
  private static final int TALL = 290;
  private static final int SHORT = 180;
  private static final double BAR_LEVEL = 0.1;

  private MembershipChart() {}

  /** Draws an objective, with where nine in ten simulated values fell. */
  public static Figure ofObjective(
      String name, String where, FuzzyNumber objective, Optional<Simulation> simulation) {
    Plot plot = plot(TALL, name, objective.a(), objective.d());
    outlines(objective).forEach(outline -> plot.line(Mark.AREA, outline));
    Figure figure =
        plot.titled("What " + Markup.clip(name, 60) + " can be" + where)
            .caption("Membership is 1 for the most plausible values, and 0 for impossible ones.");
    if (simulation.isPresent()) {
      List<Point> ends =
          List.of(
              new Point(simulation.get().percentile(5), BAR_LEVEL),
              new Point(simulation.get().percentile(95), BAR_LEVEL));
      plot.line(Mark.BAR, ends);
      for (Point end : ends) {
        plot.line(
            Mark.BAR,
            List.of(new Point(end.x(), BAR_LEVEL - 0.02), new Point(end.x(), BAR_LEVEL + 0.02)));
      }
      figure.key(Mark.AREA, "fuzzy objective").key(Mark.BAR, "90% of simulated draws");
    }
    return figure;
  }

  /** Draws a fuzzy variable. */
  public static Figure ofVariable(String name, FuzzyNumber value, String caption) {
    Plot plot = plot(SHORT, name, value.a(), value.d());
    outlines(value).forEach(outline -> plot.line(Mark.AREA, outline));
    return plot.titled(Markup.clip(name, 60)).caption(caption);
  }

  /** Draws a row's left side against the bound that it reaches furthest past, and its tolerance. */
  public static Figure ofRow(Constraint row, FuzzyNumber left, String caption) {
    double above = row.upper().map(bound -> left.d() - bound.a()).orElse(Double.NEGATIVE_INFINITY);
    double below = row.lower().map(bound -> bound.d() - left.a()).orElse(Double.NEGATIVE_INFINITY);
    boolean atMost = above >= below;
    FuzzyNumber right = (atMost ? row.upper() : row.lower()).orElseThrow();
    double bound = right.expectedInterval().midpoint();
    double loosest = bound + (atMost ? 1 : -1) * RowTolerance.expected(row, right);
    Plot plot =
        plot(SHORT, "value of " + row.name(), left.a(), left.d(), right.a(), right.d(), loosest);
    outlines(left).forEach(outline -> plot.line(Mark.AREA, outline));
    outlines(right).forEach(outline -> plot.line(Mark.OTHER_AREA, outline));
    Figure figure =
        plot.titled(
                Wording.name(Wording.labelled(row.name(), row.label()))
                    + (atMost ? ": left ≤ right" : ": left ≥ right"))
            .key(left.isCrisp() ? Mark.LINE : Mark.AREA, "left side")
            .key(
                right.isCrisp() ? Mark.OTHER_LINE : Mark.OTHER_AREA,
                atMost ? "right side, the most allowed" : "right side, the least required");
    if (loosest != bound) {
      plot.line(Mark.GUIDE, List.of(new Point(bound, 1), new Point(loosest, 0)));
      figure.key(Mark.GUIDE, "tolerance");
    }
    return figure.caption(caption);
  }

  /** Returns the graph of a membership function, or of both halves of a nested pair. */
  static List<List<Point>> outlines(FuzzyNumber number) {
    return Stream.of(number.outer(), number.inner())
        .distinct()
        .map(MembershipChart::outline)
        .toList();
  }

  private static List<Point> outline(FuzzyNumber number) {
    double[] values = number.points();
    double[] levels = number.levels();
    // A crisp number is one stroke: drawn twice, its dashes would fill each other's gaps.
    List<Point> points =
        IntStream.range(0, number.isCrisp() ? values.length / 2 : values.length)
            .mapToObj(index -> new Point(values[index], levels[index] * number.height()))
            .toList();
    return EvenSubset.of(points, MOST_POINTS);
  }

  private static Plot plot(int height, String title, double... shown) {
    Axis values = Axis.around(title, DoubleStream.of(shown));
    return new Plot(height, values, new Axis("membership", 0, 1.04, ""));
  }
}
