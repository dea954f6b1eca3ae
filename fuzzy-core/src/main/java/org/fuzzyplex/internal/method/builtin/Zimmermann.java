package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.HighestSatisfaction;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Finds the highest level h with c·x ≥ g − (1 − h)t for the user's goal g and its tolerance t. */
public final class Zimmermann extends BuiltIn {
  private static final MethodOption GOAL =
      MethodOption.of(
          "goal",
          "the objective value that fully satisfies; needed unless the model has no objective",
          OptionType.number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  private static final MethodOption TOLERANCE =
      MethodOption.number(
          "tolerance", "how far the goal may be missed", 0, 0, Double.POSITIVE_INFINITY);

  /** For ServiceLoader. */
  public Zimmermann() {
    super("zimmermann", "The plan that best satisfies both the rows' tolerances and a given goal");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(GOAL, TOLERANCE);
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new Towards(
        settings.isGiven(GOAL) ? OptionalDouble.of(settings.number(GOAL)) : OptionalDouble.empty(),
        settings.number(TOLERANCE));
  }

  private record Towards(OptionalDouble goal, double tolerance) implements ToleranceMethod {
    @Override
    public Solution search(SolveContext context, ToleranceReading reading) {
      HighestSatisfaction search = new HighestSatisfaction(context, reading);
      return hasGoal(context)
          ? search.ofGoal(goal.getAsDouble(), tolerance)
          : search.betweenOptima();
    }

    @Override
    public Optional<CrispProgram> program(SolveContext context, ToleranceReading reading) {
      return Optional.of(
          hasGoal(context)
              ? reading.highestLevel(goal.getAsDouble() - reading.objective().constant(), tolerance)
              : reading.highestLevel());
    }

    /** In the symmetric model every goal is a row. A model with an objective needs the option. */
    private boolean hasGoal(SolveContext context) {
      if (goal.isPresent()) {
        context.objective();
      } else if (!context.model().objectives().isEmpty()) {
        throw new InputException(
            "option goal of method zimmermann is missing (the objective value that fully"
                + " satisfies); write zimmermann:goal=VALUE");
      }
      return goal.isPresent();
    }
  }
}
