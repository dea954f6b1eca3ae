package org.fuzzyplex.compare;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.evaluate.draws.Distribution;
import org.fuzzyplex.internal.evaluate.draws.DrawnResults;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;

/** A simulation's summary. The draws themselves are not kept. */
record SimulatedPlan(
    String rule,
    int draws,
    long seed,
    boolean isExact,
    double feasible,
    Map<String, Double> brokenRows,
    double mean,
    double deviation,
    List<Double> percentiles,
    Map<String, Band> bands)
    implements Simulation {

  static Simulation of(FuzzyModel model, DrawnResults drawn) {
    Distribution objective = drawn.objective();
    return new SimulatedPlan(
        rule(model, drawn.draws().isExact()),
        drawn.draws().count(),
        drawn.draws().seed(),
        drawn.draws().isExact(),
        drawn.feasible(),
        drawn.brokenRows(),
        objective.mean(),
        objective.deviation(),
        IntStream.rangeClosed(0, 100)
            .mapToObj(percent -> objective.quantile(percent / 100.0))
            .toList(),
        ImmutableMap.copyOf(
            Maps.transformValues(
                drawn.waiting(),
                each -> new Band(each.mean(), each.low(), each.median(), each.high()))));
  }

  private static String rule(FuzzyModel model, boolean exact) {
    String drawing =
        exact
            ? "Each observation is one draw, and counts by its weight."
            : "Each fuzzy number is drawn on its own, and a parameter once for all its uses: a"
                + " level uniformly from 0 to 1, then a value uniformly from the cut at that"
                + " level. A row with a tolerance gives way by a uniformly drawn part of it.";
    return drawing
        + (exact || Draws.tablesOf(model).isEmpty()
            ? ""
            : " The observed parameters take one whole observation, picked by its weight.")
        + (model.hasWaitingVariables()
            ? " Variables marked later are optimised afresh in each draw, and the objective's"
                + " figures cover the feasible draws."
            : "");
  }

  @Override
  public double percentile(int percent) {
    checkArgument(
        percent >= 0 && percent <= 100, "a percentile must be from 0 to 100, but is %s", percent);
    return percentiles.get(percent);
  }

  @Override
  public String toString() {
    return "feasible in a share " + feasible + " of " + Phrases.count(draws, "draw");
  }
}
