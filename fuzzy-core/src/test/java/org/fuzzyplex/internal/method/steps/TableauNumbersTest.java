package org.fuzzyplex.internal.method.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableauNumbersTest {
  @Test
  void aNumberIsAShortDecimalAFractionOrSixDigits() {
    assertThat(Stream.of(0.0, -0.0, 0.1 + 0.2, -35.0 / 17, Math.PI, 1e-20, 1234567.5))
        .extracting(value -> TableauNumbers.of(value))
        .containsExactly("0", "0", "0.3", "-35/17", "3.14159", "1E-20", "1234567.5");
  }
}
