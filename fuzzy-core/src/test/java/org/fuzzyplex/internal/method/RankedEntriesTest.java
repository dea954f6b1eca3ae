package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.List;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is ranked, what a rank may be, and what is said of a choice that changes nothing. */
class RankedEntriesTest {
  @ParameterizedTest
  @CsvSource({
    "ranking, thorani-signed",
    "ranking, thorani",
    "ranking, cheng",
    "chance, chu-tsao",
    "verdegay:levels=1, thorani",
    "jimenez:levels=1, thorani",
    "rommelfanger:levels=0, thorani",
    "fuzzy-simplex, component-mean",
    "kumar, component-mean",
    "lexicographic:criteria=ranking, component-mean"
  })
  void crispRowsAndObjectivesAreNotRanked(String method, String ranking) {
    Result result =
        first(
            solve("Min|3 x - y + 7|st|0.01 x >= 10|y - x = -998", by(method).withRanking(ranking)));
    assertThat(result.value("x")).isCloseTo(1000, CLOSE);
    assertThat(result.objective().value()).isCloseTo(3005, CLOSE);
  }

  @Test
  void theCrispToleranceOfACrispRowIsNotRanked() {
    Result result =
        solve("Max|x|st|x <= 1 tolerance 0.1", by("verdegay:levels=0").withRanking("thorani"));
    assertThat(first(result).value("x")).isCloseTo(1.1, CLOSE);
  }

  @Test
  void theCrispNumbersOfAFuzzyRowAreRankedWithTheOthers() {
    Result result = solve("Max|x|st|2 x <= (4, 6, 8)", by("ranking").withRanking("component-mean"));
    assertThat(result.value("x")).isCloseTo(4, CLOSE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Min|x|st|a: 0.01 x >= (9, 10, 11)                   ~ ranking           ~ true
          Min|x|st|a: 0.01 x = (9, 10, 11)                    ~ chance            ~ true
          Max|x|st|a: x <= (0.1, 0.2, 0.3) tolerance 0.01     ~ verdegay:levels=1 ~ true
          Max|x|st|a: x <= (0.1, 0.2, 0.3) tolerance 1        ~ verdegay:levels=1 ~ false
          Min|x|st|a: x >= (9, 10, 11)                        ~ ranking           ~ false
          """)
  void aRowThatIsBrokenForAllDataComesFirst(String model, String method, boolean broken) {
    Result result = solve(model, by(method).withRanking("thorani"));
    assertThat(first(result).brokenRows()).isEqualTo(broken ? List.of("a") : List.of());
    assertThat(result.warnings().get(0).contains("breaks a for all data")).isEqualTo(broken);
  }

  @Test
  void aParameterHasOneRankWhateverItsSign() {
    String model = "Parameters|p = (1, 2, 4)|Max|x|st|a: p * x - p * y <= 0|y <= 1";
    assertThat(solve(model, by("ranking").withRanking("liou-wang:optimism=0.2")).value("x"))
        .isCloseTo(1, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(-9, -8, 1)", "(-9, -8, 0, 1)"})
  void aRankOutsideTheSupportMayNotOpposeTheCore(String cost) {
    assertThatThrownBy(
            () -> solve("Max|" + cost + " x|st|x <= 1", by("ranking").withRanking("thorani")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the coefficient of x", "opposite sign");
  }

  @Test
  void aRankInsideTheSupportMayOpposeTheCore() {
    assertThat(solve("Max|(-2, -1, 12) x|st|x <= 1", "ranking").objective().value()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          x >= (1, 2, 4) y   ~ 3.7037037037
          (1, 2, 4) y <= x   ~ 3.7037037037
          y + (1, 2, 4) <= x ~ 7.3
          y <= (1, 2, 4)     ~ 2.7
          (1, 2, 4) >= y     ~ 2.7
          """)
  void anEntryIsRankedAsItWasWritten(String row, double most) {
    Result result =
        solve(
            "Max|y|st|a: " + row + "|x <= 10", by("ranking").withRanking("liou-wang:optimism=0.8"));
    assertThat(result.value("y")).isCloseTo(most, CLOSE);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          chance:level=0.9 ~ Min|x|st|balance: x = (8, 10, 12)|x <= (20, 30, 40) ~ nothing in balance
          chance:level=0.9 ~ Min|(1, 2, 3) x|st|x >= 1                          ~ no row is fuzzy
          jimenez          ~ Min|(1, 2, 3) x|st|x >= 1                          ~ no row is fuzzy
          rommelfanger     ~ Min|x|st|x >= (1, 2, 3)                            ~ no cost is fuzzy
          ranking          ~ Min|x|st|x >= 1                                    ~ cog changed nothing
          """)
  void aChoiceThatChangesNothingIsAWarning(String method, String model, String warning) {
    assertThat(solve(model, by(method).withRanking("cog")).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  /** Both ends of y's cost are those of x's, but its rank is higher or lower. */
  @ParameterizedTest
  @CsvSource({
    "'(1, 2, 5) x + (1, 4, 5) y', '', y",
    "'(1, 4, 5) x + (1, 2, 5) y', '', x",
    "'(1, 2, 5) x + (1, 4, 5) y + 2 z', '', y",
    "'(1, 4, 5) x + (1, 2, 5) y + 2 z', '', x",
    "'(1, 2, 5) x + (1, 4, 5) y + 2 z', '|General|x y z', y",
    "'(1, 4, 5) x + (1, 2, 5) y + 2 z', '|General|x y z', x"
  })
  void rommelfangerBreaksTiesByTheRankedObjective(String costs, String kinds, String better) {
    Result result =
        first(solve("Max|" + costs + "|st|x + y + z <= 10" + kinds, "rommelfanger:levels=0"));
    assertThat(result.value(better)).isGreaterThan(4.9);
    assertThat(result.value(better.equals("x") ? "y" : "x")).isCloseTo(0, CLOSE);
  }

  @Test
  void aTieWithNoBestRankStillGivesAPlan() {
    Result result = solve("Max|x + (-1, 0, 5) y|st|x <= 1", "rommelfanger:levels=1");
    assertThat(first(result).status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.warnings()).singleElement().asString().contains("without end");
  }

  @Test
  void theLrProductTakesTheLargerCoreWhereACoefficientsCoreStartsAtZero() {
    String model =
        "Max|x|st|(-1, 0, 0, 1) x >= (-4, 0, 0, 0)|x >= (0, 1, 2, 3)|Bounds|x <= 10|Fuzzy|x";
    assertThat(solve(model, "kumar:product=lr").objective().value()).isCloseTo(5.5, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip", "highs", "glop", "clp"})
  void aTinyCostWithNoRowAndNoBoundIsUnbounded(String solver) {
    for (String model :
        new String[] {
          "Min|-5e-8 a - 300 b - 90000 c|st|70 b + 6000 c <= 14",
          "Max|1e-30 a + b|st|b <= 1",
          "Min|1e-12 a + 1e6 b|st|b + 0 a >= 1|Bounds|a free"
        }) {
      assertThat(solve(model, by("ranking").withSolver(solver)).status())
          .as(model)
          .isEqualTo(Status.UNBOUNDED);
    }
    assertThat(solve("Max|1e-12 a + b|st|b <= 1|b >= 2", by("ranking").withSolver(solver)).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
