package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.model;
import static org.fuzzyplex.internal.method.Solving.solve;
import static org.fuzzyplex.solver.Status.INFEASIBLE;
import static org.fuzzyplex.solver.Status.OPTIMAL;
import static org.fuzzyplex.solver.Status.UNBOUNDED;

import org.fuzzyplex.Settings;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.ValueRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases on which fuzzy LP tools are known to go wrong. */
class MethodEdgesTest {
  static String[] methods() {
    return new String[] {
      "ranking",
      "verdegay",
      "zimmermann:goal=1",
      "werners",
      "tanaka",
      "jimenez",
      "chance",
      "value-range",
      "rommelfanger"
    };
  }

  @ParameterizedTest
  @MethodSource("methods")
  void infeasibleAndUnboundedAreToldApart(String method) {
    Result none =
        solve("Max|(1, 2, 3) x|st|a: x <= 1 tolerance 1|b: x >= (4, 5, 6)|c: y <= 1", method);
    assertThat(none.status()).isEqualTo(INFEASIBLE);
    assertThat(none.conflict()).containsExactly("a", "b");
    Result endless = solve("Max|(1, 2, 3) x|st|a: x >= (4, 5, 6) tolerance 1", method);
    assertThat(endless.status()).isEqualTo(UNBOUNDED);
    assertThat(endless.reason()).isPresent();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aHugeSlackChangesNothing(String method) {
    Result result = solve("Max|(1, 2, 3) x|st|a: x <= 7|b: (1, 2, 3) x <= (1e9, 2e9, 3e9)", method);
    assertThat(first(result).value("x")).isEqualTo(7);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void fuzzyVariablesAreRefusedByName(String method) {
    assertThatThrownBy(() -> solve("Max|x|st|x <= (1, 2, 3)|Fuzzy|x", method))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x is fuzzy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "chance:level=1; (-3, -2, -1); 0; 4",
        "chance:measure=possibility:level=0; (-3, -2, -1); 0; 8",
        "chance:level=1; (-1, 0, 2); 0; -2",
        "chance:measure=possibility:level=0; (-1, 0, 2); 0; 4",
        "jimenez:levels=1; (-1, 0, 2); 0; 0",
        "chance:level=1; (-1, 0, 2); 1; 0"
      })
  void negativeAndStraddlingCoefficientsKeepTheirEnds(
      String method, String coefficient, int negated, double best) {
    String text =
        "Max|x|st|x + " + coefficient + " y <= 2|Bounds|x free|y = " + (negated > 0 ? -2 : 2);
    assertThat(first(solve(text, method)).value("x")).isCloseTo(best, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"Max, 14", "Min, 6"})
  void anEqualityGivesWayOnEitherSide(String sense, double loosest) {
    Result result = solve(sense + "|x|st|x = 10 tolerance 4", "verdegay");
    assertThat(result.levels()).map(at -> at.value("x")).containsExactly(loosest, 10.0);
  }

  @Test
  void wernersStandsInForAnInfeasibleLevelOne() {
    Result result = solve("Max|x|st|a: x <= 4 tolerance 8|b: x >= 6", "werners");
    // z(h) = 12 − 8h up to h = 3/4, so 12 − 8h ≥ 12 − 6(1 − h).
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(3 / 7.0, CLOSE);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("level 1 is infeasible", "0.75");
  }

  @Test
  void tanakaTakesAZeroOptimum() {
    Result result = solve("Min|x|st|x >= 2 tolerance 8", "tanaka");
    assertThat(result.satisfaction()).hasValue(0.75);
    assertThat(result.objective().value()).isZero();
  }

  @Test
  void zimmermannsPlanIsNotDominated() {
    Result result = solve("Max|x|st|x <= 10 tolerance 5", "zimmermann:goal=3");
    assertThat(result.satisfaction()).hasValue(1);
    assertThat(result.value("x")).isEqualTo(10);
  }

  @Test
  void zimmermannSaysHowFarAGoalIsOutOfReach() {
    Result result = solve("Max|z: x|st|x <= 10 tolerance 5", "zimmermann:goal=20:tolerance=1");
    assertThat(result.status()).isEqualTo(INFEASIBLE);
    assertThat(result.reason().orElseThrow())
        .contains("z of at least 19", "best is 15", "off by 4");
  }

  @Test
  void everyLevelAppearsAndAnInfeasibleOneAsSuch() {
    Result result =
        solve("Max|x|st|a: x <= 4 tolerance 8|b: x >= 6", "verdegay:levels=1,0.5,0,0.5");
    assertThat(result.status()).isEqualTo(OPTIMAL);
    assertThat(result.levels()).map(Result::status).containsExactly(OPTIMAL, OPTIMAL, INFEASIBLE);
    assertThat(result.levels().get(2).conflict()).containsExactly("a", "b");
  }

  @Test
  void aCurveThatIsFeasibleOnlyAtLevelZeroIsOnePoint() {
    Result result = solve("Max|x|st|x <= 4 tolerance 2|x >= 6", "verdegay");
    assertThat(result.levels()).singleElement().matches(at -> at.value("x") == 6);
  }

  @Test
  void rowsHaveTheirOwnRanking() {
    Settings settings =
        by("verdegay:levels=0")
            .withRanking("cut:level=0:optimism=1")
            .withConstraintRanking("cut:level=0:optimism=0");
    Result result =
        solve("Max|(1, 2, 3) x|st|(2, 3, 4) x <= (6, 7, 8) tolerance (2, 3, 9)", settings);
    assertThat(first(result).objective().value()).isEqualTo(3 * (6 + 2) / 2);
    assertThat(result.constraintRanking()).contains("cut:level=0:optimism=0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(2, 3, 4) x + (0, 1, 1.5) y", "(1, 3, 4) x + y"})
  void rommelfangerFindsAnOptimumThatBothEndsShare(String costs) {
    Result result = first(solve("Max|" + costs + "|st|x + y <= 5", "rommelfanger:levels=0"));
    assertThat(result.satisfaction()).hasValue(1);
    assertThat(result.value("x")).isEqualTo(5);
  }

  @Test
  void rommelfangersWholePlanIsNotDominated() {
    String text =
        "Max|[0, 10] a + [4, 4] b + [2, 7] c + [2, 6] d + [3, 4] e|st|a + b + c + d + e ="
            + " 1|Binary|a b c d e";
    Result result = first(solve(text, "rommelfanger:levels=0"));
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(0.5, CLOSE);
    assertThat(result.value("c")).isEqualTo(1);
  }

  @Test
  void valueRangeSaysWhyAnEndIsMissing() {
    Result result = solve("Max|x|st|(0, 1, 2) x <= 4|x >= 3", "value-range:levels=0,0.25");
    ValueRange widest = first(result).range().orElseThrow();
    assertThat(widest.lowReason()).contains("infeasible for some data inside the cuts");
    assertThat(widest.highReason()).contains("unbounded for some data inside the cuts");
    assertThat(result.levels().get(1).range().orElseThrow().high()).hasValue(16);
    Result never = first(solve("Max|x|st|(1, 2, 3) x <= 1|x >= 3", "value-range"));
    assertThat(never.range().orElseThrow().highReason().orElseThrow()).contains("for all data");
  }

  @Test
  void valueRangeRefusesFuzzyEqualities() {
    assertThatThrownBy(() -> solve("Max|x|st|mix: x = (1, 2, 3)", "value-range"))
        .hasMessageContaining("fuzzy equality mix");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip", "highs", "glop", "clp"})
  void anEarlierOptimumIsHeldWithoutMakingTheNextInfeasible(String solver) {
    String text =
        "Max|a: 1e7 x + 1e7 y + 1e7 z|Min|b: 0.1 x + 0.1 y + 0.7 z|Max|c: y|st|3 x + 3 y + 3 z <="
            + " 1e6|7 y <= 1e5";
    Result result = solve(text, Settings.defaults().withSolver(solver));
    assertThat(result.status()).isEqualTo(OPTIMAL);
    assertThat(result.objectives().get(0).value() / (1e13 / 3)).isCloseTo(1, CLOSE);
    assertThat(result.objectives().get(1).value() / (1e5 / 3)).isCloseTo(1, CLOSE);
    assertThat(result.value("y") / (1e5 / 7)).isCloseTo(1, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ranking",
        "verdegay",
        "werners",
        "tanaka",
        "zimmermann:goal=1",
        "jimenez",
        "chance",
        "rommelfanger"
      })
  void laterObjectivesBreakTies(String method) {
    for (String wanted : new String[] {"x", "y"}) {
      Result result =
          first(solve("Max|x + y|Max|then: " + wanted + "|st|x + y <= 4 tolerance 2", method));
      assertThat(result.value(wanted)).isPositive().isCloseTo(result.objective().value(), CLOSE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "verdegay:levels=0,1.5; must be 0 to 1",
        "jimenez:levels=-0.1; must be 0 to 1",
        "rommelfanger:levels=NaN; must be a number",
        "chance:level=2; must be 0 to 1",
        "chance:measure=necesity; necessity",
        "zimmermann:goal=1:tolerance=-1; at least 0",
        "werners:goal=1; has no option",
        "verdgay; verdegay"
      })
  void aWrongOptionIsRefused(String method, String message) {
    assertThatThrownBy(() -> FUZZYPLEX.check(by(method)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "verdegay",
        "werners",
        "tanaka",
        "jimenez",
        "value-range:levels=1",
        "rommelfanger:levels=1"
      })
  void severalProgramsAreNotExportedAsOne(String method) {
    assertThatThrownBy(() -> FUZZYPLEX.crispModel(model("Max|x|st|x <= 1 tolerance 1"), by(method)))
        .hasMessageContaining("exactly one crisp program");
  }

  @Test
  void anExportKeepsTheModelsOwnNames() {
    String text = "Max|satisfaction|st|satisfaction = 4 tolerance 2";
    Result result = FUZZYPLEX.solve(FUZZYPLEX.crispModel(model(text), by("zimmermann:goal=5")));
    assertThat(result.value("satisfaction")).isEqualTo(5);
    assertThat(result.value("satisfaction_2")).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Max|(1, 2, 1.7e308) x|st|x <= 10; chance",
        "Max|x|st|x <= 10|(-1.7e308, 0, 0, 1) x <= 1; chance",
        "Max|x|st|x <= 10|x >= 1.7e308 tolerance 1000%; werners"
      })
  void overflowIsBadInput(String text, String method) {
    Settings settings = by(method).withRanking("cut:level=1");
    assertThatThrownBy(() -> solve(text, settings).constraints().toString())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"werners", "tanaka"})
  void theLargestDoubleMayStandForNoLimitUnderATolerance(String method) {
    FuzzyModel model =
        FuzzyModel.builder()
            .maximize("gain", Sum.of(1, "x"))
            .atMost("tight", Sum.of(1, "x"), FuzzyNumber.crisp(5))
            .atMost("open", Sum.of(1, "x"), FuzzyNumber.crisp(Double.MAX_VALUE))
            .tolerance("open", Tolerance.percent(20))
            .build();
    Result result = FUZZYPLEX.solve(model, by(method));
    assertThat(result.value("x")).isCloseTo(5, CLOSE);
    assertThat(result.goals()).extracting(GoalResult::membership).containsExactly(1.0, 1.0);
  }
}
