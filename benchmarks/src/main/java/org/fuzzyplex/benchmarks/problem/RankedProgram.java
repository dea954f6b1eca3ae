package org.fuzzyplex.benchmarks.problem;

import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.LinearProgram;

/**
 * The crisp program of a model under Yager's index, without its tolerances. It does not go through
 * the orchestrator, so that it can serve as a check on it.
 */
public final class RankedProgram {
  private RankedProgram() {}

  /** Returns the program, with rows and columns in the model's order. */
  public static LinearProgram of(FuzzyModel model) {
    if (model.objectives().size() != 1 || model.has(Variable.Kind.FUZZY)) {
      throw new InputException("a benchmark needs one objective and crisp variables: " + model);
    }
    Objective objective = model.objectives().get(0);
    Expression goal = objective.expression();
    double[] costs = new double[model.variables().size()];
    for (int term = 0; term < goal.size(); term++) {
      costs[goal.variable(term)] += rank(goal.coefficient(term));
    }
    LinearProgram.Builder program =
        LinearProgram.builder(objective.sense()).constant(rank(goal.constant()));
    for (int column = 0; column < costs.length; column++) {
      Variable variable = model.variables().get(column);
      if (variable.kind() == Variable.Kind.INTEGER) {
        program.addIntegerColumn(costs[column], variable.lower(), variable.upper());
      } else {
        program.addColumn(costs[column], variable.lower(), variable.upper());
      }
    }
    for (Constraint constraint : model.constraints()) {
      int row =
          program.addRow(
              constraint.lower().map(RankedProgram::rank).orElse(Double.NEGATIVE_INFINITY),
              constraint.upper().map(RankedProgram::rank).orElse(Double.POSITIVE_INFINITY));
      Expression terms = constraint.terms();
      for (int term = 0; term < terms.size(); term++) {
        program.addEntry(row, terms.variable(term), rank(terms.coefficient(term)));
      }
    }
    return program.build();
  }

  private static double rank(FuzzyNumber number) {
    return number.isCrisp() ? number.a() : number.expectedInterval().midpoint();
  }
}
