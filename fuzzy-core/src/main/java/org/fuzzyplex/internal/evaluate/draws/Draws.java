package org.fuzzyplex.internal.evaluate.draws;

import org.fuzzyplex.number.FuzzyNumber;

/**
 * Random values of a model's numbers, each a pure function of the seed, the number's place and the
 * draw. So a plan may skip the numbers that it does not use, and still meet the same data as every
 * other plan, on any thread and any JDK. The generator is SplitMix64, entered at a hashed place.
 */
final class Draws {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final double UNIT = 0x1p-32;

  private final long seed;

  Draws(long seed) {
    this.seed = mix(seed + GOLDEN_GAMMA);
  }

  /** Adds the factor times a draw of the number to each sum. */
  void add(FuzzyNumber number, int row, int place, double factor, double[] sums) {
    long state = start(row, place);
    for (int draw = 0; draw < sums.length; draw++) {
      state += GOLDEN_GAMMA;
      long bits = mix(state);
      double level = (bits >>> 32) * UNIT;
      double lower = number.lowerAt(level);
      double across = (bits & 0xffffffffL) * UNIT;
      sums[draw] += factor * (lower + across * (number.upperAt(level) - lower));
    }
  }

  private long start(int row, int place) {
    return mix(seed + mix(((long) row << 32) | (place & 0xffffffffL)));
  }

  private static long mix(long state) {
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
