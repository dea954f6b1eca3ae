package org.fuzzyplex.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Waiting variables under {@code chance}. */
class LinearRulesTest {
  private static final String STORE =
      """
      Parameters
       d1 = (80, 100, 120)
       d2 = (40, 50, 80)
      Minimize
       cost: 2 m1 + 3 m2 + 0.5 s1 + 0.5 s2
      Subject To
       w1: m1 - d1 = s1
       w2: s1 + m2 - d2 = s2
      Bounds
       m1 <= 125
      Later
       s1 s2
      """;

  private static Result solve(String text, String method) {
    return Fuzzyplex.create()
        .solve(ModelFiles.parse(text + "End"), Settings.defaults().withMethod(method));
  }

  private static String rule(Result result, String variable) {
    return result.variable(variable).rule().orElseThrow().toString();
  }

  @Test
  void stockAbsorbsTheDemand() {
    Result result = solve(STORE, "chance:level=1");
    assertThat(result.variables())
        .extracting(VariableResult::value)
        .containsExactly(125.0, 75.0, 25.0, 45.0);
    assertThat(rule(result, "s1")).isEqualTo("-d1 + 125");
    assertThat(rule(result, "s2")).isEqualTo("-d1 - d2 + 200");
    assertThat(result.variable("m1").rule()).isEmpty();
    assertThat(result.constraints()).extracting(ConstraintResult::name).containsExactly("w1", "w2");
    assertThat(result.objective().value()).isEqualTo(510);
    assertThat(result.objective().fuzzy()).isEqualTo(FuzzyNumber.triangle(477.5, 512.5, 537.5));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aVariableSeesOnlyWhatItComesAfter() {
    Result result = solve(STORE + " m2 after d1\n", "chance:level=1");
    assertThat(rule(result, "m2")).isEqualTo("d1 - 45");
    assertThat(result.objective().value()).isEqualTo(440);
  }

  @Test
  void aLaterVariableSeesLiterals() {
    Result result =
        solve(
            "Minimize\n"
                + " 2 make + 3 extra\n"
                + "Subject To\n"
                + " need: make + extra >= (80, 100, 120)\n"
                + "Later\n"
                + " extra\n",
            "chance:level=1");
    assertThat(result.value("make")).isEqualTo(80);
    assertThat(rule(result, "extra")).isEqualTo("need/rhs - 80");
    assertThat(result.constraint("need").necessity()).hasValue(1);
  }

  @Test
  void aConflictNamesTheModelsOwnRows() {
    Result result = solve(STORE.replace("s1 s2\n", "s2\n s1 after d2\n"), "chance:level=1");
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.conflict()).containsExactly("w1");
  }

  @Test
  void slopesAreThoseOfThePlanWithItsRules() {
    Settings settings = Settings.defaults().withMethod("chance:level=1").withSensitivity(true);
    Result result =
        Fuzzyplex.create().solve(ModelFiles.parse(STORE + " m2 after d1\nEnd"), settings);
    assertThat(result.sensitivity()).extracting(Sensitivity::name).containsExactly("d2", "d1");
    assertThat(result.sensitivity().get(1).slope()).isCloseTo(2.5, within(1e-6));
  }

  @Test
  void aRuleCannotBeWholeOrMeetAFuzzyCoefficient() {
    assertThatThrownBy(() -> solve(STORE + "General\n s2\n", "chance"))
        .hasMessageContainingAll("s2", "whole", "scenarios");
    assertThatThrownBy(() -> solve(STORE.replace("w2: s1", "w2: (0.8, 0.9, 1) s1"), "chance"))
        .hasMessageContainingAll("s1", "w2", "scenarios");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chance:level=0", "chance:level=0.01", "chance:feasible=0.5"})
  void noRuleGainsFromARankOutsideTheCut(String method) {
    Result result =
        solve(
            "Parameters\n d = (80, 100, 130)\nMaximize\n gain: 12 sold\nSubject To\n sell: sold <= d\nLater\n sold\n",
            method);
    assertThat(result.value("sold")).isCloseTo(102.5, within(1e-6));
    assertThat(result.constraint("sell").dual().orElseThrow()).isCloseTo(12, within(1e-6));
  }

  @Test
  void slopesOfScenariosFollowAParameterThatARuleSees() {
    Settings settings = Settings.defaults().withMethod("scenarios:draws=20").withSensitivity(true);
    Result result =
        Fuzzyplex.create()
            .solve(
                ModelFiles.parse(
                    STORE.replace("125", "500").replace("3 m2", "1 m2") + " m2 after d1\nEnd"),
                settings);
    assertThat(result.sensitivity())
        .extracting(each -> Math.round(100 * each.slope()))
        .containsExactlyInAnyOrder(200L, 100L);
  }
}
