package org.fuzzyplex.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fuzzyplex.compare.Fixtures.CAPACITY;
import static org.fuzzyplex.compare.Fixtures.COMPARER;
import static org.fuzzyplex.compare.Fixtures.HIGHEST;
import static org.fuzzyplex.compare.Fixtures.LOWEST;
import static org.fuzzyplex.compare.Fixtures.model;
import static org.fuzzyplex.compare.Fixtures.values;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;

/** Grouping, risk, regret and dominance. */
class PlansTest {
  /** Yager's index takes y, worth 3 against 2.75. An optimist takes x, worth 6. */
  private static final FuzzyModel GAMBLE =
      model("Maximize\n z: (1, 2, 6) x + 3 y", "r: x + y <= 10");

  @Test
  void runsWithOnePlanAreGrouped() {
    Comparison found = COMPARER.withRankings("yager", LOWEST, "centroid").compare(CAPACITY);
    assertThat(values(found, "x")).containsExactly(10.0, 8.0);
    assertThat(found.plans()).extracting(Plan::label).containsExactly("A", "B");
    assertThat(found.plans().get(0).sources())
        .extracting(Plan.Source::run)
        .containsExactly(found.runs().get(0), found.runs().get(2));
  }

  @Test
  void aSmallVariableBesideAHugeOneStillTellsPlansApart() {
    FuzzyModel model = model("Maximize\n z: x + y", "big: x <= 1e9", "small: y <= [0.001, 0.002]");
    assertThat(COMPARER.withRankings(LOWEST, HIGHEST).compare(model).plans()).hasSize(2);
  }

  @Test
  void eachLevelGivesItsOwnPlan() {
    Comparison found = COMPARER.withMethods("jimenez:levels=0,0.5,1").compare(CAPACITY);
    assertThat(values(found, "x")).containsExactly(11.0, 10.0, 9.0);
    assertThat(found.plans().get(2).sources().get(0).level()).hasValue(1);
  }

  @Test
  void labelsGoOnPastZ() {
    String levels =
        IntStream.range(0, 28).mapToObj(i -> "" + i / 32.0).collect(Collectors.joining(","));
    assertThat(
            COMPARER.withDraws(0).withMethods("jimenez:levels=" + levels).compare(CAPACITY).plans())
        .extracting(Plan::label)
        .endsWith("Y", "Z", "AA", "AB");
  }

  @Test
  void aPlanHasItsFuzzyObjectiveAndItsWeakestRow() {
    FuzzyModel model =
        model("Maximize\n z: (1, 2, 6) x", "loose: x <= (8, 12, 40)", "tight: x <= (8, 10, 12)");
    List<Plan> plans =
        COMPARER
            .withRankings("cut:level=0.5:optimism=0", "cut:level=0.5:optimism=1", LOWEST)
            .compare(model)
            .plans();
    assertThat(plans.get(0).objective()).contains(FuzzyNumber.triangle(9, 18, 54));
    assertThat(plans.get(0).expected()).hasValue(24.75);
    assertThat(plans)
        .extracting(
            plan -> plan.possibility().orElseThrow(),
            plan -> plan.necessity().orElseThrow(),
            plan -> plan.weakestRow().orElse(""))
        .containsExactly(tuple(1.0, 0.5, "tight"), tuple(0.5, 0.0, "tight"), tuple(1.0, 1.0, ""));
  }

  @Test
  void regretIsTheLossUnderTheOtherRanking() {
    List<Plan> plans = COMPARER.withRankings("yager", HIGHEST).compare(GAMBLE).plans();
    assertThat(plans.get(0).regrets())
        .extracting(Regret::ranking, Regret::amount, Regret::breaksRows)
        .containsExactly(tuple("yager", 0.0, false), tuple(HIGHEST, 30.0, false));
    assertThat(plans.get(1).regrets()).extracting(Regret::amount).containsExactly(2.5, 0.0);
  }

  @Test
  void regretOfAMinimumIsTheExtraCost() {
    FuzzyModel model = model("Minimize\n z: (1, 2, 6) x + 3 y + 100", "r: x + y >= 10");
    List<Plan> plans = COMPARER.withRankings("yager", HIGHEST).compare(model).plans();
    assertThat(plans.get(0).regrets()).extracting(Regret::amount).containsExactly(0.0, 30.0);
    assertThat(plans.get(1).regrets()).extracting(Regret::amount).containsExactly(2.5, 0.0);
  }

  @Test
  void aPlanThatBeatsARankingsOwnIsMarkedAsBreakingItsRows() {
    List<Plan> plans = COMPARER.withRankings(LOWEST, HIGHEST).compare(CAPACITY).plans();
    assertThat(plans.get(1).regrets())
        .extracting(Regret::amount, Regret::breaksRows)
        .containsExactly(tuple(-4.0, true), tuple(0.0, false));
  }

  @Test
  void aRankingOfTheRowsHoldsInRunsAndInRegrets() {
    Comparison found =
        COMPARER.withRankings(LOWEST, "yager").withConstraintRanking(HIGHEST).compare(CAPACITY);
    assertThat(values(found, "x")).containsExactly(12.0);
    assertThat(found.plans().get(0).regrets()).hasSize(2).noneMatch(Regret::breaksRows);
  }

  @Test
  void theBestAndTheSafestLieOnTheFrontier() {
    Comparison found = COMPARER.withRankings("yager", LOWEST, HIGHEST).compare(CAPACITY);
    assertThat(found.best().map(Plan::label)).contains("C");
    assertThat(found.safest().map(Plan::label)).contains("B");
    assertThat(found.plans()).noneMatch(Plan::isDominated);
    assertThat(COMPARER.withRankings(HIGHEST, "yager").compare(GAMBLE).plans())
        .extracting(Plan::isDominated)
        .containsExactly(true, false);
  }

  @Test
  void whereNoDrawSuitsAnyPlanTheMeasuresTellWhichIsSafer() {
    String[] rows =
        IntStream.range(0, 40).mapToObj(i -> "r" + i + ": x <= (8, 10, 12)").toArray(String[]::new);
    Comparison found =
        COMPARER
            .withDraws(100)
            .withRankings("cut:optimism=1", "yager")
            .compare(model("Maximize\n z: x", rows));
    assertThat(found.plans())
        .allMatch(plan -> plan.safety().orElseThrow() == 0)
        .noneMatch(Plan::isDominated);
    assertThat(found.safest().map(Plan::label)).contains("B");
  }

  @Test
  void aPlanThatNoDataAllowsIsNeverTheBest() {
    // This ranking triples the mode of the capacity, and reads the crisp 1 as 1.
    String inflating = "linear:m=0.5:n=0.5:alpha=5:beta=5";
    Comparison found = COMPARER.withRankings(inflating, "yager").compare(CAPACITY);
    assertThat(values(found, "x")).containsExactly(30.0, 10.0);
    assertThat(found.plans())
        .extracting(Plan::isPossible, Plan::isDominated)
        .containsExactly(tuple(false, true), tuple(true, false));
    assertThat(found.best().map(Plan::label)).contains("B");
  }

  @Test
  void aToleranceKeepsAPlanPossible() {
    FuzzyModel model = model("Minimize\n z: x", "r: x >= 10 tolerance 20%");
    Plan plan = COMPARER.withMethods("verdegay:levels=0").compare(model).plans().get(0);
    assertThat(plan.result().value("x")).isEqualTo(8);
    assertThat(plan.isPossible()).isTrue();
    assertThat(plan.regrets()).hasSize(1).noneMatch(Regret::breaksRows);
  }
}
