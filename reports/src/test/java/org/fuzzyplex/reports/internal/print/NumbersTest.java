package org.fuzzyplex.reports.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "5.999999999999999, 6",
    "0.3333333333, 0.333333",
    "-12.3456789, -12.3457",
    "1234567.89, 1234568",
    "99999.96, 100000",
    "3e-14, 0",
    "-0.0, 0",
    "0.000012345678, 0.0000123457",
    "1.5e-7, 1.5e-7",
    "-2.5e20, -2.5e20",
    "Infinity, inf"
  })
  void roundsForPeople(double value, String text) {
    assertThat(Numbers.rounded(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3",
        "[2, 3]",
        "(2, 3, 5)",
        "(2, 2, 5)",
        "((2, 5, 8), (3, 5, 7))",
        "(1@0, 2@0.5, 3@0.5, 4@1, 8@0)",
        "(2, 3, 4, 6; 0.8)",
        "(1, 2, 3, 4, 6)",
        "(1, 2, 3, 4, 5, 7)",
        "(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 20)"
      })
  void aRoundFuzzyNumberPrintsAsItsLiteral(String literal) {
    assertThat(Numbers.rounded(FuzzyNumber.parse(literal))).isEqualTo(literal);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "0.95238, 0.952", "0.9999, >0.999", "0.0001, <0.001"})
  void aDegreeIsNeverRoundedToCertainty(double value, String text) {
    assertThat(Numbers.degree(value)).isEqualTo(text);
  }

  @Property(seed = "1")
  void exactNumbersReadBack(@ForAll double value) {
    assertThat(Double.parseDouble(Numbers.exact(value / 3))).isEqualTo(value / 3 + 0.0);
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(DisplayText.printable("a\u001b[2J\u009b\u202eb"))
        .isEqualTo("a\\u001b[2J\\u009b\\u202eb");
  }
}
