package org.fuzzyplex.tables.internal.sheet;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.TypedLiterals;

/**
 * Reads plain numbers as spreadsheets show them: with a decimal point or comma, and perhaps with
 * thousands marked. Only {@code 1,234} and {@code 1.234} depend on the rest of the table.
 */
final class Notation {
  private static final Pattern TWO_READINGS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern RUN_OF_DIGITS = Pattern.compile("(?<![0-9])[0-9]++(?:[.,][0-9]+)++");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([1-9][0-9]{0,2}([ ,.'’])[0-9]{3}(?:\\2[0-9]{3}){0,8})(?:(?!\\2)[.,]([0-9]+))?");

  private final Sheet sheet;
  private final List<Line> body;
  private boolean scanned;
  private boolean showsPoints;
  private boolean showsCommas;

  Notation(Sheet sheet, List<Line> body) {
    this.sheet = sheet;
    this.body = body;
  }

  /** Returns a number without a sign in the usual notation, or any other text as it is. */
  String plain(String number, Cell cell) {
    if (TWO_READINGS.matcher(number).matches()) {
      requireOneReading(number, cell);
      return number.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(number);
    if (!grouped.matches()) {
      return number.replace(',', '.');
    }
    List<String> groups = Splitter.on(grouped.group(2)).splitToList(grouped.group(1));
    if (", ".contains(grouped.group(2)) && couldBePoints(groups)) {
      throw sheet.error(
          cell,
          cell.quoted()
              + " is ambiguous: write "
              + String.join("", groups)
              + " for one number, or ("
              + String.join(", ", groups)
              + ") for a fuzzy one");
    }
    return String.join("", groups) + (grouped.group(3) == null ? "" : "." + grouped.group(3));
  }

  /** Refuses a literal such as (1.200; 1.500; 1.900) in a table that has decimal commas. */
  void requirePlainPoints(String literal, Cell cell) {
    for (Matcher run = RUN_OF_DIGITS.matcher(literal); run.find(); ) {
      if (run.group().contains(".") && TWO_READINGS.matcher(run.group()).matches()) {
        requireOneReading(run.group(), cell);
      }
    }
  }

  /** Returns whether some number of the table certainly has a decimal comma. */
  boolean showsCommas() {
    if (!scanned) {
      scanned = true;
      body.forEach(line -> line.cells().forEach(this::noteDecimalMarks));
    }
    return showsCommas;
  }

  /** A file with semicolons may come from a country where a point marks thousands. */
  private void requireOneReading(String number, Cell cell) {
    boolean decimal =
        number.contains(",")
            ? showsCommas() && !showsPoints
            : !showsCommas() && (showsPoints || sheet.separator() != ';');
    if (!decimal) {
      throw sheet.error(cell, Decimals.ambiguity(number));
    }
  }

  private void noteDecimalMarks(Cell cell) {
    String text = cell.text();
    if (cell.kind() != Cell.Kind.TEXT || !cell.looksNumeric()) {
      return;
    }
    if ((text.startsWith("(") || text.startsWith("[")) && !TypedLiterals.usesSemicolons(text)) {
      showsPoints |= text.contains(".");
      return;
    }
    for (Matcher run = RUN_OF_DIGITS.matcher(text); run.find(); ) {
      String number = run.group();
      char last = number.charAt(Math.max(number.lastIndexOf('.'), number.lastIndexOf(',')));
      if (number.indexOf(last) == number.lastIndexOf(last)
          && !TWO_READINGS.matcher(number).matches()) {
        showsPoints |= last == '.';
        showsCommas |= last == ',';
      }
    }
  }

  /** Whether it rises as gently as 100,200,300, and so may be a fuzzy number without brackets. */
  private static boolean couldBePoints(List<String> groups) {
    List<Integer> points = Lists.transform(groups, Integer::valueOf);
    return points.size() >= 3
        && Comparators.isInOrder(points, Comparator.naturalOrder())
        && points.get(points.size() - 1) <= 10 * points.get(0);
  }
}
