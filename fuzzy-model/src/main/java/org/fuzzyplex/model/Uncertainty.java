package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;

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
    /** The right sides of inequalities, and both ends of a range. */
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
    if (!(lowPercent >= 0 && highPercent >= 0 && Double.isFinite(lowPercent + highPercent))) {
      throw new InputException("a spread must be a finite percentage of 0 or more");
    }
    Spread spread = new Spread(lowPercent / 100, highPercent / 100);
    try {
      FuzzyModel widened =
          part == Part.COSTS ? spread.overCosts(model) : spread.overRows(model, part);
      return spread.hasWidened()
          ? widened
          : widened.withWarnings(List.of(unchanged(part, lowPercent + highPercent)));
    } catch (IllegalArgumentException overflow) {
      throw new InputException("the spread makes a number too large", overflow);
    }
  }

  /** Applies a spread written as {@code costs=5%,25%}, or as {@code rhs=10%} for both sides. */
  public static FuzzyModel spread(FuzzyModel model, String spec) {
    checkNotNull(model);
    List<String> sides = Splitter.on('=').splitToList(spec);
    List<String> amounts = Splitter.on(',').splitToList(sides.get(sides.size() - 1));
    if (sides.size() != 2 || amounts.size() > 2) {
      throw new InputException(
          "a spread is PART=LOW%,HIGH%, such as costs=5%,25%, not " + Excerpts.quoted(spec));
    }
    return spread(
        model,
        part(sides.get(0)),
        percent(amounts.get(0)),
        percent(amounts.get(amounts.size() - 1)));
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

  private static String unchanged(Part part, double percent) {
    String numbers =
        switch (part) {
          case COSTS -> "costs";
          case RHS -> "right sides of inequalities";
          case MATRIX -> "coefficients of inequalities";
        };
    return "the spread of "
        + part.name().toLowerCase(Locale.ROOT)
        + " changed nothing: "
        + (percent == 0
            ? "it is 0%"
            : "it is for crisp non-zero " + numbers + ", and there are none");
  }

  private static Part part(String name) {
    List<String> known = List.of("costs", "rhs", "matrix");
    int index = known.indexOf(name.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "a spread is for costs, rhs or matrix, not "
              + Excerpts.quoted(name)
              + Suggestions.hint(name, known));
    }
    return Part.values()[index];
  }

  private static double percent(String amount) {
    String text = amount.strip();
    double value =
        text.endsWith("%")
            ? Decimals.parse(text.substring(0, text.length() - 1).strip())
            : Double.NaN;
    if (Double.isNaN(value)) {
      throw new InputException(
          "a spread is a percentage such as 5% or 2.5%, not " + Excerpts.quoted(amount));
    }
    return value;
  }
}
