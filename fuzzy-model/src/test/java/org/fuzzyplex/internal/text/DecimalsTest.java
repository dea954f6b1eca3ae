package org.fuzzyplex.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Property(seed = "1", tries = 5000)
  void agreesWithTheJdkToTheLastBit(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal number =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(24) - 4);
    for (String text : List.of(number.toString(), number.toPlainString())) {
      assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1f", "0x10", "NaN", "--1", "1 "})
  void anythingElseIsNoNumber(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }
}
