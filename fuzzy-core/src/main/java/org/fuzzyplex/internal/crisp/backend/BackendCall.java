package org.fuzzyplex.internal.crisp.backend;

import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.ProgressListener;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.fuzzyplex.solver.UnboundedColumns;
import org.jspecify.annotations.Nullable;

/** Asks one backend, and returns an answer that passes the check or a failure that says why not. */
final class BackendCall {
  private final Solver solver;
  private final SolveClock clock;

  BackendCall(Solver solver, SolveClock clock) {
    this.solver = solver;
    this.clock = clock;
  }

  /** Asks, with all the time that is left. */
  Answer ask(CrispProgram program, @Nullable Answer start, ProgressListener listener) {
    return ask(program, start, clock.limits().withListener(listener));
  }

  /** Asks, within limits of the caller's own. A warm start that fails is tried again cold. */
  Answer ask(CrispProgram program, @Nullable Answer start, Limits limits) {
    if (clock.isUp()) {
      return Answer.limit();
    }
    Answer answer = checked(program, start, limits);
    boolean warm =
        start != null
            && (program.linear().hasIntegers()
                || solver.capabilities().contains(Capability.WARM_START));
    return answer.status() == Status.FAILED && warm
        ? ask(program, null, clock.capped(limits))
        : answer;
  }

  /** An integer plan that this returns holds at exactly whole values. */
  private Answer checked(CrispProgram program, @Nullable Answer start, Limits limits) {
    LinearProgram linear = program.linear();
    Answer answer = UnboundedColumns.correct(linear, unchecked(linear, start, limits));
    Optional<String> fault = fault(program, answer);
    if (PointCleaning.isNearlyWhole(linear, answer)
        && (fault.isPresent() || PointCleaning.of(linear, answer).isEmpty())) {
      Optional<Answer> whole = withIntegersFixed(program, answer);
      if (whole.isPresent()) {
        return whole.get();
      }
      if (!PointCleaning.isWhole(linear, answer)) {
        return Answer.failed("its plan does not hold once the integer variables are exactly whole");
      }
    }
    return fault.map(cause -> Answer.failed("its answer is wrong: " + cause)).orElse(answer);
  }

  /** Solves for the continuous columns again, and keeps the answer if its objective stands. */
  private Optional<Answer> withIntegersFixed(CrispProgram program, Answer answer) {
    LinearProgram fixed = PointCleaning.integersFixed(program.linear(), answer);
    Answer rest = unchecked(fixed, null, clock.limits());
    if (rest.status() == Status.LIMIT && !rest.hasValues()) {
      return Optional.of(rest);
    }
    double allowed = Tolerances.INTEGER_LOSS * Math.max(1, Math.abs(answer.objective()));
    if (!(Math.abs(rest.objective() - answer.objective()) <= allowed)
        || fault(program, Answer.limit(rest.objective(), rest.values())).isPresent()) {
      return Optional.empty();
    }
    Answer whole =
        answer.status() == Status.OPTIMAL
            ? Answer.optimal(rest.objective(), rest.values())
            : Answer.limit(rest.objective(), rest.values());
    return Optional.of(whole.withBound(answer.bound().orElse(Double.NaN)));
  }

  private Answer unchecked(LinearProgram program, @Nullable Answer start, Limits limits) {
    try {
      Answer answer =
          start == null ? solver.solve(program, limits) : solver.resolve(program, start, limits);
      return Objects.requireNonNull(answer, "its answer is null");
    } catch (PluginException blamed) {
      return Answer.failed("it threw " + Objects.requireNonNullElse(blamed.getCause(), blamed));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError broken) {
      return Answer.failed("it threw " + broken);
    }
  }

  private static Optional<String> fault(CrispProgram program, Answer answer) {
    return AnswerChecker.fault(
        program.linear(),
        answer,
        row -> "row " + program.rowName(row),
        column -> "variable " + program.columnName(column));
  }
}
