package org.fuzzyplex.internal.evaluate;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.VariableResult;

/**
 * Reads a plan of crisp variables back into the model. It keeps arrays only, and works out a
 * variable or a row when asked, so a thousand levels of a large model stay small.
 */
public final class CrispPlan {
  /** Covers a ranking that scales a row down, so that the model's row overshoots by more. */
  private static final double OVERSHOOT_MARGIN = 4;

  private final FuzzyModel model;
  private final boolean fuzzyData;
  private final double[] values;
  private final RowActivities readings;

  /** Empty when the backend gave no duals. */
  private final double[] reducedCosts;

  /**
   * Reads an outcome that has values. The program's first columns are the model's variables, and
   * each row of the model owns at least one of its rows.
   */
  public CrispPlan(SolveContext context, CrispProgram program, CheckedAnswer outcome) {
    model = context.model();
    fuzzyData = context.traits().hasFuzzyData();
    values = outcome.values();
    readings = new RowActivities(model.constraints().size(), program, outcome);
    reducedCosts =
        outcome.duals().isEmpty()
            ? new double[0]
            : Marginals.reducedCosts(
                program.linear(), model.variables().size(), values, outcome.duals().get());
  }

  /** Returns an outcome as a result. The program's goals stand for the model's objectives. */
  public static Solution report(SolveContext context, CrispProgram program, CheckedAnswer outcome) {
    Solution result = Solution.of(outcome);
    if (!outcome.hasValues()) {
      return result;
    }
    if (context.wantsSensitivity() && context.traits().hasFuzzyData()) {
      result.sensitivity = Marginals.sensitivity(context, program, outcome);
    }
    CrispPlan plan = new CrispPlan(context, program, outcome);
    return result
        .objectives(plan.objectives(program.objectives()))
        .variables(plan.new Variables())
        .constraints(plan.new Rows());
  }

  /** Returns a row of the model at this plan, in time linear in the row's length. */
  public RowValue row(int index) {
    Constraint row = model.constraints().get(index);
    Optional<FuzzyNumber> left = Optional.empty();
    Optional<Risk> risk = Optional.empty();
    if (fuzzyData) {
      FuzzyNumber sum = valueOf(row.terms(), row.name());
      left = Optional.of(Rounding.tidy(sum));
      if (row.relation() != Relation.EQUAL) {
        risk = Optional.of(risk(row, sum, readings.overshoot(index)));
      }
    }
    return new RowValue(
        row.name(),
        readings.activity(index),
        readings.slack(index),
        readings.dual(index),
        left,
        risk,
        OptionalDouble.empty());
  }

  private FuzzyNumber valueOf(Expression expression, String name) {
    try {
      return expression.valueAt(values);
    } catch (IllegalArgumentException overflow) {
      throw new InputException(
          "the fuzzy value of " + name + " at the plan is too large for a number", overflow);
    }
  }

  private Risk risk(Constraint row, FuzzyNumber sum, double overshoot) {
    Expression terms = row.terms();
    double noise = OVERSHOOT_MARGIN * overshoot;
    for (int term = 0; term < terms.size(); term++) {
      FuzzyNumber coefficient = terms.coefficient(term);
      double largest = Math.max(Math.abs(coefficient.a()), Math.abs(coefficient.d()));
      boolean integer = model.variables().get(terms.variable(term)).kind() == Variable.Kind.INTEGER;
      double share = integer ? Tolerances.INTEGER_TERM : Tolerances.BINDING_ROW;
      noise += 2 * share * largest * Math.abs(values[terms.variable(term)]);
    }
    Risk risk = new Risk(1, 1);
    if (row.hasParameters()) {
      for (FuzzyNumber excess : Risk.excesses(row, values)) {
        risk = risk.and(Risk.ofAtMost(excess, FuzzyNumber.ZERO, noise));
      }
      return risk;
    }
    if (row.upper().isPresent()) {
      risk = risk.and(Risk.ofAtMost(sum, row.upper().get(), noise));
    }
    if (row.lower().isPresent()) {
      risk = risk.and(Risk.ofAtMost(row.lower().get(), sum, noise));
    }
    return risk;
  }

  private List<ObjectiveResult> objectives(List<CrispObjective> goals) {
    List<ObjectiveResult> objectives = new ArrayList<>();
    for (int index = 0; index < goals.size(); index++) {
      Objective objective = model.objectives().get(index);
      FuzzyNumber fuzzy = Rounding.tidy(valueOf(objective.expression(), objective.name()));
      objectives.add(new ObjectiveValue(objective.name(), goals.get(index).valueAt(values), fuzzy));
    }
    return objectives;
  }

  private final class Variables extends AbstractList<VariableResult> implements RandomAccess {
    @Override
    public VariableResult get(int index) {
      return VariableValue.crisp(
          model.variables().get(index).name(),
          values[index],
          reducedCosts.length == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of(reducedCosts[index]));
    }

    @Override
    public int size() {
      return model.variables().size();
    }
  }

  private final class Rows extends AbstractList<ConstraintResult> implements RandomAccess {
    @Override
    public ConstraintResult get(int index) {
      return row(index);
    }

    @Override
    public int size() {
      return model.constraints().size();
    }
  }
}
