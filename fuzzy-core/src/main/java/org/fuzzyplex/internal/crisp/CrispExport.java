package org.fuzzyplex.internal.crisp;

import java.util.HashSet;
import java.util.Set;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/** Turns a crisp program into a model whose numbers are all crisp, which any format can hold. */
public final class CrispExport {
  private CrispExport() {}

  /** Returns the program as a model. */
  public static FuzzyModel toModel(CrispProgram program) {
    LinearProgram linear = program.linear();
    ModelBuilder builder = FuzzyModel.builder();

    Set<String> taken = new HashSet<>();
    String[] columns = new String[linear.columnCount()];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = unique(program.columnName(column), taken);
      builder.variable(columns[column]);
      builder.bounds(columns[column], linear.columnLower(column), linear.columnUpper(column));
      if (linear.isInteger(column)) {
        builder.integer(columns[column]);
      }
    }
    taken.clear();
    for (CrispObjective objective : program.objectives()) {
      builder.objective(
          unique(objective.name(), taken), objective.sense(), terms(objective, columns));
    }
    Sum[] rows = rows(linear.matrix(), columns);
    for (int row = 0; row < rows.length; row++) {
      String name = unique(program.rowName(row), taken);
      addRow(builder, name, linear.rowLower(row), rows[row], linear.rowUpper(row));
    }
    return builder.build();
  }

  private static Sum terms(CrispObjective objective, String[] columns) {
    Sum sum = Sum.empty().plus(FuzzyNumber.crisp(objective.constant()));
    for (int column = 0; column < objective.costs().length; column++) {
      if (objective.costs()[column] != 0) {
        sum.plus(objective.costs()[column], columns[column]);
      }
    }
    return sum;
  }

  private static Sum[] rows(SparseMatrix matrix, String[] columns) {
    Sum[] rows = new Sum[matrix.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = Sum.empty();
    }
    for (int column = 0; column < columns.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        rows[matrix.row(entry)].plus(matrix.value(entry), columns[column]);
      }
    }
    return rows;
  }

  private static void addRow(
      ModelBuilder builder, String name, double lower, Sum terms, double upper) {
    if (lower == upper) {
      builder.equalTo(name, terms, FuzzyNumber.crisp(upper));
    } else if (Double.isFinite(lower) && Double.isFinite(upper)) {
      builder.between(name, FuzzyNumber.crisp(lower), terms, FuzzyNumber.crisp(upper));
    } else if (Double.isFinite(lower)) {
      builder.atLeast(name, terms, FuzzyNumber.crisp(lower));
    } else if (Double.isFinite(upper)) {
      builder.atMost(name, terms, FuzzyNumber.crisp(upper));
    }
  }

  /** A name that a method made up may be one that the model already uses. */
  private static String unique(String name, Set<String> taken) {
    String candidate = name;
    for (int suffix = 2; !taken.add(candidate); suffix++) {
      candidate = name + "_" + suffix;
    }
    return candidate;
  }
}
