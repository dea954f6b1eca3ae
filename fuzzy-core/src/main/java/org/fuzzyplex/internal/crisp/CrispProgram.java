package org.fuzzyplex.internal.crisp;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * What a method rewrites a model into: a linear program with names, and its objectives by priority.
 * Immutable. The {@code with} methods share the matrix, so a backend can reuse its work on it.
 */
public final class CrispProgram {
  /** The owner of a row that stands for no row of the model. */
  public static final int NO_OWNER = -1;

  private record Names(
      List<String> columns,
      List<String> rows,
      ImmutableIntArray owners,
      List<Consumer<double[]>> settlers) {}

  private final LinearProgram linear;
  private final List<CrispObjective> objectives;
  private final Names names;

  private CrispProgram(LinearProgram linear, List<CrispObjective> objectives, Names names) {
    this.linear = linear;
    this.objectives = objectives;
    this.names = names;
  }

  /** Returns a builder with no columns and no rows. */
  public static Builder builder() {
    return new Builder(LinearProgram.builder(Sense.MINIMIZE));
  }

  /** Returns a builder whose first columns are the model's variables, which must be crisp. */
  public static Builder overVariablesOf(FuzzyModel model) {
    Builder builder = builder();
    for (Variable variable : model.variables()) {
      boolean integer = variable.kind() == Variable.Kind.INTEGER;
      builder.addColumn(variable.name(), variable.lower(), variable.upper(), integer);
    }
    return builder;
  }

  /** Returns a builder that starts from these columns and rows, for appending more. */
  public Builder toBuilder() {
    Builder builder = new Builder(linear.toBuilder());
    builder.columns.addAll(names.columns);
    builder.rows.addAll(names.rows);
    builder.owners.addAll(names.owners);
    return builder;
  }

  /** Returns a builder that starts from these columns, with no rows. */
  public Builder columnsOnly() {
    Builder builder = builder();
    for (int column = 0; column < linear.columnCount(); column++) {
      builder.addColumn(
          columnName(column),
          linear.columnLower(column),
          linear.columnUpper(column),
          linear.isInteger(column));
    }
    return builder;
  }

  /** Returns this program with other objectives, the most important first. */
  public CrispProgram withObjectives(List<CrispObjective> newObjectives) {
    CrispObjective first = newObjectives.isEmpty() ? CrispObjective.none() : newObjectives.get(0);
    double[] costs = first.costsOf(linear.columnCount());
    return new CrispProgram(
        linear.withObjective(first.sense(), costs, first.constant()),
        List.copyOf(newObjectives),
        names);
  }

  /** Returns this program with other bounds on its rows. */
  public CrispProgram withRowBounds(double[] lower, double[] upper) {
    return new CrispProgram(linear.withRowBounds(lower, upper), objectives, names);
  }

  /** Returns this program with other bounds on its columns. */
  public CrispProgram withColumnBounds(double[] lower, double[] upper) {
    return new CrispProgram(linear.withColumnBounds(lower, upper), objectives, names);
  }

  /** Returns the continuous program in which each integer column is held at its value in a plan. */
  public CrispProgram withIntegersHeld(double[] plan) {
    LinearProgram.Builder held = LinearProgram.builder(linear.sense());
    for (int row = 0; row < linear.rowCount(); row++) {
      held.addRow(linear.rowLower(row), linear.rowUpper(row));
    }
    SparseMatrix matrix = linear.matrix();
    for (int column = 0; column < linear.columnCount(); column++) {
      boolean integer = linear.isInteger(column);
      held.addColumn(
          0,
          integer ? plan[column] : linear.columnLower(column),
          integer ? plan[column] : linear.columnUpper(column));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        held.addEntry(matrix.row(entry), column, matrix.value(entry));
      }
    }
    return new CrispProgram(held.build(), List.of(), names).withObjectives(objectives);
  }

  /** Returns what a backend is sent: the columns, the rows and the first objective. */
  public LinearProgram linear() {
    return linear;
  }

  /** Returns the objectives, the most important first. There may be none. */
  public List<CrispObjective> objectives() {
    return objectives;
  }

  /** Returns the objective that {@link #linear} optimises. */
  public CrispObjective firstObjective() {
    return objectives.isEmpty() ? CrispObjective.none() : objectives.get(0);
  }

  /** Returns what messages and exports call a column. */
  public String columnName(int column) {
    return names.columns.get(column);
  }

  /** Returns what messages and exports call a row. */
  public String rowName(int row) {
    return names.rows.get(row);
  }

  /** Returns the place of the model's row that a row stands for, or {@link #NO_OWNER}. */
  public int owner(int row) {
    return names.owners.get(row);
  }

  /** Returns what {@link Builder#settleBy} was given. */
  List<Consumer<double[]>> settlers() {
    return names.settlers;
  }

  /** Collects named columns, rows and entries in any order. */
  public static final class Builder {
    private final LinearProgram.Builder linear;
    private final List<String> columns = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();
    private final ImmutableIntArray.Builder owners = ImmutableIntArray.builder();

    private final List<Consumer<double[]>> settlers = new ArrayList<>();

    private Builder(LinearProgram.Builder linear) {
      this.linear = linear;
    }

    /** Appends a column, and returns its index. */
    public int addColumn(String name, double lower, double upper, boolean integer) {
      columns.add(name);
      return integer ? linear.addIntegerColumn(0, lower, upper) : linear.addColumn(0, lower, upper);
    }

    /** Appends a row that stands for the model's row {@code owner}, and returns its index. */
    public int addRow(String name, int owner, double lower, double upper) {
      owners.add(owner);
      rows.add(name);
      return linear.addRow(lower, upper);
    }

    /**
     * Appends the row "c·x is at least as good as the bound", and returns its index. The
     * objective's constant stays out of it, since a large one would round the bound.
     */
    public int addObjectiveRow(CrispObjective objective, double bound) {
      int row =
          objective.sense() == Sense.MAXIMIZE
              ? addRow(objective.name() + ".goal", NO_OWNER, bound, Double.POSITIVE_INFINITY)
              : addRow(objective.name() + ".goal", NO_OWNER, Double.NEGATIVE_INFINITY, bound);
      for (int column = 0; column < objective.costs().length; column++) {
        addEntry(row, column, objective.costs()[column]);
      }
      return row;
    }

    /** Adds to the coefficient at an existing row and column. */
    public void addEntry(int row, int column, double value) {
      linear.addEntry(row, column, value);
    }

    /** Adds the terms of a crisp expression to a row, with the model's variables as columns. */
    public void addTerms(int row, Expression terms) {
      for (int term = 0; term < terms.size(); term++) {
        addEntry(row, terms.variable(term), terms.coefficient(term).a());
      }
    }

    /** Says how some {@link HelperColumns} follow from a plan, where each alone does not tell. */
    public void settleBy(Consumer<double[]> settler) {
      settlers.add(settler);
    }

    /** Returns the program so far, with these objectives, the most important first. */
    public CrispProgram build(List<CrispObjective> objectives) {
      Names names =
          new Names(List.copyOf(columns), List.copyOf(rows), owners.build(), List.copyOf(settlers));
      return new CrispProgram(linear.build(), List.of(), names).withObjectives(objectives);
    }
  }
}
