package org.fuzzyplex.tables.internal.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, with both ends included. Rows and columns count from one. */
public record Block(int top, int left, int bottom, int right) {
  /** A cell or a range. Each column and each row is a group, with its dollar sign. */
  static final String SYNTAX =
      "(\\$?[A-Z]{1,3})(\\$?[1-9][0-9]{0,6})(?::(\\$?[A-Z]{1,3})(\\$?[1-9][0-9]{0,6}))?";

  private static final Pattern PATTERN = Pattern.compile(SYNTAX);

  /** Reads a range such as B3:E5 or $B$3:$E$5, or a single cell. */
  static Optional<Block> parse(String text) {
    Matcher range = PATTERN.matcher(text.toUpperCase(Locale.ROOT));
    return range.matches() ? Optional.of(of(range, 0, 0)) : Optional.empty();
  }

  /** Reads a match of {@link #SYNTAX}, and moves whatever no dollar sign holds in place. */
  static Block of(MatchResult range, int down, int across) {
    int last = range.group(3) == null ? 1 : 3;
    int left = number(range.group(1), across);
    int top = number(range.group(2), down);
    int right = number(range.group(last), across);
    int bottom = number(range.group(last + 1), down);
    return new Block(
        Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
  }

  private static int number(String part, int shift) {
    int number = 0;
    for (char digit : part.replace("$", "").toCharArray()) {
      number = digit >= 'A' ? 26 * number + digit - 'A' + 1 : 10 * number + digit - '0';
    }
    return part.startsWith("$") ? number : number + shift;
  }

  public boolean contains(Cell cell) {
    return cell.row() >= top
        && cell.row() <= bottom
        && cell.column() >= left
        && cell.column() <= right;
  }

  @Override
  public String toString() {
    return Cell.of(top, left, "").address() + ":" + Cell.of(bottom, right, "").address();
  }
}
