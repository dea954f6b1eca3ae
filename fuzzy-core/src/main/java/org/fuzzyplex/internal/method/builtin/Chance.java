package org.fuzzyplex.internal.method.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.method.scenarios.ScenarioOptions;
import org.fuzzyplex.internal.method.scenarios.ScenarioSolve;
import org.fuzzyplex.internal.reading.ChanceReading;
import org.fuzzyplex.internal.reading.ChanceReading.ChanceMeasure;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;

/** Finds the best plan whose every inequality holds with a given chance. */
public final class Chance extends BuiltIn {
  private static final Levels USUAL = Levels.at(0.5);
  private static final MethodOption MEASURE =
      MethodOption.choice(
          "measure", "how a row's chance is measured", "necessity", "possibility", "credibility");

  /** For ServiceLoader. */
  public Chance() {
    super(
        "chance",
        "The best plan whose inequalities hold with a given necessity, possibility or credibility");
  }

  @Override
  public List<MethodOption> options() {
    List<MethodOption> options = new ArrayList<>(List.of(MEASURE));
    options.addAll(USUAL.options());
    return options;
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    ChanceMeasure measure = ChanceMeasure.valueOf(settings.text(MEASURE).toUpperCase(Locale.ROOT));
    Levels levels = USUAL.orAsGiven(settings);
    if (levels.safeShare().isPresent() && measure != ChanceMeasure.NECESSITY) {
      throw new InputException(
          "option feasible searches by necessity, so it takes no other measure");
    }
    return new At(measure, levels);
  }

  /** Returns the stages whose level is the necessity of each row. */
  static Stages byNecessity(SolveContext context) {
    return new At(ChanceMeasure.NECESSITY, USUAL).stages(context);
  }

  private record At(ChanceMeasure measure, Levels levels) implements ComposedMethod {
    @Override
    public Stages stages(SolveContext context) {
      return Stages.of(context, new ChanceReading(context, measure));
    }

    @Override
    public MethodResult solve(MethodContext call) {
      SolveContext context = MethodCall.contextOf(call);
      Solution found = ComposedMethod.solve(context, stages(context), levels);
      return found.status == Status.INFEASIBLE && levels.safeShare().isPresent()
          ? new ScenarioSolve(context, ScenarioOptions.forShare(levels.safeShare().getAsDouble()))
              .insteadOf(found)
          : found;
    }
  }
}
