package org.fuzzyplex.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.triangle;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyplex.number.Interval;
import org.junit.jupiter.api.Test;

/** A product moves with its factors. */
class ProductsTest {
  private static final Quantity ONE = Quantity.of(1);
  private static final Parameter PRICE = Parameter.of("price", triangle(8, 10, 14));
  private static final Parameter YIELD = Parameter.of("yield", triangle(0.5, 1, 1.5));

  @Test
  void bothSpellingsAreOneQuantity() {
    Quantity net = PRICE.times(YIELD).minus(PRICE);
    assertThat(net).isEqualTo(PRICE.times(YIELD.minus(ONE)));
    assertThat(net.value()).isEqualTo(triangle(-7, 0, 7));
    assertThat(net.cut(0.5)).isEqualTo(new Interval(-3, 3));
    assertThat(net.isExact()).isTrue();
    assertThat(PRICE.times(YIELD).dividedBy(YIELD)).isEqualTo(PRICE);
  }

  @Test
  void aShareIsExactThoughItsParameterRepeats() {
    Quantity share = YIELD.dividedBy(YIELD.plus(PRICE));
    assertThat(share.value().a()).isCloseTo(0.5 / 14.5, within(1e-15));
    assertThat(share.value().d()).isCloseTo(1.5 / 9.5, within(1e-15));
    assertThat(share.isExact()).isTrue();
  }

  @Test
  void aSquareThatTurnsIsBoundedOnTheSafeSide() {
    Quantity bowl = YIELD.times(YIELD).minus(YIELD.times(2));
    assertThat(bowl.isExact()).isFalse();
    assertThat(bowl.value().a()).isLessThanOrEqualTo(-1);
    assertThat(YIELD.times(YIELD).isExact()).isTrue();
  }

  @Test
  void oneFactorOfManyTermsIsTriedAtItsEnds() {
    List<Quantity> terms = new ArrayList<>();
    for (int item = 0; item < 5000; item++) {
      terms.add(Parameter.of("d" + item, triangle(1, 2, 3)).times(item % 2 == 0 ? 1 : -1));
    }
    Quantity total = PRICE.times(Quantity.sum(terms));
    assertThat(total.value()).isEqualTo(triangle(-70_000, 0, 70_000));
    assertThat(total.isExact()).isTrue();
  }

  @Test
  void compoundGrowthDoesNotMultiplyOut() {
    Quantity growth = ONE;
    for (int year = 0; year < 200; year++) {
      growth = growth.times(ONE.plus(Parameter.of("g" + year, triangle(-0.01, 0, 0.02))));
    }
    assertThat(growth.parameterCount()).isEqualTo(1);
    assertThat(growth.value().a()).isCloseTo(Math.pow(0.99, 200), within(1e-12));
    assertThat(growth.parameter(0).at(base -> 0.01)).isCloseTo(Math.pow(1.01, 200), within(1e-11));
  }

  @Test
  void aRecurrenceThatExplodesIsRefused() {
    assertThatThrownBy(
            () -> {
              Quantity value = PRICE;
              for (int step = 0; step < 60; step++) {
                value = value.plus(ONE).times(value.plus(YIELD)).times(1e-3);
              }
            })
        .hasMessageContaining("limit of 1,000 fuzzy factors");
  }

  @Property(seed = "1", tries = 300)
  void aCutIsTheRangeOverTheCorners(@ForAll long seed) {
    Random random = new Random(seed);
    List<Parameter> bases = new ArrayList<>();
    for (int base = 0; base < 5; base++) {
      double low = random.nextInt(7) - 3;
      bases.add(Parameter.of("p" + base, triangle(low, low + 1, low + 1 + random.nextInt(3))));
    }
    Parameter divisor = Parameter.of("q", triangle(1, 2, 4));
    Quantity sum = Quantity.of(0);
    for (int term = 0; term < 6; term++) {
      Quantity product = Quantity.of(random.nextInt(9) - 4);
      for (Parameter base : bases) {
        product = random.nextInt(3) == 0 ? product.times(base) : product;
      }
      sum = sum.plus(random.nextBoolean() ? product : product.dividedBy(divisor));
    }
    bases.add(divisor);
    double level = random.nextInt(3) / 4.0;
    var values = new DoubleSummaryStatistics();
    for (int corner = 0; corner < 1 << bases.size(); corner++) {
      int ends = corner;
      Function<Parameter, Quantity> end =
          base ->
              Quantity.of(
                  (ends >> bases.indexOf(base) & 1) == 0
                      ? base.value().lowerAt(level)
                      : base.value().upperAt(level));
      values.accept(sum.with(end).value().a());
    }
    assertThat(sum.cut(level).lower()).isCloseTo(values.getMin(), within(1e-9));
    assertThat(sum.cut(level).upper()).isCloseTo(values.getMax(), within(1e-9));
    assertThat(sum.isExact()).isTrue();
  }

  @Test
  void aSlopeFollowsTheProductAndQuotientRules() {
    Parameter share = PRICE.times(YIELD).dividedBy(YIELD.plus(ONE)).parameter(0);
    assertThat(share.at(base -> base.value().mode())).isEqualTo(5);
    assertThat(share.slope(PRICE, base -> base.value().mode())).isEqualTo(0.5);
    assertThat(share.slope(YIELD, base -> base.value().mode())).isEqualTo(2.5);
  }
}
