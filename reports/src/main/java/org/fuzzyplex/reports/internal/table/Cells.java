package org.fuzzyplex.reports.internal.table;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a table's cell can hold: text, a number, a truth value, a fuzzy number, an interval, or a
 * list or a map of those. A blank cell is null.
 */
public final class Cells {
  private Cells() {}

  /** Returns the cell for what a getter gave. An empty optional is blank, and a time is in ms. */
  static @Nullable Object of(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? of(optional.get()) : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof Enum<?> constant) {
      return DisplayText.of(constant);
    }
    return value instanceof Duration time ? Numbers.millis(time) : value;
  }

  /** Returns a value as people read it, with its numbers rounded. */
  public static String shown(@Nullable Object value) {
    Object cell = value == null ? null : of(value);
    if (cell instanceof Double number) {
      return Numbers.rounded(number);
    } else if (cell instanceof Boolean truth) {
      return truth ? "yes" : "no";
    } else if (cell instanceof FuzzyNumber number) {
      return Numbers.rounded(number);
    } else if (cell instanceof Interval ends) {
      return Numbers.rounded(ends.lower()) + " to " + Numbers.rounded(ends.upper());
    } else if (cell instanceof List<?> list) {
      return String.join(", ", Lists.transform(list, Cells::shown));
    } else if (cell instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ");
      map.forEach((name, entry) -> entries.add(name + " = " + shown(entry)));
      return entries.toString();
    }
    return cell == null ? "" : cell.toString();
  }

  /** Returns whether a spreadsheet takes the cell as it is, and not by its {@link #parts}. */
  static boolean isSingle(Object cell) {
    return cell instanceof String || cell instanceof Number || cell instanceof Boolean;
  }

  /** Returns by name the parts of a cell that get a column each in a spreadsheet. */
  static Map<String, ?> parts(@Nullable Object cell) {
    Map<String, Object> parts = new LinkedHashMap<>();
    if (cell instanceof FuzzyNumber number) {
      parts.put("low", number.a());
      parts.put("core low", number.b());
      parts.put("core high", number.c());
      parts.put("high", number.d());
      parts.put("height", number.height());
      if (number.isNested()) {
        parts(number.inner()).forEach((name, part) -> parts.put("inner " + name, part));
      }
    } else if (cell instanceof Interval ends) {
      parts.put("low", ends.lower());
      parts.put("high", ends.upper());
    } else if (cell instanceof List<?> list) {
      list.forEach(element -> parts.put(Integer.toString(parts.size() + 1), element));
    } else if (cell instanceof Map<?, ?> map) {
      map.forEach((name, entry) -> parts.put(name.toString(), entry));
    }
    return parts;
  }
}
