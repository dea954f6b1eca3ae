package org.fuzzyplex.compare;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.solver.Status;

/**
 * Finds backends that contradict each other. Other plans of the same value are no contradiction,
 * and a run that failed or ran out of time claims nothing.
 */
final class Disagreements {

  private Disagreements() {}

  private record Found(List<Run> runs, String description) implements Disagreement {}

  private record Claims(String ours, String theirs) {
    String by(Result one, Result other) {
      return one.solver().orElse("one")
          + " finds "
          + ours
          + " and "
          + other.solver().orElse("another")
          + " finds "
          + theirs;
    }
  }

  static List<Disagreement> among(List<Attempt> runs) {
    ListMultimap<List<Optional<PluginChoice>>, Run> byProblem =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Attempt run : runs) {
      if (run.result().filter(Disagreements::concludes).isPresent()) {
        List<Optional<PluginChoice>> problem =
            List.of(
                run.choice().method(),
                run.choice().compromise(),
                run.choice().ranking(),
                run.choice().plan());
        byProblem.put(problem, run);
      }
    }
    List<Disagreement> found = new ArrayList<>();
    for (List<Run> group : Multimaps.asMap(byProblem).values()) {
      Result first = group.get(0).result().orElseThrow();
      group.stream()
          .skip(1)
          .flatMap(other -> difference(first, other.result().orElseThrow()).stream())
          .findFirst()
          .ifPresent(description -> found.add(new Found(List.copyOf(group), description)));
    }
    return List.copyOf(found);
  }

  private static boolean concludes(Result result) {
    return result.status() != Status.LIMIT && result.status() != Status.FAILED;
  }

  private static Optional<String> difference(Result one, Result other) {
    if (one.status() != other.status() || one.levels().isEmpty()) {
      return contrast(one, other).map(claims -> claims.by(one, other));
    }
    // An exact curve and a sampled one have other levels, so only the shared ones are compared.
    for (Result level : one.levels()) {
      double at = level.level().orElseThrow();
      Optional<Claims> contrast =
          other.levels().stream()
              .filter(match -> Math.abs(match.level().orElseThrow() - at) < Tolerances.SAME_LEVEL)
              .filter(match -> concludes(level) && concludes(match))
              .findFirst()
              .flatMap(match -> contrast(level, match));
      if (contrast.isPresent()) {

        return Optional.of("at level " + text(at) + ", " + contrast.get().by(one, other));
      }
    }
    return Optional.empty();
  }

  /** Returns the first of their claims that differ, in words. */
  private static Optional<Claims> contrast(Result one, Result other) {
    if (one.status() != other.status()) {
      return Optional.of(new Claims(verdict(one), verdict(other)));
    }
    List<OptionalDouble> ours = optima(one);
    List<OptionalDouble> theirs = optima(other);
    for (int index = 0; index < Math.min(ours.size(), theirs.size()); index++) {
      if (ours.get(index).isPresent() && theirs.get(index).isPresent()) {
        double a = ours.get(index).getAsDouble();
        double b = theirs.get(index).getAsDouble();
        if (Math.abs(a - b) > Tolerances.SAME_ACROSS_RUNS * Math.max(1, Math.abs(a))) {
          return Optional.of(new Claims(text(a), text(b)));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the figures that the method optimised, on which equally good plans must agree. */
  private static List<OptionalDouble> optima(Result result) {
    List<OptionalDouble> optima = new ArrayList<>();
    optima.add(result.satisfaction());
    optima.add(result.range().map(ValueRange::low).orElse(OptionalDouble.empty()));
    optima.add(result.range().map(ValueRange::high).orElse(OptionalDouble.empty()));
    // Within a run over levels, a method that reports satisfaction optimised nothing else.
    if (result.level().isEmpty() || result.satisfaction().isEmpty()) {
      result.objectives().forEach(objective -> optima.add(OptionalDouble.of(objective.value())));
    }
    // Every backend finds the same values along a front, whichever plans give them.
    result.front().forEach(point -> optima.addAll(optima(point)));
    return optima;
  }

  private static String verdict(Result result) {
    return result.status() == Status.OPTIMAL
        ? "an optimum"
        : "it " + result.status().name().toLowerCase(Locale.ROOT);
  }

  private static String text(double value) {
    return Decimals.rounded(value, 9);
  }
}
