package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.compromise.front.ParetoFront;
import org.fuzzyplex.internal.compromise.goal.GoalCompromise;
import org.fuzzyplex.internal.compromise.goal.SatisfactionFormula;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;
import org.fuzzyplex.plugin.Description;

/** The compromises that users choose by id, each with what a method may need to know of it. */
public final class NamedCompromise {
  private static final MethodOption GAMMA =
      MethodOption.number("gamma", "the share that the least membership has in the mix", 0.5, 0, 1);
  private static final MethodOption POINTS =
      MethodOption.of(
          "points",
          "the count of bounds on each further objective; without it, the exact corners where there"
              + " are any, or else 11",
          OptionType.wholeNumber(2, Solution.MOST_PARTS));

  private enum Kind {
    PRIORITY("Optimise the objectives one after another"),
    MAX_MIN("The plan whose least satisfied goal is satisfied most"),
    WEIGHTED("The plan with the greatest weighted sum of the goals' memberships"),
    TORABI_HASSINI("A mix of max-min and weighted", GAMMA),
    FUZZY_AND("A mix of max-min and what the goals gain above their least membership", GAMMA),
    PARETO("The plans that no other plan beats", POINTS);

    final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Options are immutable.
    final List<MethodOption> options;

    Kind(String description, MethodOption... options) {
      this.description = description;
      this.options = List.of(options);
    }
  }

  private final Kind kind;
  private final OptionValues options;

  private NamedCompromise(Kind kind, OptionValues options) {
    this.kind = kind;
    this.options = options;
  }

  /** Returns what a listing says about each compromise. */
  public static List<Description> descriptions() {
    return Stream.of(Kind.values())
        .map(each -> Description.of(each.id, each.description, each.options))
        .toList();
  }

  /**
   * Returns the user's choice, or else the default.
   *
   * @throws InputException for a wrong id or option
   */
  public static NamedCompromise of(Choices choices) {
    String text = choices.preferences.compromise();
    if (text == null) {
      return new NamedCompromise(Kind.PRIORITY, new OptionValues(Map.of()));
    }
    Spec spec = Spec.parse("compromise", text);
    for (Kind each : Kind.values()) {
      if (each.id.equals(spec.id())) {
        return new NamedCompromise(each, spec.bind(each.options));
      }
    }
    throw spec.unknownAmong(Stream.of(Kind.values()).map(each -> each.id).toList());
  }

  /**
   * Starts it for one solve.
   *
   * @param rowsAreGoals whether a compromise between goals may let rows with tolerances give way
   */
  public Compromise start(SolveContext context, boolean rowsAreGoals) {
    return switch (kind) {
      case PRIORITY -> new Priorities(context.solver());
      case PARETO ->
          new ParetoFront(
              context,
              options.isGiven(POINTS)
                  ? OptionalInt.of((int) options.number(POINTS))
                  : OptionalInt.empty());
      case MAX_MIN -> new GoalCompromise(context, SatisfactionFormula.MAX_MIN, rowsAreGoals);
      case WEIGHTED -> new GoalCompromise(context, SatisfactionFormula.WEIGHTED, rowsAreGoals);
      case TORABI_HASSINI ->
          new GoalCompromise(
              context, SatisfactionFormula.torabiHassini(options.number(GAMMA)), rowsAreGoals);
      case FUZZY_AND ->
          new GoalCompromise(
              context, SatisfactionFormula.fuzzyAnd(options.number(GAMMA)), rowsAreGoals);
    };
  }

  /** Returns the id that users choose it by. */
  public String id() {
    return kind.id;
  }

  /** Returns whether it optimises the objectives in turn, as every method can. */
  public boolean isDefault() {
    return kind == Kind.PRIORITY;
  }

  /** Returns whether it gives one plan, and not a front of them. */
  public boolean givesOnePlan() {
    return kind != Kind.PARETO;
  }

  /** Returns whether it balances goals, and so reads weights, stated ranges and tolerances. */
  public boolean balancesGoals() {
    return !isDefault() && givesOnePlan();
  }
}
