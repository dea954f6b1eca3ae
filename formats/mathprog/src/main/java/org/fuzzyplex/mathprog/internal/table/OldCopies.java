package org.fuzzyplex.mathprog.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.data.GivenSet;
import org.fuzzyplex.mathprog.internal.data.GivenValue;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Checks the sheets that are passed over as old copies. One that gives an element which would
 * otherwise keep its default may as well be the rest of the data, so it is refused.
 */
final class OldCopies {
  private final Destination to;
  private final Data data;

  OldCopies(Destination to) {
    this.to = to;
    data = to.data();
  }

  /** Returns whether a parameter has a default, which some of its elements may be left with. */
  boolean mayKeepDefault(Entity parameter) {
    double elements = 1;
    for (Entity set : KeySets.setsOfSubscripts(parameter)) {
      GivenSet given = to.sets().given(set);
      elements *= given == null ? Double.POSITIVE_INFINITY : given.members().size();
    }
    return data.hasDefault(parameter)
        && !data.isComputed(parameter)
        && data.valuesOf(parameter).size() < elements;
  }

  /** Reads a sheet apart from the other data, and refuses it if it fills a gap in them. */
  void requireNothingNew(Sheet sheet) {
    List<Entity> withGaps =
        to.headings().parameters().stream().filter(this::mayKeepDefault).toList();
    if (withGaps.isEmpty()) {
      return;
    }
    Destination trial = Destination.of(data.withoutValues());
    try {
      new SheetTables(sheet, trial, new Figures(trial), null)
          .byHeadingsOrName().stream()
              .filter(table -> table.fills().stream().allMatch(OldCopies::isParameter))
              .forEach(DataTable::read);
    } catch (InputException unused) {
      // An old copy need not be sound. What was read up to its fault still counts.
    }
    for (Entity parameter : withGaps) {
      int count = trial.data().valuesOf(parameter).size();
      int[] key = new int[parameter.arity()];
      for (int index = 0; index < count; index++) {
        GivenValue value = trial.data().valuesOf(parameter).entry(index, key);
        if (data.valuesOf(parameter).get(key, 0) == null && mayBeElement(parameter, key)) {
          throw value
              .place()
              .error(
                  "this sheet is hidden or not chosen, but only it gives "
                      + Excerpts.of(data.atoms().element(parameter.name(), key, 0, key.length))
                      + ", which would keep its default; copy the value to the table that gives"
                      + " the rest of "
                      + parameter
                      + ", or delete it"
                      + sheet.blockAdvice());
        }
      }
    }
  }

  private static boolean isParameter(Entity entity) {
    return entity.kind() == Entity.Kind.PARAMETER;
  }

  private boolean mayBeElement(Entity parameter, int[] key) {
    List<@Nullable Entity> sets = KeySets.setsOfSubscripts(parameter);
    return IntStream.range(0, key.length)
        .allMatch(
            at -> to.sets().given(sets.get(at)) == null || to.sets().holds(sets.get(at), key[at]));
  }
}
