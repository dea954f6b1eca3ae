package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RankCommandTest {
  @Test
  void textGoesFromTheGreatestDown() {
    assertThat(Run.of("rank", "-3", "(2, 3, 5)", "[1, 6]", "3.25"))
        .isEqualTo(
            new Run(
                0,
                """
                Ranked by yager, the greatest first
                  Position  Number      Rank
                         1  [1, 6]      3.5
                         2  (2, 3, 5)   3.25  tied
                         2  3.25        3.25  tied
                         4  -3         -3
                """,
                ""));
  }

  @Test
  void jsonAndCsvKeepTheOrderOfTheInput() {
    Run json = Run.of("rank", "-1", "(2, 3, 5)", "--format", "json");
    assertThat(json.json().findValuesAsText("position")).containsExactly("2", "1");
    assertThat(json.number("/numbers/1/rank")).isEqualTo(3.25);
    assertThat(Run.of("rank", "-1", "(2, 3, 5)", "--format", "csv").out().lines())
        .containsExactly(
            "number,rank,position,tie_break,reason,ranking",
            "-1,-1,2,,,yager",
            "\"(2, 3, 5)\",3.25,1,,,yager");
  }

  @Test
  void everyFormatNamesTheStepThatDecidedATie() {
    for (String format : new String[] {"text", "json", "csv"}) {
      assertThat(
              Run.of("rank", "(1, 2, 3)", "(0, 2, 4)", "--ranking", "thorani", "--format", format)
                  .out())
          .contains("step 3 (total spread)");
    }
  }

  @Test
  void aNumberWithoutARankHasAReasonInstead() {
    Run run = Run.of("rank", "(1, 2, 3, 4, 6)", "2", "--ranking", "thorani", "--format", "json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().at("/numbers/0").fieldNames())
        .toIterable()
        .containsExactly("reason", "fuzzy");
    assertThat(run.number("/numbers/1/position")).isEqualTo(1);
  }

  @Test
  void ranksThatDifferNeverLookAlike() {
    assertThat(Run.of("rank", "[1, 3]", "[1, 3.000001]").out()).contains("2.0000005");
    assertThat(Run.of("rank", "[1e-13, 3e-13]").out()).contains("2e-13");
  }

  @Test
  void ignoredHeightsAreAWarning() {
    assertThat(Run.of("rank", "(1, 2, 3; 0.5)", "(1, 2, 4; 0.8)").err())
        .isEqualTo("warning: the ranking yager ignores heights\n");
    assertThat(Run.of("rank", "(1, 2, 3; 0.5)", "--ranking", "thorani").err()).isEmpty();
  }

  @Test
  void decimalCommasAreRead() {
    assertThat(Run.of("rank", "(2; 2,5; 3)", "--format", "json").number("/numbers/0/rank"))
        .isEqualTo(2.5);
  }

  @Test
  void aBadLiteralIsLocated() {
    Run run = Run.of("rank", "1", "(3, 1, 2)");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("number 2, '(3, 1, 2)', column 1: ").contains("LR");
    assertThat(Run.of("rank", "[2,", "3]").err()).contains("quotes");
  }
}
