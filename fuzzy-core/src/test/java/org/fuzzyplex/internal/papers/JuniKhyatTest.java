package org.fuzzyplex.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;

import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JuniKhyatTest {
  @Test
  void methodOneHasThePapersMatricesAndSolution() {
    Result result = Examples.solved("juni-khyat-system", Settings.defaults().withSteps(true));
    assertPoints(result, "x1", "(5, 6, 3, 3)LR");
    assertPoints(result, "x2", "(3, 5, 1, 3)LR");
    assertThat(result.steps())
        .extracting(step -> step.table().get(1).get(3) + " " + step.table().get(2).get(3))
        .containsExactly("27 35", "5 3", "66 70", "6 5", "13 17", "3 1", "36 39", "3 3");
  }

  @Test
  void methodTwoWithTheRightRanks() {
    Result result =
        Examples.solved("juni-khyat-program", Solves.by("fuzzy-simplex").withSteps(true));
    assertThat(Examples.rows(result.steps().get(0)))
        .containsExactly("first 4.5 5.25 1 0 54.5", "second 4.5 6.75 0 1 60");
    assertClose(result.value("x1"), 109.0 / 9);
    assertClose(result.objective().value(), 5.5 * 109 / 9);
  }

  @Test
  void methodThreeWithTheRightSums() {
    Result result =
        Examples.solved("juni-khyat-program", Settings.defaults().withRanking("component-mean"));
    assertClose(result.value("x1"), 177.0 / 13);
    assertClose(result.objective().value(), 17.0 / 4 * 177 / 13);
  }

  @ParameterizedTest
  @CsvSource({"2, 4.89", "3, 16.82"})
  void thePrintedPlansFollowFromThePrintedNumbers(int method, double x1) {
    Result result =
        Examples.solved("juni-khyat-method-" + method + "-as-printed", Solves.by("fuzzy-simplex"));
    assertThat(result.value("x1")).isCloseTo(x1, within(0.005));
    assertThat(result.value("x2")).isZero();
  }
}
