package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the writers of MPS differ from each other. */
class MpsDialectsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '"',
      textBlock =
          """
          * Problem: t|NAME t                                 ~ min 2 x - 10 ~
          * Format:     Free MPS|NAME t                       ~ min 2 x + 10 ~ GLPK
          * Format:     Fixed MPS|NAME t                      ~ min 2 x + 10 ~ GLPK
          *<meta creator='lp_solve v5.5'>|NAME                ~ min 2 x + 10 ~ lp_solve
          *<meta creator='lp_solve v5.5'>|*<meta origsense='MAX'>|NAME ~ min 2 x + 10 ~ opposite sign
          *<meta creator='lp_solve v5.5'>|*<meta origsense='MAX'>|OBJSENSE| MAX ~ max 2 x - 10 ~
          """)
  void theHeaderDecidesTheSignOfTheConstant(String header, String objective, String warning) {
    FuzzyModel model = Texts.read(header + "|ROWS| N z|COLUMNS| x z 2|RHS| r z 10|ENDATA");
    assertThat(Texts.meaning(model)).isEqualTo(Texts.meaning(Texts.read(objective + "|end")));
    if (warning == null) {
      assertThat(model.warnings()).isEmpty();
    } else {
      assertThat(model.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @Test
  void aBlankNameGoesOnWithTheVariableBefore() {
    FuzzyModel model =
        Texts.read(
            """
            NAME          FEED
            ROWS
             N  COST
             G  1
             G  FAT
             G  RAW OIL
            COLUMNS
                OATS      COST                 3
                          1                    1   FAT                  2
                RYE       COST                 5
                          RAW OIL              7
                          1                    4
            RHS
                          1                    6
            ENDATA
            """);
    String plain = "min 3 OATS + 5 RYE|st|OATS + 4 RYE >= 6|2 OATS >= 0|7 RYE >= 0|end";
    assertThat(Texts.meaning(model)).isEqualTo(Texts.meaning(Texts.read(plain)));
  }

  @Test
  void theFirstLineOfColumnsNeedsItsName() {
    assertThatThrownBy(() -> Texts.read("ROWS| N  COST|COLUMNS|              COST      3|ENDATA"))
        .hasMessageStartingWith("model:4:");
  }

  @Test
  void severalObjectivesGoByPriorityAndWeight() {
    FuzzyModel model =
        Texts.read(
            "OBJSENSE MAX|ROWS| N a 1 -1 0 0| N b 5 2 0 0| N c 5 3 0 0|COLUMNS"
                + "| x a 1 b 1| y b 1 c 2|RHS| r c -1|ENDATA");
    assertThat(Texts.meaning(model))
        .isEqualTo(Texts.meaning(Texts.read("max 2 x + 8 y + 3|min x|end")));
    assertThat(model.objectives()).extracting(Objective::name).containsExactly("b+c", "a");
  }

  @Test
  void aRepeatedRowNameIsRefusedSinceEntriesCouldMeanEither() {
    assertThatThrownBy(() -> Texts.read("ROWS| L a| G a|ENDATA"))
        .hasMessage("model:3:4: the name a is already used on line 2");
  }
}
