package org.fuzzyplex.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fuzzyplex.internal.ortools.Programs.INF;

import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The native solvers' tolerances are absolute, yet a model's units must not change its answer. */
@ParameterizedClass
@ValueSource(strings = {"scip", "highs", "glop", "clp"})
class ExtremeNumbersTest {
  @Parameter private String id;

  @ParameterizedTest
  @CsvSource({
    "1e-12, 1, 1",
    "1e25, 1, 1",
    "1, 1e-12, 1",
    "1, 1e18, 1",
    "1, 1, 1e-11",
    "1e-9, 1e-9, 1e-9",
    "1, 1, 1e6",
    "1, 1, 1e12"
  })
  void unitsDoNotMatter(double costUnit, double rowUnit, double columnUnit) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);
    program.addColumn(3 * costUnit * columnUnit, 0, INF);
    program.addColumn(4 * costUnit, 0, INF);
    program.addRow(-INF, 20 * rowUnit, new double[] {2.5 * rowUnit * columnUnit, rowUnit});
    program.addRow(-INF, 16, new double[] {columnUnit, 2});
    Answer answer = solve(program.build());
    assertThat(answer.objective())
        .as("%s", answer)
        .isCloseTo(38 * costUnit, withinPercentage(1e-4));
    answer
        .duals()
        .ifPresent(
            duals ->
                assertThat(duals[0]).isCloseTo(0.5 * costUnit / rowUnit, withinPercentage(1e-4)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e13, 1e16})
  void aHugePenaltyDoesNotDrownTheOtherCosts(double penalty) {
    LinearProgram.Builder program = Programs.furniture().toBuilder();
    program.addEntry(1, program.addColumn(-penalty, 0, INF), -1);
    assertThat(solve(program.build()).objective()).isCloseTo(38, withinPercentage(1e-6));
  }

  @Test
  void aBoundedColumnWithTinyEntriesStillCounts() {
    LinearProgram.Builder program = Programs.furniture().toBuilder();
    program.addEntry(1, program.addColumn(2, 0, 1), 1e-11);
    assertThat(solve(program.build()).objective()).isCloseTo(40, withinPercentage(1e-6));
  }

  @Test
  void aHugeBoundThatDoesNotBindIsHarmless() {
    LinearProgram program =
        Programs.furniture().withColumnBounds(new double[] {-1e30, 0}, new double[] {1e30, 1e20});
    assertThat(solve(program).objective()).isCloseTo(38, withinPercentage(1e-6));
  }

  @Test
  void aHugeBoundThatBindsIsNeverCalledUnbounded() {
    LinearProgram program =
        Programs.furniture().withRowBounds(new double[] {1, -INF}, new double[] {INF, 1e25});
    assertThat(solve(program).status()).isIn(Status.OPTIMAL, Status.FAILED);
  }

  @Test
  void aHugeRequirementIsRefusedByName() {
    LinearProgram program =
        Programs.furniture().withRowBounds(new double[] {1, 1e25}, new double[] {INF, INF});
    assertThat(solve(program).message()).contains("row 1 must reach 1e20");
  }

  private Answer solve(LinearProgram program) {
    return Programs.backend(id).solve(program, Limits.none());
  }
}
