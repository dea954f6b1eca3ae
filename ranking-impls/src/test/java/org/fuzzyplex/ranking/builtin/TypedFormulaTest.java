package org.fuzzyplex.ranking.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ranking {@code formula}. */
class TypedFormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (a + 2*b + 2*c + d)/6        | 4
          d - c - b                    | 2
          d / b / c * w                | 0.375
          -b^2 + 2^3^2 + b^-1          | 503.3333333333333
          m + n + alpha − β            | 4
          sqrt(c) * abs(a - b) + .5e1  | 9
          max(a, d, b) - min(b, c)     | 6
          """)
  void computes(String formula, double rank) {
    assertThat(new FormulaParser(formula).parse().applyAsDouble(parse("(1, 3, 4, 9; 0.5)")))
        .isCloseTo(rank, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (a + 2*q)/3  | column 8 of the formula: expected a number or one of
          (a + 2b)/3   | found 'b'; write a product with *
          (a + b       | but the formula ends
          a + b)       | expected an operator, but found ')'
          sqrt(a, b)   | found ','
          0,5 * a      | found ','
          """)
  void refuses(String formula, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> of(formula)).withMessageContaining(cause);
  }

  @Test
  void claimsWhatItsTrialsShow() {
    assertThat(of("(a + 3*b + 3*c + d)/8").axioms()).containsExactlyInAnyOrder(Axiom.values());
    assertThat(of("m + max(alpha, beta)").isLinear()).isFalse();
    assertThat(of("w * m").usesHeight()).isTrue();
  }

  @Test
  void doesNotApplyWhereItHasNoValue() {
    assertThatExceptionOfType(NotApplicableException.class)
        .isThrownBy(() -> of("a / (d - a)").rank(parse("2")));
  }

  private static Ranking of(String formula) {
    return BuiltIns.ranking("formula:rank=" + formula);
  }
}
