package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.reports.internal.print.Wording;

/**
 * How the objective spreads over the draws: the share of them in which it stays below each value.
 */
public final class SpreadChart {
  private static final int[] MARKED_PERCENTILES = {5, 50, 95};

  private SpreadChart() {}

  /** Draws a curve for each plan, by its name, unless the objective is the same in all draws. */
  public static Optional<Figure> of(FuzzyModel model, Map<String, Simulation> plans) {
    Map<String, Simulation> shown =
        Maps.filterValues(plans, draws -> Double.isFinite(draws.mean()));
    if (shown.values().stream().noneMatch(draws -> draws.deviation() > 0)) {
      return Optional.empty();
    }
    String objective = Wording.objective(model);
    Axis across =
        Axis.around(
            objective,
            shown.values().stream()
                .flatMapToDouble(
                    draws -> DoubleStream.of(draws.percentile(0), draws.percentile(100))));
    String counted = model.hasWaitingVariables() ? "feasible draws" : "draws";
    Plot plot = new Plot(290, across, new Axis(counted + " at or below", 0, 104, "%"));
    Figure figure = plot.titled("The spread of " + objective + " over the draws");
    Iterator<Mark> marks = Mark.SERIES.iterator();
    for (Map.Entry<String, Simulation> plan :
        Iterables.limit(shown.entrySet(), Mark.SERIES.size())) {
      Simulation draws = plan.getValue();
      List<Point> curve =
          IntStream.rangeClosed(0, 100).mapToObj(percent -> at(draws, percent)).toList();
      Mark mark = marks.next();
      plot.line(mark, curve);
      plot.reserve(curve);
      if (plans.size() > 1) {
        figure.key(mark, plan.getKey());
        continue;
      }
      for (int percent : MARKED_PERCENTILES) {
        plot.symbol(Mark.DOT, at(draws, percent));
        plot.label(at(draws, percent), Wording.brief(draws.percentile(percent)));
      }
      figure.key(Mark.DOT, "5%, half and 95% of the " + counted);
    }
    return Optional.of(figure.caption("The steeper a curve, the surer its " + objective + "."));
  }

  private static Point at(Simulation draws, int percent) {
    return new Point(draws.percentile(percent), percent);
  }
}
