package org.fuzzyplex.internal.format;

import java.util.Locale;
import org.fuzzyplex.internal.support.Decimals;
import org.fuzzyplex.internal.support.Excerpts;

/** Warns of what is valid LP, yet seldom what its author meant. */
final class LpDoubts {
  private LpDoubts() {}

  static void report(Draft draft) {
    for (Column column : draft.columns()) {
      String name = column.name;
      if (!column.lowerGiven && column.upper < 0) {
        warn(draft, column, " has a negative upper bound, and its lower bound is still 0");
      }
      if (!column.established) {
        warn(draft, column, " stands only on this right side, and was read as a variable");
      }
      String lowerCase = name.toLowerCase(Locale.ROOT);
      if (!lowerCase.equals(name) && draft.findColumn(lowerCase) != null) {
        warn(draft, column, " and " + Excerpts.of(lowerCase) + " are two variables: case matters");
      }
      if (looksLikeArithmetic(draft, name)) {
        warn(draft, column, " was read as the name of a variable, not as arithmetic");
      }
    }
  }

  private static boolean looksLikeArithmetic(Draft draft, String name) {
    int slash = name.indexOf('/');
    if (slash > 0 && !Double.isNaN(Decimals.parse(name, slash + 1, name.length()))) {
      return draft.findColumn(name.substring(0, slash)) != null;
    }
    return name.endsWith("²") && draft.findColumn(name.substring(0, name.length() - 1)) != null;
  }

  private static void warn(Draft draft, Column column, String doubt) {
    draft.warn(column.place, Excerpts.of(column.name) + doubt);
  }
}
