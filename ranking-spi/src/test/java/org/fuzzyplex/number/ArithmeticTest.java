package org.fuzzyplex.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** Each operation must be interval arithmetic on the cuts. */
class ArithmeticTest {
  private static final double ROUNDING = 1e-10;

  @Property(seed = "1")
  void sumAddsTheCuts(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll(supplier = AnyNumber.class) FuzzyNumber y,
      @ForAll @DoubleRange(max = 1) double level) {
    FuzzyNumber sum = x.plus(y);
    assertCut(sum, level, x.lowerAt(level) + y.lowerAt(level), x.upperAt(level) + y.upperAt(level));
    assertThat(sum.height()).isEqualTo(Math.min(x.height(), y.height()));
  }

  @Property(seed = "1")
  void differencePairsOppositeEnds(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll(supplier = AnyNumber.class) FuzzyNumber y,
      @ForAll @DoubleRange(max = 1) double level) {
    assertCut(
        x.minus(y),
        level,
        x.lowerAt(level) - y.upperAt(level),
        x.upperAt(level) - y.lowerAt(level));
  }

  @Property(seed = "1")
  void factorScalesTheCuts(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll @DoubleRange(min = -9, max = 9) double factor,
      @ForAll @DoubleRange(max = 1) double level) {
    double first = factor * x.lowerAt(level);
    double second = factor * x.upperAt(level);
    assertCut(x.times(factor), level, Math.min(first, second), Math.max(first, second));
    assertThat(x.times(factor).height()).isEqualTo(x.height());
  }

  @Property(seed = "1")
  void shiftMovesTheCuts(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll @DoubleRange(min = -99, max = 99) double shift,
      @ForAll @DoubleRange(max = 1) double level) {
    assertCut(x.plus(shift), level, x.lowerAt(level) + shift, x.upperAt(level) + shift);
  }

  @Property(seed = "1")
  void neutralOperationsChangeNothing(@ForAll(supplier = AnyNumber.class) FuzzyNumber x) {
    assertThat(x.negate().negate()).isEqualTo(x);
    assertThat(x.plus(0)).isEqualTo(x);
    assertThat(x.times(0)).isEqualTo(FuzzyNumber.ZERO.withHeight(x.height()));
  }

  @Example
  void sumOfUnlikeShapesIsTheSameEitherWayRound() {
    FuzzyNumber curve = parse("(3, 1, 2; parabola)LR");
    FuzzyNumber triangle = parse("(1, 2, 4)");
    assertThat(curve.plus(triangle))
        .isEqualTo(triangle.plus(curve))
        .hasToString("((3, 1, 2; parabola)LR + (1, 2, 4))");
  }

  @Example
  void longSumKeepsOnePartPerKind() {
    FuzzyNumber sum = FuzzyNumber.ZERO;
    for (int i = 0; i < 1000; i++) {
      sum = sum.plus(parse("(1, 1, 1; cusp)LR")).plus(parse("(0, 1, 2)"));
      sum = sum.plus(parse("(0, 1, 3, 4, 5)"));
    }
    assertThat(sum).hasToString("((1000, 1000, 1000; cusp)LR + (0, 1500, 4000, 5500, 7000))");
  }

  @Example
  void overflowIsRefused() {
    FuzzyNumber large = FuzzyNumber.triangle(0, 1, Double.MAX_VALUE);
    assertThatIllegalArgumentException().isThrownBy(() -> large.plus(large));
    assertThatIllegalArgumentException().isThrownBy(() -> large.times(-2));
    assertThatIllegalArgumentException().isThrownBy(() -> large.times(Double.NaN));
  }

  private static void assertCut(FuzzyNumber number, double level, double lower, double upper) {
    assertThat(number.cut(level).lower()).isCloseTo(lower, within(ROUNDING));
    assertThat(number.cut(level).upper()).isCloseTo(upper, within(ROUNDING));
  }
}
