package org.fuzzyplex.internal.method;

import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.Priorities;
import org.fuzzyplex.internal.engine.Run;
import org.jspecify.annotations.Nullable;

/** A series of similar programs, each solved from where the one before ended. */
final class Chain {
  private final Run run;
  private @Nullable Outcome latest;

  Chain(Run run) {
    this.run = run;
  }

  /** Optimises the program's goals in turn. */
  Outcome solve(CrispProgram program) {
    Outcome outcome = Priorities.solve(run, program, latest);
    latest = outcome;
    return outcome;
  }
}
