package org.fuzzyplex.number;

/** A function of one cut of a fuzzy number, to be integrated over the levels. */
@FunctionalInterface
public interface CutFunction {
  /** Returns the value for the cut from {@code lower} to {@code upper} at {@code level}. */
  double at(double level, double lower, double upper);
}
