package org.fuzzyplex.reports.internal.write;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Table;

/** A column as a page shows it, measured so that its cells can be lined up. */
final class ShownColumn<T> {
  private final Field<T> field;
  private int widest;
  private int whole;
  private int fraction;
  private boolean numeric = true;

  private ShownColumn(Field<T> field, Iterable<T> items) {
    this.field = field;
    for (T item : items) {
      String cell = cell(item);
      widest = Math.max(widest, DisplayText.width(cell));
      whole = Math.max(whole, cell.length() - fractionLength(cell));
      fraction = Math.max(fraction, fractionLength(cell));
      numeric = numeric && looksNumeric(cell);
    }
  }

  /** Returns the columns of a table that have something under their headings. */
  static <T> List<ShownColumn<T>> of(Table<T> table) {
    List<ShownColumn<T>> columns = new ArrayList<>();
    for (Field<T> field : table.fields().in(Form.PAGE)) {
      ShownColumn<T> column = new ShownColumn<>(field, table.items());
      if (column.widest > 0) {
        columns.add(column);
      }
    }
    return columns;
  }

  static <T> boolean haveHeadings(List<ShownColumn<T>> columns) {
    return Iterables.any(columns, column -> !column.heading().isEmpty());
  }

  String heading() {
    return DisplayText.printable(field.heading());
  }

  String cell(T item) {
    return DisplayText.printable(field.shown().apply(item));
  }

  /** Returns whether every cell reads as a number, a fraction or a percentage. */
  boolean isNumeric() {
    return numeric;
  }

  /** Returns the width of the cells in characters, with numbers lined up on their points. */
  int width() {
    return numeric ? whole + fraction : widest;
  }

  /** Returns how many spaces must follow a number to line it up. */
  int spacesAfter(String number) {
    return fraction - fractionLength(number);
  }

  /** Counts what follows the whole part: decimals, a denominator, or a pivot's bracket. */
  private static int fractionLength(String cell) {
    for (int i = 1; i < cell.length(); i++) {
      if ("./]e".indexOf(cell.charAt(i)) >= 0) {
        return cell.length() - i;
      }
    }
    return 0;
  }

  private static boolean looksNumeric(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if ((i == 0 ? "0123456789.-<>[" : "0123456789.-e/%]").indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
