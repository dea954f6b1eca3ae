package org.fuzzyplex.internal.method;

import com.google.common.math.DoubleMath;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.compromise.front.ParetoFront;
import org.fuzzyplex.internal.compromise.goal.GoalCompromise;
import org.fuzzyplex.internal.compromise.goal.SatisfactionFormula;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;
import org.fuzzyplex.plugin.Description;

/** The compromises that users choose by id. */
public enum NamedCompromise {
  PRIORITY("priority", "Optimise the objectives one after another"),
  MAX_MIN("max-min", "The plan whose least satisfied goal is satisfied most"),
  WEIGHTED("weighted", "The plan with the greatest weighted sum of the goals' memberships"),
  TORABI_HASSINI("torabi-hassini", "A mix of max-min and weighted"),
  FUZZY_AND("fuzzy-and", "A mix of max-min and what the goals gain above their least membership"),
  PARETO("pareto", "The plans that no other plan beats");

  private static final MethodOption GAMMA =
      MethodOption.of(
          "gamma",
          "the share that the least membership has in the mix",
          OptionType.number(0, 1).withDefault(0.5));
  private static final MethodOption POINTS =
      MethodOption.of(
          "points",
          "the count of bounds on each further objective; without it, the exact corners where there"
              + " are any, or else 11",
          OptionType.number(2, Sweep.MOST_LEVELS));

  private final String id;
  private final String description;

  NamedCompromise(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** Returns what a listing says about each compromise. */
  public static List<Description> descriptions() {
    return Stream.of(values())
        .map(each -> Description.of(each.id, each.description, each.options()))
        .toList();
  }

  /**
   * Returns the compromise that {@code id:option=value} asks for.
   *
   * @throws InputException for a wrong id or option
   */
  public static NamedCompromise parse(String text) {
    Spec spec = Spec.parse("compromise", text);
    for (NamedCompromise each : values()) {
      if (each.id.equals(spec.id())) {
        points(spec.bind(each.options()));
        return each;
      }
    }
    throw spec.unknownAmong(Stream.of(values()).map(each -> each.id).toList());
  }

  /** Returns the user's choice for a solve. */
  public static NamedCompromise of(SolveContext context) {
    String text = context.preferences().compromise();
    return text == null ? PRIORITY : parse(text);
  }

  /**
   * Starts the user's choice for a solve.
   *
   * @param rowsAreGoals whether a compromise between goals may let rows with tolerances give way
   */
  public static Compromise start(SolveContext context, boolean rowsAreGoals) {
    String text = context.preferences().compromise();
    if (text == null) {
      return new Priorities(context);
    }
    NamedCompromise chosen = parse(text);
    OptionValues options = Spec.parse("compromise", text).bind(chosen.options());
    Function<SatisfactionFormula, Compromise> goals =
        aggregation -> new GoalCompromise(context, aggregation, rowsAreGoals);
    return switch (chosen) {
      case PRIORITY -> new Priorities(context);
      case MAX_MIN -> goals.apply(SatisfactionFormula.MAX_MIN);
      case WEIGHTED -> goals.apply(SatisfactionFormula.WEIGHTED);
      case TORABI_HASSINI -> goals.apply(SatisfactionFormula.torabiHassini(options.number(GAMMA)));
      case FUZZY_AND -> goals.apply(SatisfactionFormula.fuzzyAnd(options.number(GAMMA)));
      case PARETO -> new ParetoFront(context, points(options));
    };
  }

  /** Returns the id that users choose it by. */
  public String id() {
    return id;
  }

  /** Returns whether it balances goals, and so reads weights, stated ranges and tolerances. */
  public boolean balancesGoals() {
    return this != PRIORITY && this != PARETO;
  }

  private List<MethodOption> options() {
    return switch (this) {
      case PRIORITY, MAX_MIN, WEIGHTED -> List.of();
      case TORABI_HASSINI, FUZZY_AND -> List.of(GAMMA);
      case PARETO -> List.of(POINTS);
    };
  }

  private static OptionalInt points(OptionValues options) {
    if (!options.isGiven(POINTS)) {
      return OptionalInt.empty();
    }
    if (!DoubleMath.isMathematicalInteger(options.number(POINTS))) {
      throw new InputException(
          "option points of compromise pareto must be a whole number, but is "
              + options.text(POINTS));
    }
    return OptionalInt.of((int) options.number(POINTS));
  }
}
