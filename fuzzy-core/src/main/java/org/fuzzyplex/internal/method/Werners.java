package org.fuzzyplex.internal.method;

import org.fuzzyplex.internal.engine.Noise;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.method.LevelSearch.Point;

/** Zimmermann's method with the goal z(0) and the tolerance |z(0) − z(1)|. */
final class Werners extends FlexibleMethod {
  @Override
  public String id() {
    return "werners";
  }

  @Override
  public String description() {
    return "The best compromise between keeping the rows and what using their tolerances gains";
  }

  @Override
  ResultBuilder search(Run run, LevelSearch search) {
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return search.report(loosest);
    }
    Point top = search.top(loosest);
    if (!top.outcome().isOptimal()) {
      return search.report(top);
    }
    if (top.level() < 1) {
      run.warn(
          "level 1 is infeasible, so the optimum at the highest feasible level, "
              + Noise.text(top.level())
              + ", stands in for it");
    }
    double gain = Math.abs(search.terms(loosest) - search.terms(top));
    boolean nothingToGain = gain <= search.noise(loosest);
    return search.reportSatisfaction(
        nothingToGain ? top : search.maxMin(search.terms(loosest), gain, loosest));
  }
}
