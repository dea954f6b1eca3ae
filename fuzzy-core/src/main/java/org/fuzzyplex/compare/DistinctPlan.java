package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Status;

/**
 * A distinct plan that has not been weighed yet.
 *
 * @param values each crisp variable's value, and the four points of each fuzzy one
 */
record DistinctPlan(Result result, double[] values, double largest, List<Plan.Source> sources) {

  private record Finding(Run run, OptionalDouble level, OptionalInt point) implements Plan.Source {}

  /**
   * Groups the optimal plans of the runs, those of levels and fronts included, in order of
   * appearance.
   */
  static List<DistinctPlan> distinct(List<? extends Run> runs) {
    List<DistinctPlan> distinct = new ArrayList<>();
    for (Run run : runs) {
      for (Result level : levels(run)) {
        if ((level.status() == Status.OPTIMAL || level.repair().isPresent())
            && !level.variables().isEmpty()) {
          add(distinct, level, new Finding(run, level.level(), OptionalInt.empty()));
        }
        for (int point = 0; point < level.front().size(); point++) {
          add(
              distinct,
              level.front().get(point),
              new Finding(run, level.level(), OptionalInt.of(point + 1)));
        }
      }
    }
    return distinct;
  }

  private static void add(List<DistinctPlan> distinct, Result result, Finding source) {
    DistinctPlan found = of(result);
    DistinctPlan first = distinct.stream().filter(found::isSameAs).findFirst().orElse(found);
    if (first.sources.isEmpty()) {
      distinct.add(first);
    }
    first.sources.add(source);
  }

  private static List<Result> levels(Run run) {
    return run.result()
        .map(whole -> whole.levels().isEmpty() ? List.of(whole) : whole.levels())
        .orElse(List.of());
  }

  private static DistinctPlan of(Result result) {
    DoubleStream.Builder all = DoubleStream.builder();
    List<Variable> variables = result.model().variables();
    int index = 0;
    for (VariableResult variable : result.variables()) {
      if (variables.get(index++).kind() == Variable.Kind.FUZZY) {
        FuzzyNumber value = variable.fuzzy().orElseThrow();
        all.add(value.a()).add(value.b()).add(value.c()).add(value.d());
      } else {
        all.add(variable.value());
      }
    }
    double[] values = all.build().toArray();
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return new DistinctPlan(result, values, largest, new ArrayList<>());
  }

  /**
   * Values and rules are the same to six digits, or differ by mere noise beside the plan's largest
   * value. A {@code later} variable is decided afresh in each draw, so it is no part of the plan.
   */
  private boolean isSameAs(DistinctPlan other) {
    double noise = Tolerances.PLAN_NOISE * Math.min(1e3, Math.max(largest, other.largest));
    FuzzyModel model = result.model();
    boolean waits = model.hasWaitingVariables() && !model.has(Variable.Kind.FUZZY);
    for (int index = 0; index < values.length; index++) {
      Timing timing = waits ? model.variables().get(index).timing() : Timing.NOW;
      if (!timing.isLater() && differ(values[index], other.values[index], noise)) {
        return false;
      }
      for (Parameter seen : timing.seen()) {
        if (differ(weight(index, seen), other.weight(index, seen), noise)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean differ(double one, double other, double noise) {
    return Math.abs(one - other) > Tolerances.SAME_ACROSS_RUNS * Math.abs(one) + noise;
  }

  private double weight(int variable, Parameter parameter) {
    Quantity rule = result.variables().get(variable).rule().orElse(Quantity.of(0));
    return IntStream.range(0, rule.parameterCount())
        .filter(term -> rule.parameter(term).equals(parameter))
        .mapToDouble(rule::factor)
        .sum();
  }

  /** Returns whether a run with that ranking found this plan. */
  boolean isFoundBy(String ranking) {
    return sources.stream()
        .anyMatch(source -> source.run().ranking().filter(ranking::equals).isPresent());
  }
}
