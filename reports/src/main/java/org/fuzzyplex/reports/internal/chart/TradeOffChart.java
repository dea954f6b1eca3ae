package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Sense;

/** Plans by what they give each objective: a front for two objectives, parallel axes for more. */
public final class TradeOffChart {
  private static final int MOST_POINTS = 300;
  private static final int MOST_MARKERS = 30;

  private TradeOffChart() {}

  /**
   * Draws the plans, if there are several objectives and more than one plan.
   *
   * @param front plans that no other beats, in their order; there may be none
   * @param chosen the plans to pick out, by their labels
   */
  public static Optional<Figure> of(
      FuzzyModel model, List<Result> front, Map<String, Result> chosen) {
    if (model.objectives().size() < 2 || front.size() + chosen.size() < 2) {
      return Optional.empty();
    }
    List<double[]> shown =
        EvenSubset.of(front, MOST_POINTS).stream().map(TradeOffChart::values).toList();
    Map<String, double[]> picked = Maps.transformValues(chosen, TradeOffChart::values);
    return Optional.of(
        model.objectives().size() == 2
            ? plane(model, shown, picked)
            : ParallelChart.of(model, shown, picked));
  }

  private static Figure plane(
      FuzzyModel model, List<double[]> front, Map<String, double[]> chosen) {
    List<Point> points = front.stream().map(TradeOffChart::at).toList();
    List<Point> all =
        Stream.concat(points.stream(), chosen.values().stream().map(TradeOffChart::at)).toList();
    Plot plot =
        new Plot(
            320,
            Axis.around(title(model, 1), all.stream().mapToDouble(Point::x)),
            Axis.around(title(model, 0), all.stream().mapToDouble(Point::y)));
    Figure figure =
        plot.titled(front.isEmpty() ? "The plans by their objectives" : "The Pareto front");
    // Between two whole plans there is none, so no line joins them.
    boolean joined = !model.has(Variable.Kind.INTEGER) && points.size() > 1;
    if (joined) {
      plot.line(Mark.LINE, points);
      plot.reserve(points);
    }
    EvenSubset.of(points, joined ? MOST_MARKERS : MOST_POINTS)
        .forEach(point -> plot.symbol(Mark.DOT, point));
    if (!points.isEmpty()) {
      figure.key(Mark.DOT, "plans that no other beats");
    }
    chosen.values().forEach(plan -> plot.symbol(Mark.PIN, at(plan)));
    // Plans that differ only in their variables share a place, and so a label.
    Multimaps.index(chosen.entrySet(), plan -> briefly(at(plan.getValue())))
        .asMap()
        .values()
        .forEach(
            alike ->
                plot.label(
                    at(alike.iterator().next().getValue()),
                    alike.stream().map(Map.Entry::getKey).collect(Collectors.joining(", "))));
    if (!chosen.isEmpty()) {
      figure.key(Mark.PIN, chosen.size() == 1 ? "the chosen plan" : "the plans compared");
    }
    return figure.caption(
        joined ? "The line's slope is what one objective costs in the other." : "");
  }

  private static String title(FuzzyModel model, int objective) {
    Objective named = model.objectives().get(objective);
    return Wording.name(named)
        + (named.sense() == Sense.MAXIMIZE ? " (more is better)" : " (less is better)");
  }

  private static String briefly(Point point) {
    return Wording.brief(point.x()) + " " + Wording.brief(point.y());
  }

  private static double[] values(Result plan) {
    return plan.objectives().stream().mapToDouble(ObjectiveResult::value).toArray();
  }

  private static Point at(double[] objectives) {
    return new Point(objectives[1], objectives[0]);
  }
}
