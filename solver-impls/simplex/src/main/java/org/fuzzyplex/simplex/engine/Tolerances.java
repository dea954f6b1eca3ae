package org.fuzzyplex.simplex.engine;

import java.util.List;

/**
 * How far a scaled solution may be from feasible.
 *
 * @param primal by which a value may pass its bound
 * @param dual by which a reduced cost may have the wrong sign
 */
public record Tolerances(double primal, double dual) {
  /** For the bulk of the iterations. */
  public static final Tolerances WORKING = new Tolerances(1e-7, 1e-7);

  /** Ever tighter ones, for the last few. */
  public static final List<Tolerances> POLISHING =
      List.of(
          new Tolerances(1e-9, 1e-9), new Tolerances(1e-11, 1e-11), new Tolerances(1e-13, 1e-13));

  Tolerances times(double factor) {
    return new Tolerances(primal * factor, dual * factor);
  }
}
