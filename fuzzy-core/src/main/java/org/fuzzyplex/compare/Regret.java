package org.fuzzyplex.compare;

/** What following a plan loses, if a certain ranking is the right way to read the data. */
public interface Regret {
  /** Returns the ranking. */
  String ranking();

  /**
   * Returns how far the plan falls short of the best plan that this ranking found, both valued by
   * it. The value is Σ R(c̃ⱼ)xⱼ, or with fuzzy variables the rank of the fuzzy objective. A plan
   * that does better, as one that {@link #breaksRows} can, has a negative regret.
   */
  double amount();

  /**
   * Returns whether the plan breaks a row as this ranking reads it, beyond the row's tolerance. It
   * is false with fuzzy variables, whose rows are read by the method.
   */
  boolean breaksRows();
}
