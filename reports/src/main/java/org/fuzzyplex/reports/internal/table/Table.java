package org.fuzzyplex.reports.internal.table;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Phrases;

/**
 * A line for each item, and a column for each field. No cell is computed until it is written, so a
 * table takes no more memory than its items do.
 *
 * @param title what stands above it, or ""
 * @param note what stands under it, or ""
 */
public record Table<T>(String title, Fields<T> fields, Iterable<T> items, String note) {
  /** Returns a table of ready cells, with a heading for each of a line's cells. */
  public static <C> Table<List<C>> of(String title, List<String> header, Iterable<List<C>> lines) {
    return Fields.<List<C>>of()
        .columns(IntStream.range(0, header.size()).boxed().toList(), header::get, List::get)
        .table(title, lines);
  }

  /** Returns a table without headings, of a label and a value on each line. */
  public static <C> Table<List<C>> ofPairs(String title, Iterable<List<C>> lines) {
    return of(title, List.of("", ""), lines);
  }

  /** Returns the table with a further sentence in its note. */
  public Table<T> note(String sentence) {
    return new Table<>(title, fields, items, (note + " " + sentence).strip());
  }

  /** Returns the table with a note such as "and 3 more rows", if any were left out. */
  public Table<T> more(int leftOut, String noun) {
    return leftOut > 0 ? note("and " + Phrases.count(leftOut, "more " + noun)) : this;
  }

  /** Returns the table with this note if it has fewer lines than there are things. */
  public Table<T> noteIfFewer(int things, String format) {
    int lines = Iterables.size(items);
    return lines < things ? note(String.format(Locale.ROOT, format, lines, things)) : this;
  }

  public boolean isEmpty() {
    return Iterables.isEmpty(items);
  }

  /** Returns the columns of a spreadsheet, in which every cell is one value. */
  public List<Field<T>> sheetColumns() {
    List<Field<T>> columns = new ArrayList<>();
    fields.in(Form.SHEET).forEach(field -> columns.addAll(field.spread(items)));
    return columns;
  }
}
