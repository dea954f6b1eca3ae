package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.HighestSatisfaction;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Finds the highest level h with c·x ≥ g − (1 − h)t for the user's goal g and its tolerance t. */
final class Zimmermann extends ToleranceMethod {
  private static final MethodOption GOAL =
      MethodOption.of(
          "goal",
          "the objective value that fully satisfies; needed unless the model has no objective",
          OptionType.number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  private static final MethodOption TOLERANCE =
      MethodOption.of(
          "tolerance",
          "how far the goal may be missed",
          OptionType.number(0, Double.POSITIVE_INFINITY).withDefault(0));

  @Override
  public String id() {
    return "zimmermann";
  }

  @Override
  public String description() {
    return "The plan that best satisfies both the rows' tolerances and a given goal";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(GOAL, TOLERANCE);
  }

  @Override
  Solution solveLevels(SolveContext context, ToleranceReading reading) {
    HighestSatisfaction search = new HighestSatisfaction(context, reading);
    return hasGoal(context)
        ? search.ofGoal(context.options().number(GOAL), context.options().number(TOLERANCE))
        : search.betweenOptima();
  }

  @Override
  public Optional<CrispProgram> crispProgram(SolveContext context) {
    ToleranceReading reading = reading(context);
    if (!hasGoal(context)) {
      return Optional.of(reading.highestLevel());
    }
    double target = context.options().number(GOAL) - reading.objective().constant();
    return Optional.of(reading.highestLevel(target, context.options().number(TOLERANCE)));
  }

  /** In the symmetric model every goal is a row. A model with an objective needs the option. */
  private static boolean hasGoal(SolveContext context) {
    if (context.options().isGiven(GOAL)) {
      context.objective();
      return true;
    }
    if (!context.model().objectives().isEmpty()) {
      throw new InputException(
          "option goal of method zimmermann is missing (the objective value that fully satisfies);"
              + " write zimmermann:goal=VALUE");
    }
    return false;
  }
}
