package org.example.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.SparseMatrix;

/** A program in the terms of Commons Math, whose rows are dense and whose variables are free. */
final class Translation {
  private Translation() {}

  static GoalType goal(LinearProgram program) {
    return program.sense() == Sense.MAXIMIZE ? GoalType.MAXIMIZE : GoalType.MINIMIZE;
  }

  static LinearObjectiveFunction objective(LinearProgram program) {
    double[] costs = new double[program.columnCount()];
    Arrays.setAll(costs, program::cost);
    return new LinearObjectiveFunction(costs, 0);
  }

  /** Returns the rows, and the columns' bounds as further rows. */
  static LinearConstraintSet constraints(LinearProgram program) {
    List<LinearConstraint> constraints = new ArrayList<>();
    double[][] rows = new double[program.rowCount()][program.columnCount()];
    SparseMatrix matrix = program.matrix();
    for (int column = 0; column < program.columnCount(); column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[matrix.row(entry)][column] = matrix.value(entry);
      }
      double[] unit = new double[program.columnCount()];
      unit[column] = 1;
      addRange(constraints, program.columnLower(column), unit, program.columnUpper(column));
    }
    for (int row = 0; row < rows.length; row++) {
      addRange(constraints, program.rowLower(row), rows[row], program.rowUpper(row));
    }
    return new LinearConstraintSet(constraints);
  }

  private static void addRange(
      List<LinearConstraint> constraints, double lower, double[] row, double upper) {
    if (Double.isFinite(lower)) {
      constraints.add(new LinearConstraint(row, Relationship.GEQ, lower));
    }
    if (Double.isFinite(upper)) {
      constraints.add(new LinearConstraint(row, Relationship.LEQ, upper));
    }
  }
}
