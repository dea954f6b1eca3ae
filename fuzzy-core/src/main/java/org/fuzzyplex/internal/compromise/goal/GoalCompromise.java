package org.fuzzyplex.internal.compromise.goal;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.compromise.FixedOptimum;
import org.fuzzyplex.internal.compromise.PayoffTable;
import org.fuzzyplex.internal.compromise.PayoffTable.Span;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.compromise.ToleranceLevels;
import org.fuzzyplex.internal.compromise.front.ParetoFront;
import org.fuzzyplex.internal.context.Preferences;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.GoalValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.RowTolerances;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;

/**
 * Turns the objectives and the rows with tolerances into goals, and finds the plan that balances
 * them.
 */
public final class GoalCompromise implements Compromise {
  private final SolveContext context;
  private final SatisfactionFormula aggregation;
  private final boolean rowsAreGoals;

  /** What there is to say about the model that is being solved. Another level may differ. */
  private Warnings warnings = new Warnings();

  /** Takes what to maximise. Rows are no goals where the method's level has already fixed them. */
  public GoalCompromise(
      SolveContext context, SatisfactionFormula aggregation, boolean rowsAreGoals) {
    this.context = context;
    this.aggregation = aggregation;
    this.rowsAreGoals = rowsAreGoals;
  }

  @Override
  public Solution solve(CrispProgram read, Evaluation evaluation) {
    warnings = new Warnings();
    Solution result = compromise(read, evaluation);
    result.warnings.addAll(warnings);
    return result;
  }

  private Solution compromise(CrispProgram read, Evaluation evaluation) {
    RowTolerances rows = rowsAreGoals ? RowTolerances.of(context, read) : RowTolerances.none(read);
    double[] weights = weights(names(rows));
    Map<String, Span> stated = stated(read);
    PayoffTable table = new PayoffTable(context.solver(), stated);
    if (stated.size() < read.objectives().size()) {
      CheckedAnswer filled = fill(table, rows);
      if (!filled.isOptimal()) {
        CheckedAnswer early =
            table.plans().isEmpty() ? filled : filled.orIncumbent(table.plans().get(0));
        return report(evaluation, rows, GoalExplanations.noCompromise(early));
      }
    }
    List<Span> spans = read.objectives().stream().map(table::span).toList();
    GoalExplanations.flatSpans(context, rows, table).forEach(warnings::aboutPlan);
    if (table.plans().stream().anyMatch(CheckedAnswer::hasGap)) {
      warnings.inexact(
          "the payoff table is solved only to the gap, so the goals' best and worst values are"
              + " approximate");
    }
    GoalProgram program = new GoalProgram(rows, spans, weights);
    context.solver().progress("the compromise");
    CheckedAnswer outcome = balance(program, rows, table, stated.isEmpty());
    Solution result = report(evaluation, rows, outcome);
    if (!outcome.hasValues()) {
      return result;
    }
    List<GoalValue> goals = program.goalsAt(outcome.values());
    if (context.choices().preferences.wantsFront()
        && outcome.isOptimal()
        && spans.stream().filter(span -> !span.isFlat()).count() > 1) {
      result.frontSearch = () -> ParetoFront.sketch(context, asGivenWay(rows, outcome), evaluation);
    }
    result.goals = goals;
    return result.satisfaction(Math.min(1, aggregation.of(goals)));
  }

  /** Returns the goals' names: the objectives, and then the rows. */
  static List<String> names(RowTolerances rows) {
    return Stream.concat(
            rows.strict().objectives().stream().map(CrispObjective::name), rows.names().stream())
        .toList();
  }

  private double[] weights(List<String> goals) {
    if (goals.isEmpty()) {
      throw new InputException(
          "a compromise needs an objective"
              + (rowsAreGoals ? " or a row with a tolerance" : "")
              + ", but the model has none");
    }
    Map<String, Double> given = context.choices().preferences.weights();
    if (!goals.containsAll(given.keySet())) {
      context
          .warnings()
          .unused(
              "the level of "
                  + context.method()
                  + " fixes the rows, so their weights are not used");
    }
    double[] weights = goals.stream().mapToDouble(goal -> given.getOrDefault(goal, 1.0)).toArray();
    double largest = Doubles.max(weights);
    if (largest == 0) {
      throw new InputException("every goal has the weight 0; give one of them a positive weight");
    }
    double sum = Arrays.stream(weights).map(weight -> weight / largest).sum();
    return Arrays.stream(weights).map(weight -> weight / largest / sum).toArray();
  }

  private Map<String, Span> stated(CrispProgram program) {
    Map<String, Span> stated = new HashMap<>();
    for (CrispObjective objective : program.objectives()) {
      Preferences.StatedRange range = context.choices().preferences.ranges().get(objective.name());
      if (range != null) {
        stated.put(
            objective.name(),
            new Span(range.worst() - objective.constant(), range.best() - objective.constant(), 0));
      }
    }
    return stated;
  }

  /** Where rows are goals, the table has plans with their tolerances fully used, and unused. */
  private CheckedAnswer fill(PayoffTable table, RowTolerances rows) {
    CheckedAnswer loosest = table.add(rows.at(0));
    if (!loosest.isOptimal() || rows.names().isEmpty()) {
      return loosest;
    }
    CrispProgram rowsAlone = rows.strict().withObjectives(List.of());
    ToleranceLevels.Point top =
        new ToleranceLevels(context.solver(), new ToleranceReading(context, rowsAlone))
            .top(new ToleranceLevels.Point(0, loosest));
    if (!top.outcome().isOptimal()) {
      return top.outcome();
    }
    if (top.level() < 1) {
      warnings.aboutPlan(
          "the rows cannot hold without their tolerances, so the payoff table takes them at their"
              + " highest feasible level, "
              + Rounding.text(top.level()));
    }
    return FixedOptimum.solve(
        "level " + Rounding.text(top.level()),
        easing -> table.add(rows.at(Math.max(0, top.level() - easing))));
  }

  /** Every plan of the table meets its worst values, so only stated ones can be out of reach. */
  private CheckedAnswer balance(
      GoalProgram program, RowTolerances rows, PayoffTable table, boolean noneStated) {
    if (noneStated && !table.plans().isEmpty()) {
      return FixedOptimum.solve(
              "the plans of the payoff table",
              easing -> optimise(program.build(aggregation, easing), table))
          .orIncumbent(table.plans().get(0));
    }
    CheckedAnswer outcome = optimise(program.build(aggregation, 0), table);
    if (outcome.status() == Status.INFEASIBLE && !table.plans().isEmpty()) {
      outcome = optimise(program.build(aggregation, Tolerances.SAME_GOAL_VALUE), table);
    }
    return outcome.status() == Status.INFEASIBLE && !noneStated
        ? GoalExplanations.outOfReach(context, rows.at(0), table)
        : outcome;
  }

  private CheckedAnswer optimise(CrispProgram program, PayoffTable table) {
    CheckedAnswer first =
        context.solver().solve(program, table.plans().isEmpty() ? null : table.plans().get(0));
    return Priorities.finish(
        context.solver(),
        program,
        first,
        endless -> {
          warnings.aboutPlan(
              endless.name()
                  + " can still improve without end at no cost to any goal; this plan only reaches"
                  + " its stated best");
          return true;
        });
  }

  /** The duals price memberships, and so are left out. */
  private static Solution report(Evaluation evaluation, RowTolerances rows, CheckedAnswer outcome) {
    return outcome.hasValues()
        ? evaluation.of(asGivenWay(rows, outcome), outcome.withoutDuals())
        : Solution.of(outcome);
  }

  /** Returns the program with each row's bounds moved as far as the plan needs. */
  private static CrispProgram asGivenWay(RowTolerances rows, CheckedAnswer outcome) {
    List<GoalValue> goals = GoalValue.ofRows(rows, outcome.values());
    return rows.at(goal -> goals.get(goal).membership());
  }
}
