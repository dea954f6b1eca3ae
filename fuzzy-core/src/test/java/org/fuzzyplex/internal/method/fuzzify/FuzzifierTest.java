package org.fuzzyplex.internal.method.fuzzify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.refusal;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.util.Optional;
import java.util.Random;
import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzifierTest {
  private static final Ranking COG = Solves.FUZZYPLEX.plugins().ranking("cog");

  @ParameterizedTest
  @EnumSource(Fuzzifier.class)
  void aValueGetsTheAskedWidthAndRankWheneverItsBoundsAllow(Fuzzifier shape) {
    Random random = new Random(5);
    int shifted = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double value = random.nextDouble(-20, 20);
      double width = random.nextDouble(0.1, 4);
      double lower = value - random.nextDouble(4);
      double upper = value + random.nextDouble(4);
      Variable variable = FuzzyModel.builder().bounds("x", lower, upper).build().variables().get(0);
      Interval ends = shape.lowerEnds(value, width);
      Optional<FuzzyNumber> found = shape.within(variable, value, width);
      assertThat(found.isPresent())
          .isEqualTo(Math.max(ends.lower(), lower) < Math.min(ends.upper(), upper - width));
      if (found.isPresent()) {
        FuzzyNumber number = found.get();
        assertClose(number.width(), width);
        assertClose(COG.rank(number), value);
        assertThat(number.isTriangle()).isEqualTo(shape == Fuzzifier.TRIANGLE);
        assertThat(number.a()).isGreaterThanOrEqualTo(lower);
        assertThat(number.d()).isLessThanOrEqualTo(upper);
        if (Math.abs(number.support().midpoint() - value) > 1e-9) {
          assertClose(Math.min(number.a() - lower, upper - number.d()), 0);
          shifted++;
        }
      }
    }
    assertThat(shifted).isGreaterThan(50);
  }

  @Test
  void aTriangleMayHaveAnUprightSide() {
    assertPoints(
        solve("Maximize|z: x|Subject To|r: x <= 1", "ranking:fuzziness=3"), "x", "(0, 0, 3)");
  }

  @Test
  void eachRowIsCheckedAtItsWorstEnd() {
    String model =
        """
        Maximize
          z: x + y
        Subject To
          cap: x <= 4
          same: x - y = 1
          gap: x - 2 y >= -3
          band: 0 <= x + y <= 20\
        """;
    Result result = solve(model, "ranking:fuzziness=1");
    assertThat(result.constraints())
        .extracting(row -> row.worstActivity().orElseThrow())
        .containsExactly(4.5, 2.0, -3.5, 6.0);
    assertThat(result.warnings()).hasSize(3);
    assertThat(result.warnings().get(2)).contains("gap can fall to -3.5, below its limit of -3");
  }

  @Test
  void aValueOnItsBoundIsLeftCrispWithAWarning() {
    Result result = solve("Minimize|z: x|Subject To|r: x <= 1", "ranking:fuzziness=1");
    assertThat(result.variable("x").fuzzy()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("x is left crisp");
  }

  @Test
  void aShapeWithoutAWidthIsRefused() {
    assertThat(refusal("Minimize|z: x|Subject To|r: x <= 1", Solves.by("ranking:shape=trapezoid")))
        .contains("fuzziness");
  }
}
