package org.fuzzyplex.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that hold for every solve of a command, also where {@code compare} makes many. */
final class SearchOptions {
  /** A value of {@code --weight} or {@code --goal}. */
  record Entry(String name, double[] numbers) {}

  @Option(
      names = "--weight",
      paramLabel = "NAME=W",
      description =
          "The weight of an objective, or of a row with a tolerance, in a compromise; 1 by default."
              + " Repeatable.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--goal",
      paramLabel = "NAME=WORST,BEST",
      description =
          "Where an objective's membership is 0 and 1; by default its extremes in the payoff table."
              + " Repeatable.")
  private List<String> goals = new ArrayList<>();

  @Option(
      names = "--constraint-ranking",
      paramLabel = "R",
      description = "Another ranking, for the rows alone.")
  @Nullable String constraintRanking;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a solve after this long.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "GAP",
      description = "Accept an integer plan that is this near the best, such as 1%%.")
  private String gap = "0";

  /** Returns the gap as a share. */
  double gap() {
    boolean percent = gap.strip().endsWith("%");
    double share =
        percent
            ? Values.decimal(gap.substring(0, gap.lastIndexOf('%'))) / 100
            : Values.decimal(gap);
    if (!(share >= 0) || Double.isInfinite(share) || (!percent && share >= 1)) {
      throw new InputException(
          "--gap must be a percentage or a share below 1, such as 1% or 0.01, but is '"
              + gap
              + "'"
              + (!percent && share >= 1 ? "; did you mean " + gap.strip() + "%?" : ""));
    }
    return share;
  }

  /** Returns each name with its weight. */
  List<Entry> weights() {
    return entries(weights, 1, "--weight takes NAME=W, such as profit=2.5");
  }

  /** Returns each name with its worst and its best value. */
  List<Entry> goals() {
    return entries(goals, 2, "--goal takes NAME=WORST,BEST, such as profit=80,120.5");
  }

  /** Splits each value at its last equals sign, since a name may hold one. */
  private static List<Entry> entries(List<String> values, int count, String form) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (String text : values) {
      int equals = text.lastIndexOf('=');
      String name = text.substring(0, Math.max(0, equals)).strip();
      double[] numbers =
          Stream.of(text.substring(equals + 1).split(",", -1))
              .mapToDouble(Values::decimal)
              .toArray();
      if (name.isEmpty()
          || numbers.length != count
          || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
        throw new InputException(form + ", but is '" + text + "'");
      }
      if (entries.put(name, new Entry(name, numbers)) != null) {
        throw new InputException(form + ", once for each name, but has " + name + " twice");
      }
    }
    return List.copyOf(entries.values());
  }
}
