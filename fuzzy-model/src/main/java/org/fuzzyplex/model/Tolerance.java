package org.fuzzyplex.model;

import java.util.Objects;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.number.FuzzyFormatException;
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

  /**
   * Reads a tolerance written as {@code 2}, {@code (1, 2, 3)} or {@code 10%}.
   *
   * @throws InputException for any other text, or a negative amount
   */
  public static Tolerance parse(String text) {
    String written = text.strip();
    if (written.endsWith("%")) {
      double percent = Decimals.parse(written.substring(0, written.length() - 1).strip());
      if (Double.isFinite(percent)) {
        return percent(percent);
      }
    }
    try {
      return of(FuzzyNumber.parse(written));
    } catch (FuzzyFormatException invalid) {
      String cause = written.startsWith("(") ? ": " + invalid.getMessage() : "";
      throw new InputException(
          "a tolerance is written as 2.5, (1, 2, 3) or 10%, not " + Excerpts.quoted(text) + cause,
          invalid);
    }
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
