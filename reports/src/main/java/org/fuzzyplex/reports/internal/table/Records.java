package org.fuzzyplex.reports.internal.table;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Items with their {@link Fields}, as a value in JSON. They are read only as they are written. */
public sealed interface Records {
  /** One object. */
  record One<T>(List<Field<T>> fields, T item) implements Records {
    /** Returns the cells that are not blank, by their keys. */
    public Map<String, Object> cells() {
      Map<String, Object> cells = new LinkedHashMap<>();
      for (Field<T> field : fields) {
        Object cell = field.cell(item);
        if (cell != null) {
          cells.put(field.key(), cell);
        }
      }
      return cells;
    }
  }

  /** An array of objects, or an object of them by their first field. */
  record Many<T>(List<Field<T>> fields, Iterable<T> items, boolean byName) implements Records {
    /** Returns a blank if there are no items, so that JSON leaves the field out. */
    public Optional<Records> unlessEmpty() {
      return Iterables.isEmpty(items) ? Optional.empty() : Optional.of(this);
    }
  }
}
