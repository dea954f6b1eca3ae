package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fuzzyplex.simplex.Solvers;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

/** Programs whose answer a careless allowance changes. */
class RoundingTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);

  @Test
  void centsThatAreLeftOfMillionsStillBuyWholeCoins() {
    builder.addColumn(1, 0, NONE);
    builder.addColumn(0, 23456789.6, 23456789.6);
    builder.addIntegerColumn(5, 0, NONE);
    builder.addRow(23456789.9, 23456789.9, new double[] {1, 1});
    builder.addRow(0, 0, new double[] {1, 0, -0.1});
    assertOptimum(15.3);
  }

  @Test
  void aTypedThirdIsAThird() {
    builder.addColumn(2, 0, NONE);
    builder.addIntegerColumn(5, 0, 1);
    builder.addIntegerColumn(500, 0, 1);
    builder.addRow(100, NONE, new double[] {3});
    builder.addRow(-NONE, 0, new double[] {1, -33.33333333, -50});
    assertOptimum(5 + 200.0 / 3);
  }

  @Test
  void aPenaltyHidesNoGain() {
    builder.addIntegerColumn(0, 0, NONE);
    builder.addIntegerColumn(-0.05, 0, 60_000);
    builder.addColumn(1e7, 0, NONE);
    builder.addRow(0, 0, new double[] {1, -1, -1});
    assertOptimum(-3000);
  }

  @Test
  void aPenaltyHidesNoRay() {
    builder.addIntegerColumn(-6, -6, NONE);
    builder.addColumn(1e10, 0, NONE);
    builder.addColumn(0, 0, NONE);
    builder.addColumn(0, -NONE, NONE);
    builder.addRow(1.12, 1.12, new double[] {0, 0, 1, 1});
    builder.addRow(-4, -4, new double[] {1, -1, 0, 1});
    assertThat(answers()).extracting(Answer::status).containsOnly(Status.UNBOUNDED);
  }

  @Test
  void equationsWithoutAWholeSolutionAreInfeasible() {
    addCoins(9000000004111.0, 9000000007523.0);
    assertThat(answers()).extracting(Answer::status).containsOnly(Status.INFEASIBLE);
  }

  @Test
  void equationsWithOneWholeSolutionGiveIt() {
    addCoins(83 * 70000000001.0 + 29 * 90000000007.0, 31 * 70000000001.0 + 71 * 90000000007.0);
    assertOptimum(160000000008.0);
  }

  private void addCoins(double first, double second) {
    builder.addIntegerColumn(1, 0, NONE);
    builder.addIntegerColumn(1, 0, NONE);
    builder.addRow(first, first, new double[] {83, 29});
    builder.addRow(second, second, new double[] {31, 71});
  }

  private void assertOptimum(double optimum) {
    for (Answer answer : answers()) {
      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      assertThat(answer.objective()).isCloseTo(optimum, within(1e-6));
    }
  }

  private List<Answer> answers() {
    Limits limits = Limits.none().withNodes(1000);
    return List.of(
        Solvers.DEFAULT.solve(builder.build(), limits),
        Solvers.WITHOUT_PRESOLVE.solve(builder.build(), limits));
  }
}
