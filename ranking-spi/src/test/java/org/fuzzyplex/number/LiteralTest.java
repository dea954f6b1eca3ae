package org.fuzzyplex.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and printing. */
class LiteralTest {
  @Property(seed = "1", tries = 1000)
  void printingThenParsingGivesTheSameNumber(@ForAll(supplier = AnyNumber.class) FuzzyNumber x) {
    assertThat(parse(x.toString())).isEqualTo(x).hasSameHashCodeAs(x);
  }

  @Property(seed = "1", tries = 1000)
  void thatHoldsAtEveryMagnitude(@ForAll("extreme") FuzzyNumber x) {
    assertThat(parse(x.toString())).isEqualTo(x);
    assertThat(parse(x.times(-1.0 / 3).toString())).isEqualTo(x.times(-1.0 / 3));
  }

  @Provide
  Arbitrary<FuzzyNumber> extreme() {
    return AnyNumber.over(
        Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(-1140, 950))
            .as((digits, exponent) -> Math.scalb((double) digits, exponent)));
  }

  @Property(seed = "1", tries = 3000)
  void damagedLiteralIsReadOrRefusedWithAPlace(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll("places") int place,
      @ForAll("fragments") String fragment) {
    StringBuilder text = new StringBuilder(x.toString());
    text.replace(place % text.length(), place % text.length() + 1, fragment);
    try {
      FuzzyNumber read = parse(text);
      assertThat(parse(read.toString())).isEqualTo(read);
    } catch (FuzzyFormatException refusal) {
      assertThat(refusal.offset()).isBetween(0, text.length());
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }

  @Provide
  Arbitrary<Integer> places() {
    return Arbitraries.integers().between(0, 200);
  }

  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
        "", "(", ")", "[", "]", ",", ";", "+", "-", "±", "%", "e", "e308", ".", "LR", "\0", "😀");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3                                     | 3
          2.5e3                                 | 2500
          -0                                    | 0
          +.5                                   | 0.5
          1E-7                                  | 1e-7
          [2, 3]                                | [2, 3]
          [2, 3, 5]                             | (2, 3, 5)
          [2, 3, 4, 6; 0.8]                     | (2, 3, 4, 6; 0.8)
          (2, 2, 3, 3)                          | [2, 3]
          ( 2 ,3,5 )                            | (2, 3, 5)
          (2, 3, 3, 5)                          | (2, 3, 5)
          (−2, –1, 0)                           | (-2, -1, 0)
          (2, 3, 4, 6)                          | (2, 3, 4, 6)
          (1, 2, 3, 4, 6)                       | (1, 2, 3, 4, 6)
          (0, 1, 2, 4, 5, 12)                   | (0, 1, 2, 4, 5, 12)
          (3, 1, 2)LR                           | (2, 3, 5)
          (3, 4, 1, 2)_LR                       | (2, 3, 4, 6)
          (0.3, 0.1, 0.6) lr                    | (0.2, 0.3, 0.9)
          (2, 3, 4, 6; 0.8)                     | (2, 3, 4, 6; 0.8)
          (3, 4, 1, 2; 0.8)LR                   | (2, 3, 4, 6; 0.8)
          (3; 0.5)                              | (3, 3, 3; 0.5)
          (10 +- 2)                             | (8, 10, 12)
          (10 ± 5%)                             | (9.5, 10, 10.5)
          (-0.7 +/- 10%; 0.9)                   | (-0.77, -0.7, -0.63; 0.9)
          (3, 1, 2; Parabola)LR                 | (3, 1, 2; parabola)LR
          (3, 4, 1, 2; 0.5; cusp, ellipse)LR    | (3, 4, 1, 2; 0.5; cusp, ellipse)LR
          (3, 0, 0; cosine)LR                   | 3
          ((1, 2, 3) + [1, 2] + 1)              | (3, 4, 5, 6)
          ((1, 2, 3) + (3, 1, 2; cusp)LR; 0.5)  | ((3, 1, 2; cusp)LR + (1, 2, 3); 0.5)
          (1@0, 2@0.5, 3@0.5, 4@1, 5@1, 8@0)    | (1@0, 2@0.5, 3@0.5, 4@1, 5@1, 8@0)
          (0@0, 1@0, 2@1, 3@1, 4@1, 5@0)        | (1, 2, 4, 5)
          (1@0, 2@0.8, 3@0)                     | (1, 2, 3; 0.8)
          (1@0.4, 2@0.8, 3@0)                   | (1@0, 1@0.5, 2@1, 3@0; 0.8)
          ((1@0, 2@0.5, 3@0.5, 4@1, 5@0) + (0, 2, 4)) | (1@0, 3@0.5, 4@0.5, 6@1, 9@0)
          (3, 5, 7; 2, 5, 8)                    | ((2, 5, 8), (3, 5, 7))
          [2, 5, 8; 3, 5, 7]                    | ((2, 5, 8), (3, 5, 7))
          (3, 5, 7)(2, 5, 8)                    | ((2, 5, 8), (3, 5, 7))
          {(3, 5, 7); (2, 5, 8)}                | ((2, 5, 8), (3, 5, 7))
          (2, 5, 8; 2, 5, 8)                    | (2, 5, 8)
          [(3, 5, 7; 0.8), (2, 5, 8; 1)]        | ((2, 5, 8), (3, 5, 7; 0.8))
          ((1, 2, 3, 4; 1, 1), (1.5, 2, 3, 3.5; 0.9, 0.9)) | ((1, 2, 3, 4), (1.5, 2, 3, 3.5; 0.9))
          (5, 5, 5; 2, 5, 8)                    | ((2, 5, 8), [5, 5])
          """)
  void reads(String written, String printed) {
    assertThat(parse(written)).hasToString(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                  | 0  | expected a number, but the text ends
          NaN                 | 0  | expected a number, but found 'NaN'
          1e999               | 0  | too large
          1e                  | 2  | the digits of an exponent
          1,5                 | 1  | expected the end of the number
          [3, 2]              | 0  | points out of order: 2 comes after 3
          (1, 2)              | 0  | write an interval as [low, high]
          (1, 2, 3            | 8  | expected ')'
          (1, x, 3)           | 4  | found 'x'
          (3, 1, 2)           | 0  | add the suffix LR
          (3, 1, 1)           | 0  | as in (1, 1, 3); if the last two are spreads
          [9, 8, 7, 2]        | 0  | as in (2, 7, 8, 9)
          [3]                 | 2  | expected ','
          {3}                 | 0  | expected a number, but found '{'
          (3, 4, 1, 2)        | 0  | add the suffix LR
          (3, -1, 2)LR        | 0  | a spread cannot be negative
          (1, 2, 3, 4, 5)LR   | 0  | an LR number is
          (10 +- -2)          | 0  | a spread cannot be negative
          (1, 2, 3; 1.5)      | 0  | a height must be above 0 and at most 1
          (3, 1, 2; gauss)LR  | 10 | parabola, ellipse
          (1, 2, 3; cusp)     | 15 | expected LR
          (1, 5, 6; 2, 5, 8)  | 0  | must lie inside the other
          (3, 4, 7; 2, 5, 8)  | 0  | must lie inside the other
          ((3, 5, 7), (2, 5, 8; 0.8)) | 0 | must lie inside the other
          (1@0, 2@1, 3@0.2, 4@0.6, 5@0) | 0 | turn again at 4
          (1@0, 2@1.5, 3@0)   | 0  | a level from 0 to 1
          (2@0, 1@1, 3@0)     | 0  | points out of order
          (1@0, 2, 3@0)       | 7  | expected '@'
          """)
  void refuses(String written, int offset, String cause) {
    assertThatExceptionOfType(FuzzyFormatException.class)
        .isThrownBy(() -> parse(written))
        .withMessageContaining(cause)
        .satisfies(refusal -> assertThat(refusal.offset()).isEqualTo(offset));
  }

  @Test
  void suggestsLrOnlyWhereThatWouldBeValid() {
    assertThatExceptionOfType(FuzzyFormatException.class)
        .isThrownBy(() -> parse("(3, -1, 2)"))
        .withMessage("points out of order: -1 comes after 3");
  }

  @Test
  void descendingPointsGetTheirReverseAndNotAnotherNumber() {
    assertThatExceptionOfType(FuzzyFormatException.class)
        .isThrownBy(() -> parse("(130, 100, 90)"))
        .withMessageEndingWith("as in (90, 100, 130)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(3, 5, 7; 0.8, 0.1)",
        "(3, 5, 7; 0.3, 0.3)",
        "(3, 5, 7; 0.8; 0.1)",
        "((3, 5, 7); 0.8, 0.1)",
        "<(3, 5, 7); 0.8, 0.1>",
        "((1, 2, 3, 4; 1, 1), (1.5, 2, 3, 3.5; 0.9, 0.8))"
      })
  void twoHeightsOfOneShapeAreRefusedByName(String written) {
    assertThatExceptionOfType(FuzzyFormatException.class)
        .isThrownBy(() -> parse(written))
        .withMessageContainingAll("intuitionistic", "type-2");
  }

  @Test
  void limitsPointsAndNesting() {
    assertThat(parse("(0" + ", 1".repeat(999) + ")").points()).hasSize(1000);
    assertThatExceptionOfType(FuzzyFormatException.class)
        .isThrownBy(() -> parse("(0" + ", 1".repeat(1000) + ")"))
        .withMessageContaining("at most 1000 points");
    assertThatExceptionOfType(FuzzyFormatException.class)
        .isThrownBy(() -> parse("(".repeat(100_000)));
  }
}
