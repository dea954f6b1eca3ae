package org.fuzzyplex.internal.crisp.backend;

import java.util.Optional;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Solves programs only to find a basis to start from. So no answer is checked or explained. */
public final class WarmUp {
  private final Solver solver;
  private final SolveClock clock;

  private WarmUp(Solver solver, SolveClock clock) {
    this.solver = solver;
    this.clock = clock;
  }

  /** Returns the warm-up for a program, if it is continuous and its backend starts warm. */
  public static Optional<WarmUp> of(
      SolverSelection backend, SolveClock clock, CrispProgram program) {
    Solver solver = backend.solverFor(program).instance();
    return !program.linear().hasIntegers() && solver.capabilities().contains(Capability.WARM_START)
        ? Optional.of(new WarmUp(solver, clock))
        : Optional.empty();
  }

  /**
   * Solves in the time that is left. A backend that throws is left for the real solve to report.
   */
  public Answer solve(LinearProgram program, @Nullable Answer earlier) {
    try {
      return earlier == null
          ? solver.solve(program, clock.limits())
          : solver.resolve(program, earlier, clock.limits());
    } catch (PluginException broken) {
      return Answer.failed(String.valueOf(broken.getMessage()));
    }
  }
}
