package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Trial.assertClose;
import static org.fuzzyplex.solver.Status.INFEASIBLE;
import static org.fuzzyplex.solver.Status.OPTIMAL;
import static org.fuzzyplex.solver.Status.UNBOUNDED;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.fuzzyplex.internal.method.Oracle.Optimum;
import org.fuzzyplex.internal.method.RandomModel.Feature;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Solver;
import org.junit.jupiter.api.Test;

/** The methods for rows with tolerances, against cold solves and bisection on the level. */
class ToleranceOracleTest {
  private static final Set<Feature> FEATURES = EnumSet.complementOf(EnumSet.of(Feature.INTEGERS));
  private static final double STEP = 1e-4;

  @Test
  void verdegayAgreesAtGivenLevels() {
    Set<Object> seen =
        Trial.each(
            FEATURES,
            trial -> {
              Result result = trial.solve("verdegay:levels=1,0,0.35");
              assertThat(result.levels())
                  .map(ToleranceOracleTest::level)
                  .containsExactly(0d, 0.35, 1d);
              for (Result at : result.levels()) {
                trial.assertAgrees(at, Oracle.ranked(trial.model).atLevel(level(at)));
              }
              assertThat(result.status()).isEqualTo(result.levels().get(0).status());
            });
    assertThat(seen).contains(OPTIMAL, INFEASIBLE, UNBOUNDED);
  }

  @Test
  void theExactCurveAgreesWithColdSolvesAtRandomLevels() {
    Set<Object> seen =
        Trial.each(
            FEATURES,
            trial -> {
              Result result = trial.solve("verdegay");
              Oracle oracle = Oracle.ranked(trial.model);
              trial.assertAgrees(result.levels().get(0), oracle.atLevel(0));
              if (result.status() != OPTIMAL) {
                return;
              }
              Solver solver = Solving.FUZZYPLEX.plugins().solver(trial.solver);
              if (trial.integers || !solver.capabilities().contains(Capability.DUALS)) {
                assertThat(result.levels()).hasSize(11);
                assertThat(result.warnings()).anyMatch(warning -> warning.contains("sampled"));
              } else {
                checkCurve(trial, oracle, result.levels());
              }
            });
    assertThat(seen).contains("a breakpoint", "an early end");
  }

  private static void checkCurve(Trial trial, Oracle oracle, List<Result> curve) {
    double slope = Double.NaN;
    for (int i = 1; i < curve.size(); i++) {
      Result left = curve.get(i - 1);
      Result right = curve.get(i);
      double width = level(right) - level(left);
      double rise = right.objective().value() - left.objective().value();
      double share = 0.05 + 0.9 * trial.random.nextDouble();
      double cold = oracle.atLevel(level(left) + share * width).solve().value();
      assertClose(left.objective().value() + share * rise, cold);
      assertThat(oracle.atLevel(level(right)).violationAt(Trial.plan(right))).isLessThan(1e-5);
      if (i > 1) {
        trial.saw("a breakpoint");
        assertThat(trial.model.sense().sign() * (rise / width - slope)).isGreaterThan(1e-7);
      }
      slope = rise / width;
    }
    double end = level(curve.get(curve.size() - 1));
    if (end < 1) {
      trial.saw("an early end");
      assertThat(oracle.atLevel(Math.min(1, end + STEP)).solve().status()).isEqualTo(INFEASIBLE);
    }
  }

  @Test
  void zimmermannReachesTheHighestLevel() {
    Set<Object> seen =
        Trial.each(
            FEATURES,
            trial -> {
              Optimum loosest = Oracle.ranked(trial.model).atLevel(0).solve();
              double miss = trial.model.sense().sign() * (trial.random.nextInt(17) - 6);
              double goal = loosest.exists() ? loosest.value() + miss : 0;
              double tolerance = trial.random.nextBoolean() ? 0 : trial.random.nextInt(12);
              Result result = trial.solve("zimmermann:goal=" + goal + ":tolerance=" + tolerance);
              checkMaxMin(trial, result, loosest, goal, tolerance);
            });
    assertThat(seen).contains("a compromise", "out of reach", INFEASIBLE, UNBOUNDED);
  }

  @Test
  void tanakaReachesTheHighestLevel() {
    Set<Object> seen =
        Trial.each(
            FEATURES,
            trial -> {
              Optimum loosest = Oracle.ranked(trial.model).atLevel(0).solve();
              double best = loosest.value();
              trial.saw(loosest.exists() && best < 0 ? "a negative optimum" : "another");
              checkMaxMin(trial, trial.solve("tanaka"), loosest, best, Math.abs(best));
            });
    assertThat(seen).contains("a compromise", "a negative optimum", INFEASIBLE, UNBOUNDED);
  }

  @Test
  void wernersReachesTheHighestLevel() {
    Set<Object> seen =
        Trial.each(
            FEATURES,
            trial -> {
              Oracle oracle = Oracle.ranked(trial.model);
              Optimum loosest = oracle.atLevel(0).solve();
              Result result = trial.solve("werners");
              double gain = 0;
              if (loosest.exists()) {
                double top = highest(level -> oracle.atLevel(level).solve().exists());
                gain = Math.abs(oracle.atLevel(top).solve().value() - loosest.value());
                trial.saw(top < 1 ? "level 1 infeasible" : "another");
                assertThat(result.warnings().toString().contains("level 1 is infeasible"))
                    .isEqualTo(top < 1);
              }
              checkMaxMin(trial, result, loosest, loosest.value(), gain);
            });
    assertThat(seen).contains("a compromise", "level 1 infeasible", INFEASIBLE, UNBOUNDED);
  }

  /**
   * The plan is optimal at the reported level and meets the goal there; a step higher, none does.
   */
  private static void checkMaxMin(
      Trial trial, Result result, Optimum loosest, double goal, double tolerance) {
    Oracle oracle = Oracle.ranked(trial.model);
    int sign = trial.model.sense().sign();
    if (!loosest.exists()) {
      trial.assertAgrees(result, oracle.atLevel(0));
      return;
    }
    if (sign * (loosest.value() - goal) > tolerance + 1e-9) {
      trial.saw("out of reach");
      assertThat(result.status()).isEqualTo(INFEASIBLE);
      return;
    }
    assertThat(result.status()).as("%s", result).isEqualTo(OPTIMAL);
    double level = result.satisfaction().orElseThrow();
    double value = result.objective().value();
    double allowance = 1e-4 * Math.max(1, Math.abs(value));
    assertThat(oracle.atLevel(level).violationAt(Trial.plan(result))).isLessThan(1e-5);
    assertThat(sign * (value - goal)).isLessThan((1 - level) * tolerance + allowance);
    Optimum there = oracle.atLevel(Math.max(0, level - 1e-7)).solve();
    assertThat(value).isCloseTo(there.value(), within(allowance));
    if (level + STEP <= 1) {
      trial.saw("a compromise");
      Optimum higher = oracle.atLevel(level + STEP).solve();
      assertThat(sign * (higher.value() - goal)).isGreaterThan((1 - level - STEP) * tolerance);
    }
  }

  private static double highest(DoublePredicate holds) {
    if (holds.test(1)) {
      return 1;
    }
    double low = 0;
    for (double step = 0.5; step > 1e-8; step /= 2) {
      low += holds.test(low + step) ? step : 0;
    }
    return low;
  }

  private static double level(Result result) {
    return result.level().orElseThrow();
  }
}
