package org.fuzzyplex.internal.method.fullyfuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.refusal;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FullyFuzzyMethodTest {
  private static final String SMALL = "Maximize|z: x|Subject To|cap: x <= (1, 2, 4)|Fuzzy|x";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "corner; (-3, -2, -1); (-9, -4, -1)",
        "corner; (-1, 2, 3); (-3, 4, 9)",
        "lr; (-3, -2, -1); (-8, -4, 0)",
        "lr; (-1, 2, 3); (-4, 4, 8)"
      })
  void aCoefficientOfAnySignPairsWithTheRightEnd(String product, String factor, String value) {
    String model = "Minimize|z: x|Subject To|r: %s x = %s|floor: x >= (1, 1, 1)|Fuzzy|x";
    assertPoints(
        solve(model.formatted(factor, value), "kumar:product=" + product), "x", "(1, 2, 3)");
  }

  @Test
  void termsStayOnTheSideWhereTheyAreWritten() {
    String model = "Maximize|z: x|Subject To|r: 3 x + (1, 2, 3) = x + (3, 6, 11)|Fuzzy|x";
    assertPoints(solve(model, "kumar"), "x", "(1, 2, 4)");
  }

  @Test
  void oneTrapezoidMakesEveryVariableATrapezoid() {
    assertPoints(solve(SMALL, "kumar"), "x", "(1, 2, 4)");
    assertPoints(solve(SMALL.replace("(1, 2, 4)", "(1, 2, 3, 4)"), "kumar"), "x", "(1, 2, 3, 4)");
  }

  @Test
  void boundsHoldForTheWholeSupport() {
    assertPoints(solve(SMALL + "|Bounds|x <= 3", "kumar"), "x", "(1, 2, 3)");
    assertThat(solve(SMALL + "|Bounds|x >= 1.5", "kumar").conflict()).containsExactly("cap");
  }

  @Test
  void crispAndWholeVariablesStandBesideFuzzyOnes() {
    Result result =
        Solves.FUZZYPLEX.solve(ModelFiles.read(Solves.example("fuzzy-variables/workshop.flp")));
    assertThat(result.method()).isEqualTo("kumar");
    assertThat(result.solver()).contains("simplex");
    assertThat(result.value("machines")).isEqualTo(3);
    assertThat(result.variable("machines").fuzzy()).isEmpty();
    assertPoints(result.objective().fuzzy(), FuzzyNumber.triangle(344, 510, 735));
  }

  @Test
  void aNegativeCrispVariableSwapsItsCoefficientsSides() {
    String model = "Minimize|z: y|Subject To|r: (1, 2, 4) y >= (-8, -7, -6)|Bounds|-inf <= y <= 0";
    assertClose(solve(model, "kumar").value("y"), -2);
    assertThat(refusal(model.replace("-inf <= y <= 0", "y free"), Solves.by("kumar")))
        .contains("sign of y", "in r");
  }

  @ParameterizedTest
  @CsvSource({
    "kumar",
    "khalifa",
    "lexicographic",
    "kumar:inequality=ranking",
    "lexicographic:inequality=lexicographic",
    "kumar:inequality=lexicographic:criteria=width"
  })
  void aCrispModelKeepsItsOptimum(String method) {
    Result result =
        solve("Maximize|z: 3 x + 4 y + 1|Subject To|a: x + y <= 10|b: x + 2 y <= 16", method);
    assertClose(result.value("x"), 4);
    assertPoints(result.objective().fuzzy(), FuzzyNumber.crisp(37));
  }

  @Test
  void laterObjectivesKeepTheEarlierOptimum() {
    String model = "Maximize|z: x + y|Minimize|w: x|Subject To|r: x + y <= (1, 2, 4)|Fuzzy|x y";
    Result result = solve(model, "kumar");
    assertPoints(result, "y", "(1, 2, 4)");
    assertThat(result.objectives()).extracting(ObjectiveResult::value).containsExactly(2.25, 0.0);
  }

  @Test
  void aRowReportsItsTightestPointItsRiskAndItsDual() {
    String model = "Maximize|z: 2 x|Subject To|cap: x <= (1, 2, 4)|far: x <= (3, 5, 5)|Fuzzy|x";
    Result result = solve(model, "kumar");
    assertClose(result.constraint("cap").dual().orElseThrow(), 2);
    ConstraintResult far = result.constraint("far");
    assertThat(List.of(far.activity(), far.slack())).containsExactly(4.0, 1.0);
    assertClose(far.necessity().orElseThrow(), 0.75);
  }

  @Test
  void aCriterionCanBeARankingWithOptions() {
    Settings settings =
        Solves.by("lexicographic:criteria=ranking,-width").withRanking("liou-wang:optimism=1");
    Result result = solve(Solves.model(SMALL), settings);
    assertPoints(result, "x", "(1, 2, 4)");
    assertThat(result.figures().values()).containsExactly(3.0, 3.0);
  }

  @Test
  void anUnboundedLaterCriterionIsNamed() {
    Result result = solve("Minimize|z: x|Subject To|r: x >= (1, 2, 4)|Fuzzy|x", "lexicographic");
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.reason().orElseThrow()).contains("the width of z");
  }

  @Test
  void heightsAndTolerancesAreNotDroppedSilently() {
    Result result = solve(SMALL.replace("(1, 2, 4)", "(1, 2, 4; 0.5) tolerance 1"), "kumar");
    assertThat(String.join("\n", result.warnings())).contains("height", "tolerance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "khalifa:weights=0.5,0.5; three numbers",
        "khalifa:weights=0.5,0.5,0.5; sums to 1.5",
        "khalifa:weights=1.5,-0.5,0; 0 to 1",
        "lexicographic:criteria=mode,widht; width",
        "lexicographic:criteria=mode,cog; linear",
        "lexicographic:criteria=mode,,width; empty",
        "lexicographic:criteria=mode,-mode; twice",
        "kumar:product=exact; corner, lr",
        "kumar:margin=0; margin"
      })
  void aWrongOptionIsRefused(String method, String cause) {
    assertThat(refusal(SMALL, Solves.by(method))).contains(cause);
  }

  @Test
  void whatIsNotLinearOrNoTrapezoidIsRefused() {
    assertThat(refusal(SMALL, Solves.by("kumar").withRanking("cog"))).contains("linear", "cog");
    assertThat(refusal(SMALL, Solves.by("khalifa:inequality=ranking").withConstraintRanking("cog")))
        .contains("linear", "cog");
    assertThat(refusal(SMALL.replace("(1, 2, 4)", "(1, 2, 4, 5, 9)"), Solves.by("kumar")))
        .contains("trapezoids", "cap");
  }

  @Test
  void aRankingThatOnlyClaimsToBeLinearIsFoundOut() {
    Ranking squared =
        new Ranking() {
          @Override
          public double rank(FuzzyNumber number) {
            return number.d() * number.d();
          }

          @Override
          public Set<Axiom> axioms() {
            return Set.of(Axiom.ADDITIVE, Axiom.HOMOGENEOUS);
          }
        };
    assertThat(refusal(SMALL, Solves.by("kumar").withRanking(squared))).contains("claims");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lexicographic", "kumar:inequality=lexicographic"})
  void severalCrispProgramsCannotBeExported(String method) {
    assertThatThrownBy(() -> Solves.FUZZYPLEX.crispModel(Solves.model(SMALL), Solves.by(method)))
        .hasMessageContaining("exactly one crisp program");
  }
}
