package org.fuzzyplex.compare;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.evaluate.draws.DrawnResults;
import org.fuzzyplex.internal.text.Phrases;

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
  static Simulation of(DrawnResults drawn) {
    double[] objectives = drawn.objectives();
    Arrays.sort(objectives);
    int count = objectives.length;
    Stats moments = Stats.of(objectives);
    List<Double> percentiles =
        IntStream.rangeClosed(0, 100)
            .mapToObj(percent -> objectives[(int) Math.max(0, ((long) percent * count - 1) / 100)])
            .toList();
    return new SimulatedPlan(
        count,
        drawn.seed(),
        drawn.feasible(),
        drawn.brokenRows(),
        drawn.skippedEqualities(),
        moments.mean(),
        moments.populationStandardDeviation(),
        percentiles);
  }

  @Override
  public double percentile(int percent) {
    checkArgument(
        percent >= 0 && percent <= 100, "a percentile must be from 0 to 100, but is %s", percent);
    return percentiles.get(percent);
  }

  @Override
  public String rule() {
    return "Each fuzzy number is drawn on its own, and a parameter once for all its uses: a level"
        + " uniformly from 0 to 1, then a value uniformly"
        + " from the cut at that level. A row with a tolerance gives way by a uniformly drawn"
        + " part of it. Equalities with fuzzy data and no tolerance are left out.";
  }

  @Override
  public String toString() {
    return "feasible in a share " + feasible + " of " + Phrases.count(draws, "draw");
  }
}
