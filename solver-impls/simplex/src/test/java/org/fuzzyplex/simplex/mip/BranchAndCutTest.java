package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.Solvers;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BranchAndCutTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @EnumSource
  void agreesWithEnumeration(IntegerPrograms kind) {
    for (int seed = 0; seed < 66; seed++) {
      LinearProgram program = kind.program(seed, 2 + seed % 11);
      Answer expected = Enumeration.solve(program);
      for (Solver solver : List.of(Solvers.DEFAULT, Solvers.WITHOUT_PRESOLVE)) {
        Answer answer = solver.solve(program, Limits.none());
        assertThat(answer.status()).as("seed %d", seed).isEqualTo(expected.status());
        assertThat(AnswerChecker.fault(program, answer)).as("seed %d", seed).isEmpty();
        if (expected.status() == Status.OPTIMAL) {
          assertThat(answer.objective())
              .as("seed %d", seed)
              .isCloseTo(expected.objective(), within(1e-6));
          assertThat(answer.bound()).hasValue(answer.objective());
          assertWhole(program, answer.values());
        }
      }
    }
  }

  private static void assertWhole(LinearProgram program, double[] plan) {
    for (int j = 0; j < plan.length; j++) {
      assertThat(program.isInteger(j) ? plan[j] % 1 : 0).isZero();
    }
  }

  @Test
  void independentPartsNeedNoTreeTogether() {
    LinearProgram.Builder all = LinearProgram.builder(Sense.MAXIMIZE);
    double sum = 0;
    for (int seed = 0; seed < 30; seed++) {
      LinearProgram part = IntegerPrograms.BUDGETS.program(seed, 12);
      Answer own = Enumeration.solve(part);
      if (own.hasValues() && own.objective() < 1e4) {
        sum += own.objective();
        append(part, all);
      }
    }
    Answer answer = Solvers.DEFAULT.solve(all.build(), Limits.none().withNodes(100));
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective()).isPositive().isEqualTo(sum);
  }

  private static void append(LinearProgram part, LinearProgram.Builder all) {
    int[] rows =
        IntStream.range(0, part.rowCount())
            .map(i -> all.addRow(part.rowLower(i), part.rowUpper(i)))
            .toArray();
    for (int j = 0; j < part.columnCount(); j++) {
      int column = all.addIntegerColumn(part.cost(j), part.columnLower(j), part.columnUpper(j));
      for (int entry = part.matrix().start(j); entry < part.matrix().end(j); entry++) {
        all.addEntry(rows[part.matrix().row(entry)], column, part.matrix().value(entry));
      }
    }
  }

  @Test
  void aPlanOverPeriodsGetsCutsAroundItsDemands() {
    assertThat(
            Solvers.DEFAULT
                .solve(IntegerPrograms.PERIODS.program(1, 40), Limits.none())
                .statistics()
                .cuts())
        .containsKey("cut set");
  }

  @Test
  void aTinyFlowStillPaysItsFixedCharge() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    builder.addColumn(0, 0, NONE);
    builder.addColumn(0, 0, NONE);
    builder.addIntegerColumn(7, 0, 1);
    builder.addIntegerColumn(5, 0, 1);
    builder.addRow(0.01, NONE, new double[] {1, 1});
    builder.addRow(-NONE, 0, new double[] {1, 0, -1e9});
    builder.addRow(-NONE, 0, new double[] {0, 1, 0, -1e9});
    assertThat(solve(builder).objective()).isEqualTo(5);
  }

  @Test
  void integersWithoutBoundsReachTheirOptimum() {
    LinearProgram.Builder builder = freeIntegers(3, 5, 0);
    builder.addRow(1, 1, new double[] {7, -11, 13});
    builder.addRow(0.5, NONE, new double[] {3, 5});
    assertThat(solve(builder).objective()).isEqualTo(1);
  }

  @Test
  void anUnboundedProgramComesWithAWholePlanAndARay() {
    LinearProgram.Builder builder = freeIntegers(-1, 0);
    builder.addRow(1, 1, new double[] {3, -5});
    Answer answer = solve(builder);
    assertThat(answer.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(answer.ray()).isPresent();
    assertWhole(builder.build(), answer.values());
  }

  @Test
  void theSearchForAPlanDoesNotFollowAnEndlessPath() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    builder.addIntegerColumn(5, 0, NONE);
    builder.addIntegerColumn(0, 0, NONE);
    builder.addIntegerColumn(7, -NONE, NONE);
    builder.addIntegerColumn(3, -NONE, NONE);
    builder.addRow(29.5, NONE, new double[] {6, -4, 0, 3});
    builder.addRow(-5, -5, new double[] {6, -4, 0, 9});
    assertThat(solve(builder).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void anUnboundedRelaxationWithoutAWholePointIsInfeasible() {
    LinearProgram.Builder builder = freeIntegers(-1, 0, 0);
    builder.addRow(0.25, 0.75, new double[] {0, 1, -1});
    assertThat(solve(builder).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void anInfeasibleRelaxationGivesItsProof() {
    LinearProgram.Builder builder = freeIntegers(1, 1);
    builder.addRow(3, NONE, new double[] {1, 1});
    builder.addRow(-NONE, 2, new double[] {1, 1});
    assertThat(solve(builder).rowMultipliers()).isPresent();
  }

  private static LinearProgram.Builder freeIntegers(double... costs) {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    for (double cost : costs) {
      builder.addIntegerColumn(cost, -NONE, NONE);
    }
    return builder;
  }

  private static Answer solve(LinearProgram.Builder builder) {
    Answer answer = Solvers.DEFAULT.solve(builder.build(), Limits.none().withNodes(10_000));
    assertThat(AnswerChecker.fault(builder.build(), answer)).isEmpty();
    return answer;
  }
}
