package org.fuzzyplex.internal.method.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.method.steps.TableauNumbers;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * A ranked program as a tableau needs it: equations with non-negative right sides, over
 * non-negative columns.
 *
 * <p>A variable is measured from its lower bound, or else down from its upper one; a free one is
 * the difference of two columns. A second bound becomes a row, and a range two. An inequality gets
 * a slack or a surplus, and a row whose slack cannot start in the basis gets an artificial column.
 */
final class StandardForm {
  /** The variable of a slack or artificial column, and the program's row of a bound's row. */
  static final int NONE = -1;

  /** A column, which adds {@code sign} times its value to a variable of the model. */
  record Column(String name, int variable, int sign, boolean artificial) {}

  /**
   * A row, which is {@code sign} times a row of the program.
   *
   * @param slack 1 for a slack, −1 for a surplus and 0 for an equation
   */
  record Row(String name, int origin, int sign, double[] entries, int slack, double rightSide) {}

  private final CrispProgram program;
  private final double[] offsets;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> substitutions = new ArrayList<>();
  private final int[] slacks;
  private final int[] firstBasis;

  StandardForm(CrispProgram program) {
    this.program = program;
    LinearProgram linear = program.linear();
    offsets = new double[linear.columnCount()];
    for (int variable = 0; variable < offsets.length; variable++) {
      addVariable(variable, linear.columnLower(variable), linear.columnUpper(variable));
    }
    addRows(linear);
    addBounds(linear);
    slacks = new int[rows.size()];
    firstBasis = new int[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      int slack = rows.get(row).slack;
      slacks[row] = slack == 0 ? NONE : addOwn(slack > 0 ? "slack" : "surplus", row, false);
    }
    for (int row = 0; row < rows.size(); row++) {
      firstBasis[row] = rows.get(row).slack > 0 ? slacks[row] : addOwn("artificial", row, true);
    }
  }

  List<Column> columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns how the variables with other bounds than x ≥ 0 are written, such as x = 2 + x'. */
  List<String> substitutions() {
    return substitutions;
  }

  /** Returns the column that a row starts with, and that later holds a column of B⁻¹. */
  int firstBasic(int row) {
    return firstBasis[row];
  }

  /** Returns a row of the first tableau, its right side last. */
  double[] tableauRow(int index) {
    Row row = rows.get(index);
    double[] entries = Arrays.copyOf(row.entries, columns.size() + 1);
    if (row.slack != 0) {
      entries[slacks[index]] = row.slack;
    }
    entries[firstBasis[index]] = 1;
    entries[columns.size()] = row.rightSide;
    return entries;
  }

  /** Returns the model's variables at these values of the columns. */
  double[] plan(double[] values) {
    double[] plan = direction(values);
    Arrays.setAll(plan, j -> Rounding.tidySum(offsets[j] + plan[j], Math.abs(offsets[j])));
    return plan;
  }

  /** Returns how the model's variables change when the columns change by these amounts. */
  double[] direction(double[] changes) {
    double[] direction = new double[offsets.length];
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      if (column.variable != NONE) {
        direction[column.variable] += column.sign * changes[index];
      }
    }
    return direction;
  }

  /** Turns multipliers of these rows into multipliers of the program's. */
  double[] perProgramRow(double[] multipliers) {
    double[] sums = new double[program.linear().rowCount()];
    for (int index = 0; index < multipliers.length; index++) {
      Row row = rows.get(index);
      if (row.origin != NONE) {
        sums[row.origin] += row.sign * multipliers[index];
      }
    }
    return sums;
  }

  private void addVariable(int variable, double lower, double upper) {
    String name = program.columnName(variable);
    if (lower == 0) {
      columns.add(new Column(name, variable, 1, false));
    } else if (Double.isFinite(lower) || Double.isFinite(upper)) {
      int sign = Double.isFinite(lower) ? 1 : -1;
      offsets[variable] = sign > 0 ? lower : upper;
      columns.add(new Column(name + "'", variable, sign, false));
      String offset = TableauNumbers.of(offsets[variable]);
      substitutions.add(name + " = " + offset + (sign > 0 ? " + " : " - ") + name + "'");
    } else {
      columns.add(new Column(name + "'", variable, 1, false));
      columns.add(new Column(name + "''", variable, -1, false));
      substitutions.add(name + " = " + name + "' - " + name + "''");
    }
  }

  private void addRows(LinearProgram linear) {
    SparseMatrix matrix = linear.matrix();
    double[][] entries = new double[linear.rowCount()][columns.size()];
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      for (int k = matrix.start(column.variable); k < matrix.end(column.variable); k++) {
        entries[matrix.row(k)][index] = column.sign * matrix.value(k);
      }
    }
    double[] used = matrix.times(offsets);
    for (int row = 0; row < entries.length; row++) {
      String name = program.rowName(row);
      double lower = linear.rowLower(row);
      double upper = linear.rowUpper(row);
      if (Double.isFinite(upper)) {
        addRow(name, row, entries[row], lower == upper ? 0 : 1, upper, used[row]);
      }
      if (Double.isFinite(lower) && lower != upper) {
        String own = Double.isFinite(upper) ? name + ".floor" : name;
        addRow(own, row, entries[row], -1, lower, used[row]);
      }
    }
  }

  private void addBounds(LinearProgram linear) {
    for (int index = 0; index < columns.size(); index++) {
      int variable = columns.get(index).variable;
      double lower = linear.columnLower(variable);
      double upper = linear.columnUpper(variable);
      if (Double.isFinite(lower) && Double.isFinite(upper)) {
        double[] entries = new double[columns.size()];
        entries[index] = 1;
        addRow(program.columnName(variable) + ".upper", NONE, entries, 1, upper, lower);
      }
    }
  }

  private void addRow(
      String name, int origin, double[] entries, int slack, double limit, double used) {
    double rightSide = Rounding.tidySum(limit - used, Math.abs(used));
    int sign = rightSide < 0 || (rightSide == 0 && slack < 0) ? -1 : 1;
    double[] signed = Arrays.stream(entries).map(entry -> sign * entry + 0.0).toArray();
    rows.add(new Row(name, origin, sign, signed, sign * slack, Math.abs(rightSide)));
  }

  private int addOwn(String kind, int row, boolean artificial) {
    columns.add(new Column(rows.get(row).name + "." + kind, NONE, 1, artificial));
    return columns.size() - 1;
  }
}
