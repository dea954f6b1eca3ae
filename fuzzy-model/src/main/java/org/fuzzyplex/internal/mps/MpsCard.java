package org.fuzzyplex.internal.mps;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one line of MPS, found by the spaces between them or by their fixed columns. It
 * views the line in place, and so holds only until the cursor moves.
 */
final class MpsCard {
  /** The first and last column of each field of the fixed form. */
  private static final int[] FIXED_FIELDS = {2, 3, 5, 12, 15, 22, 25, 36, 40, 47, 50, 61};

  /** From this column a punched card held its sequence number. */
  private static final int SEQUENCE_COLUMN = 73;

  private final Cursor text;
  private int length;

  /** For each field, where it starts in the text and where it ends. */
  private int[] limits = new int[12];

  /** The fields that were asked for as text. Numbers, half of a large file, never are. */
  private @Nullable String[] fields = new String[6];

  private int size;

  MpsCard(Cursor cursor) {
    text = cursor;
  }

  /** Becomes the line at the cursor, which has passed its leading blanks, split at its spaces. */
  void split() {
    length = text.lineLength();
    size = 0;
    for (int from = 0; from < length; ) {
      int to = text.wordEnd(from, length);
      add(from, to);
      from = text.wordStart(to, length);
    }
  }

  /** Moves the cursor past this line. */
  void pass() {
    text.skip(length);
    text.skipLine();
  }

  /** Returns the same line by fixed columns, or null if it has text between them. */
  @Nullable MpsCard fixed() {
    MpsCard card = new MpsCard(text);
    card.length = length;
    int previous = 0;
    for (int field = 0; field < FIXED_FIELDS.length; field += 2) {
      int from = offsetOf(FIXED_FIELDS[field]);
      int to = offsetOf(FIXED_FIELDS[field + 1] + 1);
      if (!text.subSequence(previous, from).isBlank()) {
        return null;
      }
      String value = text.subSequence(from, to);
      if (!value.isBlank()) {
        card.add(to - value.stripLeading().length(), from + value.stripTrailing().length());
      }
      previous = to;
    }
    boolean fits = text.subSequence(previous, offsetOf(SEQUENCE_COLUMN)).isBlank();
    return fits && card.size > 0 && text.subSequence(0, length).indexOf('\t') < 0 ? card : null;
  }

  int size() {
    return size;
  }

  /** Returns a field, or "" past the last. */
  String field(int index) {
    if (index >= size) {
      return "";
    }
    String field = fields[index];
    if (field == null) {
      field = text.subSequence(limits[2 * index], limits[2 * index + 1]);
      fields[index] = field;
    }
    return field;
  }

  /** Returns whether a field is exactly this text. */
  boolean has(int index, String field) {
    boolean same = index < size && limits[2 * index + 1] - limits[2 * index] == field.length();
    for (int offset = 0; same && offset < field.length(); offset++) {
      same = text.charAt(limits[2 * index] + offset) == field.charAt(offset);
    }
    return same;
  }

  String keyword(int index) {
    return field(index).toUpperCase(Locale.ROOT);
  }

  /** Drops the fields from this one on. */
  void truncate(int newSize) {
    size = newSize;
  }

  /** Returns a field's value, or NaN if it is no number. */
  double value(int index) {
    if (index >= size) {
      return Double.NaN;
    }
    double value = Decimals.parse(text, limits[2 * index], limits[2 * index + 1]);
    return Double.isNaN(value) ? unusualValue(index) : value;
  }

  private double unusualValue(int index) {
    return switch (keyword(index)) {
      case "INF", "+INF", "INFINITY", "+INFINITY" -> Double.POSITIVE_INFINITY;
      case "-INF", "-INFINITY" -> Double.NEGATIVE_INFINITY;
      default -> Decimals.parse(keyword(index).replace('D', 'E'));
    };
  }

  /** Returns a number with every digit that was written; an infinity is the greatest double. */
  BigDecimal decimal(int index) {
    double value = value(index);
    if (value == 0 || Double.isInfinite(value) || Double.isNaN(Decimals.parse(field(index)))) {
      return BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
    }
    StringBuilder ascii = new StringBuilder();
    for (int offset = 0; offset < field(index).length(); offset++) {
      char character = field(index).charAt(offset);
      ascii.append(Decimals.isMinus(character) ? '-' : character);
    }
    return new BigDecimal(ascii.toString());
  }

  InputException notANumber(int index) {
    if (index >= size) {
      return place(index).error("expected a number, but the line ends");
    }
    boolean comma = !Double.isNaN(Decimals.parse(field(index).replace(",", "")));
    return place(index)
        .error(
            "expected a number, but found "
                + Excerpts.quoted(field(index))
                + (comma
                    ? "; MPS takes a decimal point, and no comma or thousands separator"
                    : ""));
  }

  boolean isIndented() {
    return text.column() + limits[0] > 1;
  }

  Position place(int index) {
    return text.place().shifted(index < size ? limits[2 * index] : length);
  }

  private int offsetOf(int column) {
    return Math.max(0, Math.min(length, column - text.column()));
  }

  private void add(int from, int to) {
    if (size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * size);
      limits = Arrays.copyOf(limits, 4 * size);
    }
    fields[size] = null;
    limits[2 * size] = from;
    limits[2 * size + 1] = to;
    size++;
  }
}
