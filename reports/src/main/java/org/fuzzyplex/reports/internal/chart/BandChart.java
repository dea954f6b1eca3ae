package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Cells;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/** A waiting variable over its periods: its median, and where it lay in nine of ten draws. */
public final class BandChart {
  private static final int MOST_CHARTS = 8;
  private static final int MOST_PERIODS = 200;
  private static final Pattern NUMBERED = Pattern.compile("(.*?[^\\d_])_?(\\d{1,9})");

  private BandChart() {}

  /**
   * Draws the first few series that have a waiting variable and are not zero throughout. A period
   * that is decided now shows as a band of no width.
   */
  public static List<Figure> of(Result plan, Map<String, Simulation.Band> bands) {
    if (bands.isEmpty()) {
      return List.of();
    }
    Names names = new Names(plan.model());
    Set<Simulation.Band> waiting = Sets.newIdentityHashSet();
    waiting.addAll(bands.values());
    Map<String, List<Map.Entry<List<Object>, Simulation.Band>>> families = new LinkedHashMap<>();
    for (VariableResult each : plan.variables()) {
      double value = each.value();
      Simulation.Band band =
          bands.getOrDefault(each.name(), new Simulation.Band(value, value, value, value));
      names
          .indexed(each.name())
          .or(() -> numbered(each.name()))
          .ifPresent(
              parts ->
                  families
                      .computeIfAbsent(
                          parts.family() + "[" + parts.keys().size(), first -> new ArrayList<>())
                      .add(Map.entry(parts.keys(), band)));
    }
    Map<String, Map<Object, Simulation.Band>> series = new LinkedHashMap<>();
    families.forEach(
        (key, members) -> {
          String family = key.substring(0, key.lastIndexOf('['));
          int period = periodIndex(Lists.transform(members, Map.Entry::getKey));
          for (Map.Entry<List<Object>, Simulation.Band> member : members) {
            List<Object> others = new ArrayList<>(member.getKey());
            Object when = others.remove(period);
            series
                .computeIfAbsent(
                    others.isEmpty() ? family : family + ": " + Cells.shown(others),
                    first -> new LinkedHashMap<>())
                .put(when, member.getValue());
          }
        });
    return series.entrySet().stream()
        .filter(
            each ->
                each.getValue().size() > 1
                    && Iterables.any(each.getValue().values(), waiting::contains))
        .filter(
            each ->
                !each.getValue().values().stream()
                    .allMatch(band -> Numbers.isNoise(band.low()) && Numbers.isNoise(band.high())))
        .limit(MOST_CHARTS)
        .map(each -> draw(Wording.name(each.getKey()), each.getValue()))
        .toList();
  }

  /** Takes stock1 for stock[1], and a workbook's B7 for the seventh of column B. */
  private static Optional<IndexedName> numbered(String name) {
    Matcher parts = NUMBERED.matcher(name);
    return parts.matches()
        ? Optional.of(new IndexedName(parts.group(1), List.of(Double.valueOf(parts.group(2)))))
        : Optional.empty();
  }

  /** No model says which index is time. It is taken to be one of numbers, or else the longest. */
  private static int periodIndex(List<List<Object>> keys) {
    return IntStream.range(0, keys.get(0).size())
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(
                    index -> keys.get(0).get(index) instanceof Double)
                .thenComparingLong(
                    index -> keys.stream().map(each -> each.get(index)).distinct().count())
                .thenComparingInt(index -> index))
        .orElseThrow();
  }

  /** Each period is a level step, since nothing lies between two of them. */
  private static Figure draw(String title, Map<Object, Simulation.Band> series) {
    List<Object> all = new ArrayList<>(series.keySet());
    if (Iterables.all(all, Double.class::isInstance)) {
      all.sort(Comparator.comparingDouble(Double.class::cast));
    }
    List<Object> periods = EvenSubset.of(all, MOST_PERIODS);
    List<Simulation.Band> bands =
        Lists.transform(periods, period -> Objects.requireNonNull(series.get(period)));
    List<Point> outline = new ArrayList<>(steps(bands, Simulation.Band::high));
    outline.addAll(Lists.reverse(steps(bands, Simulation.Band::low)));
    Plot plot =
        new Plot(
            220,
            Axis.ofNames("period", Lists.transform(periods, Cells::shown)),
            Axis.around(title, outline.stream().mapToDouble(Point::y)));
    plot.polygon(Mark.BAND, outline);
    plot.line(Mark.LINE, steps(bands, Simulation.Band::median));
    return plot.titled(title + " over the draws")
        .key(Mark.LINE, "median")
        .key(Mark.BAND, "90% of the feasible draws");
  }

  private static List<Point> steps(
      List<Simulation.Band> bands, ToDoubleFunction<Simulation.Band> part) {
    List<Point> points = new ArrayList<>();
    for (int period = 0; period < bands.size(); period++) {
      double value = part.applyAsDouble(bands.get(period));
      points.addAll(List.of(new Point(period - 0.5, value), new Point(period + 0.5, value)));
    }
    return points;
  }
}
