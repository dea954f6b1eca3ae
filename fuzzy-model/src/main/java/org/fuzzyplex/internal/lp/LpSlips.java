package org.fuzzyplex.internal.lp;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that are most likely slips of the pen. A name in double quotes, or under
 * Variables, is meant as it stands.
 */
final class LpSlips {
  static final String ONE_ROW_EACH =
      "give each variable its own row or bound; variables are non-negative without one";

  static final String TITLE = "this line was taken as a title; a comment starts with a backslash";

  private static final String IF_MEANT = "; if it is meant so, list it under Variables";

  private static final int SHORTEST_WORD = 4;

  /** A file with more was written by a program, and comparing each pair would take too long. */
  private static final int MOST_PARAMETERS_COMPARED = 200;

  private static final List<String> FUNCTIONS =
      List.of("abs", "sqrt", "exp", "ln", "log", "sin", "cos", "min", "max");

  private LpSlips() {}

  static void report(ModelDraft draft) {
    Predicate<String> isVariable = draft.columnNames()::contains;
    for (DraftColumn column : draft.columns()) {
      String name = column.name;
      if (!column.lowerGiven && column.upper < 0) {
        slip(draft, column, " has a negative upper bound, and its lower bound is still 0");
      }
      if (column.quoted || column.listed) {
        continue;
      }
      if (!column.established && LpNames.startsLikeUnit(name)) {
        throw column.place.error(
            "a right side takes a bare number, with no " + Excerpts.quoted(name));
      }
      String parameter =
          column.uses == 1 && !column.isDeclared() ? mistyped(name, draft.parameterNames()) : null;
      if (parameter != null) {
        slip(
            draft,
            column,
            " is a variable, and not the parameter " + Excerpts.of(parameter) + IF_MEANT);
      } else if (!column.established) {
        slip(
            draft,
            column,
            " stands only on right sides, so it is a variable that lifts their limits, and no unit"
                + " or number"
                + IF_MEANT);
      }
      if (listsVariables(isVariable, name)) {
        slip(draft, column, " is the name of one variable; " + ONE_ROW_EACH);
      }
      if (looksLikeArithmetic(isVariable, name)) {
        slip(
            draft,
            column,
            " is the name of one variable, and no arithmetic; a row is a sum of numbers times"
                + " variables, such as 0.5 x");
      }
      reportTwin(draft, column);
    }
  }

  /** Returns whether a written model must list its variables, lest one be taken for a slip. */
  static boolean mayDoubt(FuzzyModel model) {
    Predicate<String> isVariable = name -> model.indexOf(name).isPresent();
    List<String> parameters = model.parameters().stream().map(Parameter::name).toList();
    return model.variables().stream()
        .map(Variable::name)
        .anyMatch(
            name ->
                listsVariables(isVariable, name)
                    || looksLikeArithmetic(isVariable, name)
                    || twin(isVariable, name) != null
                    || mistyped(name, parameters) != null);
  }

  private static void reportTwin(ModelDraft draft, DraftColumn column) {
    String name = twin(draft.columnNames()::contains, column.name);
    DraftColumn twin = name == null ? null : draft.findColumn(name);
    if (twin == null || twin.listed || twin.standsBeside(column)) {
      return;
    }
    if (twin.name.equalsIgnoreCase(column.name)) {
      slip(
          draft,
          column,
          " and " + Excerpts.of(twin.name) + " are two variables: case matters" + IF_MEANT);
    } else if (Math.min(twin.uses, column.uses) == 1) {
      DraftColumn rare = twin.uses == 1 ? twin : column;
      String other = twin.uses == 1 ? column.name : twin.name;
      slip(
          draft,
          rare,
          " is used only once, and is another variable than " + Excerpts.of(other) + IF_MEANT);
    }
  }

  /**
   * Returns the variable that is this one in lower case or in the singular. Only words have a
   * plural: short names such as x and xs are meant as they stand.
   */
  private static @Nullable String twin(Predicate<String> isVariable, String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (!lowerCase.equals(name) && isVariable.test(lowerCase)) {
      return lowerCase;
    }
    if (name.length() < SHORTEST_WORD || !name.endsWith("s")) {
      return null;
    }
    String singular = name.substring(0, name.length() - 1);
    return isVariable.test(singular) ? singular : null;
  }

  /** Returns the parameter that a word would be but for one slip among its letters. */
  private static @Nullable String mistyped(String name, Collection<String> parameters) {
    if (name.length() < SHORTEST_WORD || parameters.size() > MOST_PARAMETERS_COMPARED) {
      return null;
    }
    for (String parameter : parameters) {
      if (parameter.length() >= SHORTEST_WORD && differsByOneSlip(name, parameter)) {
        return parameter;
      }
    }
    return null;
  }

  /** A slip is a change of case, two letters exchanged, or one letter too many or too few. */
  private static boolean differsByOneSlip(String first, String second) {
    int start = Strings.commonPrefix(first, second).length();
    int end = Strings.commonSuffix(first.substring(start), second.substring(start)).length();
    String one = first.substring(start, first.length() - end);
    String other = second.substring(start, second.length() - end);
    boolean exchanged = one.length() == 2 && other.contentEquals(new StringBuilder(one).reverse());
    return first.equalsIgnoreCase(second)
        || ((exchanged || one.length() + other.length() == 1)
            && (one + other).chars().allMatch(Character::isLetter));
  }

  private static boolean looksLikeArithmetic(Predicate<String> isVariable, String name) {
    int slash = CharMatcher.anyOf("/÷").indexIn(name);
    if (slash > 0) {
      return !Double.isNaN(Decimals.parse(name, slash + 1, name.length()))
          || (isVariable.test(name.substring(0, slash))
              && isVariable.test(name.substring(slash + 1)));
    }
    int open = name.indexOf('(');
    if (open > 0
        && open <= 4
        && name.endsWith(")")
        && FUNCTIONS.contains(name.substring(0, open))) {
      return isVariable.test(name.substring(open + 1, name.length() - 1).split(",", -1)[0]);
    }
    return name.endsWith("²") || name.endsWith("³");
  }

  private static boolean listsVariables(Predicate<String> isVariable, String name) {
    int comma = name.indexOf(',');
    return comma > 0
        && isVariable.test(name.substring(0, comma))
        && isVariable.test(name.substring(name.lastIndexOf(',') + 1));
  }

  private static void slip(ModelDraft draft, DraftColumn column, String fault) {
    draft.slip(column.place, Excerpts.of(column.name) + fault);
  }
}
