package org.fuzzyplex.reports.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.ValueRange;

/** The objective against the level: one curve, or the two ends of a range of optima. */
public final class LevelChart {
  private static final int MOST_POINTS = 400;
  private static final int MOST_MARKERS = 30;

  private final List<Result> levels;
  private final boolean ranges;

  private LevelChart(List<Result> levels) {
    this.levels = EvenSubset.of(levels, MOST_POINTS);
    ranges = levels.stream().anyMatch(level -> level.range().isPresent());
  }

  /** Draws a run over levels, if any level has a value. */
  public static Optional<Figure> of(String objective, Result run) {
    return new LevelChart(run.levels()).draw(objective, run.method().split(":", 2)[0]);
  }

  private Optional<Figure> draw(String objective, String method) {
    List<Optional<Point>> lows = series(level -> end(level, ValueRange::low, FuzzyNumber::a));
    List<Optional<Point>> highs = series(level -> end(level, ValueRange::high, FuzzyNumber::d));
    List<Optional<Point>> values = series(level -> ranges ? OptionalDouble.empty() : value(level));
    List<Point> all =
        Stream.of(lows, highs, values).flatMap(List::stream).flatMap(Optional::stream).toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Axis up = Axis.around(objective, all.stream().mapToDouble(Point::y));
    Plot plot = new Plot(290, new Axis("level", -0.03, 1.03, ""), up);
    Figure figure = plot.titled("The best " + objective + " at each level, by " + method);
    boolean banded = band(plot, lows, highs);
    if (ranges) {
      curve(plot, highs, Mark.LINE, Mark.DOT);
      curve(plot, lows, Mark.OTHER_LINE, Mark.HOLLOW);
      figure.key(Mark.LINE, "greatest optimum").key(Mark.OTHER_LINE, "least optimum");
      figure.caption("Level 0 allows all possible data, and level 1 only the most plausible.");
    } else {
      curve(plot, values, Mark.LINE, Mark.DOT);
      figure.key(Mark.LINE, "ranked objective");
      if (banded) {
        figure.key(Mark.BAND, "support of the fuzzy objective");
      }
      figure.caption("Each level has its own plan.");
    }
    for (int index = 0; index < levels.size(); index++) {
      if (lows.get(index).isEmpty() || highs.get(index).isEmpty()) {
        double y = lows.get(index).isEmpty() ? up.low() : up.high();
        plot.symbol(Mark.CROSS, new Point(levels.get(index).level().orElseThrow(), y));
        figure.key(Mark.CROSS, ranges ? "an end has no optimum" : "no optimum");
      }
    }
    return Optional.of(figure);
  }

  private List<Optional<Point>> series(Function<Result, OptionalDouble> figure) {
    return levels.stream()
        .map(
            level ->
                figure.apply(level).stream()
                    .mapToObj(y -> new Point(level.level().orElseThrow(), y))
                    .findFirst())
        .toList();
  }

  private static OptionalDouble value(Result level) {
    return level.objectives().stream().mapToDouble(ObjectiveResult::value).findFirst();
  }

  private static OptionalDouble end(
      Result level,
      Function<ValueRange, OptionalDouble> ofRange,
      Function<FuzzyNumber, Double> ofSupport) {
    return level
        .range()
        .map(ofRange)
        .orElseGet(
            () ->
                level.objectives().stream()
                    .mapToDouble(objective -> ofSupport.apply(objective.fuzzy()))
                    .findFirst());
  }

  /** Shades between the ends where both exist, and returns whether that has any width. */
  private static boolean band(Plot plot, List<Optional<Point>> lows, List<Optional<Point>> highs) {
    List<Point> outline = new ArrayList<>();
    boolean wide = false;
    for (int index = 0; index <= lows.size(); index++) {
      if (index < lows.size() && lows.get(index).isPresent() && highs.get(index).isPresent()) {
        int middle = outline.size() / 2;
        outline.add(middle, highs.get(index).orElseThrow());
        outline.add(middle, lows.get(index).orElseThrow());
        wide |= !lows.get(index).equals(highs.get(index));
      } else if (!outline.isEmpty()) {
        plot.polygon(Mark.BAND, outline);
        outline.clear();
      }
    }
    return wide;
  }

  /** Draws a series, broken where it has no value. */
  static void curve(Plot plot, List<Optional<Point>> series, Mark line, Mark marker) {
    List<Point> stretch = new ArrayList<>();
    for (int index = 0; index <= series.size(); index++) {
      if (index < series.size() && series.get(index).isPresent()) {
        stretch.add(series.get(index).orElseThrow());
      } else if (!stretch.isEmpty()) {
        plot.line(line, stretch);
        EvenSubset.of(stretch, series.size() <= MOST_MARKERS ? MOST_MARKERS : 2)
            .forEach(point -> plot.symbol(marker, point));
        stretch.clear();
      }
    }
  }
}
