package org.fuzzyplex.internal.crisp;

import org.jspecify.annotations.Nullable;

/** An outcome that a program which was written apart from its own may start from. */
public final class StartingPoint {
  private final CheckedAnswer outcome;
  private final int rows;
  private final int columns;

  /** Takes a program and its outcome. */
  public StartingPoint(CrispProgram program, CheckedAnswer outcome) {
    this.outcome = outcome;
    rows = program.linear().rowCount();
    columns = program.linear().columnCount();
  }

  /** Returns the outcome, unless the program is smaller, which a backend need not expect. */
  public @Nullable CheckedAnswer outcomeFor(CrispProgram program) {
    boolean fits = program.linear().rowCount() >= rows && program.linear().columnCount() >= columns;
    return fits ? outcome : null;
  }
}
