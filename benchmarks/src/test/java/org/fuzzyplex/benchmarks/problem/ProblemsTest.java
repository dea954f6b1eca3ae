package org.fuzzyplex.benchmarks.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static final LinearProgram ROWS =
      RankedProgram.of(
          ModelFiles.parse(
              """
              Maximize
                gain: (1, 2, 7) x + y
              Subject To
                most: x + y <= 10
                least: x - y >= -5
                same: x + 2 y = 15
              End
              """));

  @ParameterizedTest
  @EnumSource
  void aDisguiseChangesTheNumbersButNotTheOptimum(Family family) {
    Problem problem = family.problem(40);
    Answer plain = solve(problem.program());
    assertThat(plain.status()).isEqualTo(Status.OPTIMAL);
    LinearProgram shuffled = new Disguise(true, false, 1).apply(problem).program();
    LinearProgram rescaled = new Disguise(false, true, 1).apply(problem).program();
    assertThat(costs(shuffled))
        .containsExactlyInAnyOrderElementsOf(costs(problem.program()))
        .isNotEqualTo(costs(problem.program()));
    assertThat(
            IntStream.range(0, rescaled.columnCount())
                .mapToObj(column -> rescaled.cost(column) / problem.program().cost(column)))
        .allMatch(factor -> factor >= 0.01 && factor <= 100)
        .anyMatch(factor -> factor < 0.1)
        .anyMatch(factor -> factor > 10);
    for (LinearProgram program : List.of(shuffled, rescaled)) {
      assertThat(solve(program).objective()).isCloseTo(plain.objective(), withinPercentage(1e-6));
    }
  }

  @Test
  void fuzzyNumbersAreRankedByYagersIndex() {
    assertThat(costs(ROWS)).containsExactly(3.0, 1.0);
  }

  @Test
  void looseningWidensEveryRowStepByStep() {
    List<LinearProgram> levels = RightSides.LOOSEN.levels(ROWS, 3, 0.2);
    assertThat(bounds(levels.get(0))).containsExactly(-INF, 10, -5, INF, 15, 15);
    assertThat(bounds(levels.get(1))).containsExactly(-INF, 11, -5.5, INF, 13.5, 16.5);
    assertThat(bounds(levels.get(2))).containsExactly(-INF, 12, -6, INF, 12, 18);
  }

  @Test
  void shiftingKeepsAnEquality() {
    LinearProgram shifted = RightSides.SHIFT.changed(ROWS, 0.2);
    assertThat(shifted.rowLower(2)).isEqualTo(shifted.rowUpper(2)).isIn(12.0, 18.0);
  }

  @Test
  void zeroRightSidesCannotChange() {
    assertThat(RightSides.canChange(ROWS)).isTrue();
    assertThat(RightSides.canChange(ROWS.withRowBounds(new double[3], new double[] {0, INF, 0})))
        .isFalse();
  }

  private static double[] bounds(LinearProgram program) {
    return IntStream.range(0, 2 * program.rowCount())
        .mapToDouble(i -> i % 2 == 0 ? program.rowLower(i / 2) : program.rowUpper(i / 2))
        .toArray();
  }

  private static List<Double> costs(LinearProgram program) {
    return IntStream.range(0, program.columnCount()).mapToObj(program::cost).toList();
  }

  private static Answer solve(LinearProgram program) {
    return Plugins.load().solver("simplex").solve(program, Limits.none());
  }
}
