package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;

/** Gives the cuts of the fuzzy optimal value, each of them an {@link OptimumRange}. */
public final class ValueRangeMethod extends BuiltIn {
  /** For ServiceLoader. */
  public ValueRangeMethod() {
    super("value-range", "How good and how bad the optimum can be, over all data inside the cuts");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(Levels.tenths().listOption());
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new At(Levels.tenths().orAsGiven(settings));
  }

  private record At(Levels levels) implements Method {
    @Override
    public MethodResult solve(MethodContext call) {
      SolveContext context = MethodCall.contextOf(call);
      return Sweep.over(context, levels.values(), new OptimumRange(context)::at);
    }

    @Override
    public boolean usesParameters() {
      return true;
    }
  }
}
