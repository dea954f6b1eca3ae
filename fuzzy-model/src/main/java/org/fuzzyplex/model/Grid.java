package org.fuzzyplex.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The labels of the transportation or assignment grid that a model was written as. Reports use them
 * to show the plan in the same shape. A cell without a variable is forbidden. Immutable.
 */
public final class Grid {
  private final List<String> rows;
  private final List<String> columns;
  private final boolean assignment;

  private Grid(List<String> rows, List<String> columns, boolean assignment) {
    this.rows = List.copyOf(rows);
    this.columns = List.copyOf(columns);
    this.assignment = assignment;
  }

  /** Returns a grid whose variables are amounts shipped from its rows to its columns. */
  public static Grid transportation(List<String> rows, List<String> columns) {
    return new Grid(rows, columns, false);
  }

  /**
   * Returns a grid whose variables are 0 or 1 in every plan. They may be declared continuous where
   * each vertex of the model's rows is whole, since a linear program is quicker and has duals. They
   * become binary when the rows are changed, and when a method finds a plan between vertices.
   */
  public static Grid assignment(List<String> rows, List<String> columns) {
    return new Grid(rows, columns, true);
  }

  /** Returns the name of a cell's variable, which is {@code ROW -> COLUMN}. */
  public static String variableName(String row, String column) {
    return row.concat(" -> ").concat(column);
  }

  /**
   * Returns how the risk of a model's row is read. In a transportation grid a supply is "at most"
   * and a demand "at least", however the grid was balanced. Any other row keeps its relation.
   */
  public static Relation relationAtRisk(FuzzyModel model, int row) {
    Grid grid = model.grid().orElse(null);
    if (grid == null
        || grid.assignment
        || model.constraints().size() != grid.rows.size() + grid.columns.size()) {
      return model.constraints().get(row).relation();
    }
    return row < grid.rows.size() ? Relation.AT_MOST : Relation.AT_LEAST;
  }

  /** Returns the labels of the rows, from the top. */
  public List<String> rows() {
    return rows;
  }

  /** Returns the labels of the columns, from the left. */
  public List<String> columns() {
    return columns;
  }

  /** Returns whether it is an {@linkplain #assignment assignment}. */
  public boolean isAssignment() {
    return assignment;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid that
        && rows.equals(that.rows)
        && columns.equals(that.columns)
        && assignment == that.assignment;
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows, columns, assignment);
  }

  @Override
  public String toString() {
    return (assignment ? "assignment" : "transportation") + " from " + rows + " to " + columns;
  }
}
