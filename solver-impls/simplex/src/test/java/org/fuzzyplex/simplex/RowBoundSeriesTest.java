package org.fuzzyplex.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

/** A series gives each program the answer of a cold solve, whatever it solved before. */
class RowBoundSeriesTest {
  private static final Solver SOLVER = Solvers.DEFAULT;

  @Test
  void itAgreesWithColdSolves() {
    Set<Status> verdicts = EnumSet.noneOf(Status.class);
    int keptFactors = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomPrograms programs = new RandomPrograms(seed);
      SplittableRandom random = new SplittableRandom(seed);
      LinearProgram first = programs.next(25);
      Answer start = SOLVER.solve(first, Limits.none());
      Solver.Series series = SOLVER.series(first, start, Limits.none());
      keptFactors += series instanceof RowBoundSeries ? 1 : 0;
      for (int step = 0; step < 12; step++) {
        LinearProgram next = step % 5 == 4 ? programs.changed(first) : shifted(first, random);
        Answer warm = series.solve(next);
        Answer cold = SOLVER.solve(next, Limits.none());
        assertThat(warm.status()).as("seed %s, step %s", seed, step).isEqualTo(cold.status());
        assertThat(AnswerChecker.fault(next, warm)).as("seed %s, step %s", seed, step).isEmpty();
        if (cold.status() == Status.OPTIMAL) {
          assertThat(warm.objective())
              .isCloseTo(cold.objective(), within(1e-6 * (1 + Math.abs(cold.objective()))));
        }
        verdicts.add(warm.status());
      }
    }
    assertThat(keptFactors).isGreaterThan(100);
    assertThat(verdicts).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  /** Moves some rows, and widens others, so that an equality may become a range. */
  private static LinearProgram shifted(LinearProgram program, SplittableRandom random) {
    double[] lower = new double[program.rowCount()];
    double[] upper = new double[lower.length];
    for (int row = 0; row < lower.length; row++) {
      double shift = random.nextInt(4) == 0 ? random.nextDouble(-2, 2) : 0;
      lower[row] = program.rowLower(row) + shift - random.nextInt(2);
      upper[row] = program.rowUpper(row) + shift + random.nextInt(2);
    }
    return program.withRowBounds(lower, upper);
  }
}
