package org.fuzzyplex.internal.ortools;

import java.util.Optional;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;

/** Answers what needs no solver: crossed bounds, and a program whose rows bind no column. */
final class TrivialPrograms {
  private TrivialPrograms() {}

  static Optional<Answer> answer(LinearProgram program, boolean withDuals) {
    boolean[] used = new boolean[program.rowCount()];
    for (int entry = 0; entry < program.matrix().entryCount(); entry++) {
      used[program.matrix().row(entry)] = true;
    }
    boolean binds = false;
    for (int row = 0; row < used.length; row++) {
      double lower = program.rowLower(row);
      double upper = program.rowUpper(row);
      if (lower > upper
          || (!used[row] && (lower > Tolerances.ROUNDING || upper < -Tolerances.ROUNDING))) {
        return Optional.of(Answer.infeasible());
      }
      binds |= used[row] && (lower > -Tolerances.INFINITE || upper < Tolerances.INFINITE);
    }
    for (int column = 0; column < program.columnCount(); column++) {
      if (ScaledProgram.lower(program, column) > ScaledProgram.upper(program, column)) {
        return Optional.of(Answer.infeasible());
      }
    }
    return binds ? Optional.empty() : Optional.of(columnByColumn(program, withDuals));
  }

  private static Answer columnByColumn(LinearProgram program, boolean withDuals) {
    double[] point = new double[program.columnCount()];
    double[] ray = new double[point.length];
    boolean unbounded = false;
    for (int column = 0; column < point.length; column++) {
      double lower = ScaledProgram.lower(program, column);
      double upper = ScaledProgram.upper(program, column);
      double cost = program.sense().sign() * program.cost(column);
      double best = cost > 0 ? lower : upper;
      boolean settled = cost != 0 && Double.isFinite(best);
      point[column] = (settled ? best : Math.max(lower, Math.min(upper, 0))) + 0.0;
      if (cost != 0 && !settled) {
        ray[column] = -Math.signum(cost);
        unbounded = true;
      }
    }
    if (unbounded) {
      return Answer.unbounded(point, ray);
    }
    return withDuals
        ? Answer.optimal(program.objectiveAt(point), point, new double[program.rowCount()])
        : Answer.optimal(program.objectiveAt(point), point);
  }
}
