package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.HelperColumns;
import org.fuzzyplex.internal.draws.RiskRelation;
import org.fuzzyplex.internal.draws.UnabsorbedRows;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.CrispReading;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Evaluates a plan of crisp variables. It keeps arrays only, and works out a variable or a row when
 * asked, so a thousand levels of a large model stay small.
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

  private CrispPlan(
      FuzzyModel model, boolean fuzzyData, CrispProgram program, CheckedAnswer answer) {
    this.model = model;
    this.fuzzyData = fuzzyData;
    int count = model.variables().size();
    values = HelperColumns.lowered(program, count, answer.values());
    readings = new RowActivities(model.constraints().size(), program, answer.withValues(values));
    reducedCosts =
        answer.duals().isEmpty()
            ? new double[0]
            : Marginals.reducedCosts(program.linear(), count, values, answer.duals().get());
  }

  /** Returns the evaluation of the programs that a {@link CrispReading} gives. */
  public static Evaluation evaluation(SolveContext context) {
    FuzzyModel model = context.model();
    boolean fuzzyData = context.ranks().traits().hasFuzzyData();
    return (program, answer) -> of(model, fuzzyData, program, answer);
  }

  /** Returns the evaluation that also works out the slopes from the duals, if they are wanted. */
  public static Evaluation withSlopes(SolveContext context, CrispReading reading) {
    Evaluation plain = evaluation(context);
    if (!context.choices().sensitivity
        || reading.rankedRows().isEmpty()
        || context.model().objectives().isEmpty()) {
      return plain;
    }
    Slopes slopes = new Slopes(context.model());
    return (program, answer) -> {
      Solution found = plain.of(program, answer);
      found.sensitivity = slopes.of(context, reading.rankedRows().get(), program, answer);
      return found;
    };
  }

  /** Evaluates an answer. Only a model with fuzzy data gets its rows' fuzzy values and risks. */
  public static Solution of(
      FuzzyModel model, boolean fuzzyData, CrispProgram program, CheckedAnswer answer) {
    Solution found = Solution.of(answer);
    if (answer.hasValues()) {
      CrispPlan plan = new CrispPlan(model, fuzzyData, program, answer);
      found.objectives = plan.objectives(program.objectives());
      found.variables = LazyList.of(model.variables().size(), plan::variable);
      found.constraints = LazyList.of(model.constraints().size(), plan::row);
    }
    return found;
  }

  private VariableValue variable(int index) {
    return VariableValue.crisp(
        model.variables().get(index).name(),
        values[index],
        reducedCosts.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(reducedCosts[index]));
  }

  /** Takes time linear in the row's length. */
  private RowValue row(int index) {
    Constraint row = model.constraints().get(index);
    Optional<FuzzyNumber> left = Optional.empty();
    Optional<Risk> risk = Optional.empty();
    if (fuzzyData) {
      FuzzyNumber sum = valueOf(row.terms(), row.name());
      left = Optional.of(Rounding.tidy(sum));
      Relation relation = RiskRelation.of(model, index);
      if (!waits(row) && (relation != Relation.EQUAL || UnabsorbedRows.includes(model, index))) {
        risk = Optional.of(risk(row, relation, sum, readings.overshoot(index)));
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

  /** The value of a {@code later} variable is only a mean, so its rows are judged in draws. */
  private boolean waits(Constraint row) {
    for (int term = 0; term < row.terms().size(); term++) {
      if (model.variables().get(row.terms().variable(term)).timing().isLater()) {
        return true;
      }
    }
    return false;
  }

  private FuzzyNumber valueOf(Expression expression, String name) {
    try {
      return expression.valueAt(values);
    } catch (IllegalArgumentException overflow) {
      throw new InputException(
          "the fuzzy value of " + name + " at the plan is too large for a number", overflow);
    }
  }

  private Risk risk(Constraint row, Relation relation, FuzzyNumber sum, double overshoot) {
    Expression terms = row.terms();
    double noise = OVERSHOOT_MARGIN * overshoot;
    for (int term = 0; term < terms.size(); term++) {
      FuzzyNumber coefficient = terms.coefficient(term);
      double largest = Math.max(Math.abs(coefficient.a()), Math.abs(coefficient.d()));
      boolean integer = model.variables().get(terms.variable(term)).kind() == Variable.Kind.INTEGER;
      double share = integer ? Tolerances.INTEGER_TERM : Tolerances.BINDING_ROW;
      noise += 2 * share * largest * Math.abs(values[terms.variable(term)]);
    }
    Quantity activity = row.hasParameters() ? terms.quantityAt(values) : Quantity.of(sum);
    Risk risk = new Risk(1, 1);
    if (relation != Relation.AT_LEAST) {
      risk = risk.and(Risk.of(activity.minus(RiskRelation.side(row, 1)), noise));
    }
    if (relation != Relation.AT_MOST) {
      risk = risk.and(Risk.of(RiskRelation.side(row, -1).minus(activity), noise));
    }
    return risk;
  }

  private List<ObjectiveValue> objectives(List<CrispObjective> read) {
    List<ObjectiveValue> objectives = new ArrayList<>();
    for (int index = 0; index < read.size(); index++) {
      Objective objective = model.objectives().get(index);
      FuzzyNumber fuzzy = Rounding.tidy(valueOf(objective.expression(), objective.name()));
      objectives.add(new ObjectiveValue(objective.name(), read.get(index).valueAt(values), fuzzy));
    }
    return objectives;
  }
}
