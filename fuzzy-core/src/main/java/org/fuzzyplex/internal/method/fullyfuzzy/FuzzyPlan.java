package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.evaluate.ObjectiveValue;
import org.fuzzyplex.internal.evaluate.Risk;
import org.fuzzyplex.internal.evaluate.RowValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Reads the crisp columns of a {@link FuzzyVariableRewrite} back as fuzzy variables, objectives and
 * rows.
 */
final class FuzzyPlan {

  private record RowState(double activity, double slack, double dual, Risk risk) {
    /** Of a range, the tighter end gives the activity and the slack. */
    RowState and(RowState other) {
      RowState tighter = other.slack < slack ? other : this;
      return new RowState(tighter.activity, tighter.slack, dual + other.dual, risk.and(other.risk));
    }
  }

  private final FuzzyModel model;
  private final FuzzyVariableRewrite rewrite;
  private final CheckedAnswer outcome;
  private final double[] plan;

  /** Reads an outcome that has values. */
  FuzzyPlan(FuzzyModel model, FuzzyVariableRewrite rewrite, CheckedAnswer outcome) {
    this.model = model;
    this.rewrite = rewrite;
    this.outcome = outcome;
    plan = rewrite.columns().ordered(outcome.values());
  }

  /** Returns the status, the variables and the rows. */
  Solution report() {
    List<VariableValue> variables = new ArrayList<>();
    for (int variable = 0; variable < model.variables().size(); variable++) {
      variables.add(rewrite.columns().valueAt(variable, plan));
    }
    Solution found = Solution.of(outcome);
    found.variables = variables;
    found.constraints = rows();
    return found;
  }

  /** Returns the objectives, each with that measure as its value. */
  List<ObjectiveValue> objectives(Measure measure) {
    List<ObjectiveValue> values = new ArrayList<>();
    for (FuzzyForm objective : rewrite.objectives()) {
      FuzzyNumber fuzzy = objective.valueAt(plan);
      String name = model.objectives().get(values.size()).name();
      values.add(new ObjectiveValue(name, measure.forObjective(objective).of(fuzzy), fuzzy));
    }
    return values;
  }

  private List<RowValue> rows() {
    List<RowValue> rows = new ArrayList<>();
    List<FuzzyRow> comparisons = rewrite.comparisons();
    int next = 0;
    for (Constraint row : model.constraints()) {
      FuzzyRow comparison = comparisons.get(next++);
      RowState reading = read(comparison);
      if (row.relation() == Relation.RANGE) {
        reading = reading.and(read(comparisons.get(next++)));
      }
      rows.add(
          new RowValue(
              row.name(),
              reading.activity,
              reading.slack,
              outcome.duals().isPresent()
                  ? OptionalDouble.of(Rounding.tidy(reading.dual))
                  : OptionalDouble.empty(),
              Optional.of(comparison.left().valueAt(plan)),
              row.relation() == Relation.EQUAL ? Optional.empty() : Optional.of(reading.risk),
              OptionalDouble.empty()));
    }
    return rows;
  }

  /** An equation is read at its mode, and an inequality at its tightest or its first criterion. */
  private RowState read(FuzzyRow comparison) {
    FuzzyNumber left = comparison.left().valueAt(plan);
    if (comparison.relation() == Relation.EQUAL) {
      return new RowState(left.mode(), 0, dual(comparison), new Risk(1, 1));
    }
    double noise = Tolerances.BINDING_FUZZY_ROW * comparison.sizeAt(plan);
    int tightest = 0;
    double room = comparison.room(0, plan);
    for (int next = 1; next < comparison.criterionCount(); next++) {
      if (!comparison.reading().inOrder() && comparison.room(next, plan) < room - noise) {
        tightest = next;
        room = comparison.room(next, plan);
      }
    }
    FuzzyNumber right = comparison.right().valueAt(plan);
    double allowance = noise + Math.max(0, -room);
    return new RowState(
        comparison.measure(tightest).of(left),
        Math.abs(room) <= noise ? 0 : Rounding.tidy(room),
        dual(comparison),
        comparison.relation() == Relation.AT_MOST
            ? Risk.ofAtMost(left, right, allowance)
            : Risk.ofAtMost(right, left, allowance));
  }

  /** Adding 1 to the right side moves each crisp row's bound by its measure of 1. */
  private double dual(FuzzyRow comparison) {
    double sum = 0;
    double size = 0;
    if (outcome.duals().isPresent()) {
      for (int criterion = 0; criterion < comparison.criterionCount(); criterion++) {
        double dual = outcome.duals().get()[comparison.firstRow() + criterion];
        sum += dual * comparison.measure(criterion).of(FuzzyNumber.ONE);
        size += Math.abs(dual);
      }
    }
    return Rounding.tidySum(sum, size);
  }
}
