package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * How far the rows of a crisp program may give way. Each row of the model that has a tolerance t is
 * a goal, and at a membership μ its crisp rows are
 *
 * <pre>lower − (1 − μ)t ≤ a·x ≤ upper + (1 − μ)t</pre>
 *
 * <p>so an equality gives way on either side. A percentage is of each side's own crisp bound.
 */
public final class RowTolerances {
  /** The goal of a row without a tolerance. */
  public static final int NO_GOAL = -1;

  private final CrispProgram strict;
  private final List<String> names = new ArrayList<>();
  private final int[] goalOfRow;
  private final double[] below;
  private final double[] above;

  private RowTolerances(CrispProgram strict) {
    this.strict = strict;
    below = new double[strict.linear().rowCount()];
    above = new double[below.length];
    goalOfRow = new int[below.length];
    Arrays.fill(goalOfRow, NO_GOAL);
  }

  /** Returns the tolerances of a program in which no row gives way. */
  public static RowTolerances none(CrispProgram strict) {
    return new RowTolerances(strict);
  }

  /** Returns the model's tolerances, ranked, on the program that has none of them used. */
  public static RowTolerances of(SolveContext context, CrispProgram strict) {
    RowTolerances all = new RowTolerances(strict);
    int latestOwner = CrispProgram.NO_OWNER;
    for (int index = 0; index < all.below.length; index++) {
      int owner = strict.owner(index);
      Constraint row =
          owner == CrispProgram.NO_OWNER ? null : context.model().constraints().get(owner);
      if (row != null && row.tolerance().isPresent()) {
        // Every reading adds the crisp rows of one row together.
        if (owner != latestOwner) {
          all.names.add(row.name());
          latestOwner = owner;
        }
        all.set(context, index, row, row.tolerance().get());
      }
    }
    return all;
  }

  private void set(SolveContext context, int row, Constraint owner, Tolerance tolerance) {
    String name = owner.name();
    double amount = tolerance.amount().a() / (tolerance.isPercentage() ? 100 : 1);
    if (!tolerance.isPercentage() && (!tolerance.amount().isCrisp() || Ranker.isRanked(owner))) {
      amount =
          context.ranks().forRows().entry(Quantity.of(tolerance.amount()), "the tolerance", name);
    }
    goalOfRow[row] = names.size() - 1;
    below[row] = give(tolerance, amount, strict.linear().rowLower(row));
    above[row] = give(tolerance, amount, strict.linear().rowUpper(row));
    if (Double.isInfinite(below[row] + above[row])) {
      throw new InputException("the tolerance of " + name + " is too large for a number");
    }
  }

  private static double give(Tolerance tolerance, double amount, double bound) {
    if (Double.isInfinite(bound)) {
      return 0;
    }
    return tolerance.isPercentage() ? amount * Math.abs(bound) : amount;
  }

  /** Returns the program with no tolerance used. */
  public CrispProgram strict() {
    return strict;
  }

  /** Returns the names of the goals, in the model's order. */
  public List<String> names() {
    return names;
  }

  /** Returns the program with every goal at one level. All levels share one matrix. */
  public CrispProgram at(double level) {
    return at(goal -> level);
  }

  /** Returns the program with each goal at its own membership. */
  public CrispProgram at(IntToDoubleFunction membership) {
    double[] lower = new double[below.length];
    double[] upper = new double[above.length];
    for (int row = 0; row < lower.length; row++) {
      double used = goalOfRow[row] == NO_GOAL ? 0 : 1 - membership.applyAsDouble(goalOfRow[row]);
      lower[row] = strict.linear().rowLower(row) - used * below[row];
      upper[row] = strict.linear().rowUpper(row) + used * above[row];
    }
    return strict.withRowBounds(lower, upper);
  }

  /** Returns dz/dh from the duals at a level: each prices the side that its sign picks. */
  public double slope(double[] duals) {
    int sign = strict.firstObjective().sense().sign();
    double slope = 0;
    for (int row = 0; row < duals.length; row++) {
      slope += duals[row] * (sign * duals[row] > 0 ? below[row] : -above[row]);
    }
    return slope;
  }

  /** Returns the place among {@link #names} of a crisp row's goal, or {@link #NO_GOAL}. */
  public int goalOf(int row) {
    return goalOfRow[row];
  }

  /** Returns a crisp row's lower or upper bound with its tolerance used up. */
  public double loosest(int row, boolean lower) {
    LinearProgram linear = strict.linear();
    return lower ? linear.rowLower(row) - below[row] : linear.rowUpper(row) + above[row];
  }

  /**
   * Adds the rows a·x + t·μ ≤ upper + t and a·x − t·μ ≥ lower − t. Where both sides give way the
   * lower one becomes a row at the end, so the others keep their places and a basis of any level
   * still fits.
   *
   * @param builder has the program's columns, then those of the memberships, and no row
   * @param columnOfGoal gives the column μ of each goal
   */
  public void addRows(CrispProgram.Builder builder, IntUnaryOperator columnOfGoal) {
    LinearProgram loosest = at(0).linear();
    for (int row = 0; row < below.length; row++) {
      boolean split = splits(row);
      double lower = split ? Double.NEGATIVE_INFINITY : loosest.rowLower(row);
      builder.addRow(
          strict.rowName(row) + (split ? ".upper" : ""),
          strict.owner(row),
          lower,
          loosest.rowUpper(row));
    }
    int[] lowerRow = new int[below.length];
    for (int row = 0; row < below.length; row++) {
      lowerRow[row] =
          splits(row)
              ? builder.addRow(
                  strict.rowName(row) + ".lower",
                  strict.owner(row),
                  loosest.rowLower(row),
                  Double.POSITIVE_INFINITY)
              : row;
      if (goalOfRow[row] != NO_GOAL) {
        int membership = columnOfGoal.applyAsInt(goalOfRow[row]);
        builder.addEntry(row, membership, above[row]);
        builder.addEntry(lowerRow[row], membership, -below[row]);
      }
    }
    SparseMatrix matrix = loosest.matrix();
    for (int column = 0; column < matrix.columnCount(); column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        builder.addEntry(lowerRow[row], column, matrix.value(entry));
        if (lowerRow[row] != row) {
          builder.addEntry(row, column, matrix.value(entry));
        }
      }
    }
  }

  private boolean splits(int row) {
    LinearProgram linear = strict.linear();
    return below[row] + above[row] > 0
        && Double.isFinite(linear.rowLower(row))
        && Double.isFinite(linear.rowUpper(row));
  }
}
