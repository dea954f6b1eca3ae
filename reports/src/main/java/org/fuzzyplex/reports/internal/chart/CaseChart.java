package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.reports.internal.print.Wording;

/** The objective against a value that was varied. */
public final class CaseChart {
  private CaseChart() {}

  /**
   * Draws the series, if any has a value.
   *
   * @param changes the cases, all of one parameter
   * @param series by their names, each with the objective in those cases that have a plan
   */
  public static Optional<Figure> of(
      String objective, List<Change> changes, Map<String, Map<String, Double>> series) {
    if (series.values().stream().allMatch(Map::isEmpty)) {
      return Optional.empty();
    }
    String name = Wording.name(changes.get(0).name());
    boolean scaling = changes.get(0).isScaling();
    // Percentages and plain values share no scale, and two fuzzy values may share a mode.
    boolean toScale =
        changes.stream().allMatch(change -> change.isScaling() == scaling)
            && changes.stream().map(Change::position).distinct().count() == changes.size();
    List<Change> cases =
        toScale
            ? changes.stream().sorted(Comparator.comparingDouble(Change::position)).toList()
            : changes;
    Axis across =
        toScale
            ? Axis.around(
                scaling ? "change in " + name + ", %" : name,
                cases.stream().mapToDouble(Change::position))
            : Axis.ofNames(name, Lists.transform(cases, Change::amount));
    Axis up =
        Axis.around(
            objective,
            series.values().stream()
                .flatMap(each -> each.values().stream())
                .mapToDouble(value -> value));
    Plot plot = new Plot(290, across, up);
    Figure figure = plot.titled("How " + objective + " moves with " + name);
    Iterator<Mark> marks = Mark.SERIES.iterator();
    for (Map.Entry<String, Map<String, Double>> each :
        Iterables.limit(series.entrySet(), Mark.SERIES.size())) {
      List<Optional<Point>> points = new ArrayList<>();
      for (Change change : cases) {
        double x = toScale ? change.position() : points.size();
        Double value = each.getValue().get(change.amount());
        points.add(Optional.ofNullable(value).map(y -> new Point(x, y)));
        if (value == null) {
          plot.symbol(Mark.CROSS, new Point(x, up.low()));
          figure.key(Mark.CROSS, series.size() > 1 ? "some have no plan" : "no plan");
        }
      }
      Mark mark = marks.next();
      LevelChart.curve(plot, points, mark, Mark.DOT);
      if (series.size() > 1) {
        figure.key(mark, each.getKey());
      }
    }
    return Optional.of(
        figure.caption(
            "Each case has its own plan."
                + (series.size() > Mark.SERIES.size()
                    ? " These are the first "
                        + Mark.SERIES.size()
                        + " of "
                        + series.size()
                        + " lines."
                    : "")));
  }
}
