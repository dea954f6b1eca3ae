package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;

/**
 * A plan's indexed variables on a page: a table for each, which is a grid if it has two indices.
 * Zeros are left out, and so are lines and columns that hold nothing else.
 */
final class FamilyTables {
  /** The widest grid, in characters of a terminal. A wider one is turned round, or listed. */
  private static final int WIDEST_GRID = 130;

  private static final int MOST_TABLES = 24;
  private static final int FEWEST_LINES = 8;

  /** So many tables may each have the most lines; more tables share as many between them. */
  private static final int FULL_TABLES = 4;

  private FamilyTables() {}

  static void write(List<Family> families, Result plan, Page page) {
    Map<Family, List<Family.Value>> used = new LinkedHashMap<>();
    List<String> allZero = new ArrayList<>();
    for (Family family : families) {
      List<Family.Value> values = family.nonZero(plan);
      if (values.isEmpty()) {
        allZero.add(Wording.name(family.name()));
      } else {
        used.put(family, values);
      }
    }
    int lines =
        Math.max(FEWEST_LINES, ResultPage.LINES * FULL_TABLES / Math.max(FULL_TABLES, used.size()));
    int tables = page.fits(used.size(), MOST_TABLES) ? used.size() : MOST_TABLES;
    Iterables.limit(used.entrySet(), tables)
        .forEach(each -> page.table(table(each.getKey(), each.getValue(), lines, page)));
    List<String> leftOut =
        used.keySet().stream().skip(tables).map(each -> Wording.name(each.name())).toList();
    page.paragraph(
        (allZero.isEmpty() ? "" : "Zero throughout: " + Phrases.list(allZero, MOST_TABLES) + ". ")
            + (leftOut.isEmpty() ? "" : "Not shown: " + Phrases.list(leftOut) + "."));
  }

  private static Table<?> table(Family family, List<Family.Value> used, int lines, Page page) {
    String title = "Plan: " + family.name();
    for (int down = 0; family.indices() == 2 && down < 2; down++) {
      if (keys(used, down).size() <= page.lines(lines)
          && width(family, used, 1 - down) <= WIDEST_GRID) {
        return family
            .grid("", down, keys(used, 1 - down), value -> value.map(Family::shown).orElse("."))
            .table(title, Family.gridLines(used, down))
            .note(down == 0 ? "" : "The first index runs across.");
      }
    }
    List<Family.Value> shown =
        new ArrayList<>(
            page.first(
                used,
                lines,
                Comparator.comparingDouble(each -> -Math.abs(each.variable().value()))));
    shown.sort(Comparator.comparingInt(Family.Value::place));
    return family
        .keys(index -> "")
        .add("value", each -> Family.shown(each.variable()))
        .addAll(
            Family.Value::variable,
            ResultFields.VARIABLE.without("name", "value", "fuzzy", "reducedCost"))
        .table(title, shown)
        .noteIfFewer(used.size(), "These are the largest %,d of %,d non-zero values.");
  }

  /** Returns the places, ascending, of the keys that these values have in one index. */
  private static List<Integer> keys(List<Family.Value> values, int index) {
    return values.stream().map(value -> value.keys()[index]).distinct().sorted().toList();
  }

  private static int width(Family family, List<Family.Value> used, int across) {
    int[] widths = new int[family.labels(across).size()];
    for (Family.Value value : used) {
      int key = value.keys()[across];
      int cell =
          Math.max(
              Family.shown(value.variable()).length(), family.labels(across).get(key).length());
      widths[key] = Math.max(widths[key], cell + 2);
    }
    return Arrays.stream(widths).sum();
  }
}
