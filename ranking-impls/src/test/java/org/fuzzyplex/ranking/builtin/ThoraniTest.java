package org.fuzzyplex.ranking.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.ranking.TieBreak;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The working rule of Thorani and Ravi Shankar, section 3.2. */
class ThoraniTest {
  /** The six sets of section 3.3, then a pair for each step that they do not reach. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thorani        | (-0.1, 0.1, 0.1, 0.1; 0.4)LR | (0, 0, 0.1, 0.1; 0.4)LR      | step 3
          thorani        | (-0.3, 0.4, 0.3, 0.1; 0.6)LR | (-0.2, 0.3, 0.3, 0.1; 0.6)LR | step 3
          thorani        | (-0.1, -0.1, 0, 0.2; 0.7)LR  | (-0.2, 0.2, 0.1, 0.1; 0.7)LR | rank
          thorani        | (0, 0.1, 0.4, 0.2; 0.8)LR    | (0, 0.1, 0.3, 0; 0.8)LR      | rank
          thorani        | (-0.3, -0.3, 0.2, 0.2)LR     | 0                            | rank
          thorani        | 0                            | (0; 0.8)                     | rank
          thorani        | (0, 0, 0.2, 0.2)LR           | (0, 0, 0.2, 0.2; 0.8)LR      | rank
          thorani-signed | (-0.2, 0.2, 0.1, 0.1; 0.7)LR | (-0.1, -0.1, 0, 0.2; 0.7)LR  | rank
          thorani-signed | (0; 0.8)                     | (-0.3, -0.3, 0.2, 0.2)LR     | rank
          thorani-signed | (0, 0, 0.2, 0.2)LR           | (0, 0, 0.2, 0.2; 0.8)LR      | distance
          thorani        | 2                            | -2                           | step 2
          thorani        | (1, 9, 0)LR                  | (0, 1, 1)LR                  | step 2
          thorani        | (1, 2, 3)                    | [1, 3]                       | step 4
          thorani-signed:modality=1       | (-1, 0, 1)     | (-2, 0, 2; 0.5)           | distance
          thorani-signed | (-2, 0, 2)                   | (-1, 0, 1)                   | step 3
          """)
  void ordersByTheExpectedStep(String spec, String greater, String lesser, String step) {
    Order order = Order.of(BuiltIns.ranking(spec));
    assertThat(order.compare(parse(greater), parse(lesser))).isOne();
    assertThat(order.compare(parse(lesser), parse(greater))).isEqualTo(-1);
    assertThat(order.decidingTieBreak(parse(greater), parse(lesser)).orElse("rank"))
        .startsWith(step);
  }

  /**
   * Equal mode, total spread and left spread leave the right spread free, if x₀ and w trade off.
   */
  @Test
  void rightSpreadDecidesAtStepFive() {
    FuzzyNumber skewed = parse("(0, 0, 0, 2.1; 0.8)LR");
    FuzzyNumber flat = parse("[-1.05, 1.05]");
    Order order = Order.of(BuiltIns.ranking("thorani:modality=1"));
    assertThat(order.decidingTieBreak(skewed, flat)).contains("step 5 (right spread)");
    assertThat(order.compare(skewed, flat)).isOne();
  }

  /** Here x₀ = 28/9 and y₀ = 7/20, so I = 0.2·y₀ + 0.8·x₀. */
  @Test
  void stepsComputeEquationsNineToTwelve() {
    FuzzyNumber x = parse("(2, 4, 3, 4; 0.9)LR");
    double index = 0.2 * 7 / 20 + 0.8 * 28 / 9;
    List<TieBreak> steps = BuiltIns.ranking("thorani:optimism=0.2:modality=0.7").tieBreaks();
    double[] features = {3, 9, 3, 4};
    for (int i = 0; i < features.length; i++) {
      assertThat(steps.get(i).key().applyAsDouble(x))
          .isCloseTo(0.7 * features[i] + 0.3 * index, within(1e-14));
    }
  }

  /** Widening the core by the same decimal on both sides leaves x₀ and the mode as they were. */
  @Property(seed = "1", tries = 1000)
  void roundingNeverDecides(
      @ForAll @IntRange(min = -999, max = 999) int mode,
      @ForAll @IntRange(min = 1, max = 99) int widening,
      @ForAll @IntRange(max = 99) int alpha,
      @ForAll @IntRange(max = 99) int beta,
      @ForAll @IntRange(min = -6, max = 9) int exponent) {
    String form = "(%se#, %se#, %se#, %se#; 0.6)LR".replace("#", Integer.toString(exponent));
    FuzzyNumber narrow = parse(form.formatted(mode, mode, alpha, beta));
    FuzzyNumber wide = parse(form.formatted(mode - widening, mode + widening, alpha, beta));
    for (String id : List.of("thorani", "thorani-signed")) {
      Order order = Order.of(BuiltIns.ranking(id));
      assertThat(order.decidingTieBreak(wide, narrow))
          .isEqualTo(Optional.of("step 3 (total spread)"));
      assertThat(order.compare(wide, narrow)).isOne();
    }
  }
}
