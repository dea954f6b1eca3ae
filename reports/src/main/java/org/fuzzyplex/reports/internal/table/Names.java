package org.fuzzyplex.reports.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.reports.internal.print.Wording;

/** What a model knows about its names: their labels, and the keys that they are made of. */
public final class Names {
  private static final String ARROW = Grid.variableName("", "");

  private final Map<String, String> labels = new HashMap<>();

  private final Set<String> gridRows;
  private final Set<String> gridColumns;
  private final String gridFamily;

  public Names(FuzzyModel model) {

    model.variables().forEach(each -> note(each.name(), each.label()));
    model.constraints().forEach(each -> note(each.name(), each.label()));
    model.objectives().forEach(each -> note(each.name(), each.label()));
    gridRows = Set.copyOf(model.grid().map(Grid::rows).orElse(List.of()));
    gridColumns = Set.copyOf(model.grid().map(Grid::columns).orElse(List.of()));
    gridFamily = model.grid().filter(Grid::isAssignment).isPresent() ? "assignments" : "shipments";
  }

  /** Returns a name as people read it, with its label. */
  public String shown(String name) {
    return Wording.labelled(name, label(name));
  }

  /** Returns a name's family and keys. The cells of a grid have its headings as their keys. */
  public Optional<IndexedName> indexed(String name) {
    // A heading may itself hold an arrow.
    for (int at = name.indexOf(ARROW); at >= 0; at = name.indexOf(ARROW, at + 1)) {
      String row = name.substring(0, at);
      String column = name.substring(at + ARROW.length());
      if (gridRows.contains(row) && gridColumns.contains(column)) {
        return Optional.of(new IndexedName(gridFamily, List.of(row, column)));
      }
    }
    return IndexedName.parse(name);
  }

  /**
   * Takes fields of which the first is a name. A page then shows that with its label, and the other
   * forms gain {@link #fields}.
   */
  public <T> Fields<T> describe(Fields<T> fields) {
    Field<T> first = fields.in(Form.PAGE).get(0);
    return fields
        .pick(first.key())
        .shown(first.shown().andThen(this::shown))
        .addAll(fields.without(first.key()))
        .addAll(fields(item -> this, first.shown()));
  }

  /** Returns the label, the family and the keys of an item's name, for programs. */
  public static <T> Fields<T> fields(Function<T, Names> names, Function<T, String> name) {
    return Fields.<T>of()
        .add("label", item -> names.apply(item).label(name.apply(item)))
        .only(Form.SHEET, Form.JSON)
        .addOptional(
            item -> names.apply(item).indexed(name.apply(item)),
            Fields.<IndexedName>of()
                .add("family", IndexedName::family)
                .only(Form.SHEET, Form.JSON)
                .add("keys", IndexedName::keys)
                .headed("Key")
                .csv("key")
                .only(Form.SHEET, Form.JSON));
  }

  private Optional<String> label(String name) {
    return Optional.ofNullable(labels.get(name));
  }

  private void note(String name, Optional<String> label) {
    label.ifPresent(text -> labels.putIfAbsent(name, text));
  }
}
