package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** lp_solve's own dialect. */
class LpSolveReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          c: 3x + 2 * y >= 2;                   ~ 3 x + 2 y >= 2
          /* a|note */ x + y|<= 4; // more      ~ x + y <= 4
          3 x + 2 >= 2 y + 4;                   ~ 3 x - 2 y >= 2
          4 >= x + y;                           ~ x + y <= 4
          +8 >= +x -y >= -5;                    ~ -5 <= x - y <= 8
          d: 2 <= x + 1 <= 5;                   ~ 1 <= x <= 4
          c: x + y >= 2; c: <= 6;               ~ 2 <= x + y <= 6
          x + y <= 6; R1: >= 2;                 ~ 2 <= x + y <= 6
          c: x >= 1;                            ~ x >= 1
          x + x >= 2; 0 y >= -1;                ~ 2 x >= 2|0 y >= -1
          f: x + y <= +Inf; x - y >= -1e30;     ~ Bounds
          x >= -3; -2 x >= -8; 3 >= y;          ~ Bounds|-3 <= x <= 4|y <= 3
          -2 <= -x <= 3; y + 1 = 3;             ~ Bounds|-3 <= x <= 2|y = 2
          0.001 x >= -1e30; y >= -Inf;          ~ Bounds|x free|y free
          x <= 3; x <= 5;                       ~ Bounds|x <= 3
          x + y <= 4;|int x,y;                  ~ x + y <= 4|General|x y
          x + y <= 4;|bin x;|free y;            ~ x + y <= 4|Bounds|y free|General|x|Bounds|x <= 1
          x y <= 4;                             ~ x + y <= 4
          a[1].b_#2 + int <= 4;                 ~ a[1].b_#2 + "int" <= 4
          (1, 2, 3) x <= 4; y <= (1, 2, 3);     ~ (1, 2, 3) x <= 4|y <= (1, 2, 3)
          """)
  void statementsMeanTheSame(String statements, String plain) {
    assertThat(Texts.meaning(Texts.read("/* plan */|max: 3x + 2y - 1;|" + statements, "m.lp")))
        .isEqualTo(Texts.meaning(Texts.read("max 3 x + 2 y - 1|st|" + plain + "|end")));
  }

  @Test
  void rowsAreNamedAsLpSolveNamesThem() {
    assertThat(Texts.read("min: ;|a: x + y >= 1;|x <= 4;|x - y >= 0;").constraints())
        .extracting(Constraint::name)
        .containsExactly("a", "R2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          3 x + 2 y;|x + y <= 4;                ~ 1:1 ~ max: or min:
          /* a */|max: x + ;                    ~ 2:10 ~ a number or a variable
          max: x;|x + y <= 4|c: x >= 1;         ~ 3:2 ~ a semicolon
          max: x;|x + y <= 4;|sec x;            ~ 3:1 ~ semi-continuous
          max: x;|x + y <= 4;|sos2|s: x:1, y:2; ~ 3:1 ~ SOS
          max: x;|x + y <= 4;|c: >= 1;          ~ 3:1 ~ names no earlier row
          max: x;|c: x + y <= 4;|c: <= 1;       ~ 3:1 ~ open side
          max: x;|x + y <= 4;|3 4 x >= 1;       ~ 3:3 ~ expected +
          max: x;|x + y <= 4;|/* cut            ~ 3:1 ~ not closed
          max: x;|st|c: x <= 1;|x <= 5%;|end    ~ 4:7 ~ bare number
          """)
  void badTextGetsItsPlaceAndCause(String text, String place, String cause) {
    assertThatThrownBy(() -> Texts.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("model:" + place + ": ")
        .hasMessageContaining(cause);
  }
}
