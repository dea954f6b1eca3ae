package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.ArrayList;
import java.util.List;

/**
 * Adds uncertainty to a model without editing its source. Each method returns a new model, in time
 * linear in its size, and throws {@link InputException} for an argument out of range.
 *
 * <p>Spreads leave fuzzy numbers alone, so single estimates and spreads combine in either order. A
 * spread or a tolerance that finds nothing to change adds a warning to the model.
 *
 * <pre>{@code
 * FuzzyModel uncertain = Uncertainty.spread(model, Uncertainty.Part.COSTS, 5, 15);
 * FuzzyModel flexible = Uncertainty.tolerance(uncertain, Tolerance.percent(10));
 * }</pre>
 */
public final class Uncertainty {
  /** The numbers of a model that a spread applies to. */
  public enum Part {
    /** The coefficients of every objective; its constant stays. */
    COSTS,
    /**
     * The constants on the right of inequalities, and both ends of a range. A constant on the left
     * counts only where it is the row's only one.
     */
    RHS,
    /** The coefficients of inequalities and ranges. */
    MATRIX
  }

  private Uncertainty() {}

  /**
   * Turns each crisp non-zero v of a part into the triangle (v − low·|v|, v, v + high·|v|), with
   * low and high in percent.
   */
  public static FuzzyModel spread(
      FuzzyModel model, Part part, double lowPercent, double highPercent) {
    checkNotNull(part);
    return new Spread(lowPercent, highPercent).over(checkNotNull(model), part);
  }

  /** Applies a spread written as {@code costs=5%,25%}, or as {@code rhs=10%} for both sides. */
  public static FuzzyModel spread(FuzzyModel model, String spec) {
    checkNotNull(model);
    return Change.spread(spec).applyTo(model);
  }

  /** Gives every inequality and range the tolerance, in place of any that it had. */
  public static FuzzyModel tolerance(FuzzyModel model, Tolerance tolerance) {
    checkNotNull(tolerance);
    List<Constraint> rows = new ArrayList<>(model.constraints().size());
    for (Constraint row : model.constraints()) {
      rows.add(row.relation() == Relation.EQUAL ? row : row.withTolerance(tolerance));
    }
    FuzzyModel tolerant = model.with(model.objectives(), rows);
    return rows.stream().allMatch(row -> row.relation() == Relation.EQUAL)
        ? tolerant.withWarnings(
            List.of("the tolerance changed nothing: it is for inequalities, and there are none"))
        : tolerant;
  }

  /** Starts replacing single entries of the model. */
  public static Estimates estimates(FuzzyModel model) {
    return new Estimates(model);
  }
}
