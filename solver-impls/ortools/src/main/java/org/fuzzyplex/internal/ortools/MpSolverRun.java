package org.fuzzyplex.internal.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.ortools.Response.Ending;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A run through {@link MPSolver}, the JNI binding of OR-Tools: of SCIP, of GLOP, or of CLP where
 * its C interface is missing. It has no callback, so it reports no progress.
 */
final class MpSolverRun implements NativeRun {
  private static final String CAREFUL_GLOP =
      "use_preprocessing:false use_dual_simplex:true change_status_to_imprecise:false"
          + " primal_feasibility_tolerance:%1$s dual_feasibility_tolerance:%1$s";

  private final Engine engine;
  private final Request request;
  private final ScaledProgram scaled;

  /** OR-Tools skips a row without bounds, which would shift the duals of those after it. */
  private final int[] sentRows;

  /** SCIP's gap is a share of the whole objective, so with a gap it gets the constant too. */
  private final double constant;

  /** The native object, while it may be told to stop. Guarded by this. */
  private @Nullable MPSolver running;

  private volatile boolean stopped;

  MpSolverRun(Engine engine, Request request) {
    this.engine = engine;
    this.request = request;
    scaled = request.scaled();
    LinearProgram program = scaled.program();
    sentRows = IntStream.range(0, program.rowCount()).filter(scaled::isBounded).toArray();
    constant = hasGap() ? program.constant() * scaled.costFactor() : 0;
  }

  private boolean hasGap() {
    return request.limits().gap() > 0 && scaled.program().hasIntegers();
  }

  private MPModelProto model() {
    LinearProgram program = scaled.program();
    MPModelProto.Builder model =
        MPModelProto.newBuilder()
            .setMaximize(program.sense() == Sense.MAXIMIZE)
            .setObjectiveOffset(constant);
    MPConstraintProto.Builder[] rows = new MPConstraintProto.Builder[program.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] =
          MPConstraintProto.newBuilder()
              .setLowerBound(scaled.rowLower(row))
              .setUpperBound(scaled.rowUpper(row));
    }
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < program.columnCount(); column++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setIsInteger(program.isInteger(column))
              .setObjectiveCoefficient(scaled.cost(column))
              .setLowerBound(scaled.columnLower(column))
              .setUpperBound(scaled.columnUpper(column)));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[matrix.row(entry)]
            .addVarIndex(column)
            .addCoefficient(scaled.coefficient(entry, column));
      }
    }
    for (int row : sentRows) {
      model.addConstraint(rows[row]);
    }
    double[] start = request.start();
    for (int column = 0; start != null && column < start.length; column++) {
      model.getSolutionHintBuilder().addVarIndex(column).addVarValue(start[column]);
    }
    return model.build();
  }

  @Override
  public Response solve() {
    return engine == Engine.CLP
        ? ClpRun.inWallTime(request.deadline(), this::solveWithin)
        : solveWithin(request.deadline().secondsLeft());
  }

  private Response solveWithin(double seconds) {
    MPSolver solver = new MPSolver("", type());
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String refusal = solver.loadModelFromProto(model());
      if (!refusal.isEmpty()) {
        return Response.unfinished(refusal);
      }
      if (engine == Engine.SCIP) {
        ScipSettings.apply(request, solver, parameters);
      } else if (request.careful()) {
        makeCareful(solver, parameters);
      }
      if (Double.isFinite(seconds)) {
        // At least one, since OR-Tools takes zero for no limit.
        solver.setTimeLimit(Math.max(1, (long) Math.ceil(1e3 * seconds)));
      }
      setRunning(solver);
      if (stopped) {
        return Response.unfinished("stopped");
      }
      solver.solve(parameters);
      return read(solver);
    } finally {
      setRunning(null);
      parameters.delete();
      solver.delete();
    }
  }

  private OptimizationProblemType type() {
    return switch (engine) {
      case SCIP -> OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING;
      case GLOP -> OptimizationProblemType.GLOP_LINEAR_PROGRAMMING;
      default -> OptimizationProblemType.CLP_LINEAR_PROGRAMMING;
    };
  }

  private void makeCareful(MPSolver solver, MPSolverParameters parameters) {
    if (engine == Engine.GLOP) {
      solver.setSolverSpecificParametersAsString(CAREFUL_GLOP.formatted(Tolerances.CAREFUL));
    } else {
      parameters.setDoubleParam(
          MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, Tolerances.CAREFUL);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.DUAL_TOLERANCE, Tolerances.CAREFUL);
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
    }
  }

  private Response read(MPSolver solver) {
    MPSolutionResponse response = solver.createSolutionResponseProto();
    Ending ending =
        switch (response.getStatus()) {
          // OR-Tools also says "optimal" when SCIP stops at the gap.
          case MPSOLVER_OPTIMAL -> hasGap() ? Ending.STOPPED : Ending.OPTIMAL;
          case MPSOLVER_FEASIBLE, MPSOLVER_NOT_SOLVED ->
              request.limits().nodes().isPresent() ? Ending.STOPPED : Ending.UNFINISHED;
          case MPSOLVER_INFEASIBLE -> Ending.INFEASIBLE;
          case MPSOLVER_UNBOUNDED -> Ending.UNBOUNDED;
          default -> Ending.UNFINISHED;
        };
    double[] values = new double[response.getVariableValueCount()];
    Arrays.setAll(values, response::getVariableValue);
    double[] duals = new double[scaled.program().rowCount()];
    for (int sent = 0; sent < response.getDualValueCount(); sent++) {
      duals[sentRows[sent]] = response.getDualValue(sent);
    }
    String status = response.getStatus().name().substring("MPSOLVER_".length());
    return new Response(
        ending,
        values.length == 0 ? null : values,
        duals,
        // Without a plan, the bound is given as 0.
        values.length == 0 ? Double.NaN : response.getBestObjectiveBound() - constant,
        values.length == 0 ? 0 : Math.max(0, solver.iterations()),
        ("status " + status + " " + response.getStatusStr()).strip());
  }

  private synchronized void setRunning(@Nullable MPSolver solver) {
    running = solver;
  }

  @Override
  public synchronized void stop() {
    stopped = true;
    if (running != null && engine != Engine.CLP) {
      running.interruptSolve();
    }
  }
}
