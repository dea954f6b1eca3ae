package org.fuzzyplex.solver;

import java.util.Set;

/**
 * Solves crisp programs. Implementations are safe between threads, print nothing, and answer {@link
 * Status#LIMIT} soon after the time is up or their thread is interrupted.
 */
public interface Solver {
  /** Returns what this solver can do. */
  Set<Capability> capabilities();

  /** Solves the program. One that needs a missing capability gets {@link Status#FAILED}. */
  Answer solve(LinearProgram program, Limits limits);

  /**
   * Solves a program that resembles the one an earlier answer belongs to. Costs, bounds and
   * coefficients may differ, and rows and columns may have been appended. The earlier answer is
   * only a hint: it may be of any status, and from any solver.
   *
   * <p>For an integer program, the earlier answer's values are a plan to start from. They may be
   * too few or break a row, so a backend checks them first. To offer a plan of your own, pass
   * {@link Answer#limit(double, double[])}.
   */
  default Answer resolve(LinearProgram program, Answer earlier, Limits limits) {
    return solve(program, limits);
  }

  /** Solves one program after another, on one thread. The caller checks each answer. */
  interface Series {
    /** Solves the next program. */
    Answer solve(LinearProgram program);
  }

  /**
   * Starts a long series of programs like one that has been solved, mostly with other bounds on its
   * rows. A backend may keep its factors from one to the next. By default each is resolved from
   * that first answer.
   */
  default Series series(LinearProgram first, Answer answer, Limits limits) {
    return program -> resolve(program, answer, limits);
  }
}
