package org.fuzzyplex.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.model.InputException;

/** The options that hold for every solve of a command, also where {@code compare} makes many. */
final class SearchOptions {
  /** A value of {@code --weight} or {@code --goal}. */
  record Entry(String name, double[] numbers) {}

  private final Supplier<List<String>> weights;
  private final Supplier<List<String>> goals;
  final Supplier<Optional<String>> constraintRanking;
  final Supplier<Optional<Duration>> timeLimit;
  private final Supplier<Optional<String>> gap;

  SearchOptions(Syntax syntax) {
    weights =
        syntax.repeatable(
            "--weight",
            "NAME=W",
            String.class,
            "The weight of an objective, or of a row with a tolerance, in a compromise; 1 by"
                + " default. Repeatable.");
    goals =
        syntax.repeatable(
            "--goal",
            "NAME=WORST,BEST",
            String.class,
            "Where an objective's membership is 0 and 1; by default its extremes in the payoff"
                + " table. Repeatable.");
    constraintRanking =
        syntax.option(
            "--constraint-ranking", "R", String.class, "Another ranking, for the rows alone.");
    timeLimit =
        syntax.option("--time-limit", "SECONDS", Duration.class, "Stop a solve after this long.");
    gap =
        syntax.option(
            "--gap",
            "GAP",
            String.class,
            "Accept an integer plan that is this near the best, such as 1%.");
  }

  /** Returns the gap as a share. */
  double gap() {
    String text = gap.get().orElse("0");
    boolean percent = text.strip().endsWith("%");
    double share =
        percent
            ? Values.decimal(text.substring(0, text.lastIndexOf('%'))) / 100
            : Values.decimal(text);
    if (!(share >= 0) || Double.isInfinite(share) || (!percent && share >= 1)) {
      throw new InputException(
          "--gap must be a percentage or a share below 1, such as 1% or 0.01, but is '"
              + text
              + "'"
              + (!percent && share >= 1 ? "; did you mean " + text.strip() + "%?" : ""));
    }
    return share;
  }

  /** Returns each name with its weight. */
  List<Entry> weights() {
    return entries(weights.get(), 1, "--weight takes NAME=W, such as profit=2.5");
  }

  /** Returns each name with its worst and its best value. */
  List<Entry> goals() {
    return entries(goals.get(), 2, "--goal takes NAME=WORST,BEST, such as profit=80,120.5");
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
