package org.fuzzyplex.benchmarks.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.fuzzyplex.solver.planted.DecimalProgram;
import org.fuzzyplex.solver.planted.PlantedKind;

/** A kind of small program on which a solver's tolerances change the answer. */
public record Kind(String name, LongFunction<DecimalProgram> generator) {
  /** The kinds whose integers have so few values that all can be tried. */
  public static final List<Kind> ENUMERATED =
      List.of(
          of("knapsack", Budgets::knapsack),
          of("exact sum", Budgets::exactSum),
          of("mixed budget", Budgets::mixed),
          of("fixed charges", BigMs::fixedCharges),
          of("jobs", BigMs::jobs),
          of("either or", BigMs::eitherOr));

  /** The kinds that are built around a known plan. */
  public static final List<Kind> PLANTED =
      Arrays.stream(PlantedKind.values())
          .map(kind -> new Kind(kind.toString(), kind::program))
          .toList();

  public static final List<Kind> ALL =
      Stream.concat(ENUMERATED.stream(), PLANTED.stream()).toList();

  private static Kind of(String name, Function<Dice, SmallProgram> generator) {
    return new Kind(name, seed -> generator.apply(new Dice(new SplittableRandom(seed))).build());
  }

  /** Returns the program for a seed, which is the same in every run. */
  public DecimalProgram program(long seed) {
    return generator.apply(seed);
  }

  @Override
  public String toString() {
    return name;
  }
}
