package org.fuzzyplex.internal.compromise.goal;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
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
import org.fuzzyplex.internal.compromise.front.ParetoFront;
import org.fuzzyplex.internal.context.Preferences;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.GoalValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.LevelSearch;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.CrispModel;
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
  private final List<String> warnings = new ArrayList<>();

  /** Takes what to maximise. Rows are no goals where the method's level has already fixed them. */
  public GoalCompromise(
      SolveContext context, SatisfactionFormula aggregation, boolean rowsAreGoals) {
    this.context = context;
    this.aggregation = aggregation;
    this.rowsAreGoals = rowsAreGoals;
  }

  @Override
  public Solution solve(CrispModel model) {
    warnings.clear();
    Solution result = compromise(model);
    warnings.forEach(result::warn);
    return result;
  }

  private Solution compromise(CrispModel model) {
    RowTolerances rows = tolerances(model);
    double[] weights = weights(names(rows));
    Map<String, Span> stated = stated(model.program());
    PayoffTable table = new PayoffTable(context, stated);
    if (stated.size() < model.program().objectives().size()) {
      CheckedAnswer filled = fill(table, model, rows);
      if (!filled.isOptimal()) {
        CheckedAnswer early =
            table.plans().isEmpty() ? filled : filled.orIncumbent(table.plans().get(0));
        return report(model, rows, GoalExplanations.noCompromise(early));
      }
    }
    List<Span> spans = model.program().objectives().stream().map(table::span).toList();
    warnings.addAll(GoalExplanations.flatSpans(context, rows, table));
    if (table.plans().stream().anyMatch(CheckedAnswer::hasGap)) {
      warnings.add(
          "the payoff table is solved only to the gap, so the goals' best and worst values are"
              + " approximate");
    }
    GoalProgram program = new GoalProgram(rows, spans, weights);
    context.progress("the compromise");
    CheckedAnswer outcome = balance(program, rows, table, stated.isEmpty());
    Solution result = report(model, rows, outcome);
    if (!outcome.hasValues()) {
      return result;
    }
    List<GoalValue> goals = program.goalsAt(outcome.values());
    if (context.preferences().wantsFront()
        && outcome.isOptimal()
        && spans.stream().filter(span -> !span.isFlat()).count() > 1) {
      result.frontOnRequest(() -> ParetoFront.sketch(context, asGivenWay(model, rows, outcome)));
    }
    return result.goals(goals).satisfaction(aggregation.of(goals));
  }

  /** Returns the goals' names: the objectives, and then the rows. */
  static List<String> names(RowTolerances rows) {
    return Stream.concat(
            rows.strict().objectives().stream().map(CrispObjective::name), rows.names().stream())
        .toList();
  }

  private RowTolerances tolerances(CrispModel model) {
    return rowsAreGoals
        ? RowTolerances.of(context, model.program())
        : RowTolerances.none(model.program());
  }

  private double[] weights(List<String> goals) {
    if (goals.isEmpty()) {
      throw new InputException(
          "a compromise needs an objective"
              + (rowsAreGoals ? " or a row with a tolerance" : "")
              + ", but the model has none");
    }
    Map<String, Double> given = context.preferences().weights();
    if (!goals.containsAll(given.keySet())) {
      context.warn(
          "the level of " + context.method() + " fixes the rows, so their weights are not used");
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
      Preferences.StatedRange range = context.preferences().ranges().get(objective.name());
      if (range != null) {
        stated.put(
            objective.name(),
            new Span(range.worst() - objective.constant(), range.best() - objective.constant(), 0));
      }
    }
    return stated;
  }

  /** Where rows are goals, the table has plans with their tolerances fully used, and unused. */
  private CheckedAnswer fill(PayoffTable table, CrispModel model, RowTolerances rows) {
    CheckedAnswer loosest = table.add(rows.at(0));
    if (!loosest.isOptimal() || rows.names().isEmpty()) {
      return loosest;
    }
    CrispModel rowsAlone = model.with(model.program().withObjectives(List.of()));
    LevelSearch.Point top =
        new LevelSearch(context, new ToleranceReading(context, rowsAlone))
            .top(new LevelSearch.Point(0, loosest));
    if (!top.outcome().isOptimal()) {
      return top.outcome();
    }
    if (top.level() < 1) {
      warnings.add(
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
        context.solve(program, table.plans().isEmpty() ? null : table.plans().get(0));
    return Priorities.finish(
        context,
        program,
        first,
        endless -> {
          warnings.add(
              endless.name()
                  + " can still improve without end at no cost to any goal; this plan only reaches"
                  + " its stated best");
          return true;
        });
  }

  /** The duals price memberships, and so are left out. */
  private static Solution report(CrispModel model, RowTolerances rows, CheckedAnswer outcome) {
    return outcome.hasValues()
        ? asGivenWay(model, rows, outcome).report(outcome.withoutDuals())
        : Solution.of(outcome);
  }

  /** Returns the model with each row's bounds moved as far as the plan needs. */
  private static CrispModel asGivenWay(
      CrispModel model, RowTolerances rows, CheckedAnswer outcome) {
    List<GoalValue> goals = rows.goalsAt(outcome.values());
    return model.with(rows.at(goal -> goals.get(goal).membership()));
  }
}
