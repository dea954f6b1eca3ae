package org.fuzzyplex.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** {@link FuzzyNumber#integrate} against closed forms. */
class IntegrationTest {
  private static final FuzzyNumber TRIANGLE = parse("(-1, 1, 1)");

  @Test
  void findsKinksAndJumpsAnywhere() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      double near = Math.pow(10, -12 * random.nextDouble());
      double at = trial % 3 == 0 ? random.nextDouble() : trial % 3 == 1 ? near : 1 - near;
      assertIntegral(h -> Math.abs(h - at), (at * at + (1 - at) * (1 - at)) / 2);
      assertIntegral(h -> h < at ? 5 : 1, 1 + 4 * at);
      assertIntegral(h -> Math.sqrt(Math.max(0, h - at)), Math.pow(1 - at, 1.5) / 1.5);
    }
    assertThat(TRIANGLE.integrate((h, lower, upper) -> Math.abs(lower)))
        .isCloseTo(0.5, within(1e-14));
  }

  @Test
  void takesStaircasesWavesAndNarrowPlateaus() {
    for (int steps : new int[] {3, 64, 100, 512, 777}) {
      assertIntegral(h -> Math.floor(steps * h) / steps, (steps - 1.0) / (2 * steps));
    }
    assertIntegral(h -> Math.abs(Math.sin(50 * Math.PI * h)), 2 / Math.PI);
    assertIntegral(h -> h > 0.411 && h < 0.415 ? 1 : 0, 0.004);
  }

  @Test
  void needsNoValueAtTheEnds() {
    assertIntegral(Math::log, -1);
    assertIntegral(h -> 1 / Math.sqrt(h), 2);
    assertThat(parse("(0, 1, 3)").integrate((h, lower, upper) -> (1 - lower) / (upper - lower)))
        .isCloseTo(1.0 / 3, within(1e-10));
  }

  @Test
  void followsCurvesAndSteps() {
    assertThat(parse("(0, 1, 1; ellipse)LR").integrate((h, lower, upper) -> Math.abs(lower)))
        .isCloseTo(Math.PI / 4, within(1e-12));
    FuzzyNumber octagon = parse("(3@0, 10@0.6, 13@0.6, 19@1, 29@1, 30@0.6, 32@0.6, 35@0)");
    assertThat(octagon.integrate((h, lower, upper) -> (lower + upper) / 2))
        .isCloseTo(21.1, within(1e-12));
    assertThat(octagon.expectedInterval().midpoint()).isCloseTo(21.1, within(1e-12));
  }

  @Test
  void endsOnNoise() {
    Random random = new Random(1);
    assertThat(TRIANGLE.integrate((h, lower, upper) -> random.nextDouble())).isBetween(0.45, 0.55);
  }

  private static void assertIntegral(DoubleUnaryOperator function, double expected) {
    assertThat(TRIANGLE.integrate((level, lower, upper) -> function.applyAsDouble(level)))
        .isCloseTo(expected, within(1e-10));
  }
}
