package org.fuzzyplex.internal.crisp.backend;

import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.ProgressListener;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/**
 * Gives our own branch and cut a little work to refute another backend. "Optimal" and "infeasible"
 * come without proof for an integer program, but one better plan disproves either.
 */
final class SecondOpinion {
  /** A few tenths of a second, which settles a small program and only samples a large one. */
  private static final long WORK = 50_000_000;

  private final SolverSelection backend;
  private final SolveClock clock;
  private final Consumer<String> warnings;

  SecondOpinion(SolverSelection backend, SolveClock clock, Consumer<String> warnings) {
    this.backend = backend;
    this.clock = clock;
    this.warnings = warnings;
  }

  /** Returns the backend's checked answer if it stands, and otherwise our own. */
  Answer review(
      NamedPlugin<Solver> claimant, CrispProgram program, Answer claim, ProgressListener listener) {
    LinearProgram linear = program.linear();

    boolean unproved =
        claim.status() == Status.OPTIMAL
            || (claim.status() == Status.INFEASIBLE && claim.rowMultipliers().isEmpty());
    if (!unproved || SolverSelection.isOwn(claimant) || clock.isUp()) {
      return claim;
    }
    Optional<NamedPlugin<Solver>> own = backend.own();
    if (own.isEmpty()) {
      return claim;
    }
    BackendCall call = new BackendCall(own.get().instance(), clock);

    Answer rival = call.ask(program, claim, clock.limits().withWork(WORK));
    if (!refutes(linear, rival, claim)) {
      return claim;
    }
    backend.answeredBy(own.get());
    warnings.accept(warning(claimant.label(), program, claim));
    if (rival.status() != Status.LIMIT) {
      return rival;
    }
    // The backend's bound is wrong too, so our search has to run to its end.
    Answer finished = call.ask(program, rival, listener);
    return finished.hasValues() ? finished : rival;
  }

  private static boolean refutes(LinearProgram program, Answer rival, Answer claim) {
    if (!rival.hasValues()) {
      return false;
    }
    if (claim.status() == Status.INFEASIBLE || rival.status() == Status.UNBOUNDED) {
      return true;
    }
    double bound = claim.bound().orElse(claim.objective());
    return program.sense().sign() * (bound - rival.objective()) > Tolerances.objectiveNoise(bound);
  }

  private static String warning(String solver, CrispProgram program, Answer claim) {
    String wrong =
        claim.status() == Status.INFEASIBLE
            ? " called the program infeasible, but simplex found a plan"
            : " called %s = %s optimal, but simplex found a better plan"
                .formatted(program.firstObjective().name(), Rounding.text(claim.objective()));
    return "the solver " + solver + wrong + ", and its answer is used";
  }
}
