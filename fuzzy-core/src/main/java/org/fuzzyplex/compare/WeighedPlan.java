package org.fuzzyplex.compare;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.evaluate.draws.RowChecks;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.jspecify.annotations.Nullable;

/** A plan with its figures. */
record WeighedPlan(
    String label,
    Result result,
    List<Source> sources,
    Optional<FuzzyNumber> objective,
    OptionalDouble possibility,
    OptionalDouble necessity,
    Optional<String> weakestRow,
    List<Regret> regrets,
    Optional<Simulation> simulation,
    boolean isPossible,
    boolean isDominated)
    implements Plan {

  private static final Comparator<Plan> BY_SAFETY =
      Comparator.comparingLong((Plan plan) -> settled(plan.safety()))
          .thenComparingLong(plan -> settled(plan.necessity()))
          .thenComparingLong(plan -> settled(plan.possibility()));

  /** Weighs the plan that was found in that place, counting from 0. */
  static WeighedPlan of(
      int place, DistinctPlan found, List<Regret> regrets, Optional<Simulation> simulation) {
    List<ConstraintResult> rows =
        found.result().model().hasWaitingVariables() ? List.of() : found.result().constraints();
    List<ConstraintResult> weak =
        simulation.isPresent()
            ? WeakRows.of(found.result(), simulation.get())
            : WeakRows.of(found.result());
    return new WeighedPlan(
        label(place),
        found.result(),
        List.copyOf(found.sources()),
        found.result().objectives().stream().findFirst().map(ObjectiveResult::fuzzy),
        rows.stream().flatMapToDouble(row -> row.possibility().stream()).min(),
        rows.stream().flatMapToDouble(row -> row.necessity().stream()).min(),
        weak.stream().findFirst().map(ConstraintResult::name),
        regrets,
        simulation,
        RowChecks.canHold(found.result()),
        false);
  }

  /** Rounds a measure, so that a backend's last digits do not choose the safest plan. */
  private static long settled(OptionalDouble measure) {
    return Math.round(measure.orElse(1) * 1e6);
  }

  private static String label(int place) {
    return (place < 26 ? "" : label(place / 26 - 1)) + (char) ('A' + place % 26);
  }

  /** Compares the worth of two plans in the first objective. */
  int compareWorth(WeighedPlan other) {
    return objective.isEmpty() ? 0 : compareWorth(other, 0);
  }

  /** Compares two plans by an objective's expected value. Rounding does not tell them apart. */
  private int compareWorth(WeighedPlan other, int index) {
    double gain = worth(index) - other.worth(index);
    return Math.abs(gain) <= Tolerances.SAME_OPTIMUM * Math.abs(worth(index))
        ? 0
        : (int) Math.signum(gain);
  }

  /** Returns an objective's expected value, signed so that more is better. */
  private double worth(int index) {
    double expected =
        index == 0
            ? expected().orElseThrow()
            : result.objectives().get(index).fuzzy().expectedInterval().midpoint();
    return -result.model().objectives().get(index).sense().sign() * expected;
  }

  /**
   * Compares the safety of two plans. With many rows no draw may suit either, so the measures
   * follow.
   */
  int compareSafety(WeighedPlan other) {
    return BY_SAFETY.compare(this, other);
  }

  /** Returns this plan, marked if one of those dominates it. */
  WeighedPlan among(List<WeighedPlan> plans) {
    boolean dominated = plans.stream().anyMatch(other -> other.dominates(this));
    return new WeighedPlan(
        label,
        result,
        sources,
        objective,
        possibility,
        necessity,
        weakestRow,
        regrets,
        simulation,
        isPossible,
        dominated);
  }

  private boolean dominates(WeighedPlan other) {
    if (isPossible != other.isPossible) {
      return isPossible;
    }
    int[] verdicts =
        IntStream.concat(
                IntStream.of(compareSafety(other)),
                IntStream.range(0, result.objectives().size())
                    .map(index -> compareWorth(other, index)))
            .toArray();
    return Ints.min(verdicts) >= 0 && Ints.max(verdicts) > 0;
  }

  /** A comparison holds each plan once, and a large result is slow to hash. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public String toString() {
    return "plan " + label;
  }
}
