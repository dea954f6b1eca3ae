package org.fuzzyplex.internal.method;

import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.method.LevelSearch.Point;

/** Zimmermann's method with the goal z(0) and the tolerance |z(0)|, whatever the sign of z(0). */
final class Tanaka extends FlexibleMethod {
  @Override
  public String id() {
    return "tanaka";
  }

  @Override
  public String description() {
    return "The highest level of the tolerances that keeps that share of the loosest optimum";
  }

  @Override
  ResultBuilder search(Run run, LevelSearch search) {
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return search.report(loosest);
    }
    double tolerance = Math.abs(search.value(loosest));
    return search.reportSatisfaction(search.maxMin(search.terms(loosest), tolerance, loosest));
  }
}
