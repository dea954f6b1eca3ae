package org.fuzzyplex.internal.format;

import java.util.List;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Turns the stand-ins of {@link PlainLp} back into ranges and constants; GLPK writes its ranges in
 * the same way. A model in which any stand-in is put to another use is left as it is.
 */
final class PlainLpFolder {
  private final FuzzyModel model;
  private final List<Variable> variables;
  private final ModelBuilder builder = FuzzyModel.builder();

  private PlainLpFolder(FuzzyModel model) {
    this.model = model;
    variables = model.variables();
  }

  static boolean wouldFold(FuzzyModel model) {
    PlainLpFolder folder = new PlainLpFolder(model);
    return folder.hasStandIns() && folder.usesThemPlainly();
  }

  static FuzzyModel fold(FuzzyModel model) {
    return wouldFold(model) ? new PlainLpFolder(model).fold() : model;
  }

  private FuzzyModel fold() {
    model.warnings().forEach(builder::warning);
    for (Variable variable : variables) {
      if (!isOne(variable) && !isSlack(variable)) {
        ModelCopies.copy(variable, variable.name(), builder);
      }
    }
    for (Objective objective : model.objectives()) {
      if (!objective.name().equals(PlainLp.NO_OBJECTIVE)) {
        builder.objective(objective.name(), objective.sense(), folded(objective.expression()));
      }
    }
    for (Constraint row : model.constraints()) {
      Expression terms = row.terms();
      Variable last = terms.size() == 0 ? null : variables.get(terms.variable(terms.size() - 1));
      if (last != null && isSlack(last)) {
        FuzzyNumber side = row.upper().orElseThrow();
        builder.between(
            row.name(), side.plus(last.lower()), folded(terms), side.plus(last.upper()));
      } else if (!row.name().equals(PlainLp.NO_ROWS)) {
        ModelCopies.addWithLimitsOf(row, row.name(), folded(terms), builder);
      }
    }
    return builder.build();
  }

  private Sum folded(Expression expression) {
    Sum sum = Sum.empty().plus(expression.constant());
    for (int term = 0; term < expression.size(); term++) {
      Variable variable = variables.get(expression.variable(term));
      if (isOne(variable)) {
        sum.plus(expression.coefficient(term));
      } else if (!isSlack(variable)) {
        sum.plus(expression.coefficient(term), variable.name());
      }
    }
    return sum;
  }

  private boolean hasStandIns() {
    for (Variable variable : variables) {
      if (isOne(variable) || isSlack(variable)) {
        return !model.has(Variable.Kind.FUZZY) && model.parameters().isEmpty();
      }
    }
    return false;
  }

  private boolean usesThemPlainly() {
    boolean[] used = new boolean[variables.size()];
    for (Objective objective : model.objectives()) {
      Expression costs = objective.expression();
      if (!isPlain(costs, objective.name().equals(PlainLp.NO_OBJECTIVE), false, used)) {
        return false;
      }
    }
    for (Constraint row : model.constraints()) {
      boolean filler = row.name().equals(PlainLp.NO_ROWS);
      if (row.tolerance().isPresent()
          || (filler && !row.lower().or(row::upper).orElseThrow().equals(FuzzyNumber.ZERO))
          || (filler && row.relation() == Relation.RANGE)
          || !isPlain(row.terms(), filler, row.relation() == Relation.EQUAL, used)) {
        return false;
      }
    }
    return true;
  }

  /** A filler is all zeros. A slack stands once, as the last term of an equality, times −1. */
  private boolean isPlain(Expression sum, boolean filler, boolean equality, boolean[] used) {
    for (int term = 0; term < sum.size(); term++) {
      int index = sum.variable(term);
      FuzzyNumber coefficient = sum.coefficient(term);
      boolean asSlack = equality && term == sum.size() - 1 && coefficient.a() == -1 && !used[index];
      if ((isSlack(variables.get(index)) && !(asSlack && coefficient.isCrisp()))
          || (filler && !coefficient.equals(FuzzyNumber.ZERO))) {
        return false;
      }
      used[index] = true;
    }
    return !filler || sum.constant().equals(FuzzyNumber.ZERO);
  }

  private static boolean isOne(Variable variable) {
    return variable.name().equals(PlainLp.ONE) && variable.lower() == 1 && variable.upper() == 1;
  }

  private static boolean isSlack(Variable variable) {
    return variable.name().startsWith(PlainLp.RANGE_PREFIX)
        && variable.kind() == Variable.Kind.CONTINUOUS
        && Double.isFinite(variable.lower())
        && Double.isFinite(variable.upper());
  }
}
