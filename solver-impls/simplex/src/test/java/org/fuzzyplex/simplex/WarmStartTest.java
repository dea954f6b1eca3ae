package org.fuzzyplex.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.simplex.Solvers.DEFAULT;
import static org.fuzzyplex.simplex.Solvers.assertSameVerdict;
import static org.fuzzyplex.simplex.Solvers.solveWithProof;
import static org.fuzzyplex.simplex.Solvers.withProof;

import java.util.SplittableRandom;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmStartTest {
  private final LinearProgram program = packing(0, 0, 0, 0);
  private final Answer first = solveWithProof(DEFAULT, program);

  @Test
  void anUnchangedProgramTakesNoIteration() {
    Answer again = DEFAULT.resolve(program, first, Limits.none());
    assertSameVerdict(again, first);
    assertThat(again.iterations()).isZero();
  }

  @ParameterizedTest(name = "costs {0}, bounds {1}, right sides {2}, entries {3}")
  @CsvSource({"0.03, 0, 0, 0", "0, 0.1, 0, 0", "0, 0, 0.03, 0", "0, 0, 0, 0.02"})
  void aSmallChangeTakesFewIterations(double costs, double bounds, double sides, double entries) {
    LinearProgram changed = packing(costs, bounds, sides, entries);
    Answer warm = withProof(changed, DEFAULT.resolve(changed, first, Limits.none()));
    Answer cold = solveWithProof(DEFAULT, changed);
    assertSameVerdict(warm, cold);
    assertThat(warm.iterations()).isBetween(1L, cold.iterations() / 3);
  }

  @Test
  void theAnswerToALargerProgramIsIgnored() {
    LinearProgram.Builder small = LinearProgram.builder(Sense.MAXIMIZE);
    small.addColumn(2, 0, POSITIVE_INFINITY);
    small.addRow(NEGATIVE_INFINITY, 6, new double[] {3});
    assertThat(DEFAULT.resolve(small.build(), first, Limits.none()).objective()).isEqualTo(4);
  }

  /** Always the same program, with each kind of number moved at random by up to its share. */
  private static LinearProgram packing(double costs, double bounds, double sides, double entries) {
    SplittableRandom random = new SplittableRandom(7);
    LinearProgram.Builder packing = LinearProgram.builder(Sense.MAXIMIZE);
    for (int column = 0; column < 200; column++) {
      packing.addColumn(moved(random, costs), 0, moved(random, bounds));
    }
    for (int row = 0; row < 100; row++) {
      packing.addRow(NEGATIVE_INFINITY, 20 * moved(random, sides));
      for (int column = 0; column < 200; column++) {
        if (random.nextInt(10) == 0) {
          packing.addEntry(row, column, moved(random, entries));
        }
      }
    }
    return packing.build();
  }

  private static double moved(SplittableRandom random, double share) {
    return random.nextDouble(3, 9) * (1 + share * random.nextDouble(-1, 1));
  }
}
