package org.fuzzyplex.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.compare.Fixtures.COMPARER;
import static org.fuzzyplex.compare.Fixtures.FUZZYPLEX;
import static org.fuzzyplex.compare.Fixtures.model;

import java.util.List;
import org.assertj.core.data.Offset;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.ConstraintResult;
import org.junit.jupiter.api.Test;

/** The judgement of plans whose variables wait, against closed forms. */
class WaitingVariablesTest {
  /** Over four standard errors of a share of 10,000 draws. */
  private static final Offset<Double> SAMPLING = within(0.02);

  private static Plan plan(FuzzyModel model) {
    return COMPARER.withRankings("yager").compare(model).plans().get(0);
  }

  private static Simulation simulate(FuzzyModel model) {
    return plan(model).simulation().orElseThrow();
  }

  @Test
  void aStockRunsOutWhereDemandPassesTheOutput() {
    Simulation draws =
        simulate(
            model(
                "Minimize\n z: make + stock",
                "week: make - stock = [80, 120]",
                "r: make = 110",
                "Later\n stock"));
    assertThat(draws.feasible()).isCloseTo(0.75, SAMPLING);
    assertThat(draws.brokenRows()).containsOnlyKeys("week");
    assertThat(draws.mean()).isCloseTo(125, within(0.5));
    Simulation.Band stock = draws.bands().get("stock");
    assertThat(stock.mean()).isCloseTo(15, within(0.5));
    assertThat(stock.low()).isCloseTo(1.5, within(1.0));
    assertThat(stock.high()).isCloseTo(28.5, within(1.0));
  }

  @Test
  void aBalanceThatNothingAbsorbsGetsNoShareButTheLineToAdd() {
    Comparison found =
        COMPARER
            .withRankings("yager")
            .compare(model("Minimize\n z: make + stock", "week: make - stock = (80, 100, 120)"));
    assertThat(found.plans().get(0).simulation()).isEmpty();
    assertThat(found.plans().get(0).safety()).hasValue(0);
    assertThat(found.warnings())
        .singleElement()
        .asString()
        .contains("week", "--later stock", "Later stock");
  }

  @Test
  void aPlanThatMissesAnEqualityForAllDataIsNotRecommended() {
    FuzzyModel model = model("Maximize\n z: (2, 3, 5) a", "budget: a = (95, 100, 105)");
    Comparison found = COMPARER.withRankings("yager", "component-mean").compare(model);
    assertThat(found.plans().get(0).possibility()).hasValue(1);
    assertThat(found.plans().get(1).possibility()).hasValue(0);
    assertThat(found.best().orElseThrow().label()).isEqualTo("A");
  }

  @Test
  void theExpectedObjectiveIsThatOfTheBestLaterDecisions() {
    Plan plan =
        plan(
            model(
                "Maximize\n z: 10 sold - 4 ordered",
                "shelf: sold <= ordered",
                "market: sold <= [0, 200]",
                "Later\n sold"));
    assertThat(plan.result().objective().value()).isEqualTo(600);
    assertThat(plan.expected().orElseThrow()).isCloseTo(350, within(15.0));
    assertThat(plan.safety()).hasValue(1);
    assertThat(plan.result().constraints())
        .extracting(ConstraintResult::necessity)
        .allMatch(each -> each.isEmpty());
  }

  @Test
  void laterDecisionsFollowUncertainCostsAndCoefficients() {
    Simulation cheaper =
        simulate(model("Minimize\n z: [0, 1] a + [0, 1] b", "r: a + b >= 3", "Later\n a b"));
    assertThat(cheaper.mean()).isCloseTo(1, within(0.03));
    Simulation yield = simulate(model("Minimize\n z: a", "r: [1, 2] a >= 1", "Later\n a"));
    assertThat(yield.mean()).isCloseTo(Math.log(2), within(0.01));
  }

  @Test
  void aWholeVariableStaysWholeInEachDraw() {
    Simulation draws =
        simulate(
            model(
                "Minimize\n z: vans",
                "r: 10 vans >= [0, 40]",
                "s: vans <= 3",
                "General\n vans",
                "Later\n vans"));
    assertThat(draws.feasible()).isCloseTo(0.75, within(0.05));
    assertThat(draws.mean()).isCloseTo(2, within(0.1));
    assertThat(draws.brokenRows()).containsOnlyKeys("r");
  }

  @Test
  void aVariableThatComesAfterSomeDataKeepsItsValueWithoutARule() {
    FuzzyModel model =
        model("Parameters\n d = [0, 10]\nMinimize\n z: x", "r: x >= d", "Later\n x after d");
    assertThat(simulate(model).feasible()).isCloseTo(0.5, SAMPLING);
  }

  @Test
  void aProductMovesWithItsFactor() {
    FuzzyModel model =
        model(
            "Parameters\n f = [0, 2]\n a = [0.999, 1.001]\n b = [0.999, 1.001]\nMinimize\n z: x",
            "r: x >= f*a + f*b",
            "s: x >= 3");
    assertThat(simulate(model).feasible()).isCloseTo(0.75, SAMPLING);
  }

  @Test
  void anUnboundedDrawLeavesNoFigures() {
    FuzzyModel model = model("Minimize\n z: [-1, 3] a + b", "r: a + b >= 1", "Later\n a");
    Comparison found = COMPARER.withRankings("yager").compare(model);
    assertThat(found.plans().get(0).simulation()).isEmpty();
    assertThat(found.warnings()).singleElement().asString().contains("without limit");
  }

  @Test
  void aPlanThatNoDrawSuitsHasNoMeanAndNoBands() {
    FuzzyModel model = model("Minimize\n z: y", "a: y = [0, 2]", "b: y = [0, 2]", "Later\n y");
    Simulation draws = Simulation.of(FUZZYPLEX.solve(model)).orElseThrow();
    assertThat(draws.feasible()).isZero();
    assertThat(List.of(draws.mean(), draws.percentile(50))).allMatch(figure -> figure.isNaN());
    assertThat(draws.bands()).isEmpty();
  }
}
