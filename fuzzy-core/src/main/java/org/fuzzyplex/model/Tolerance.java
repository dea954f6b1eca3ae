package org.fuzzyplex.model;

import java.util.Objects;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** How far a row may be violated: an amount, or a percentage of |right side|. Immutable. */
public final class Tolerance {
  private final FuzzyNumber amount;
  private final boolean percentage;

  private Tolerance(FuzzyNumber amount, boolean percentage) {
    this.amount = amount;
    this.percentage = percentage;
    if (amount.a() < 0) {
      throw new InputException(
          "a tolerance cannot be negative, but is " + amount + (percentage ? "%" : ""));
    }
  }

  /** Returns a tolerance in the row's own unit. */
  public static Tolerance of(FuzzyNumber amount) {
    return new Tolerance(amount, false);
  }

  /** Returns a tolerance of so many percent of the ranked right side's magnitude. */
  public static Tolerance percent(double percent) {
    return new Tolerance(FuzzyNumber.crisp(percent), true);
  }

  /** Returns the amount, or the crisp percentage. */
  public FuzzyNumber amount() {
    return amount;
  }

  /** Returns whether {@link #amount} is a percentage. */
  public boolean isPercentage() {
    return percentage;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tolerance that
        && amount.equals(that.amount)
        && percentage == that.percentage;
  }

  @Override
  public int hashCode() {
    return Objects.hash(amount, percentage);
  }

  @Override
  public String toString() {
    return amount + (percentage ? "%" : "");
  }
}
