package org.fuzzyplex.internal.method.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.method.scenarios.ScenarioOptions;
import org.fuzzyplex.internal.method.scenarios.ScenarioSolve;
import org.fuzzyplex.internal.reading.ChanceReading;
import org.fuzzyplex.internal.reading.ChanceReading.ChanceMeasure;
import org.fuzzyplex.internal.rewrite.LinearRules;
import org.fuzzyplex.internal.rewrite.Rewrite;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;
import org.fuzzyplex.solver.Status;

/** Finds the best plan whose every inequality holds with a given chance. */
public final class Chance extends BuiltIn {
  private static final Levels USUAL = Levels.at(0.5);
  private static final MethodOption MEASURE =
      MethodOption.choice(
          "measure", "how a row's chance is measured", "necessity", "possibility", "credibility");

  private static final MethodOption BUDGET =
      MethodOption.of(
          "budget",
          "how many numbers of a row may stray from their cores at once; without it, all",
          OptionType.number(0, Double.POSITIVE_INFINITY));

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
    options.add(BUDGET);
    return options;
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    ChanceMeasure measure = ChanceMeasure.valueOf(settings.text(MEASURE).toUpperCase(Locale.ROOT));
    Levels levels = USUAL.orAsGiven(settings);
    OptionalDouble budget =
        settings.isGiven(BUDGET)
            ? OptionalDouble.of(settings.number(BUDGET))
            : OptionalDouble.empty();
    if ((levels.safeShare().isPresent() || budget.isPresent())
        && measure != ChanceMeasure.NECESSITY) {
      throw new InputException(
          "the options feasible and budget go by necessity, and take no other measure");
    }
    return new At(measure, budget, levels);
  }

  /** Returns the stages whose level is the necessity of each row. */
  static Stages byNecessity(SolveContext context) {
    return new At(ChanceMeasure.NECESSITY, OptionalDouble.empty(), USUAL).stages(context);
  }

  private record At(ChanceMeasure measure, OptionalDouble budget, Levels levels)
      implements ComposedMethod {
    @Override
    public Stages stages(SolveContext context) {
      if (measure != ChanceMeasure.NECESSITY || !context.model().hasWaitingVariables()) {
        return Stages.of(context, new ChanceReading(context, measure, budget));
      }
      Rewrite rules = LinearRules.of(context);
      SolveContext ruled = context.on(rules.model());
      // The duals of the rules' program give no slopes, since a rule moves with its parameters.
      return Stages.of(ruled, new ChanceReading(ruled, measure, budget))
          .evaluatedBy(CrispPlan.evaluation(ruled))
          .after(rules);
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
