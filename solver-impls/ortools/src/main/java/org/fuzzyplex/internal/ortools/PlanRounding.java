package org.fuzzyplex.internal.ortools;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/** Turns a solver's nearly whole point into a plan that is exactly whole and passes the checker. */
final class PlanRounding {
  /** How long past a limit it may take to make a plan of a solver's last point. */
  private static final Duration GRACE = Duration.ofMillis(250);

  private final LinearProgram program;
  private final NativeCall call;
  private final boolean delicate;

  PlanRounding(LinearProgram program, NativeCall call) {
    this.program = program;
    delicate = Tolerances.isDelicate(program);
    // SCIP lets a continuous column use up its tolerance, where HiGHS's simplex gives a vertex.
    this.call = call.on(Engine.HIGHS).with(Limits.none());
  }

  /** Returns the point with its integers whole, and its other columns within their bounds. */
  static double[] rounded(LinearProgram program, double[] point) {
    double[] values = new double[program.columnCount()];
    for (int column = 0; column < values.length; column++) {
      double within =
          Math.max(
              program.columnLower(column), Math.min(program.columnUpper(column), point[column]));
      // Adding zero turns −0 into 0.
      values[column] = (program.isInteger(column) ? Math.rint(point[column]) : within) + 0.0;
    }
    return values;
  }

  /** Returns the plan with the point's integers, if there is one. */
  Optional<Answer> from(double[] point) {
    double[] values = rounded(program, point);
    Optional<Answer> asItIs = checked(values);
    if (call.deadline().isUp()) {
      return asItIs.or(() -> Optional.of(completedLate(values)).filter(Answer::hasValues));
    }
    // A row that draws on the checker's allowance would show in the objective.
    if (asItIs.isPresent() && !delicate && rowsHold(values, Tolerances.ROUNDING)) {
      return asItIs;
    }
    Answer completed = completed(values, call);
    if (completed.hasValues()) {
      return Optional.of(completed);
    }
    // In a row of billions that allowance covers whole units, so it cannot outweigh "infeasible".
    boolean refuted =
        completed.status() == Status.INFEASIBLE && !rowsHold(values, Tolerances.FEASIBILITY);
    return refuted ? Optional.empty() : asItIs;
  }

  private boolean rowsHold(double[] values, double tolerance) {
    double[] activities = program.matrix().times(values);
    for (int row = 0; row < activities.length; row++) {
      if (excess(program, row, activities[row]) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Returns by how much an activity lies outside its row's bounds; negative if within. */
  static double excess(LinearProgram program, int row, double activity) {
    return Math.max(program.rowLower(row) - activity, activity - program.rowUpper(row));
  }

  private Answer completedLate(double[] values) {
    boolean interrupted = Thread.interrupted();
    try {
      return completed(values, call.until(new Deadline(Limits.ofTime(GRACE))));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Fixes the integers, and solves for the other columns again. Only a plan has values. */
  private Answer completed(double[] values, NativeCall usual) {
    double[] lower = new double[values.length];
    double[] upper = new double[values.length];
    Arrays.setAll(lower, j -> program.isInteger(j) ? values[j] : program.columnLower(j));
    Arrays.setAll(upper, j -> program.isInteger(j) ? values[j] : program.columnUpper(j));
    ShiftedProgram shifted = new ShiftedProgram(program.withColumnBounds(lower, upper), values);
    LinearProgram rest = CoefficientTightening.withoutFixedIntegers(shifted.program());
    for (NativeCall way : List.of(usual, usual.carefully())) {
      Answer answer = shifted.back(way.ask(rest));
      if (answer.status() != Status.OPTIMAL && answer.status() != Status.FAILED) {
        return answer.status() == Status.INFEASIBLE ? Answer.infeasible() : Answer.limit();
      }
      Optional<Answer> plan =
          answer.hasValues() ? checked(rounded(program, answer.values())) : Optional.empty();
      if (plan.isPresent()) {
        return plan.get();
      }
    }
    return Answer.failed("no completion passes the checker");
  }

  private Optional<Answer> checked(double[] values) {
    Answer plan = Answer.limit(program.objectiveAt(values), values);
    return AnswerChecker.fault(program, plan).isEmpty() ? Optional.of(plan) : Optional.empty();
  }
}
