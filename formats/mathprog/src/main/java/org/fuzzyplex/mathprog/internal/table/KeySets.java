package org.fuzzyplex.mathprog.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.data.GivenSet;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Gives a set that has no data of its own the keys of the first table that is indexed by it. */
final class KeySets {
  private final Data data;

  /** The sets and parameters that the model's own table statements fill. */
  private final Set<Entity> filledLater = new HashSet<>();

  /** The sets that the table at hand is filling. */
  private final Map<Entity, GivenSet> open = new HashMap<>();

  private final Set<Entity> filled = new LinkedHashSet<>();

  KeySets(Data data) {
    this.data = data;
    for (Statement statement : data.model().statements()) {
      if (statement instanceof Statement.TableInput table) {
        Optional.ofNullable(table.set()).ifPresent(filledLater::add);
        table.fillings().forEach(filling -> filledLater.add(filling.parameter()));
      }
    }
  }

  /** Returns the plain set that an entry of a domain runs over in full, or null. */
  static @Nullable Entity setOf(Indexing.Entry entry) {
    return entry.set() instanceof Expr.Element named
            && named.subscripts().isEmpty()
            && entry.isUnfiltered()
        ? named.entity()
        : null;
  }

  /** Returns the plain set of each subscript, or null for one that has none to itself. */
  static List<@Nullable Entity> setsOfSubscripts(Entity parameter) {
    List<@Nullable Entity> sets = new ArrayList<>();
    for (Indexing.Entry entry : parameter.domain().entries()) {
      int subscripts = Collections.frequency(entry.filters(), null);
      for (int count = 0; count < subscripts; count++) {
        sets.add(subscripts == 1 ? setOf(entry) : null);
      }
    }
    return sets;
  }

  /** Starts a table of a parameter. Its sets exist from now on, even if it has no rows. */
  void start(Entity parameter, Place place) {
    filled.add(parameter);
    for (Indexing.Entry entry : parameter.domain().entries()) {
      Entity set = setOf(entry);
      if (set != null && lacksData(set)) {
        open.put(set, data.startSet(set, new int[0], place));
        filled.add(set);
      }
    }
  }

  /** Starts a set that a table lists. */
  GivenSet startList(Entity set, Place place) {
    filled.add(set);
    return data.startSet(set, new int[0], place);
  }

  /** Adds the subscripts of an element to those of its sets that this table fills. */
  void add(Entity parameter, int[] key, List<Cell> cells, Sheet sheet) {
    int position = 0;
    for (Indexing.Entry entry : parameter.domain().entries()) {
      GivenSet set = open.get(setOf(entry));
      if (set != null) {
        set.add(key, position, new CellPlace(sheet, cells.get(position)));
      }
      position += Collections.frequency(entry.filters(), null);
    }
  }

  /** Returns the members given to a plain set so far, or null if it has no data. */
  @Nullable GivenSet given(@Nullable Entity set) {
    return set == null ? null : data.setsOf(set).get(new int[0], 0);
  }

  /** Returns whether a key is among the members given so far. */
  boolean holds(@Nullable Entity set, int key) {
    GivenSet given = given(set);
    return given != null && given.members().indexOf(new int[] {key}, 0) >= 0;
  }

  /** Returns whether a table of a parameter would give one of its sets its members. */
  boolean fillsASetOf(Entity parameter) {
    return parameter.domain().entries().stream()
        .map(KeySets::setOf)
        .anyMatch(set -> set != null && lacksData(set));
  }

  /** Returns whether a table gives a parameter values, now or by a statement of the model. */
  boolean isFilled(Entity parameter) {
    return filled.contains(parameter) || filledLater.contains(parameter);
  }

  /** Returns whether nothing has given a set or a parameter any data. */
  boolean lacksValues(Entity entity) {
    return entity.kind() == Entity.Kind.SET
        ? lacksData(entity)
        : !isFilled(entity) && data.valuesOf(entity).size() == 0;
  }

  void endTable() {
    open.clear();
  }

  /** Returns the sets and parameters that tables have given data to. */
  Set<Entity> filled() {
    return filled;
  }

  private boolean lacksData(Entity set) {
    return data.setsOf(set).size() == 0
        && data.model().definitionOf(set) == null
        && !filledLater.contains(set);
  }
}
