package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * The crisp columns of a model: one for each point of a fuzzy variable, and one for a crisp
 * variable. Fuzzy variables are triangles when every number in the model is, else trapezoids.
 */
final class PointColumns {
  private static final List<Measure> TRIANGLE = List.of(Measure.LOWER, Measure.MODE, Measure.UPPER);
  private static final List<Measure> TRAPEZOID =
      List.of(Measure.LOWER, Measure.CORE_LOWER, Measure.CORE_UPPER, Measure.UPPER);

  /** The columns of a variable's four points. Points that must coincide share one. */
  record Points(int a, int b, int c, int d) {
    boolean isCrisp() {
      return a == d;
    }
  }

  private final List<Variable> variables;
  private final List<Points> points = new ArrayList<>();
  private final boolean triangles;
  private final int count;

  PointColumns(FuzzyModel model) {
    variables = model.variables();
    triangles = hasOnlyTriangles(model);
    int next = 0;
    for (Variable variable : variables) {
      Points own;
      if (variable.kind() != Variable.Kind.FUZZY) {
        own = new Points(next, next, next, next);
      } else if (triangles) {
        own = new Points(next, next + 1, next + 1, next + 2);
      } else {
        own = new Points(next, next + 1, next + 2, next + 3);
      }
      points.add(own);
      next = own.d + 1;
    }
    count = next;
  }

  int count() {
    return count;
  }

  boolean areTriangles() {
    return triangles;
  }

  /** Returns the points that tell the model's numbers apart, in ascending order. */
  List<Measure> pointsOfShape() {
    return triangles ? TRIANGLE : TRAPEZOID;
  }

  Points of(int variable) {
    return points.get(variable);
  }

  /**
   * Starts a program with these columns, and the rows that keep each variable's points in order.
   */
  CrispProgram.Builder program() {
    CrispProgram.Builder builder = CrispProgram.builder();
    for (Variable variable : variables) {
      if (variable.kind() == Variable.Kind.FUZZY) {
        addFuzzy(builder, variable);
      } else {
        boolean integer = variable.kind() == Variable.Kind.INTEGER;
        builder.addColumn(variable.name(), variable.lower(), variable.upper(), integer);
      }
    }
    return builder;
  }

  /** Returns a plan whose points are in order, which a backend's are only to its tolerance. */
  double[] ordered(double[] plan) {
    double[] ordered = plan.clone();
    for (Points own : points) {
      ordered[own.a] = Math.min(ordered[own.a], ordered[own.b]);
      ordered[own.c] = Math.max(ordered[own.c], ordered[own.b]);
      ordered[own.d] = Math.max(ordered[own.d], ordered[own.c]);
    }
    return ordered;
  }

  /** Returns a variable at a plan whose points are in order. */
  VariableValue valueAt(int variable, double[] plan) {
    String name = variables.get(variable).name();
    Points own = points.get(variable);
    if (own.isCrisp()) {
      return VariableValue.crisp(name, plan[own.a], OptionalDouble.empty());
    }
    FuzzyNumber number = FuzzyNumber.trapezoid(plan[own.a], plan[own.b], plan[own.c], plan[own.d]);
    return new VariableValue(
        name, number.mode(), Optional.of(number), Optional.empty(), OptionalDouble.empty());
  }

  private void addFuzzy(CrispProgram.Builder builder, Variable variable) {
    for (Measure point : pointsOfShape()) {
      String name = variable.name() + "." + point.name();
      int column = builder.addColumn(name, Math.max(0, variable.lower()), variable.upper(), false);
      if (!point.equals(Measure.LOWER)) {
        int row =
            builder.addRow(name + ".order", CrispProgram.NO_OWNER, 0, Double.POSITIVE_INFINITY);
        builder.addEntry(row, column, 1);
        builder.addEntry(row, column - 1, -1);
      }
    }
  }

  private static boolean hasOnlyTriangles(FuzzyModel model) {
    for (Objective objective : model.objectives()) {
      if (!hasOnlyTriangles(objective.expression())) {
        return false;
      }
    }
    for (Constraint row : model.constraints()) {
      boolean floor = row.floor().map(FuzzyNumber::isTriangle).orElse(true);
      if (!floor || !hasOnlyTriangles(row.left()) || !hasOnlyTriangles(row.right())) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasOnlyTriangles(Expression expression) {
    for (int term = 0; term < expression.size(); term++) {
      if (!expression.coefficient(term).isTriangle()) {
        return false;
      }
    }
    return expression.constant().isTriangle();
  }
}
