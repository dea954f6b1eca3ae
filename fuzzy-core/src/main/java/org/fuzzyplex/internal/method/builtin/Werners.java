package org.fuzzyplex.internal.method.builtin;

import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.HighestSatisfaction;
import org.fuzzyplex.internal.reading.ToleranceReading;

/** Zimmermann's method with the goal z(0) and the tolerance |z(0) − z(1)|. */
final class Werners extends ToleranceMethod {
  @Override
  public String id() {
    return "werners";
  }

  @Override
  public String description() {
    return "The best compromise between keeping the rows and what using their tolerances gains";
  }

  @Override
  Solution solveLevels(SolveContext context, ToleranceReading reading) {
    return new HighestSatisfaction(context, reading).betweenOptima();
  }
}
