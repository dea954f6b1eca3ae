package org.fuzzyplex.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.ortools.Programs.INF;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.SparseMatrix;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

/**
 * Sets what OR-Tools says when asked plainly beside what the adapter says. If a test fails after an
 * upgrade, a workaround may have become needless.
 */
class OrToolsQuirksTest {
  @Test
  void theDualsOfHighsAreActivities() {
    LinearProgram program = Programs.furniture();
    assertThat(
            plainly(SolverType.HIGHS_LINEAR_PROGRAMMING, program, "output_flag=false")
                .getDualValueList())
        .containsExactly(20.0, 16.0);
    assertThat(adapted("highs", program).duals().orElseThrow())
        .containsExactly(new double[] {0.5, 1.75}, within(1e-12));
  }

  @Test
  void scipHasNoDuals() {
    LinearProgram program = Programs.furniture();
    assertThat(plainly(SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, program, "").getDualValueList())
        .isEmpty();
    assertThat(adapted("scip", program).duals()).isEmpty();
  }

  @Test
  void glopCallsAnUnboundedProgramInfeasible() {
    LinearProgram program =
        Programs.furniture().withRowBounds(new double[] {1, 1}, new double[] {INF, INF});
    assertThat(plainly(SolverType.GLOP_LINEAR_PROGRAMMING, program, "").getStatus())
        .isEqualTo(MPSolverResponseStatus.MPSOLVER_INFEASIBLE);
    assertThat(adapted("glop", program).ray()).isPresent();
  }

  @Test
  void scipDoesNotTellInfeasibleFromUnbounded() {
    int confused = 0;
    for (int rightSide : new int[] {3, 4}) {
      // A column that can grow for ever, beside 2x + 2y = 3 or 4 in whole numbers.
      LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
      builder.addIntegerColumn(0, 0, INF);
      builder.addIntegerColumn(0, 0, INF);
      builder.addColumn(1, 0, INF);
      builder.addRow(rightSide, rightSide, new double[] {2, 2});
      LinearProgram program = builder.build();
      Status right = rightSide == 3 ? Status.INFEASIBLE : Status.UNBOUNDED;
      String plain =
          plainly(SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, program, "").getStatus().name();
      confused += plain.endsWith(right.name()) ? 0 : 1;
      assertThat(adapted("scip", program).status()).isEqualTo(right);
    }
    assertThat(confused).isPositive();
  }

  @Test
  void scipCallsAReachedGapOptimal() {
    MPSolutionResponse response =
        plainly(
            SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, Programs.marketSplit(), "limits/absgap=500");
    assertThat(response.getStatus()).isEqualTo(MPSolverResponseStatus.MPSOLVER_OPTIMAL);
    assertThat(response.getObjectiveValue()).isGreaterThan(response.getBestObjectiveBound() + 1);
  }

  private static Answer adapted(String id, LinearProgram program) {
    return Programs.backend(id).solve(program, Limits.none());
  }

  private static MPSolutionResponse plainly(
      SolverType type, LinearProgram program, String settings) {
    NativeCode.load();
    MPModelProto.Builder model =
        MPModelProto.newBuilder().setMaximize(program.sense() == Sense.MAXIMIZE);
    for (int row = 0; row < program.rowCount(); row++) {
      model.addConstraint(
          MPConstraintProto.newBuilder()
              .setLowerBound(program.rowLower(row))
              .setUpperBound(program.rowUpper(row)));
    }
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < program.columnCount(); column++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setObjectiveCoefficient(program.cost(column))
              .setLowerBound(program.columnLower(column))
              .setUpperBound(program.columnUpper(column))
              .setIsInteger(program.isInteger(column)));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        model
            .getConstraintBuilder(matrix.row(entry))
            .addVarIndex(column)
            .addCoefficient(matrix.value(entry));
      }
    }
    return MPSolver.solveWithProto(
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(type)
            .setSolverSpecificParameters(settings)
            .build());
  }
}
