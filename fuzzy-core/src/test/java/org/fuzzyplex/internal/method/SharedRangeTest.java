package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;

import org.fuzzyplex.result.ValueRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The range of the optimum is one that some values of the parameters attain. */
class SharedRangeTest {
  private static final String GIVEN = "Parameters|price = (180, 190, 215)|orders = (80, 100, 140)|";

  private static ValueRange range(String model) {
    return first(solve(model, "value-range:levels=0")).range().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Max|price s - price b + s|st|s - b = 0|s <= 100                     ~ 100  ~ 100  ~ true
          Max|3 s|st|s <= orders|s >= 0.9 orders                              ~ 240  ~ 420  ~ false
          Max|price x + price y|st|x <= orders|y <= 0.5 orders                ~ 21600 ~ 45150 ~ false
          Max|x|st|10 <= (1, 2, 4) x <= 12                                    ~ 3    ~ 12   ~ true
          Max|1.2 price s - price b - (4, 5, 8) t|st|s <= orders|t >= 0.1 orders|b = s + t ~ 1376 ~ 2954 ~ true
          """)
  void bothEndsAreAttained(String model, double low, double high, boolean enclosed) {
    ValueRange range = range(GIVEN + model);
    assertThat(range.low().orElseThrow()).isCloseTo(low, CLOSE);
    assertThat(range.high().orElseThrow()).isCloseTo(high, CLOSE);
    assertThat(range.enclosure().isPresent()).isEqualTo(enclosed);
    range
        .enclosure()
        .ifPresent(
            outer -> {
              assertThat(outer.low().orElse(Double.NEGATIVE_INFINITY))
                  .isLessThanOrEqualTo(low + 1e-9);
              assertThat(outer.high().orElseThrow()).isGreaterThanOrEqualTo(high - 1e-9);
            });
  }

  /** Even markets gain from a high price and odd ones from a low one, by 10 a unit. */
  @Test
  void manyParametersFollowTheirSlopes() {
    StringBuilder parameters = new StringBuilder("Parameters|");
    StringBuilder gain = new StringBuilder("Max|0 x");
    StringBuilder rows = new StringBuilder("|st|x <= 1");
    for (int k = 0; k < 12; k++) {
      parameters.append("p# = (1, 2, 4)|".replace("#", "" + k));
      gain.append(" + p# s# - p# b#".replace("#", "" + k));
      rows.append(("|s# = 20|b# = " + (k % 2 == 0 ? 10 : 30)).replace("#", "" + k));
    }
    ValueRange range = range(parameters + gain.toString() + rows);
    assertThat(range.low().orElseThrow()).isCloseTo(-180, CLOSE);
    assertThat(range.high().orElseThrow()).isCloseTo(180, CLOSE);
  }

  @Test
  void aCornerWithoutAPlanIsNamedAsSuch() {
    ValueRange range = range(GIVEN + "Max|s|st|s <= orders|s >= 2 orders - 100");
    assertThat(range.high()).hasValue(100);
    assertThat(range.lowReason()).contains("infeasible for some data inside the cuts");
  }
}
