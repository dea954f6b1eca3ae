package org.fuzzyplex.model;

import java.util.Locale;
import java.util.Objects;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * A decision of a model, with its crisp bounds. Immutable. In a {@link Linear} expression, and to a
 * result, it stands for the model's variable of its name.
 */
public final class Variable implements Linear {
  /** The values that a variable can take. */
  public enum Kind {
    CONTINUOUS,
    INTEGER,
    /** A non-negative fuzzy number. Its bounds hold for its whole support. */
    FUZZY
  }

  private final String name;
  private final Kind kind;
  private final double lower;
  private final double upper;

  Variable(String name, Kind kind, double lower, double upper) {
    this.name = name;
    this.kind = kind;
    this.lower = lower + 0.0;
    this.upper = upper + 0.0;
  }

  /** Returns the name, unique among the model's variables. */
  public String name() {
    return name;
  }

  /** Returns whether it is continuous, integer or fuzzy. */
  public Kind kind() {
    return kind;
  }

  /** Returns the least value, which may be −∞. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest value, which may be +∞. */
  public double upper() {
    return upper;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that
        && name.equals(that.name)
        && kind == that.kind
        && lower == that.lower
        && upper == that.upper;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, kind, lower, upper);
  }

  @Override
  public String toString() {
    return name
        + " "
        + kind.name().toLowerCase(Locale.ROOT)
        + " in ["
        + text(lower)
        + ", "
        + text(upper)
        + "]";
  }

  private static String text(double bound) {
    return Double.isFinite(bound)
        ? FuzzyNumber.crisp(bound).toString()
        : bound < 0 ? "-inf" : "inf";
  }
}
