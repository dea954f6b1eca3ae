package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.reading.ExpectedIntervalReading;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;

/** Optimises the ranked objective at each degree of feasibility, by expected intervals. */
public final class Jimenez extends BuiltIn {
  /** For ServiceLoader. */
  public Jimenez() {
    super("jimenez", "The optimum at each degree of feasibility, by expected intervals");
  }

  @Override
  public List<MethodOption> options() {
    return Levels.tenths().options();
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new At(Levels.tenths().orAsGiven(settings));
  }

  private record At(Levels levels) implements ComposedMethod {
    @Override
    public Stages stages(SolveContext context) {
      return Stages.of(context, new ExpectedIntervalReading(context));
    }
  }
}
