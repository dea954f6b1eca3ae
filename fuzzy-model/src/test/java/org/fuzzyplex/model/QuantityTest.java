package org.fuzzyplex.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.triangle;

import java.util.List;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;

class QuantityTest {
  private static final Parameter PRICE = Parameter.of("price", triangle(8, 10, 14));
  private static final Parameter YIELD = Parameter.of("yield", triangle(1, 2, 4));

  @Test
  void multiplesOfOneParameterAreNetted() {
    assertThat(PRICE.minus(PRICE)).isEqualTo(Quantity.of(0));
    assertThat(PRICE.times(3).minus(PRICE.times(2))).isEqualTo(PRICE);
    assertThat(PRICE.times(0.1).plus(PRICE.times(0.2)).minus(PRICE.times(0.3)))
        .isEqualTo(Quantity.of(0));
    assertThat(Quantity.of(-5).minus(YIELD).plus(PRICE.times(2)).toString())
        .isEqualTo("2*price - yield - 5");
  }

  @Test
  void aProductOfFuzzyValuesIsOneParameterHoweverItIsWritten() {
    Parameter product = Parameter.of("price*yield", triangle(8, 20, 56));
    assertThat(YIELD.times(PRICE)).isEqualTo(product);
    assertThat(PRICE.times(2).times(YIELD.times(3))).isEqualTo(product.times(6));
    assertThat(Quantity.of(2).times(PRICE)).isEqualTo(PRICE.times(2));
    assertThat(PRICE.times(Quantity.of(triangle(1, 2, 4))).parameter(0).bases()).contains(PRICE);
  }

  @Test
  void productsMindSignsAndShapes() {
    Quantity straddling = Quantity.of(triangle(-2, -1, 3));
    assertThat(straddling.times(straddling).value()).isEqualTo(triangle(-6, 1, 9));
    FuzzyNumber curved = Quantity.of(FuzzyNumber.polygon(1, 3, 4, 5, 9)).times(YIELD).value();
    assertThat(curved.lowerAt(0.5)).isCloseTo(3 * 1.5, within(1e-12));
    assertThat(curved.upperAt(0.5)).isCloseTo(5 * 3, within(1e-12));
  }

  @Test
  void aQuotientIsAParameterToo() {
    assertThat(PRICE.dividedBy(YIELD)).isEqualTo(Parameter.of("price/yield", triangle(2, 5, 14)));
    assertThat(Quantity.of(8).dividedBy(YIELD).toString()).isEqualTo("8*1/yield");
    assertThat(PRICE.times(2).dividedBy(PRICE)).isEqualTo(Quantity.of(2));
    assertThatThrownBy(() -> PRICE.dividedBy(YIELD.minus(Quantity.of(1))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void namingKeepsOtherParameters() {
    Quantity fee = Quantity.of(triangle(1, 2, 3));
    assertThat(fee.named("c")).isEqualTo(Parameter.of("c", fee.value()));
    assertThat(PRICE.plus(fee).named("c").toString()).isEqualTo("c + price");
    assertThat(PRICE.times(2).named("c").toString()).isEqualTo("2*price");
    assertThat(PRICE.times(YIELD).named("c")).isEqualTo(PRICE.times(YIELD));
    assertThat(Quantity.of(4).named("c")).isEqualTo(Quantity.of(4));
  }

  @Test
  void oneNameHasOneValue() {
    Parameter other = Parameter.of("price", triangle(1, 2, 3));
    assertThatThrownBy(() -> PRICE.plus(other)).isInstanceOf(InputException.class);
    ModelBuilder builder = FuzzyModel.builder().minimize("cost", Sum.of(PRICE, "x"));
    assertThatThrownBy(() -> builder.atMost("cap", Sum.of(1, "x"), other))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aValueAtAPlanComesFromTheNetWeights() {
    Sum gain = Sum.of(PRICE, "sold").plus(PRICE.times(-1), "bought").plus(3, "bought");
    FuzzyModel model = FuzzyModel.builder().maximize("gain", gain).build();
    assertThat(model.parameters()).isEqualTo(List.of(PRICE));
    assertThat(model.objectives().get(0).expression().valueAt(new double[] {50, 40}))
        .isEqualTo(triangle(200, 220, 260));
  }

  @Test
  void aParameterOnBothSidesCancels() {
    Sum left = Sum.of(PRICE, "x").plus(2, "x").plus(YIELD);
    Sum right = Sum.of(PRICE, "x").plus(YIELD).plus(FuzzyNumber.ONE);
    Constraint row =
        FuzzyModel.builder()
            .constraint("r", left, Relation.AT_MOST, right)
            .build()
            .constraints()
            .get(0);
    assertThat(row.terms().coefficient(0)).isEqualTo(FuzzyNumber.crisp(2));
    assertThat(row.terms().hasParameters()).isFalse();
    assertThat(row.upper().orElseThrow()).isEqualTo(FuzzyNumber.ONE);
  }

  @Test
  void spreadsAndEstimatesKeepTheParametersOfOtherEntries() {
    FuzzyModel model =
        FuzzyModel.builder()
            .between("r", YIELD, Sum.of(PRICE, "x").plus(10, "y").plus(1, "z"), PRICE.times(9))
            .build();
    FuzzyModel spread = Uncertainty.spread(Uncertainty.spread(model, "matrix=10%"), "rhs=10%");
    Constraint row =
        Uncertainty.estimates(spread)
            .coefficient("r", "z", triangle(0, 1, 2))
            .apply()
            .constraints()
            .get(0);
    assertThat(row.terms().quantity(0)).isEqualTo(PRICE);
    assertThat(row.terms().quantity(1)).isEqualTo(Quantity.of(triangle(9, 10, 11)));
    assertThat(row.lowerQuantity().orElseThrow()).isEqualTo(YIELD);
    assertThat(row.upperQuantity().orElseThrow()).isEqualTo(PRICE.times(9));
  }

  @Test
  void aModelWithAParameterDiffersFromOneWithItsValue() {
    assertThat(FuzzyModel.builder().minimize("cost", Sum.of(PRICE.value(), "x")).build())
        .isNotEqualTo(FuzzyModel.builder().minimize("cost", Sum.of(PRICE, "x")).build());
  }
}
