package org.fuzzyplex.simplex.mip.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a model, collected and then applied in one pass over it.
 *
 * <p>A plan of the old model must stay a point of the new one, which misses each row by at most
 * that row's error. A bound or a definition that is itself inexact moves its column, and so adds to
 * the error of the objective and of each row that the column stands in.
 */
public final class Revision {
  public final Model model;
  public final double[] lower;
  public final double[] upper;
  public final boolean[] integer;

  private final @Nullable SparseRow[] rows;
  private final @Nullable SparseRow[] definitions;
  private final double[] constants;
  private final double[] errors;

  /** Columns that a definition uses, and that therefore cannot get one. */
  private final boolean[] used;

  private int changes;
  private boolean infeasible;

  public Revision(Model model) {
    this.model = model;
    lower = model.lower.clone();
    upper = model.upper.clone();
    integer = model.integer.clone();
    rows = model.rows.clone();
    definitions = new SparseRow[lower.length];
    constants = new double[lower.length];
    errors = new double[lower.length];
    used = new boolean[lower.length];
  }

  /** Returns a row as it now stands, or null if it was removed. */
  public @Nullable SparseRow row(int i) {
    return rows[i];
  }

  /** Replaces a row. One with no finite side is removed. */
  public void setRow(int i, SparseRow row) {
    rows[i] = row.lower() > NEGATIVE_INFINITY || row.upper() < POSITIVE_INFINITY ? row : null;
    changes++;
  }

  public void removeRow(int i) {
    rows[i] = null;
    changes++;
  }

  /** Narrows a column to the part of its range that lies within the given one. */
  public void narrow(int j, double least, double most) {
    if (least > lower[j] || most < upper[j]) {
      lower[j] = Math.max(lower[j], least);
      upper[j] = Math.min(upper[j], most);
      infeasible |= lower[j] > upper[j];
      changes++;
    }
  }

  /** Notes that a column's new bound or definition may be off by an amount. */
  public void addError(int j, double amount) {
    errors[j] += amount;
  }

  public double error(int j) {
    return errors[j];
  }

  public void makeInteger(int j) {
    integer[j] = true;
    changes++;
  }

  /** Returns whether a column may be defined by the other columns of a row. */
  public boolean canDefine(int j, int[] columns) {
    for (int other : columns) {
      if (definitions[other] != null) {
        return false;
      }
    }
    return !used[j] && definitions[j] == null;
  }

  /** Replaces a column by constant + terms. The caller sees to it that its bounds still hold. */
  public void define(int j, double constant, SparseRow terms) {
    definitions[j] = terms;
    constants[j] = constant;
    for (int other : terms.column()) {
      used[other] = true;
    }
    changes++;
  }

  public void markInfeasible() {
    infeasible = true;
  }

  public boolean isInfeasible() {
    return infeasible;
  }

  public int changes() {
    return changes;
  }

  /** Returns the revised model, without its fixed and defined columns. */
  public Model apply() {
    int[] kept =
        IntStream.range(0, lower.length)
            .filter(j -> definitions[j] == null && lower[j] < upper[j])
            .toArray();
    if (kept.length == lower.length && Arrays.stream(errors).allMatch(error -> error == 0)) {
      Model.Columns columns = new Model.Columns(model.cost, lower, upper, integer);
      return new Model(
          keptRows(row -> row), columns, model.offset, model.offsetError, model.origin);
    }
    for (int j = 0; j < lower.length; j++) {
      constants[j] = definitions[j] == null ? lower[j] : constants[j];
    }
    ColumnHistory origin = model.origin.keeping(kept, constants, definitions, errors);
    LinearSum sum = new LinearSum(kept.length);
    SparseRow[] newRows = keptRows(row -> origin.rewrite(row, sum));
    sum.clear();
    double offsetError = model.offsetError;
    for (int j = 0; j < lower.length; j++) {
      origin.addTo(sum, j, model.cost[j]);
      offsetError += Math.abs(model.cost[j]) * errors[j];
    }
    int count = kept.length;
    Model.Columns columns =
        new Model.Columns(
            new double[count], new double[count], new double[count], new boolean[count]);
    for (int k = 0; k < count; k++) {
      columns.cost()[k] = sum.coefficient(k);
      columns.lower()[k] = lower[kept[k]];
      columns.upper()[k] = upper[kept[k]];
      columns.integer()[k] = integer[kept[k]];
    }
    return new Model(
        newRows, columns, model.offset + sum.constant(), offsetError + sum.constantError(), origin);
  }

  private SparseRow[] keptRows(UnaryOperator<SparseRow> rewrite) {
    List<SparseRow> kept = new ArrayList<>();
    for (SparseRow row : rows) {
      if (row != null) {
        kept.add(rewrite.apply(row));
      }
    }
    return kept.toArray(new SparseRow[0]);
  }
}
