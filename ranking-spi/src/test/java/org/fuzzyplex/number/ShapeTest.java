package org.fuzzyplex.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts, membership and integrals of every shape. */
class ShapeTest {
  @Property(seed = "1")
  void cutsShrinkFromTheSupportToTheCore(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll @DoubleRange(max = 0.99) double level) {
    assertThat(x.cut(0)).isEqualTo(x.support());
    assertThat(x.cut(1)).isEqualTo(x.core());
    assertThat(x.lowerAt(level)).isLessThanOrEqualTo(x.lowerAt(level + 0.01));
    assertThat(x.upperAt(level)).isGreaterThanOrEqualTo(x.upperAt(level + 0.01));
    assertThat(x.points()).isSorted().startsWith(x.a()).endsWith(x.d());
  }

  @Property(seed = "1")
  void cutHoldsTheValuesOfThatMembership(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll @DoubleRange(min = 0.01, max = 1) double level) {
    double membership = level * x.height();
    assertThat(x.membership(x.lowerAt(level))).isGreaterThan(membership - 1e-9);
    assertThat(x.membership(x.upperAt(level))).isGreaterThan(membership - 1e-9);
    assertThat(x.membership(x.lowerAt(level) - 1e-4)).isLessThan(membership);
    assertThat(x.membership(x.upperAt(level) + 1e-4)).isLessThan(membership);
  }

  @Property(seed = "1")
  void expectedIntervalIsAdditive(
      @ForAll(supplier = AnyNumber.class) FuzzyNumber x,
      @ForAll(supplier = AnyNumber.class) FuzzyNumber y) {
    Interval whole = x.plus(y).expectedInterval();
    Interval first = x.expectedInterval();
    Interval second = y.expectedInterval();
    assertThat(whole.lower()).isCloseTo(first.lower() + second.lower(), within(1e-9));
    assertThat(whole.upper()).isCloseTo(first.upper() + second.upper(), within(1e-9));
  }

  /** The membership halfway along a side, and the area under the side, from its formula. */
  @ParameterizedTest
  @CsvSource({
    "LINEAR, 0.5, 0.5",
    "PARABOLA, 0.75, 0.6666666666666667",
    "ELLIPSE, 0.8660254037844386, 0.7853981633974483",
    "COSINE, 0.7071067811865476, 0.6366197723675814",
    "CUSP, 0.2928932188134524, 0.3333333333333333"
  })
  void sideFollowsItsReferenceFunction(ReferenceFunction side, double halfway, double area) {
    FuzzyNumber x = FuzzyNumber.lr(10, 11, 2, 4, side, side);
    assertThat(x.membership(9)).isCloseTo(halfway, within(1e-12));
    assertThat(x.membership(13)).isCloseTo(halfway, within(1e-12));
    assertThat(x.membership(8)).isZero();
    assertThat(x.membership(15)).isZero();
    assertThat(x.expectedInterval().lower()).isCloseTo(10 - 2 * area, within(1e-12));
    assertThat(x.expectedInterval().upper()).isCloseTo(11 + 4 * area, within(1e-12));
  }

  @Test
  void trapezoidHasItsMeasures() {
    FuzzyNumber x = parse("(2, 3, 4, 6; 0.8)");
    assertThat(new double[] {x.mode(), x.leftSpread(), x.rightSpread(), x.width()})
        .containsExactly(3.5, 1, 2, 4);
    assertThat(x.membership(5)).isEqualTo(0.4);
    assertThat(x.membership(Double.NaN)).isZero();
  }

  @Test
  void polygonHasEvenlySpacedLevels() {
    assertThat(parse("(1, 2, 3, 4, 10)").cut(0.5)).isEqualTo(new Interval(2, 4));
    assertThat(parse("(0, 1, 2, 4, 5, 12)").cut(0.25)).isEqualTo(new Interval(0.5, 8.5));
    assertThat(parse("(1, 1, 3, 4, 6)").membership(1)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void polygonWithUprightSidesIsAnInterval() {
    assertThat(parse("(3, 3, 3, 3, 3)")).isEqualTo(FuzzyNumber.crisp(3));
    assertThat(parse("(1, 1, 1, 2, 2, 2)")).isEqualTo(FuzzyNumber.interval(1, 2));
  }

  @Test
  void sideLongerThanAnyDoubleStillHasCuts() {
    FuzzyNumber x = FuzzyNumber.triangle(-1e308, 1e308, 1e308);
    assertThat(x.lowerAt(0)).isEqualTo(-1e308);
    assertThat(x.lowerAt(0.5)).isZero();
    assertThat(x.membership(0)).isEqualTo(0.5);
  }

  @Test
  void factoriesRefuseWhatIsNoNumber() {
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.crisp(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.triangle(1, Double.NaN, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.interval(2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.lr(1, 1, Double.NaN, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.polygon(new double[1001]));
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.ONE.withHeight(0));
    assertThatIllegalArgumentException().isThrownBy(() -> FuzzyNumber.ONE.cut(1.5));
  }
}
