package org.fuzzyplex.internal.crisp.backend;

import java.util.Optional;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.ProgressListener;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The default for an integer program. Our branch and cut gets a fixed amount of work, which settles
 * most programs with no native code. If it does not finish, SCIP takes over from its plan.
 */
final class Handover {
  /** Five to ten seconds. It is counted, so the same backend answers on every machine. */
  private static final long WORK = 3_000_000_000L;

  private final SolverSelection backend;
  private final SolveClock clock;

  Handover(SolverSelection backend, SolveClock clock) {
    this.backend = backend;
    this.clock = clock;
  }

  Answer solve(
      BackendCall own, CrispProgram program, @Nullable Answer start, ProgressListener listener) {
    Answer first = own.ask(program, start, clock.limits().withWork(WORK).withListener(listener));
    if (clock.isUp() || (first.status() != Status.LIMIT && first.status() != Status.FAILED)) {
      return first;
    }
    Answer best = first.hasValues() ? first : start;
    int sign = program.linear().sense().sign();
    Optional<NamedPlugin<Solver>> scip = backend.successor();
    if (scip.isPresent()) {
      Answer second = new BackendCall(scip.get().instance(), clock).ask(program, best, listener);
      if (second.status() != Status.FAILED) {
        boolean stands = second.status() == Status.LIMIT && !isBetter(second, first, sign);
        if (!stands) {
          backend.answeredBy(scip.get());
        }
        return withTighterBound(stands ? first : second, first, second, sign)
            .withStatistics(first.statistics().plus(second.statistics()));
      }
    }
    return first.status() == Status.FAILED ? first : own.ask(program, best, listener);
  }

  private static boolean isBetter(Answer one, Answer other, int sign) {
    return one.hasValues() && !(sign * other.objective() <= sign * one.objective());
  }

  /** Each search proves a bound of its own, and both hold. */
  private static Answer withTighterBound(Answer plan, Answer first, Answer second, int sign) {
    if (plan.status() != Status.LIMIT || !plan.hasValues()) {
      return plan;
    }
    double unknown = sign * Double.NEGATIVE_INFINITY;
    double tighter =
        Math.max(sign * first.bound().orElse(unknown), sign * second.bound().orElse(unknown));
    return plan.withBound(sign * Math.min(tighter, sign * plan.objective()));
  }
}
