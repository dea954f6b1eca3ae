package org.fuzzyplex.tables.internal.sheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A heading that names a point of a triangle, as do "low", "price_max" and "Demand (most likely)".
 *
 * @param word the word for the point, in lower case
 * @param stem the rest of the heading, which may be empty
 */
public record PointHeading(Point point, String word, String stem) {
  /** The points of a triangle. */
  public enum Point {
    LOW,
    MODE,
    HIGH
  }

  private static final String WORDS =
      "(?<word>low|min|minimum|pessimistic|mode|(?:most[ _-])?(?:likely|probable)"
          + "|high|max|maximum|optimistic)\\.?";

  /** A unit may follow in brackets. */
  private static final Pattern WORD_LAST =
      Pattern.compile(
          "(?<stem>.*?)(?:^|[ _(\\[,:/-]{1,3})" + WORDS + "[)\\]:]?(?: ?[(\\[].*)?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern WORD_FIRST =
      Pattern.compile(WORDS + "[ _-](?<stem>.+)", Pattern.CASE_INSENSITIVE);

  private static final int LONGEST = 200;

  /** Splits a heading, or returns null if it has no such word. */
  public static @Nullable PointHeading of(Cell heading) {
    if (heading.text().length() > LONGEST) {
      return null;
    }
    Matcher parts = WORD_LAST.matcher(heading.text());
    if (!parts.matches() && !parts.usePattern(WORD_FIRST).matches()) {
      return null;
    }
    String word = parts.group("word").toLowerCase(Locale.ROOT);
    Point point =
        switch (word) {
          case "low", "min", "minimum", "pessimistic" -> Point.LOW;
          case "high", "max", "maximum", "optimistic" -> Point.HIGH;
          default -> Point.MODE;
        };
    return new PointHeading(point, word, parts.group("stem"));
  }

  /** Returns whether this end may be the greater or the lesser, as a pessimistic cost is high. */
  boolean isEitherEnd() {
    return word.endsWith("istic");
  }
}
