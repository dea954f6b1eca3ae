package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReadingTest {
  private static final String MODEL =
      """
      NAME demo
      ROWS
       N cost
       L a
       G b
       E c
      COLUMNS
       x cost 1 a 2
       x b 3
       y c 4
      RHS
       rhs a 5 b 6
       rhs c 7
      ENDATA
      """;

  private static final String PLAIN = "min x|st|a: 2 x <= 5|b: 3 x >= 6|c: 4 y = 7|end";

  /** Each case replaces one part of the MPS, and the part of the LP that must change with it. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '"',
      textBlock =
          """
          ROWS    ~ OBJSENSE| MAX|ROWS                   ~ min      ~ max
          ROWS    ~ OBJSENSE MAXIMIZE|ROWS               ~ min      ~ max
          ROWS    ~ objsense|max|rows                    ~ min      ~ max
          NAME    ~ *SENSE:Maximize|NAME                 ~ min      ~ max
          NAME    ~ * Sense: maximize|NAME               ~ min      ~ max
          ROWS    ~ *SENSE:Maximize|OBJSENSE MIN|ROWS    ~ min      ~ min
          rhs c 7 ~ rhs c 7 cost 10                      ~ min x    ~ min x - 10
          rhs a 5 ~ a 5                                  ~ min      ~ min
          x b 3   ~ x b 0.3D1 $ a note                   ~ min      ~ min
          x b 3   ~ x b 1 b 2                            ~ min      ~ min
          COLUMNS ~ " N other|COLUMNS| x other 9"        ~ min      ~ min
          ENDATA  ~ RANGES| r a 0.1|ENDATA               ~ 2 x <= 5 ~ 4.9 <= 2 x <= 5
          ENDATA  ~ RANGES| r b -2|ENDATA                ~ 3 x >= 6 ~ 6 <= 3 x <= 8
          ENDATA  ~ RANGES| r c 2|ENDATA                 ~ 4 y = 7  ~ 7 <= 4 y <= 9
          ENDATA  ~ RANGES| r c -2|ENDATA                ~ 4 y = 7  ~ 5 <= 4 y <= 7
          ENDATA  ~ BOUNDS| UP s x 4| LO s x -1|ENDATA   ~ end      ~ Bounds|-1 <= x <= 4|end
          ENDATA  ~ BOUNDS| MI s x| FR y|ENDATA          ~ end      ~ Bounds|x free|y free|end
          ENDATA  ~ BOUNDS| FX x 2| UP y 1e30|ENDATA     ~ end      ~ Bounds|x = 2|end
          ENDATA  ~ BOUNDS| BV s x| UI s y 9|ENDATA      ~ end      ~ Bounds|y <= 9|Bin|x|Gen|y|end
          ENDATA  ~ BOUNDS| LO s x 0| UP s x -1|ENDATA   ~ end      ~ Bounds|0 <= x <= -1|end
          """)
  void dialects(String part, String replacement, String plainPart, String plainReplacement) {
    FuzzyModel model = Texts.read(MODEL.replace(part, replacement));
    assertThat(Texts.meaning(model))
        .isEqualTo(Texts.meaning(Texts.read(PLAIN.replace(plainPart, plainReplacement))));
    assertThat(model.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '"',
      textBlock =
          """
          ENDATA  ~ BOUNDS| UP s y -1|ENDATA    ~ Bounds|-inf <= y <= -1|end ~ -infinity: y
          y c 4   ~ m 'MARKER' 'INTORG'| y c 4  ~ Binary|y|end               ~ 0 to 1: y
          ENDATA  ~ " second a 9|ENDATA"        ~ end                        ~ second was ignored
          """)
  void disputedDefaultsGetAWarning(String part, String replacement, String ending, String doubt) {
    FuzzyModel model = Texts.read(MODEL.replace(part, replacement));
    assertThat(Texts.meaning(model))
        .isEqualTo(Texts.meaning(Texts.read(PLAIN.replace("end", ending))));
    assertThat(model.warnings()).singleElement().asString().contains(doubt);
  }

  @Test
  void fixedColumnsAllowSpacesInNamesAndNoSetName() {
    FuzzyModel model =
        Texts.read(
            """
            NAME          TWO WORDS
            ROWS
             N  COST
             L  ROW 1
            COLUMNS
                COL A     COST               1.5   ROW 1              2.0
            RHS
                          ROW 1              4.0
            BOUNDS
             UP           COL A              3.0
            ENDATA
            """);
    assertThat(model)
        .isEqualTo(
            Texts.read(
                "min COST: 1.5 \"COL A\"|st|\"ROW 1\": 2 \"COL A\" <= 4|Bounds|\"COL A\" <="
                    + " 3|end"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '"',
      textBlock =
          """
          ENDATA  ~ ""                             ~ 15:1 ~ without ENDATA
          ROWS    ~ OBJSENSE|ROWS                  ~ 3:1  ~ MAX or MIN
          ROWS    ~ OBJSENSE UP|ROWS               ~ 2:10 ~ MAX or MIN
          G b     ~ G a                            ~ 5:4  ~ already used
          G b     ~ X b                            ~ 5:2  ~ N, L, G or E
          x b 3   ~ x bb 3                         ~ 9:4  ~ no row 'bb'; did you mean
          x b 3   ~ x b 3,5                        ~ 9:6  ~ decimal point
          x b 3   ~ x b 1e999                      ~ 9:6  ~ too large
          x b 3   ~ x b 3 a                        ~ 9:9  ~ the line ends
          rhs c 7 ~ rhs a 7                        ~ 13:6 ~ already has a right side
          ENDATA  ~ BOUNDS| UP s z 1|ENDATA        ~ 15:7 ~ no variable 'z'
          ENDATA  ~ BOUNDS| SC s x 1|ENDATA        ~ 15:2 ~ semi-continuous
          ENDATA  ~ QUADOBJ| x x 1|ENDATA          ~ 14:1 ~ quadratic
          ENDATA  ~ ENDATA|QMATRIX| x x 1          ~ 15:1 ~ quadratic
          ENDATA  ~ SOS| S1 SOS s 1|ENDATA         ~ 14:1 ~ SOS
          ENDATA  ~ INDICATORS| IF a y 1|ENDATA    ~ 14:1 ~ indicator
          """)
  void badTextGetsItsPlaceAndCause(String part, String replacement, String place, String cause) {
    assertThatThrownBy(() -> Texts.read(MODEL.replace(part, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("model:" + place + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void rightSidesWithoutTheirHeadingAreRefused() {
    assertThatThrownBy(() -> Texts.read(MODEL.replace("RHS\n", "").replace("rhs", "RHS")))
        .hasMessageContaining("the line that opens RHS is missing");
  }
}
