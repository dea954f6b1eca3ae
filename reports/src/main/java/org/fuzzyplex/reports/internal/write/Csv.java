package org.fuzzyplex.reports.internal.write;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Tables that are written one under another as comma-separated lines, with columns of the same name
 * in the same place. No text can become a spreadsheet's formula.
 *
 * @param firstColumns those that scripts rely on, which are there even if they are blank; any
 *     others follow where they are not
 * @param tables which are walked twice, so they can be made as they are needed
 */
public record Csv(List<String> firstColumns, Iterable<Table<?>> tables) {
  /** The signs that start a formula, and their full-width forms. */
  private static final CharMatcher FORMULA_STARTS = CharMatcher.anyOf("=+-@＝＋－＠");

  /** Spreadsheets in many countries split at semicolons, which would expose what follows one. */
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"");

  /** Returns one table, with a column for each of its fields, all of which hold single values. */
  public static Csv of(Table<?> table) {
    return new Csv(Lists.transform(table.fields().in(Form.SHEET), Field::csv), List.of(table));
  }

  /** Writes the header and the lines. */
  public void write(Appendable out) throws IOException {
    Set<String> names = new LinkedHashSet<>(firstColumns);
    for (Table<?> table : tables) {
      table.sheetColumns().forEach(column -> names.add(column.csv()));
    }
    List<String> header = List.copyOf(names);
    out.append(String.join(",", Lists.transform(header, Csv::text))).append('\n');
    for (Table<?> table : tables) {
      write(table, header, out);
    }
  }

  private static <T> void write(Table<T> table, List<String> header, Appendable out)
      throws IOException {
    List<Field<T>> columns = table.sheetColumns();
    int[] places = columns.stream().mapToInt(column -> header.indexOf(column.csv())).toArray();
    String[] cells = new String[header.size()];
    Arrays.fill(cells, "");
    for (T item : table.items()) {
      for (int index = 0; index < places.length; index++) {
        cells[places[index]] = cell(columns.get(index).cell(item));
      }
      out.append(String.join(",", cells)).append('\n');
    }
  }

  private static String cell(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
    return cell instanceof String text ? text(text) : Objects.toString(cell, "");
  }

  /** Returns a cell of text. One that would start a formula gets an apostrophe in front. */
  private static String text(String text) {
    String cell = DisplayText.printable(text);
    String stripped = cell.stripLeading();
    if (!stripped.isEmpty() && FORMULA_STARTS.matches(stripped.charAt(0))) {
      cell = "'" + cell;
    }
    return NEEDS_QUOTES.matchesAnyOf(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
