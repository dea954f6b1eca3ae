package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.method.scenarios.ScenarioOptions;
import org.fuzzyplex.internal.method.scenarios.ScenarioSolve;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.option.OptionType;

/** Plans for many draws of the data at once, each with its own later decisions. */
public final class Scenarios extends BuiltIn {
  private static final MethodOption DRAWS =
      MethodOption.of(
          "draws",
          "how many draws to plan for: 200, or what feasible needs, or all observations",
          OptionType.wholeNumber(1, Integer.MAX_VALUE));
  private static final MethodOption SEED =
      MethodOption.of(
          "seed",
          "what those draws follow from",
          OptionType.wholeNumber(0, Integer.MAX_VALUE).withDefault(1));
  private static final MethodOption TAIL =
      MethodOption.of(
          "tail",
          "optimise the mean over this worst share of the draws",
          OptionType.numberAbove(0, 1));
  private static final MethodOption FEASIBLE =
      MethodOption.of(
          "feasible",
          "find the best plan that holds in this share of fresh draws",
          OptionType.numberAbove(0, 1));

  /** For ServiceLoader. */
  public Scenarios() {
    super("scenarios", "The best plan over draws of the data, each with its own later decisions");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(DRAWS, SEED, TAIL, FEASIBLE);
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new Chosen(
        new ScenarioOptions(
            settings.isGiven(DRAWS)
                ? OptionalInt.of((int) settings.number(DRAWS))
                : OptionalInt.empty(),
            (long) settings.number(SEED),
            optional(settings, TAIL),
            optional(settings, FEASIBLE)));
  }

  private static OptionalDouble optional(MethodOption.Settings settings, MethodOption option) {
    return settings.isGiven(option)
        ? OptionalDouble.of(settings.number(option))
        : OptionalDouble.empty();
  }

  private record Chosen(ScenarioOptions options) implements ComposedMethod {
    @Override
    public Stages stages(SolveContext context) {
      return new ScenarioSolve(context, options).everyDrawHeld();
    }

    @Override
    public MethodResult solve(MethodContext call) {
      return new ScenarioSolve(MethodCall.contextOf(call), options).solve(Chance::byNecessity);
    }

    @Override
    public Optional<FuzzyModel> crispModel(MethodContext call) {
      return options.feasible().isPresent()
          ? Optional.empty()
          : ComposedMethod.super.crispModel(call);
    }
  }
}
