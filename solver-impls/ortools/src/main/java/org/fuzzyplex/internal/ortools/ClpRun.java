package org.fuzzyplex.internal.ortools;

import com.sun.jna.Pointer;
import java.util.function.DoubleFunction;
import org.fuzzyplex.internal.ortools.Response.Ending;
import org.fuzzyplex.internal.ortools.ScaledProgram.Columns;
import org.fuzzyplex.solver.LinearProgram;

/**
 * A run of CLP through its C interface, whose constants these are. OR-Tools' own route to it cannot
 * keep it from taking over Ctrl-C.
 */
final class ClpRun implements NativeRun {
  private static final int OPTIMAL = 0;
  private static final int INFEASIBLE = 1;
  private static final int UNBOUNDED = 2;
  private static final int INTERRUPT_HANDLING = 2;
  private static final int PRIMAL_SIMPLEX = 1;
  private static final int OFF = 1;
  private static final int DEFAULT = -1;

  private final CLibrary clp = CLibrary.LINKED;
  private final Request request;

  ClpRun(Request request) {
    this.request = request;
  }

  /** CLP's clock is the processor time of the whole JVM, so other threads make it stop early. */
  static Response inWallTime(Deadline deadline, DoubleFunction<Response> solveWithin) {
    Response response = solveWithin.apply(deadline.secondsLeft());
    boolean early =
        response.ending() == Ending.UNFINISHED
            && Double.isFinite(deadline.secondsLeft())
            && !deadline.isNear();
    return early
        ? solveWithin.apply(deadline.secondsLeft() * Runtime.getRuntime().availableProcessors())
        : response;
  }

  @Override
  public Response solve() {
    return inWallTime(request.deadline(), this::solveWithin);
  }

  private Response solveWithin(double seconds) {
    Pointer model = clp.pointer("Clp_newModel");
    Pointer options = clp.pointer("ClpSolve_new");
    try {
      clp.run("Clp_setLogLevel", model, 0);
      load(model);
      clp.run("ClpSolve_setSpecialOption", options, INTERRUPT_HANDLING, OFF, DEFAULT);
      if (request.careful()) {
        clp.run("Clp_setPrimalTolerance", model, Tolerances.CAREFUL);
        clp.run("Clp_setDualTolerance", model, Tolerances.CAREFUL);
        clp.run("ClpSolve_setPresolveType", options, OFF, DEFAULT);
        clp.run("ClpSolve_setSolveType", options, PRIMAL_SIMPLEX, DEFAULT);
      }
      if (Double.isFinite(seconds)) {
        // A negative limit would count as none.
        clp.run("Clp_setMaximumSeconds", model, Math.max(0, seconds));
      }
      clp.run("Clp_initialSolveWithOptions", model, options);
      return read(model);
    } finally {
      clp.run("ClpSolve_delete", options);
      clp.run("Clp_deleteModel", model);
    }
  }

  private void load(Pointer model) {
    ScaledProgram scaled = request.scaled();
    LinearProgram program = scaled.program();
    Columns matrix = scaled.columns();
    clp.run(
        "Clp_loadProblem",
        model,
        program.columnCount(),
        program.rowCount(),
        matrix.starts(),
        matrix.rows(),
        matrix.coefficients(),
        scaled.byColumn(scaled::columnLower),
        scaled.byColumn(scaled::columnUpper),
        scaled.byColumn(scaled::cost),
        scaled.byRow(scaled::rowLower),
        scaled.byRow(scaled::rowUpper));
    clp.run("Clp_setOptimizationDirection", model, (double) program.sense().sign());
  }

  private Response read(Pointer model) {
    LinearProgram program = request.scaled().program();
    int status = clp.integer("Clp_status", model);
    Ending ending =
        switch (status) {
          case OPTIMAL -> Ending.OPTIMAL;
          case INFEASIBLE -> Ending.INFEASIBLE;
          case UNBOUNDED -> Ending.UNBOUNDED;
          default -> Ending.UNFINISHED;
        };
    return new Response(
        ending,
        clp.pointer("Clp_getColSolution", model).getDoubleArray(0, program.columnCount()),
        clp.pointer("Clp_getRowPrice", model).getDoubleArray(0, program.rowCount()),
        Double.NaN,
        clp.integer("Clp_numberIterations", model),
        "status " + status);
  }

  /** CLP works on a presolved copy, which nothing but its time limit can reach. */
  @Override
  public void stop() {}
}
