package org.fuzzyplex.internal.ortools;

import static org.fuzzyplex.internal.ortools.HighsLibrary.call;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.fuzzyplex.internal.ortools.Response.Ending;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** A run of HiGHS through the {@link HighsLibrary}. The constants are those of its C header. */
final class HighsRun implements NativeRun {
  private static final int ERROR = -1;
  private static final int BY_COLUMNS = 1;
  private static final int FEASIBLE_POINT = 2;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int UNBOUNDED = 10;

  private final Translation translation;
  private final String settings;
  private final Deadline deadline;

  /** The native object, while it may be told to stop. Guarded by this. */
  private @Nullable Pointer running;

  private volatile boolean stopped;

  HighsRun(Translation translation, boolean careful, Deadline deadline) {
    this.translation = translation;
    this.settings = Engine.HIGHS.settings(careful);
    this.deadline = deadline;
  }

  @Override
  public Response solve() {
    Pointer highs = HighsLibrary.create();
    try {
      for (String setting : settings.split(",", -1)) {
        String[] parts = setting.split("=", 2);
        if (call("setStringOptionValue", highs, parts[0], parts[1]) == ERROR) {
          return Response.unfinished("a refusal of the setting " + setting);
        }
      }
      if (passProgram(highs) == ERROR) {
        return Response.unfinished("a refusal of the program");
      }
      limit(highs, Math.max(0, deadline.secondsLeft()));
      setRunning(highs);
      if (stopped) {
        return Response.unfinished("stopped");
      }
      run(highs);
      return read(highs);
    } finally {
      setRunning(null);
      HighsLibrary.destroy(highs);
    }
  }

  private void run(Pointer highs) {
    if (!translation.program().hasIntegers()) {
      call("run", highs);
      return;
    }
    StrayOutput.mute();
    try {
      call("run", highs);
    } finally {
      StrayOutput.restore();
    }
  }

  private int passProgram(Pointer highs) {
    LinearProgram program = translation.program();
    SparseMatrix matrix = program.matrix();
    int columns = program.columnCount();
    int[] starts = new int[columns];
    int[] rows = new int[matrix.entryCount()];
    double[] coefficients = new double[rows.length];
    int[] integers = new int[columns];
    for (int column = 0; column < columns; column++) {
      starts[column] = matrix.start(column);
      integers[column] = program.isInteger(column) ? 1 : 0;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[entry] = matrix.row(entry);
        coefficients[entry] = translation.coefficient(entry, column);
      }
    }
    Object[] arguments = {
      highs,
      columns,
      program.rowCount(),
      rows.length,
      BY_COLUMNS,
      program.sense().sign(),
      0.0,
      array(columns, translation::cost),
      array(columns, translation::columnLower),
      array(columns, translation::columnUpper),
      array(program.rowCount(), translation::rowLower),
      array(program.rowCount(), translation::rowUpper),
      starts,
      rows,
      coefficients,
      integers
    };
    return program.hasIntegers()
        ? call("passMip", arguments)
        : call("passLp", Arrays.copyOf(arguments, arguments.length - 1));
  }

  private static double[] array(int length, IntToDoubleFunction element) {
    double[] array = new double[length];
    Arrays.setAll(array, element);
    return array;
  }

  private Response read(Pointer highs) {
    int status = call("getModelStatus", highs);
    Ending ending =
        switch (status) {
          case OPTIMAL -> Ending.OPTIMAL;
          case INFEASIBLE -> Ending.INFEASIBLE;
          case UNBOUNDED, UNBOUNDED_OR_INFEASIBLE -> Ending.UNBOUNDED;
          default -> Ending.UNFINISHED;
        };
    double[] values = new double[translation.program().columnCount()];
    double[] duals = new double[translation.program().rowCount()];
    boolean hasPoint =
        ending == Ending.OPTIMAL || info(highs, "primal_solution_status") == FEASIBLE_POINT;
    if (hasPoint) {
      call(
          "getSolution", highs, values, new double[values.length], new double[duals.length], duals);
    }
    long iterations = Math.max(0, info(highs, "simplex_iteration_count"));
    return new Response(
        ending, hasPoint ? values : null, duals, iterations, "model status " + status);
  }

  private static int info(Pointer highs, String name) {
    int[] value = new int[1];
    call("getIntInfoValue", highs, name, value);
    return value[0];
  }

  private static void limit(Pointer highs, double seconds) {
    call("setDoubleOptionValue", highs, "time_limit", seconds);
  }

  private synchronized void setRunning(@Nullable Pointer highs) {
    running = highs;
  }

  /**
   * HiGHS reads its time limit anew as it works, so lowering that stops it. Its callback for
   * interruptions would cost a call into Java on every iteration.
   */
  @Override
  public synchronized void stop() {
    stopped = true;
    if (running != null) {
      limit(running, 0);
    }
  }
}
