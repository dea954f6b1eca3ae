package org.fuzzyplex.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A simulation's summary. The draws themselves are not kept. */
record SimulatedPlan(
    int draws,
    long seed,
    double feasible,
    Map<String, Double> brokenRows,
    int skippedEqualities,
    double mean,
    double deviation,
    List<Double> percentiles)
    implements Simulation {

  /** Summarises the drawn objectives, which it sorts. */
  static SimulatedPlan of(
      long seed,
      double feasible,
      Map<String, Double> brokenRows,
      int skippedEqualities,
      double[] objectives) {
    Arrays.sort(objectives);
    int count = objectives.length;
    // Measuring from the median keeps the deviation of a crisp objective exactly zero.
    double median = objectives[count / 2];
    double mean = median + Arrays.stream(objectives).map(value -> value - median).sum() / count;
    double squares = Arrays.stream(objectives).map(value -> (value - mean) * (value - mean)).sum();
    List<Double> percentiles =
        IntStream.rangeClosed(0, 100)
            .mapToObj(percent -> objectives[(int) Math.max(0, ((long) percent * count - 1) / 100)])
            .toList();
    return new SimulatedPlan(
        count,
        seed,
        feasible,
        Collections.unmodifiableMap(brokenRows),
        skippedEqualities,
        mean,
        Math.sqrt(squares / count),
        percentiles);
  }

  @Override
  public double percentile(int percent) {
    if (percent < 0 || percent > 100) {
      throw new IllegalArgumentException("a percentile must be from 0 to 100, but is " + percent);
    }
    return percentiles.get(percent);
  }

  @Override
  public String rule() {
    return "Each fuzzy number is drawn on its own: a level uniformly from 0 to 1, then a value uniformly"
        + " from the cut at that level. A row with a tolerance gives way by a uniformly drawn"
        + " part of it. Equalities with fuzzy data and no tolerance are left out.";
  }
}
