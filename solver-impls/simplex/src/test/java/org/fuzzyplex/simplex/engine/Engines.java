package org.fuzzyplex.simplex.engine;

import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;

/** The engine by itself, with none of the backend's fallbacks to hide a fault. */
public final class Engines {
  public static final Deadline NO_DEADLINE = new Deadline(Limits.none());

  private Engines() {}

  public static StandardForm formOf(LinearProgram program) {
    return StandardForm.of(program, ColumnMatrix.of(program.matrix()));
  }

  public static Engine atLogicals(StandardForm form) {
    return at(form, BasisStatus.logicalBasis(form.columnCount(), form.rowCount()));
  }

  public static Engine at(StandardForm form, byte[] places) {
    return new Engine(form, places, Proofs.TRUSTING, NO_DEADLINE);
  }
}
