package org.fuzzyplex.solversheets.internal.formula;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * The functions that choose among their arguments. The choice must be fixed, and the branches need
 * not.
 */
final class Choices {
  static final Set<String> FUNCTIONS = Set.of("IF", "IFS", "CHOOSE", "IFERROR", "IFNA");

  private Choices() {}

  /**
   * Returns the chosen branch.
   *
   * @param arguments all of them, each of which may be computed when it is read
   * @param single gives the one value that a further condition stands for
   */
  static ValueEval apply(
      String function,
      ValueEval first,
      List<ValueEval> arguments,
      UnaryOperator<ValueEval> single) {
    try {
      int chosen =
          switch (function) {
            case "IF" -> isTrue(first, function) ? 1 : 2;
            case "IFS" -> firstTrue(Lists.transform(arguments, single::apply)) + 1;
            case "CHOOSE" ->
                Lookups.whole(first, function, 1, arguments.size() - 1, ErrorEval.VALUE_INVALID);
            case "IFNA" -> first.equals(ErrorEval.NA) ? 1 : 0;
            default -> first instanceof ErrorEval ? 1 : 0;
          };
      return chosen == 0
          ? first
          : chosen < arguments.size() ? arguments.get(chosen) : BoolEval.FALSE;
    } catch (EvaluationException error) {
      return error.getErrorEval();
    }
  }

  static boolean isTrue(ValueEval condition, String function) throws EvaluationException {
    return !(condition instanceof MissingArgEval)
        && Boolean.TRUE.equals(
            OperandResolver.coerceValueToBoolean(PoiFunctions.fixed(condition, function), false));
  }

  private static int firstTrue(List<ValueEval> conditionsAndBranches) throws EvaluationException {
    for (int index = 0; index < conditionsAndBranches.size(); index += 2) {
      if (isTrue(conditionsAndBranches.get(index), "IFS")) {
        return index;
      }
    }
    throw new EvaluationException(ErrorEval.NA);
  }
}
