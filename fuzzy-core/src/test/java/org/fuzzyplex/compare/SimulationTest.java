package org.fuzzyplex.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.compare.Fixtures.CAPACITY;
import static org.fuzzyplex.compare.Fixtures.COMPARER;
import static org.fuzzyplex.compare.Fixtures.FUZZYPLEX;
import static org.fuzzyplex.compare.Fixtures.HIGHEST;
import static org.fuzzyplex.compare.Fixtures.LOWEST;
import static org.fuzzyplex.compare.Fixtures.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.fuzzyplex.model.FuzzyModel;
import org.junit.jupiter.api.Test;

/** The simulation against the closed forms of its sampling rule. */
class SimulationTest {
  private static final Comparer MANY = COMPARER.withDraws(100_000);

  /** Over four standard errors of a share of 100,000 draws. */
  private static final Offset<Double> SAMPLING = within(0.007);

  private static Simulation simulate(Comparer comparer, FuzzyModel model) {
    return comparer.compare(model).plans().get(0).simulation().orElseThrow();
  }

  private static Simulation simulate(FuzzyModel model) {
    return simulate(MANY.withRankings("yager"), model);
  }

  /** A draw of (−1, 0, 1) has the density −ln|x| / 2, and so exceeds t with this probability. */
  private static double tail(double t) {
    return (1 - t + t * Math.log(t)) / 2;
  }

  @Test
  void aRowBreaksAsOftenAsItsRightSideFallsShort() {
    Simulation draws = simulate(MANY.withRankings("cut:level=0.5:optimism=0"), CAPACITY);
    assertThat(draws.feasible()).isCloseTo(1 - tail(0.5), SAMPLING);
    assertThat(draws.brokenRows()).containsOnlyKeys("cap");
    assertThat(draws.brokenRows().get("cap")).isCloseTo(1 - draws.feasible(), within(1e-12));
  }

  @Test
  void theEndsOfTheSupportAlwaysAndNeverHold() {
    assertThat(simulate(MANY.withRankings(LOWEST), CAPACITY).feasible()).isEqualTo(1);
    assertThat(simulate(MANY.withRankings(HIGHEST), CAPACITY).feasible()).isZero();
  }

  @Test
  void theObjectiveHasTheRulesMeanAndSpread() {
    Simulation draws = simulate(model("Minimize\n z: (9, 10, 11) x + 5", "r: x >= 3"));
    assertThat(draws.mean()).isCloseTo(35, within(0.015));
    assertThat(draws.deviation()).isCloseTo(1, within(0.015));
    assertThat(tail((draws.percentile(95) - 35) / 3)).isCloseTo(0.05, SAMPLING);
    assertThat(draws.percentile(0)).isBetween(32.0, 32.2);
    assertThat(draws.percentile(100)).isBetween(37.8, 38.0);
    assertThatIllegalArgumentException().isThrownBy(() -> draws.percentile(101));
  }

  @Test
  void theMeanOfASkewedPolygonIsTheExpectedValue() {
    FuzzyModel model = model("Maximize\n z: (0, 1, 2, 7, 8) x", "r: x <= 1");
    Plan plan = MANY.withRankings("yager").compare(model).plans().get(0);
    assertThat(plan.expected().orElseThrow()).isCloseTo(3.5, within(1e-12));
    assertThat(plan.simulation().orElseThrow().mean()).isCloseTo(3.5, within(0.03));
  }

  @Test
  void numbersAreDrawnIndependently() {
    Simulation draws =
        simulate(
            model(
                "Maximize\n z: x + y + w", "a: x <= [0, 2]", "b: y <= [0, 2]", "c: [1, 3] w <= 2"));
    assertThat(draws.feasible()).isCloseTo(0.125, SAMPLING);
    assertThat(draws.deviation()).isZero();
  }

  @Test
  void aNegativeVariableTurnsItsCoefficientAround() {
    FuzzyModel model = model("Minimize\n z: x", "r: [1, 5] x >= -4", "\nBounds\n x free");
    // The plan is x = -4/2, so the row holds while the coefficient is at most 2.
    Simulation draws = simulate(MANY.withRankings("liou-wang:optimism=0.25"), model);
    assertThat(draws.feasible()).isCloseTo(0.25, SAMPLING);
  }

  @Test
  void bothEndsOfARangeCanBreak() {
    Simulation draws = simulate(model("Maximize\n z: x", "r: 1.5 <= [1, 3] x <= 2"));
    assertThat(draws.feasible()).isCloseTo(0.25, SAMPLING);
  }

  @Test
  void aPlanAtLevelHMeetsAFlexibleRowThatOften() {
    for (String row : List.of("x <= 10 tolerance 4", "x = 10 tolerance 40%")) {
      Simulation draws =
          simulate(MANY.withMethods("verdegay:levels=0.7"), model("Maximize\n z: x", "r: " + row));
      assertThat(draws.feasible()).as(row).isCloseTo(0.7, SAMPLING);
    }
  }

  @Test
  void roundingDoesNotBreakABindingCrispRow() {
    FuzzyModel model =
        model("Maximize\n z: (1, 2, 3) x + y", "r: 0.3 x + 0.7 y = 1e9", "s: 3 x - y <= 0.1");
    assertThat(simulate(model).feasible()).isEqualTo(1);
  }

  @Test
  void theSeedAloneDecidesTheDraws() {
    Comparer yager = COMPARER.withRankings("yager");
    Simulation alone = simulate(yager, CAPACITY);
    assertThat(simulate(yager.withRankings(LOWEST, HIGHEST), CAPACITY)).isEqualTo(alone);
    assertThat(Simulation.of(FUZZYPLEX.solve(CAPACITY))).contains(alone);
    assertThat(simulate(yager.withSeed(2), CAPACITY).mean()).isNotEqualTo(alone.mean());
  }

  @Test
  void allPlansMeetTheSameData() {
    List<Plan> plans = COMPARER.withRankings(LOWEST, HIGHEST).compare(CAPACITY).plans();
    assertThat(plans.get(1).simulation().orElseThrow().mean())
        .isCloseTo(plans.get(0).simulation().orElseThrow().mean() * 12 / 8, within(1e-9));
  }

  @Test
  void aLargePlanGetsFewerDraws() {
    String terms =
        IntStream.range(0, 40_000).mapToObj(j -> "[1, 2] x" + j).collect(Collectors.joining(" + "));
    String bounds =
        IntStream.range(0, 40_000).mapToObj(j -> " x" + j + " = 1\n").collect(Collectors.joining());
    FuzzyModel model = model("Maximize\n z: " + terms, "r: x0 <= 1", "\nBounds\n" + bounds);
    assertThat(Simulation.of(FUZZYPLEX.solve(model)).orElseThrow().draws()).isEqualTo(4_900);
    assertThat(simulate(COMPARER, CAPACITY).draws()).isEqualTo(10_000);
  }

  @Test
  void nothingIsSimulatedWithoutAPlanOrWithoutUncertainty() {
    assertThat(Simulation.of(FUZZYPLEX.solve(model("Maximize\n z: x", "r: x <= 1")))).isEmpty();
    assertThat(Simulation.of(FUZZYPLEX.solve(model("Maximize\n z: [1, 2] x", "r: x >= 1"))))
        .isEmpty();
    Plan plan = COMPARER.withDraws(0).withRankings(LOWEST).compare(CAPACITY).plans().get(0);
    assertThat(plan.simulation()).isEmpty();
    assertThat(plan.safety()).isEqualTo(plan.necessity());
  }
}
