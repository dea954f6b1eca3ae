package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.Oracle.YAGER;
import static org.fuzzyplex.internal.method.Oracle.expected;
import static org.fuzzyplex.internal.method.Oracle.lowerAt;
import static org.fuzzyplex.internal.method.Oracle.upperAt;
import static org.fuzzyplex.internal.method.RandomModel.Feature.EITHER_SIGN;
import static org.fuzzyplex.internal.method.RandomModel.Feature.FUZZY_COSTS;
import static org.fuzzyplex.internal.method.RandomModel.Feature.FUZZY_EQUALITIES;
import static org.fuzzyplex.internal.method.RandomModel.Feature.FUZZY_INEQUALITIES;
import static org.fuzzyplex.internal.method.RandomModel.INFINITY;
import static org.fuzzyplex.internal.method.Trial.assertClose;
import static org.fuzzyplex.solver.Status.INFEASIBLE;
import static org.fuzzyplex.solver.Status.OPTIMAL;
import static org.fuzzyplex.solver.Status.UNBOUNDED;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.method.Oracle.Optimum;
import org.fuzzyplex.internal.method.Oracle.Pick;
import org.fuzzyplex.internal.method.RandomModel.Feature;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;

/** The methods for fuzzy coefficients, against the {@link Oracle} on seeded random models. */
class CoefficientOracleTest {
  private static final Set<Feature> ANY =
      EnumSet.of(FUZZY_COSTS, FUZZY_INEQUALITIES, FUZZY_EQUALITIES, EITHER_SIGN);
  private static final Set<Feature> ONE_SIGN =
      EnumSet.of(FUZZY_COSTS, FUZZY_INEQUALITIES, FUZZY_EQUALITIES);

  @Test
  void rankingAgreesAndNamesRowsThatReallyConflict() {
    Set<Object> seen =
        Trial.each(
            ANY,
            trial -> {
              Result result = trial.solve("ranking");
              trial.assertAgrees(result, Oracle.ranked(trial.model));
              if (result.status() == INFEASIBLE && result.conflict().isEmpty()) {
                assertThat(result.reason().orElseThrow()).contains("whole values");
              } else if (result.status() == INFEASIBLE) {
                trial.saw("a conflict on " + trial.solver);
                assertThat(Oracle.ranked(trial.model.withOnly(result.conflict())).solve().status())
                    .isEqualTo(INFEASIBLE);
              }
            });
    assertThat(seen).contains(OPTIMAL, UNBOUNDED, "a conflict on simplex", "a conflict on scip");
  }

  @Test
  void aChancePlanIsOptimalAndHasTheAskedNecessity() {
    Set<Object> seen =
        Trial.each(
            ANY,
            trial -> {
              double asked = trial.level();
              Result result = trial.solve("chance:measure=necessity:level=" + asked);
              trial.assertAgrees(
                  result, Oracle.ranked(trial.model).withRows(upperAt(1 - asked), YAGER));
              for (ConstraintResult row : inequalities(result)) {
                assertThat(row.necessity().orElse(1)).isGreaterThan(asked - 1e-5);
                assertThat(row.possibility().orElse(1)).isGreaterThan(1 - 1e-5);
              }
            });
    assertThat(seen).contains(OPTIMAL, INFEASIBLE, UNBOUNDED);
  }

  @Test
  void aChancePlanIsOptimalAndHasTheAskedPossibilityOrCredibility() {
    Set<Object> seen =
        Trial.each(
            ONE_SIGN,
            trial -> {
              double asked = trial.level();
              Oracle oracle = Oracle.ranked(trial.model);
              Result possible = trial.solve("chance:measure=possibility:level=" + asked);
              trial.assertAgrees(possible, oracle.withRows(lowerAt(asked), YAGER));
              for (ConstraintResult row : inequalities(possible)) {
                assertThat(row.possibility().orElse(1)).isGreaterThan(asked - 1e-5);
              }
              Result credible = trial.solve("chance:measure=credibility:level=" + asked);
              Pick pick = asked > 0.5 ? upperAt(1 - (2 * asked - 1)) : lowerAt(2 * asked);
              trial.assertAgrees(credible, oracle.withRows(pick, YAGER));
              for (ConstraintResult row : inequalities(credible)) {
                double mean = (row.possibility().orElse(1) + row.necessity().orElse(1)) / 2;
                assertThat(mean).isGreaterThan(asked - 1e-5);
              }
            });
    assertThat(seen).contains(OPTIMAL, INFEASIBLE, UNBOUNDED);
  }

  private static List<ConstraintResult> inequalities(Result result) {
    return result.model().constraints().stream()
        .filter(row -> result.hasPlan() && row.relation() != Relation.EQUAL)
        .map(row -> result.constraint(row.name()))
        .toList();
  }

  @Test
  void jimenezAgreesAtEveryLevel() {
    Set<Object> seen =
        Trial.each(ONE_SIGN, trial -> checkJimenez(trial, trial.solve("jimenez:levels=0,0.4,1")));
    assertThat(seen).contains(OPTIMAL, INFEASIBLE, UNBOUNDED);
  }

  @Test
  void aVariableOfEitherSignIsHandledRightlyOrRefusedByName() {
    Set<Object> seen =
        Trial.each(
            ANY,
            trial -> {
              double level = trial.level();
              unlessRefused(trial, "jimenez:levels=" + level)
                  .ifPresent(result -> checkJimenez(trial, result));
              Oracle possible = Oracle.ranked(trial.model).withRows(lowerAt(level), YAGER);
              unlessRefused(trial, "chance:measure=possibility:level=" + level)
                  .ifPresent(result -> trial.assertAgrees(result, possible));
              unlessRefused(trial, "rommelfanger:levels=" + level)
                  .ifPresent(result -> checkCompromise(trial, result.levels().get(0)));
            });
    assertThat(seen).contains(OPTIMAL, "refused");
  }

  private static Optional<Result> unlessRefused(Trial trial, String method) {
    try {
      return Optional.of(trial.solve(method));
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageMatching("x[01] may be negative or positive .* in (z|r\\d),.*");
      trial.saw("refused");
      return Optional.empty();
    }
  }

  private static void checkJimenez(Trial trial, Result result) {
    for (Result at : result.levels()) {
      double level = at.level().orElseThrow();
      trial.assertAgrees(
          at, Oracle.ranked(trial.model).withRows(expected(level), expected(level / 2)));
    }
  }

  @Test
  void valueRangeHasTheRightEndsAndHoldsTheOptimaOfSampledData() {
    Set<Object> seen =
        Trial.each(
            EnumSet.of(FUZZY_COSTS, FUZZY_INEQUALITIES),
            trial -> {
              for (Result at : trial.solve("value-range:levels=0,0.6").levels()) {
                checkRange(trial, at.range().orElseThrow(), at.level().orElseThrow());
              }
            });
    assertThat(seen).contains(OPTIMAL, INFEASIBLE, UNBOUNDED, "a sample");
  }

  private static void checkRange(Trial trial, ValueRange attained, double level) {
    Pick lower = lowerAt(level);
    Pick upper = upperAt(level);
    Optimum best = Oracle.ranked(trial.model).withCosts(lower).withRows(lower, lower).solve();
    Optimum worst = Oracle.ranked(trial.model).withCosts(upper).withRows(upper, upper).solve();
    boolean minimum = trial.model.sense() == Sense.MINIMIZE;
    ValueRange range = attained.enclosure().orElse(attained);
    checkEnd(trial, range.low(), range.lowReason(), minimum ? best : worst);
    checkEnd(trial, range.high(), range.highReason(), minimum ? worst : best);
    for (OptionalDouble end : List.of(attained.low(), attained.high())) {
      end.ifPresent(
          value ->
              assertThat(value)
                  .isBetween(
                      range.low().orElse(-INFINITY) - 1e-4, range.high().orElse(INFINITY) + 1e-4));
    }
    for (int draw = 0; draw < 3; draw++) {
      RandomModel sample =
          trial.model.map(
              points -> {
                double share = Math.max(0, Math.min(1, 2 * trial.random.nextDouble() - 0.5));
                double from = lower.applyAsDouble(points);
                double value = from + share * (upper.applyAsDouble(points) - from);
                return new double[] {value, value, value, value};
              });
      Optimum optimum = Oracle.ranked(sample).solve();
      if (optimum.exists()) {
        trial.saw("a sample");
        assertThat(optimum.value())
            .isBetween(range.low().orElse(-INFINITY) - 1e-4, range.high().orElse(INFINITY) + 1e-4);
      } else {
        assertThat(range.low().isPresent() && range.high().isPresent()).isFalse();
      }
    }
  }

  private static void checkEnd(
      Trial trial, OptionalDouble end, Optional<String> reason, Optimum expected) {
    trial.saw(expected.status());
    assertThat(end.isPresent()).isEqualTo(expected.exists()).isEqualTo(reason.isEmpty());
    if (expected.exists()) {
      assertClose(end.orElseThrow(), expected.value());
    } else {
      assertThat(reason.orElseThrow()).startsWithIgnoringCase(expected.status().name());
    }
  }

  @Test
  void rommelfangerFindsTheBestCompromise() {
    Set<Object> seen =
        Trial.each(
            ONE_SIGN,
            trial ->
                trial
                    .solve("rommelfanger:levels=0,0.5")
                    .levels()
                    .forEach(at -> checkCompromise(trial, at)));
    assertThat(seen).contains("shared", "between", INFEASIBLE, UNBOUNDED);
  }

  private static void checkCompromise(Trial trial, Result result) {
    Pick one = lowerAt(result.level().orElseThrow());
    Pick other = upperAt(result.level().orElseThrow());
    Oracle forOne = Oracle.ranked(trial.model).withCosts(one);
    Oracle forOther = forOne.withCosts(other);
    Optimum bestOne = forOne.solve();
    if (!bestOne.exists()) {
      trial.assertAgrees(result, forOne);
      return;
    }
    assertThat(result.status()).as("%s", result).isEqualTo(OPTIMAL);
    int sign = trial.model.sense().sign();
    double bestOther = forOther.solve().value();
    double worstOther = bestHolding(forOther, one, bestOne.value());
    double worstOne = bestHolding(forOne, other, bestOther);
    double[] plan = Trial.plan(result);
    double reached = result.satisfaction().orElseThrow();
    assertThat(forOne.violationAt(plan)).isLessThan(1e-5);
    assertClose(result.objective().value(), Oracle.ranked(trial.model).valueAt(plan));
    double gainOne = bestOne.value() - worstOne;
    double gainOther = bestOther - worstOther;
    assertThat(sign * (forOne.valueAt(plan) - worstOne - reached * gainOne)).isLessThan(1e-3);
    assertThat(sign * (forOther.valueAt(plan) - worstOther - reached * gainOther)).isLessThan(1e-3);
    if (Math.min(Math.abs(gainOne), Math.abs(gainOther)) < 1e-4) {
      trial.saw("shared");
      assertThat(reached).isEqualTo(1);
    } else {
      trial.saw("between");
      double higher = reached + 0.01;
      Optimum next = forOne.reaching(other, worstOther + higher * gainOther).solve();
      assertThat(sign * (next.value() - worstOne - higher * gainOne)).isPositive();
    }
  }

  private static double bestHolding(Oracle oracle, Pick held, double optimum) {
    int sign = oracle.model().sense().sign();
    Optimum tight = oracle.reaching(held, optimum + sign * 1e-9).solve();
    return (tight.exists() ? tight : oracle.reaching(held, optimum + sign * 1e-4).solve()).value();
  }

  @Test
  void onACrispModelEveryMethodFindsTheCrispOptimum() {
    Set<Object> seen =
        Trial.each(
            EnumSet.of(EITHER_SIGN),
            trial -> {
              Optimum optimum = Oracle.ranked(trial.model).solve();
              trial.saw(optimum.status());
              double easy = optimum.exists() ? optimum.value() + trial.model.sense().sign() : 0;
              String goal = "zimmermann:goal=" + easy;
              for (String method :
                  List.of(
                      "ranking",
                      "verdegay:levels=0.2",
                      goal,
                      "werners",
                      "tanaka",
                      "jimenez:levels=0,1",
                      "chance",
                      "value-range:levels=0.5",
                      "rommelfanger:levels=0")) {
                Result result = trial.solve(method);
                for (Result at : result.levels().isEmpty() ? List.of(result) : result.levels()) {
                  assertThat(at.status()).as("%s", at).isEqualTo(optimum.status());
                  if (optimum.exists()) {
                    assertClose(at.objective().value(), optimum.value());
                    assertClose(at.satisfaction().orElse(1), 1);
                  }
                }
              }
            });
    assertThat(seen).contains(OPTIMAL, INFEASIBLE, UNBOUNDED);
  }

  @Test
  void anExportedProgramHasItsMethodsOptimum() {
    Set<Object> seen =
        Trial.each(
            EnumSet.of(FUZZY_COSTS, FUZZY_INEQUALITIES, EITHER_SIGN, Feature.TOLERANCES),
            trial -> {
              for (String method :
                  List.of(
                      "ranking",
                      "verdegay:levels=0.3",
                      "jimenez:levels=0.8",
                      "chance",
                      "zimmermann:goal=5:tolerance=40")) {
                checkExport(trial, method);
              }
            });
    assertThat(seen).contains(OPTIMAL, INFEASIBLE);
  }

  private static void checkExport(Trial trial, String method) {
    Result whole = trial.solve(method);
    Result result = whole.levels().isEmpty() ? whole : whole.levels().get(0);
    FuzzyModel crisp =
        Solving.FUZZYPLEX.crispModel(trial.model.build(), Settings.defaults().withMethod(method));
    assertThat(crisp.constraints()).allMatch(row -> row.isCrisp() && row.tolerance().isEmpty());
    Result again = Solving.FUZZYPLEX.solve(crisp);
    trial.saw(result.status());
    if (result.status() == OPTIMAL) {
      assertClose(
          again.objective().value(), result.satisfaction().orElse(result.objective().value()));
    } else if (result.status() == INFEASIBLE) {
      assertThat(again.status()).isEqualTo(INFEASIBLE);
    }
  }
}
