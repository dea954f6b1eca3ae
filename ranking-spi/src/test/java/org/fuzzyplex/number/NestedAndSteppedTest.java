package org.fuzzyplex.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import org.junit.jupiter.api.Test;

/** Nested pairs, and polygons by points and levels. */
class NestedAndSteppedTest {
  private static final FuzzyNumber PAIR = parse("(3, 5, 7; 2, 5, 9)");
  private static final FuzzyNumber STEPS = parse("(1@0, 2@0.3, 3@0.3, 4@1, 6@0.3, 7@0.3, 7@0)");

  @Test
  void arithmeticGoesHalfByHalf() {
    assertThat(PAIR.plus(parse("[0, 1]"))).isEqualTo(parse("(3, 5, 6, 8; 2, 5, 6, 10)"));
    assertThat(PAIR.minus(PAIR)).isEqualTo(parse("(-4, 0, 4; -7, 0, 7)"));
    assertThat(PAIR.times(0)).isEqualTo(FuzzyNumber.ZERO);
    assertThat(Product.CORNER.times(PAIR, PAIR)).isEqualTo(parse("(9, 25, 49; 4, 25, 81)"));
    assertThat(PAIR.withHeight(0.5).inner()).isEqualTo(parse("(3, 5, 7; 0.5)"));
  }

  @Test
  void cutsAreTheOuterNumbers() {
    assertThat(PAIR.cut(0.5)).isEqualTo(new Interval(3.5, 7));
    assertThat(PAIR.points()).containsExactly(2, 5, 5, 9);
    assertThat(PAIR.membership(7)).isEqualTo(0.5);
    assertThat(PAIR.meanOfHalves(FuzzyNumber::d)).isEqualTo(8);
  }

  @Test
  void cutAtAStepTakesItInWhateverTheRounding() {
    assertThat(STEPS.cut(0.3)).isEqualTo(new Interval(2, 7));
    assertThat(STEPS.cut(1 - 0.7)).isEqualTo(new Interval(2, 7));
    assertThat(STEPS.lowerAt(0.3 + 1e-9)).isCloseTo(3, within(1e-8));
    assertThat(STEPS.membership(2.5)).isCloseTo(0.3, within(1e-12));
    assertThat(STEPS.membership(7)).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void levelsGoWithThePoints() {
    assertThat(STEPS.negate().points()).containsExactly(-7, -7, -6, -4, -4, -3, -2, -1);
    assertThat(STEPS.negate().levels()).containsExactly(0, 0.3, 0.3, 1, 1, 0.3, 0.3, 0);
    assertThat(parse("(1, 2, 3, 4, 6)").levels()).containsExactly(0, 0.5, 1, 1, 0.5, 0);
  }
}
