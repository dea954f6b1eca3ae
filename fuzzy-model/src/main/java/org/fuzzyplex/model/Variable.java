package org.fuzzyplex.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
  private final Timing timing;
  private final @Nullable String label;

  Variable(String name, Kind kind, double lower, double upper) {
    this(name, kind, lower, upper, Timing.NOW, null);
  }

  private Variable(
      String name, Kind kind, double lower, double upper, Timing timing, @Nullable String label) {
    this.name = name;
    this.kind = kind;
    this.lower = lower + 0.0;
    this.upper = upper + 0.0;
    this.timing = timing;
    this.label = label;
  }

  Variable with(Kind newKind, double newLower, double newUpper) {
    return new Variable(name, newKind, newLower, newUpper, timing, label);
  }

  Variable withTiming(Timing newTiming) {
    return new Variable(name, kind, lower, upper, newTiming, label);
  }

  Variable withLabel(String newLabel) {
    return new Variable(name, kind, lower, upper, timing, newLabel);
  }

  /** Returns the name, unique among the model's variables. */
  public String name() {
    return name;
  }

  /** Returns the keys of a name such as {@code ship[north,3]}, and none for any other name. */
  public List<Object> keys() {
    return IndexedName.parse(name).map(IndexedName::keys).orElse(List.of());
  }

  /** Returns the words that describe it where its name does not, as for a workbook's cell. */
  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  /** Returns when it is decided. */
  public Timing timing() {
    return timing;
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
        && upper == that.upper
        && timing.equals(that.timing);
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
        + "]"
        + (timing.waits() ? ", " + timing : "");
  }

  private static String text(double bound) {
    return Double.isFinite(bound)
        ? FuzzyNumber.crisp(bound).toString()
        : bound < 0 ? "-inf" : "inf";
  }
}
