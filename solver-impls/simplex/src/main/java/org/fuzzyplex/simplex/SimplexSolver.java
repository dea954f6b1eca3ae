package org.fuzzyplex.simplex;

import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.BranchAndCut;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The backend. It tries the quickest start first, and falls back on plainer ones if rounding
 * defeats that. It keeps no state, so threads can share it.
 */
final class SimplexSolver implements Solver {
  private final boolean presolve;

  SimplexSolver(boolean presolve) {
    this.presolve = presolve;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.DUALS, Capability.WARM_START, Capability.INTEGER_VARIABLES);
  }

  @Override
  public Answer solve(LinearProgram program, Limits limits) {
    return program.hasIntegers()
        ? branchAndCut(program, limits).solve(presolve)
        : solveFrom(null, program, new Deadline(limits));
  }

  @Override
  public Answer resolve(LinearProgram program, Answer earlier, Limits limits) {
    if (program.hasIntegers()) {
      BranchAndCut search = branchAndCut(program, limits);
      if (earlier.hasValues()) {
        search.startFrom(earlier.values());
      }
      return search.solve(presolve);
    }
    if (stillProvesInfeasible(earlier, program)) {
      return earlier.withIterations(0);
    }
    return earlier.warmStart().orElse(null) instanceof SavedBasis saved && saved.fits(program)
        ? solveFrom(saved, program, new Deadline(limits))
        : solve(program, limits);
  }

  @Override
  public Series series(LinearProgram first, Answer answer, Limits limits) {
    Series ordinary = Solver.super.series(first, answer, limits);
    return !first.hasIntegers()
            && answer.status() == Status.OPTIMAL
            && answer.warmStart().orElse(null) instanceof SavedBasis saved
            && saved.source() == first.matrix()
            && HugeBounds.dropFrom(first).isEmpty()
        ? new RowBoundSeries(first, saved, ordinary, limits)
        : ordinary;
  }

  /** Past the first infeasible level of a sweep, one proof often serves for all the rest. */
  private static boolean stillProvesInfeasible(Answer earlier, LinearProgram program) {
    return earlier.rowMultipliers().filter(proof -> proof.length == program.rowCount()).isPresent()
        && AnswerChecker.fault(program, earlier).isEmpty();
  }

  private BranchAndCut branchAndCut(LinearProgram program, Limits limits) {
    return new BranchAndCut(
        program, limits, new Deadline(limits), (rest, deadline) -> solveFrom(null, rest, deadline));
  }

  private Answer solveFrom(@Nullable SavedBasis saved, LinearProgram program, Deadline deadline) {
    Optional<Answer> crossed = crossedBounds(program);
    if (crossed.isPresent()) {
      return crossed.get();
    }
    Optional<LinearProgram> relaxed = HugeBounds.dropFrom(program);
    SavedBasis start = saved;
    if (relaxed.isPresent()) {
      Attempts attempts = new Attempts(relaxed.get(), saved, deadline);
      // A ray that appears without the huge bounds most likely means that one of them is real.
      if (saved != null || !presolve || !attempts.hasEvidentRay()) {
        Answer answer = firstThatWorks(saved, attempts);
        if (answer.status() != Status.FAILED
            && AnswerChecker.fault(program, answer).isEmpty()
            && (!answer.hasValues() || HugeBounds.areMet(program, answer.values()))) {
          return answer;
        }
        start = answer.warmStart().orElse(null) instanceof SavedBasis last ? last : saved;
      }
    }
    return firstThatWorks(start, new Attempts(program, start, deadline));
  }

  private Answer firstThatWorks(@Nullable SavedBasis saved, Attempts attempts) {
    Answer answer;
    if (saved != null) {
      answer = attempts.warm(saved);
    } else {
      answer = presolve ? attempts.presolved() : attempts.cold();
    }
    if (answer.status() == Status.FAILED) {
      answer = attempts.elastic();
    }
    if (answer.status() == Status.FAILED && presolve) {
      answer = attempts.presolved();
    }
    if (answer.status() == Status.FAILED) {
      answer = attempts.cold();
    }
    return answer.status() == Status.FAILED ? attempts.unscaled() : answer;
  }

  private static Optional<Answer> crossedBounds(LinearProgram program) {
    double[] multipliers = new double[program.rowCount()];
    for (int column = 0; column < program.columnCount(); column++) {
      if (program.columnLower(column) > program.columnUpper(column)) {
        return Optional.of(Answer.infeasible(multipliers));
      }
    }
    for (int row = 0; row < multipliers.length; row++) {
      if (program.rowLower(row) > program.rowUpper(row)) {
        multipliers[row] = 1;
        return Optional.of(Answer.infeasible(multipliers));
      }
    }
    return Optional.empty();
  }
}
