package org.fuzzyplex.internal.ortools;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.ortools.Response.Ending;
import org.fuzzyplex.internal.ortools.ScaledProgram.Columns;
import org.fuzzyplex.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * A run of HiGHS through its C interface, whose constants these are. OR-Tools' own route to it
 * (9.15) returns the rows' activities as their duals, and cannot be stopped.
 */
final class HighsRun implements NativeRun {
  /** HighsCCallbackType. JNA needs it to be public. */
  public interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private static final int ERROR = -1;
  private static final int BY_COLUMNS = 1;
  private static final int FEASIBLE_POINT = 2;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int UNBOUNDED = 10;
  private static final int NODE_LIMIT = 16;
  private static final int INTERIOR_STEP = 2;
  private static final int BETTER_PLAN = 4;
  private static final int SEARCH_STEP = 6;

  private final CLibrary highs = CLibrary.LINKED;
  private final Request request;
  private final ScaledProgram scaled;
  private final LinearProgram program;

  /** The native object, while it may be told to stop. Guarded by this. */
  private @Nullable Pointer running;

  private volatile boolean stopped;

  private final SearchMonitor monitor;

  HighsRun(Request request) {
    this.request = request;
    scaled = request.scaled();
    program = scaled.program();
    monitor = new SearchMonitor(scaled, request.limits());
  }

  @Override
  public Response solve() {
    Pointer model = highs.pointer("Highs_create");
    Listener listener = (type, message, out, in, user) -> hear(type, out, in);
    try {
      if (call("getSizeofHighsInt", model) != Integer.BYTES) {
        return Response.unfinished("indices that are not of 32 bits");
      }
      for (Map.Entry<String, Object> option : options().entrySet()) {
        if (set(model, option.getKey(), option.getValue()) == ERROR) {
          return Response.unfinished("a refusal of the setting " + option);
        }
      }
      if (load(model) == ERROR) {
        return Response.unfinished("a refusal of the program");
      }
      if (request.start() != null) {
        call("setSolution", model, request.start(), null, null, null);
      }
      call("setCallback", model, listener, null);
      IntStream.of(INTERIOR_STEP, BETTER_PLAN, SEARCH_STEP)
          .forEach(type -> call("startCallback", model, type));
      limit(model, Math.max(0, request.deadline().secondsLeft()));
      setRunning(model);
      if (stopped) {
        return Response.unfinished("stopped");
      }
      call("run", model);
      return read(model);
    } finally {
      setRunning(null);
      highs.run("Highs_destroy", model);
      Reference.reachabilityFence(listener);
    }
  }

  private Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("output_flag", false);
    options.put("mip_rel_gap", 0.0);
    options.put("mip_abs_gap", 0.0);
    options.put("mip_feasibility_tolerance", Tolerances.integrality(program));
    // In HiGHS 1.12 this heuristic can crash the process where variables lack bounds.
    options.put("mip_heuristic_run_feasibility_jump", false);
    request
        .limits()
        .nodes()
        .ifPresent(count -> options.put("mip_max_nodes", (int) Math.min(count, Integer.MAX_VALUE)));
    if (request.interior()) {
      options.put(program.hasIntegers() ? "mip_lp_solver" : "solver", "ipm");
      options.put("run_crossover", "on");
    }
    if (request.careful()) {
      options.put("presolve", "off");
      options.put("primal_feasibility_tolerance", Tolerances.CAREFUL);
      options.put("dual_feasibility_tolerance", Tolerances.CAREFUL);
      options.put("mip_feasibility_tolerance", Tolerances.CAREFUL);
      options.put("small_matrix_value", Tolerances.SMALLEST_ENTRY);
    }
    return options;
  }

  /** Each value goes over in its own type, since HiGHS would read a text by the user's locale. */
  private int set(Pointer model, String option, Object value) {
    if (value instanceof Boolean on) {
      return call("setBoolOptionValue", model, option, on ? 1 : 0);
    }
    String type = value instanceof Double ? "Double" : value instanceof Integer ? "Int" : "String";
    return call("set" + type + "OptionValue", model, option, value);
  }

  private int load(Pointer model) {
    Columns matrix = scaled.columns();
    int[] integers =
        IntStream.range(0, program.columnCount()).map(j -> program.isInteger(j) ? 1 : 0).toArray();
    return call(
        "passMip",
        model,
        program.columnCount(),
        program.rowCount(),
        matrix.rows().length,
        BY_COLUMNS,
        program.sense().sign(),
        0.0,
        scaled.byColumn(scaled::cost),
        scaled.byColumn(scaled::columnLower),
        scaled.byColumn(scaled::columnUpper),
        scaled.byRow(scaled::rowLower),
        scaled.byRow(scaled::rowUpper),
        matrix.starts(),
        matrix.rows(),
        matrix.coefficients(),
        program.hasIntegers() ? integers : null);
  }

  private void hear(int type, Pointer out, Pointer in) {
    if (type == BETTER_PLAN) {
      monitor.notePlan(
          item(out, "objective_function_value").getDouble(0),
          () -> item(out, "mip_solution").getDoubleArray(0, program.columnCount()));
      return;
    }
    if (type == SEARCH_STEP) {
      monitor.noteBound(item(out, "mip_dual_bound").getDouble(0));
    }
    if (stopped || monitor.isCloseEnough()) {
      // The first field is user_interrupt.
      in.setInt(0, 1);
    }
  }

  private Pointer item(Pointer out, String name) {
    return highs.pointer("Highs_getCallbackDataOutItem", out, name);
  }

  private Response read(Pointer model) {
    int status = call("getModelStatus", model);
    Ending ending =
        switch (status) {
          case OPTIMAL -> Ending.OPTIMAL;
          case INFEASIBLE -> Ending.INFEASIBLE;
          case UNBOUNDED, UNBOUNDED_OR_INFEASIBLE -> Ending.UNBOUNDED;
          case NODE_LIMIT -> Ending.STOPPED;
          default -> monitor.isCloseEnough() ? Ending.STOPPED : Ending.UNFINISHED;
        };
    double[] values = new double[program.columnCount()];
    double[] duals = new double[program.rowCount()];
    boolean hasPoint =
        ending == Ending.OPTIMAL || info(model, "primal_solution_status") == FEASIBLE_POINT;
    if (hasPoint) {
      call("getSolution", model, values, null, null, duals);
    }
    double[] bound = {Double.NaN};
    call("getDoubleInfoValue", model, "mip_dual_bound", bound);
    long iterations =
        (long) info(model, "simplex_iteration_count") + info(model, "ipm_iteration_count");
    return new Response(
        ending, hasPoint ? values : null, duals, bound[0], iterations, "model status " + status);
  }

  private int info(Pointer model, String name) {
    int[] value = new int[1];
    call("getIntInfoValue", model, name, value);
    return Math.max(0, value[0]);
  }

  private void limit(Pointer model, double seconds) {
    set(model, "time_limit", seconds);
  }

  private int call(String name, @Nullable Object... arguments) {
    return highs.integer("Highs_" + name, arguments);
  }

  private synchronized void setRunning(@Nullable Pointer model) {
    running = model;
  }

  @Override
  public void reportProgress() {
    monitor.report();
  }

  @Override
  public Response bestSoFar() {
    return monitor.bestSoFar();
  }

  /**
   * The simplex reads its time limit anew as it works, so lowering that stops it. Its callback
   * would cost a call into Java on every iteration.
   */
  @Override
  public synchronized void stop() {
    stopped = true;
    if (running != null) {
      limit(running, 0);
    }
  }
}
