package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.level.LevelList;
import org.fuzzyplex.internal.level.Levels;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.reading.ExpectedIntervalReading;
import org.fuzzyplex.internal.reading.Reading;
import org.fuzzyplex.method.MethodOption;

/** Optimises the ranked objective at each degree of feasibility, by expected intervals. */
final class Jimenez implements ComposedMethod {
  @Override
  public String id() {
    return "jimenez";
  }

  @Override
  public String description() {
    return "The optimum at each degree of feasibility, by expected intervals";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(LevelList.OPTION);
  }

  @Override
  public Reading reading(SolveContext context) {
    return new ExpectedIntervalReading(context);
  }

  @Override
  public Levels levels(SolveContext context) {
    return new LevelList(context);
  }
}
