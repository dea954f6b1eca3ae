package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import org.fuzzyplex.internal.compromise.CostEndsCompromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.reading.CostEnds;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;

/**
 * Ranks the rows, and at each level finds the {@link CostEndsCompromise} between the costs' two
 * ends.
 */
public final class Rommelfanger extends BuiltIn {
  /** For ServiceLoader. */
  public Rommelfanger() {
    super(
        "rommelfanger",
        "At each level, the best compromise between the low and the high end of the costs");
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
      CrispProgram ranked = RankedReading.of(context);
      CostEnds ends = new CostEnds(context);
      CostEndsCompromise compromise =
          new CostEndsCompromise(context, CrispPlan.evaluation(context));
      return Sweep.over(
          context,
          levels.values(),
          level -> compromise.solve(ranked, ends.low(level), ends.high(level)));
    }

    @Override
    public boolean usesParameters() {
      return true;
    }
  }
}
