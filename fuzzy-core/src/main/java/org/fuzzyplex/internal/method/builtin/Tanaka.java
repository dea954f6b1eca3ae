package org.fuzzyplex.internal.method.builtin;

import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.HighestSatisfaction;
import org.fuzzyplex.internal.reading.ToleranceReading;

/** Zimmermann's method with the goal z(0) and the tolerance |z(0)|, whatever the sign of z(0). */
final class Tanaka extends ToleranceMethod {
  @Override
  public String id() {
    return "tanaka";
  }

  @Override
  public String description() {
    return "The highest level of the tolerances that keeps that share of the loosest optimum";
  }

  @Override
  Solution solveLevels(SolveContext context, ToleranceReading reading) {
    return new HighestSatisfaction(context, reading).ofLoosestOptimum();
  }
}
