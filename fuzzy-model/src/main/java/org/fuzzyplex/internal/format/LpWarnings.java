package org.fuzzyplex.internal.format;

import java.util.List;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.VariableWarnings;

/** Warns of what is valid LP, yet seldom what its author meant, and refuses what never is. */
final class LpWarnings {
  static final String ONE_ROW_EACH =
      "give each variable its own row or bound; variables are non-negative without one";

  static final String TITLE = "this line was taken as a title; a comment starts with a backslash";

  private static final int SHORTEST_WORD = 4;
  private static final List<String> FUNCTIONS =
      List.of("abs", "sqrt", "exp", "ln", "log", "sin", "cos", "min", "max");

  private LpWarnings() {}

  static void report(ModelDraft draft) {
    for (Column column : draft.columns()) {
      String name = column.name;
      if (!column.lowerGiven && column.upper < 0) {
        warn(draft, column, " has a negative upper bound, and its lower bound is still 0");
      }
      if (!column.established && LpNames.startsLikeUnit(name)) {
        throw column.place.error(
            "a right side takes a bare number, with no " + Excerpts.quoted(name));
      }
      if (!column.established) {
        warn(draft, column, " stands only on right sides, and was read as a variable");
      }
      if (listsVariables(draft, name)) {
        warn(draft, column, " was read as the name of one variable; " + ONE_ROW_EACH);
      }
      VariableWarnings.caseTwin(name, draft.columnNames()::contains)
          .ifPresent(doubt -> draft.warn(column.place, doubt));
      if (looksLikeArithmetic(draft, name)) {
        warn(draft, column, " was read as the name of a variable, not as arithmetic");
      }
      reportMisspelling(draft, column);
    }
  }

  /** Only words count: short names such as x and xs are meant as they stand. */
  private static void reportMisspelling(ModelDraft draft, Column column) {
    String name = column.name;
    if (name.length() < SHORTEST_WORD) {
      return;
    }
    Column singular =
        name.endsWith("s") ? draft.findColumn(name.substring(0, name.length() - 1)) : null;
    if (singular != null && Math.min(singular.uses, column.uses) == 1) {
      Column rare = singular.uses == 1 ? singular : column;
      String other = singular.uses == 1 ? name : singular.name;
      warn(draft, rare, " is used only once, and is another variable than " + Excerpts.of(other));
    }
  }

  private static boolean looksLikeArithmetic(ModelDraft draft, String name) {
    int slash = name.indexOf('/');
    if (slash > 0) {
      return !Double.isNaN(Decimals.parse(name, slash + 1, name.length()))
          || (draft.findColumn(name.substring(0, slash)) != null
              && draft.findColumn(name.substring(slash + 1)) != null);
    }
    int open = name.indexOf('(');
    if (open > 0
        && open <= 4
        && name.endsWith(")")
        && FUNCTIONS.contains(name.substring(0, open))) {
      return draft.findColumn(name.substring(open + 1, name.length() - 1).split(",", -1)[0])
          != null;
    }
    return name.endsWith("²") || name.endsWith("³");
  }

  private static boolean listsVariables(ModelDraft draft, String name) {
    int comma = name.indexOf(',');
    return comma > 0
        && draft.findColumn(name.substring(0, comma)) != null
        && draft.findColumn(name.substring(name.lastIndexOf(',') + 1)) != null;
  }

  private static void warn(ModelDraft draft, Column column, String doubt) {
    draft.warn(column.place, Excerpts.of(column.name) + doubt);
  }
}
