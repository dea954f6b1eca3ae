package org.fuzzyplex.reports.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field of a record, which is one column of a table.
 *
 * @param key its name in JSON
 * @param heading its name on a page and in a workbook
 * @param csv its name in CSV
 * @param getter gives what {@link Cells} can hold, or an optional of that
 * @param shown gives the cell as a page shows it
 */
public record Field<T>(
    String key,
    String heading,
    String csv,
    Function<T, ?> getter,
    Function<T, String> shown,
    Set<Form> forms) {

  static <T> Field<T> of(String key, String heading, String csv, Function<T, ?> getter) {
    return new Field<>(
        key,
        heading,
        csv,
        getter,
        item -> Cells.shown(getter.apply(item)),
        EnumSet.allOf(Form.class));
  }

  /** Returns an item's cell, or null if it is blank. */
  public @Nullable Object cell(T item) {
    return Cells.of(getter.apply(item));
  }

  /** Returns the same field of a whole that may have such a part. */
  <W> Field<W> within(Function<W, Optional<T>> part) {
    return new Field<>(
        key,
        heading,
        csv,
        whole -> part.apply(whole).map(getter),
        whole -> part.apply(whole).map(shown).orElse(""),
        forms);
  }

  /**
   * Returns the columns that this field takes in a spreadsheet: none if it is blank for all these
   * items, and one for each part if its cells have {@linkplain Cells#parts parts}.
   */
  public List<Field<T>> spread(Iterable<T> items) {
    Set<String> parts = new LinkedHashSet<>();
    for (T item : items) {
      Object cell = cell(item);
      if (cell != null && Cells.isSingle(cell)) {
        return List.of(this);
      } else if (cell != null) {
        parts.addAll(Cells.parts(cell).keySet());
      }
    }
    List<Field<T>> columns = new ArrayList<>();
    for (String part : parts) {
      columns.add(
          of(
              key,
              heading.isEmpty() ? part : heading + ": " + part,
              (csv.isEmpty() ? part : csv + "_" + part).replace(' ', '_'),
              item -> Optional.ofNullable(Cells.parts(cell(item)).get(part))));
    }
    return columns;
  }
}
