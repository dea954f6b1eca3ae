package org.fuzzyplex.simplex;

import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * Accepts a proof only if the answer checker does, on the user's own program. Entries that should
 * be zero come out as rounding noise, so each proof is tried with ever more of the noise removed.
 */
final class CheckedProofs implements Proofs {
  private static final double[] NOISE_SHARES = {1e-13, 1e-11, 1e-9, 1e-7, 0};

  private final LinearProgram program;
  private final ScaledForm scaled;
  private @Nullable Answer accepted;

  CheckedProofs(LinearProgram program, ScaledForm scaled) {
    this.program = program;
    this.scaled = scaled;
  }

  /** Returns the answer that carries the accepted proof. */
  Answer answer() {
    if (accepted == null) {
      throw new IllegalStateException("no proof has been accepted");
    }
    return accepted;
  }

  @Override
  public boolean showsInfeasible(double[] rowMultipliers) {
    for (int row = 0; row < rowMultipliers.length; row++) {
      if (Double.isInfinite(
          rowMultipliers[row] > 0 ? program.rowLower(row) : program.rowUpper(row))) {
        rowMultipliers[row] = 0;
      }
    }
    for (double share : NOISE_SHARES) {
      if (accept(Answer.infeasible(scaled.unscaleDuals(denoised(rowMultipliers, share), 1)))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean showsUnbounded(double[] point, double[] ray) {
    scaled.unscaleValues(point);
    for (int column = 0; column < ray.length; column++) {
      if (Double.isFinite(
          ray[column] > 0 ? program.columnUpper(column) : program.columnLower(column))) {
        ray[column] = 0;
      }
    }
    for (double share : NOISE_SHARES) {
      if (accept(Answer.unbounded(point, scaled.unscaleValues(denoised(ray, share))))) {
        return true;
      }
    }
    return false;
  }

  private boolean accept(Answer answer) {
    boolean sound = AnswerChecker.fault(program, answer).isEmpty();
    if (sound) {
      accepted = answer;
    }
    return sound;
  }

  private static double[] denoised(double[] vector, double share) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    double[] clean = new double[vector.length];
    for (int i = 0; i < clean.length; i++) {
      clean[i] = Math.abs(vector[i]) > share * largest ? vector[i] : 0;
    }
    return clean;
  }
}
