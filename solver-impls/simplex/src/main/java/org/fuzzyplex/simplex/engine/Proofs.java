package org.fuzzyplex.simplex.engine;

/**
 * Judges the proofs that a run finds. A ratio test ignores tiny pivots, so what looks like a proof
 * may be none; when one is refused, the run goes on.
 */
public interface Proofs {
  /** Believes every proof, for a run whose verdict is only a hint. */
  Proofs TRUSTING =
      new Proofs() {
        @Override
        public boolean showsInfeasible(double[] rowMultipliers) {
          return true;
        }

        @Override
        public boolean showsUnbounded(double[] point, double[] ray) {
          return true;
        }
      };

  /** Returns whether the multipliers, positive for a row's lower bound, are Farkas' proof. */
  boolean showsInfeasible(double[] rowMultipliers);

  /** Returns whether the point is feasible and the ray improves without end. */
  boolean showsUnbounded(double[] point, double[] ray);
}
