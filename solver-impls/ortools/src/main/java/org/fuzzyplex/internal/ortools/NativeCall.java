package org.fuzzyplex.internal.ortools;

import com.sun.jna.Platform;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.internal.ortools.Response.Ending;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * A native solver with its settings and limits. It returns what the solver says, unchecked.
 *
 * @param limits the gap, the nodes and the listener; the time is the deadline's
 */
record NativeCall(
    Engine engine, boolean interior, boolean careful, Deadline deadline, Limits limits) {
  /** Returns this call without presolve, and with tight tolerances. */
  NativeCall carefully() {
    return new NativeCall(engine, interior, /* careful= */ true, deadline, limits);
  }

  NativeCall on(Engine other) {
    return new NativeCall(other, /* interior= */ false, careful, deadline, limits);
  }

  NativeCall until(Deadline other) {
    return new NativeCall(engine, interior, careful, other, limits);
  }

  NativeCall with(Limits others) {
    return new NativeCall(engine, interior, careful, deadline, others);
  }

  Answer ask(LinearProgram program) {
    return ask(program, null);
  }

  Answer ask(LinearProgram program, double @Nullable [] start) {
    if (deadline.isUp()) {
      return Answer.limit();
    }
    Optional<Answer> evident = TrivialPrograms.answer(program, givesDuals(program));
    if (evident.isPresent()) {
      return evident.get();
    }
    ScaledProgram scaled = new ScaledProgram(program, careful);
    Optional<String> outOfRange = scaled.outOfRange();
    if (outOfRange.isPresent()) {
      return Answer.failed(
          engine + " cannot take this program: " + outOfRange.get() + " must reach 1e20 or more");
    }
    Request request =
        new Request(
            scaled,
            careful,
            interior,
            deadline,
            limits,
            start == null ? null : scaled.translated(start));
    Response response = Watchdog.await(run(request), deadline);
    return answer(scaled, response)
        .withBound(program.hasIntegers() ? scaled.objective(response.bound()) : Double.NaN)
        .withIterations(response.iterations());
  }

  private boolean givesDuals(LinearProgram program) {
    return engine.has(Capability.DUALS) && !program.hasIntegers();
  }

  private NativeRun run(Request request) {
    if (engine == Engine.HIGHS) {
      return new HighsRun(request);
    }
    // OR-Tools' build for Windows does not export CLP's C interface.
    return engine == Engine.CLP && !Platform.isWindows()
        ? new ClpRun(request)
        : new MpSolverRun(engine, request);
  }

  private Answer answer(ScaledProgram scaled, Response response) {
    LinearProgram program = scaled.program();
    return switch (response.ending()) {
      case OPTIMAL -> {
        double[] values = scaled.values(Objects.requireNonNull(response.values()));
        double objective = program.objectiveAt(values);
        yield givesDuals(program)
            ? Answer.optimal(objective, values, scaled.duals(response.duals()))
            : Answer.optimal(objective, values);
      }
      case INFEASIBLE -> Answer.infeasible();
      case UNBOUNDED -> Answer.unbounded();
      case STOPPED, UNFINISHED -> unfinished(scaled, response);
    };
  }

  /** Some solvers give one status for a time limit and a breakdown, so the clock decides. */
  private Answer unfinished(ScaledProgram scaled, Response response) {
    if (response.ending() == Ending.UNFINISHED && !deadline.isNear()) {
      return Answer.failed(engine + " gave up with " + response.detail());
    }
    double[] point = response.values();
    if (point == null) {
      return Answer.limit();
    }
    double[] values = scaled.values(point);
    return Answer.limit(scaled.program().objectiveAt(values), values);
  }
}
