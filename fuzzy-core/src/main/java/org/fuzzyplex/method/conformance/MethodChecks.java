package org.fuzzyplex.method.conformance;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.evaluate.PlanCheck;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Status;

/** The checks of one method. Each throws a {@link Breach}, or passes on the method's refusal. */
record MethodChecks(Fuzzyplex fuzzyplex, Settings settings) {
  private static final int THREADS = 4;

  /** What a method did wrong. */
  static final class Breach extends RuntimeException {
    Breach(String detail) {
      super(detail);
    }
  }

  Map<String, Runnable> all() {
    Map<String, Runnable> checks = new LinkedHashMap<>();
    checks.put("crisp maximum", () -> finds(CheckModels.MAXIMUM, 4, 6));
    checks.put("crisp minimum, with every kind of row", () -> finds(CheckModels.MINIMUM, 8, 1, 3));
    checks.put("negative variables", () -> finds(CheckModels.NEGATIVE, -1, -2));
    checks.put("integer variables", () -> finds(CheckModels.INTEGER, 0, 2));
    checks.put("objectives in order", this::keepsPriorities);
    checks.put("infeasible model", () -> ends(CheckModels.INFEASIBLE, Status.INFEASIBLE));
    checks.put("unbounded model", () -> ends(CheckModels.UNBOUNDED, Status.UNBOUNDED));
    checks.put("fuzzy numbers", () -> plans(solve(CheckModels.FUZZY)));
    checks.put("curved sides and negative values", () -> plans(solve(CheckModels.AWKWARD)));
    checks.put("tolerances", () -> plans(solve(CheckModels.TOLERANCES)));
    checks.put("no objective", () -> plans(solve(CheckModels.NO_OBJECTIVE)));
    checks.put("fuzzy variables", () -> finds(CheckModels.FUZZY_VARIABLES, 3));
    checks.put("order of rows and variables", this::ignoresTheOrder);
    checks.put("same plan on every thread", this::repeatsItself);
    checks.put("time limit", this::stopsInTime);
    checks.put("exported model", this::exportsWhatItSolves);
    return checks;
  }

  private Result solve(FuzzyModel model) {
    return fuzzyplex.solve(model, settings);
  }

  private void finds(FuzzyModel model, double... optimum) {
    for (Result plan : plans(solve(model))) {
      for (int index = 0; index < optimum.length; index++) {
        requireValue(plan.variables().get(index), optimum[index], "the one optimum");
      }
    }
  }

  private void keepsPriorities() {
    if (plans(solve(CheckModels.PRIORITIES)).get(0).objectives().size() < 2) {
      throw new InputException("it reports on the first objective alone");
    }
    finds(CheckModels.PRIORITIES, 1, 3);
  }

  private void ends(FuzzyModel model, Status expected) {
    requireStatus(solve(model), expected);
  }

  private void ignoresTheOrder() {
    requireSame(solve(CheckModels.FUZZY), solve(CheckModels.FUZZY_REORDERED), "the other order");
  }

  private void repeatsItself() {
    Result first = solve(CheckModels.FUZZY);
    IntStream.range(0, THREADS)
        .parallel()
        .mapToObj(thread -> solve(CheckModels.FUZZY))
        .toList()
        .forEach(again -> requireSame(first, again, "the first solve"));
  }

  private void stopsInTime() {
    FuzzyModel model = CheckModels.FUZZY;
    Result result = fuzzyplex.solve(model, settings.withTimeLimit(Duration.ZERO));
    if (result.solver().isPresent()) {
      requireStatus(result, Status.LIMIT);
    }
  }

  private void exportsWhatItSolves() {
    FuzzyModel model = CheckModels.FUZZY;
    Result exported = fuzzyplex.solve(fuzzyplex.crispModel(model, settings));
    requireStatus(exported, Status.OPTIMAL);
    for (Result plan : plans(fuzzyplex.solve(model, settings))) {
      for (VariableResult variable : plan.variables()) {
        requireValue(variable, exported.value(variable.name()), "the exported model");
      }
    }
  }

  /** Returns the plans of an optimal result, of which a run over levels has several. */
  private static List<Result> plans(Result result) {
    requireStatus(result, Status.OPTIMAL);
    List<Result> all = result.levels().isEmpty() ? List.of(result) : result.levels();
    List<Result> plans = all.stream().filter(Result::hasPlan).toList();
    if (plans.isEmpty()) {
      throw new Breach("it is optimal, but has no plan");
    }
    for (Result plan : plans) {
      List<FuzzyNumber> values =
          plan.variables().stream()
              .map(variable -> variable.fuzzy().orElse(FuzzyNumber.crisp(variable.value())))
              .toList();
      PlanCheck.brokenRows(plan.model(), values)
          .ifPresent(
              broken -> {
                throw new Breach(broken);
              });
    }
    return plans;
  }

  private static void requireSame(Result expected, Result actual, String source) {
    List<Result> wanted = plans(expected);
    List<Result> found = plans(actual);
    if (wanted.size() != found.size()) {
      throw new Breach(
          "it found " + found.size() + " plans, but " + source + " has " + wanted.size());
    }
    for (int plan = 0; plan < found.size(); plan++) {
      for (VariableResult variable : found.get(plan).variables()) {
        requireValue(variable, wanted.get(plan).value(variable.name()), source);
      }
    }
  }

  private static void requireValue(VariableResult variable, double expected, String source) {
    double allowance = Tolerances.CONFORMING_VALUE * Math.max(1, Math.abs(expected));
    if (!(Math.abs(variable.value() - expected) <= allowance)) {
      throw new Breach(
          "it gives " + variable + ", but " + source + " has " + Rounding.text(expected));
    }
  }

  private static void requireStatus(Result result, Status expected) {
    if (result.status() != expected) {
      throw new Breach(
          "expected " + expected.name().toLowerCase(Locale.ROOT) + ", but it is " + result);
    }
  }
}
