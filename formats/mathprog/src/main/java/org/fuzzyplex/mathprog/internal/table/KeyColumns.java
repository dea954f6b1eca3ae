package org.fuzzyplex.mathprog.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table hold the subscripts of a parameter, and in what order. */
final class KeyColumns {
  private final Headings names;

  KeyColumns(Headings names) {
    this.names = names;
  }

  /** Returns whether each subscript has a heading that names its set. */
  boolean areNamed(Entity parameter, Line header) {
    return named(parameter, header.cells()).size() == parameter.arity();
  }

  /**
   * Returns the headings of the keys. Unless all are named after their sets, they are the first
   * columns on the left of the parameter's, but those without a heading are the last choice.
   */
  List<Cell> find(TableBody table, Cell heading, Entity parameter, int count) {
    List<Cell> keys = named(parameter, table.header.cells());
    if (keys.size() < count) {
      keys.clear();
      for (int column = 1; column < heading.column(); column++) {
        Cell candidate = table.header.at(column);
        if (!candidate.isBlank()
            || table.rows.isEmpty()
            || !table.rows.get(0).at(column).isBlank()) {
          keys.add(candidate);
        }
      }
      keys.sort(Comparator.comparing(Cell::isBlank));
    }
    if (keys.size() < count) {
      String needed = Phrases.count(count, "key column");
      throw table.sheet.error(heading, parameter + " needs " + needed + " on its left");
    }
    return keys.stream().limit(count).sorted(Comparator.comparingInt(Cell::column)).toList();
  }

  /**
   * Returns the keys in the order of the subscripts. One that is named after its set takes that
   * set's position, and the others fill the rest as they stand.
   */
  List<Cell> inOrderOf(Entity parameter, List<Cell> keys) {
    List<Cell> named = named(parameter, keys);
    if (named.size() == keys.size()) {
      return named;
    }
    List<@Nullable Entity> sets = KeySets.setsOfSubscripts(parameter);
    List<Cell> unplaced = new ArrayList<>(keys);
    Map<Integer, Cell> placed = new TreeMap<>();
    for (Cell heading : named) {
      for (int position = 0; position < sets.size(); position++) {
        Entity set = sets.get(position);
        if (set != null
            && Collections.frequency(sets, set) == 1
            && isKeyOf(set, heading)
            && placed.putIfAbsent(position, heading) == null) {
          unplaced.remove(heading);
          break;
        }
      }
    }
    placed.forEach(unplaced::add);
    return unplaced;
  }

  /**
   * Refuses a parameter that has keys of its own further right, as when two tables stand side by
   * side. The values of one would otherwise be read against the keys of the other.
   */
  void requireOneTable(TableBody table, List<Cell> keys) {
    List<Cell> leading = null;
    List<Cell> others = new ArrayList<>();
    for (Cell heading : table.header.cells()) {
      Entity parameter = keys.contains(heading) ? null : names.parameterOfColumn(heading);
      if (parameter == null) {
        others.add(heading);
        continue;
      }
      if (leading == null) {
        leading = List.copyOf(others);
      } else if (!leading.isEmpty()) {
        if (!Collections.disjoint(leading, keys)) {
          others.removeAll(keys);
        }
        for (Cell other : others) {
          requireNoSecondKey(table, leading, other, parameter);
        }
      }
      others.clear();
    }
  }

  private void requireNoSecondKey(TableBody table, List<Cell> keys, Cell other, Entity parameter) {
    boolean isKey =
        isEmpty(table, other.column() - 1)
            || !named(parameter, List.of(other)).isEmpty()
            || keys.stream().anyMatch(key -> key.keyword().equals(other.keyword()));
    if (isKey && keys.stream().noneMatch(key -> areAlike(table, key, other))) {
      throw table.sheet.error(
          other,
          other.quoted()
              + " seems to start a second table, with other keys for "
              + parameter
              + "; give each table a sheet or a file of its own"
              + table.sheet.blockAdvice());
    }
  }

  private static boolean isEmpty(TableBody table, int column) {
    return table.header.at(column).isBlank()
        && table.rows.stream().allMatch(row -> row.at(column).isBlank());
  }

  private static boolean areAlike(TableBody table, Cell first, Cell second) {
    return table.rows.stream()
        .allMatch(row -> row.at(first.column()).text().equals(row.at(second.column()).text()));
  }

  /** Returns the headings that name the sets of a parameter, in the order of its subscripts. */
  private List<Cell> named(Entity parameter, List<Cell> headings) {
    List<Cell> named = new ArrayList<>();
    for (Indexing.Entry entry : parameter.domain().entries()) {
      Entity set = KeySets.setOf(entry);
      headings.stream()
          .filter(heading -> set != null && !named.contains(heading) && isKeyOf(set, heading))
          .findFirst()
          .ifPresent(named::add);
    }
    return named;
  }

  /** Returns whether a heading is the name of a set or its singular, and no column of values. */
  private boolean isKeyOf(Entity set, Cell heading) {
    Entity parameter = names.parameterOfColumn(heading);
    if (parameter != null && parameter.arity() > 0) {
      return false;
    }
    String word = Headings.plain(Headings.bare(heading.text()));
    return !word.isEmpty()
        && List.of(word, word + "s", word + "es", word.substring(0, word.length() - 1) + "ies")
            .contains(Headings.plain(set.name()));
  }
}
