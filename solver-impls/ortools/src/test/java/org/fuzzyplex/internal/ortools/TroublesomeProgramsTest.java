package org.fuzzyplex.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.ortools.Programs.INF;

import java.time.Duration;
import java.util.SplittableRandom;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Small programs that one of the solvers gets wrong when it is asked plainly. */
@ParameterizedClass
@ValueSource(strings = {"scip", "highs", "glop", "clp"})
class TroublesomeProgramsTest {
  @Parameter private String id;

  /** SCIP never returns. The last two columns make the ray. */
  @Test
  void anUnboundedProgram() {
    double[][] columns = {
      {-14, -INF, 1, 2, 3},
      {-3, -INF, 12, 0, 1},
      {4, 5, 8, -4, 0},
      {21, -9, -2, -6, -5},
      {20, 0, INF, -2, -6},
      {3, 7, 7, -6, 0},
      {-2, -7, -4, -5, 1},
      {11, -2, INF, -4, -1},
      {2, 0, INF, 1, 2},
      {-5, 0, INF, -2, -4},
    };
    double[][] rows = {{-24, -24}, {12, 17}};
    assertThat(solve(Sense.MINIMIZE, columns, rows, 0, 0).status()).isEqualTo(Status.UNBOUNDED);
  }

  /** SCIP reports numerical trouble. The last row asks for 1 more than the optimum. */
  @Test
  void anInfeasibleProgramWithFreeColumns() {
    double[][] columns = {
      {16, -3, -3, 6, 0, -3, -16},
      {-18, -1, -1, 0, 5, 0, 18},
      {-11, -INF, 4, 0, 0, 6, 11},
      {13, 4, INF, 3, 0, -5, -13},
      {6, -INF, 6, 0, 0, -3, -6},
      {20, -INF, INF, -3, -5, -4, -20},
      {-17, -INF, 0, -1, 4, 3, 17},
      {-4, -2, INF, 0, 0, 0, 4},
      {-9, -5, INF, 0, 5, -5, 9},
      {-24, -2, INF, -3, 6, 0, 24},
      {-3, 3, 7, 5, 0, 4, 3},
      {-6, 3, INF, -3, 0, 0, 6},
      {18, -9, 1, 3, -5, 0, -18},
      {6, 5, 11, 0, -2, 0, -6},
      {-2, -INF, INF, 0, 0, 1, 2},
      {-18, -INF, INF, 0, 4, 3, 18},
    };
    double[][] rows = {{-INF, -7}, {-36, -36}, {36, 40}, {-INF, -50}};
    assertThat(solve(Sense.MAXIMIZE, columns, rows, 0, 0).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** In mixed units, CLP stops at 10¹⁴ on the optimal edge, and others lose small entries. */
  @Test
  void anEndlessOptimalEdgeInMixedUnits() {
    double[][] columns = {
      {-2, -INF, 1, 0, 0, 1},
      {-2, -INF, INF, 0, 0, 1},
      {10, -INF, INF, 0, 0, -5},
      {5, -INF, INF, -3, 5, 0},
      {6, -INF, 9, 0, 2, -2},
      {3, 4, 9, -5, 6, 3},
      {-10, 6, 11, 0, 0, 5},
      {-2, -3, 1, -5, -4, 0},
      {-10, -INF, INF, 5, -6, 2},
      {0, -4, INF, 0, 0, 0},
      {0, -INF, INF, 0, 0, 0},
      {-3, 8, INF, 0, -3, 0},
      {2, -3, 2, -2, 0, -1},
      {-4, -8, -1, 4, 2, 3},
    };
    double[][] rows = {{-INF, -33}, {-17, -15}, {92, 95}};
    for (int seed = 0; seed < 40; seed++) {
      Answer answer = solve(Sense.MAXIMIZE, columns, rows, seed < 20 ? 13 : 20, seed);
      assertThat(answer.objective()).as("seed %d: %s", seed, answer).isCloseTo(-170, within(1e-4));
    }
  }

  /** The program of a max-min method, with a level from 0 to 1 beside amounts near 10⁹. */
  @Test
  void aLevelBesideHugeAmounts() {
    double[][] columns = {
      {0, 0, INF, 1, 0, 3, 5},
      {0, 0, INF, 1, 1, 2, 9},
      {0, 0, INF, 1, 0, -4, 12},
      {1, 0, 1, 0, 0, -7e9, -7e9}
    };
    double[][] rows = {{1e9, 1e9}, {-INF, 5e8}, {-4e9, INF}, {5e9, INF}};
    assertThat(solve(Sense.MAXIMIZE, columns, rows, 0, 0).objective())
        .isCloseTo(17.0 / 28, within(1e-7));
  }

  /**
   * Solves with each row and column scaled by a random power of two, up to the given one.
   *
   * @param columns each as its cost, its two bounds and its entries
   */
  private Answer solve(Sense sense, double[][] columns, double[][] rows, int power, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] factors =
        random.ints(rows.length, -power, power + 1).mapToDouble(e -> Math.scalb(1.0, e)).toArray();
    LinearProgram.Builder program = LinearProgram.builder(sense);
    for (int row = 0; row < rows.length; row++) {
      program.addRow(rows[row][0] * factors[row], rows[row][1] * factors[row]);
    }
    for (double[] column : columns) {
      double unit = Math.scalb(1.0, random.nextInt(-power, power + 1));
      int index = program.addColumn(column[0] * unit, column[1] / unit, column[2] / unit);
      for (int row = 0; row < rows.length; row++) {
        program.addEntry(row, index, column[3 + row] * unit * factors[row]);
      }
    }
    return Programs.backend(id).solve(program.build(), Limits.ofTime(Duration.ofSeconds(30)));
  }
}
