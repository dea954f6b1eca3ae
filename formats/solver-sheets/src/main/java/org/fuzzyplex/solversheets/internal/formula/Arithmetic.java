package org.fuzzyplex.solversheets.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fuzzyplex.model.Quantity;

/** Excel's operators on single values, which keep a form linear or refuse. */
final class Arithmetic {
  /** An estimate's power is multiplied out, which a great exponent would make slow. */
  private static final int GREATEST_EXPONENT = 60;

  private static final Map<String, org.apache.poi.ss.formula.functions.Function> ON_FIXED_VALUES =
      Map.of(
          "^", TwoOperandNumericOperation.PowerEval,
          "&", ConcatEval.instance,
          "=", RelationalOperationEval.EqualEval,
          "<>", RelationalOperationEval.NotEqualEval,
          "<", RelationalOperationEval.LessThanEval,
          "<=", RelationalOperationEval.LessEqualEval,
          ">", RelationalOperationEval.GreaterThanEval,
          ">=", RelationalOperationEval.GreaterEqualEval);

  private final Expansion expansion;

  Arithmetic(Expansion expansion) {
    this.expansion = expansion;
  }

  ValueEval apply(String operator, ValueEval left, ValueEval right) {
    if (left instanceof ErrorEval || right instanceof ErrorEval) {
      return left instanceof ErrorEval ? left : right;
    }
    var onFixedValues = ON_FIXED_VALUES.get(operator);
    if (onFixedValues == null) {
      return compute(operator, number(left), number(right));
    }
    if (operator.equals("^")
        && left instanceof Form base
        && number(right) instanceof NumberEval exponent) {
      return power(base, exponent.getNumberValue());
    }
    if ((left instanceof Form ? left : right) instanceof Form form) {
      throw Refusal.notLinear(
          operator.equals("^")
              ? "raises to the power of"
              : operator.equals("&") ? "makes text of" : "compares",
          form);
    }
    return onFixedValues.evaluate(new ValueEval[] {left, right}, 0, 0);
  }

  /** Returns a value as an operator takes it: a number, a form or an error. */
  static ValueEval number(ValueEval value) {
    if (value instanceof NumberEval || value instanceof Form || value instanceof ErrorEval) {
      return value;
    }
    try {
      return value instanceof MissingArgEval
          ? NumberEval.ZERO
          : new NumberEval(OperandResolver.coerceValueToDouble(value));
    } catch (EvaluationException noNumber) {
      return noNumber.getErrorEval();
    }
  }

  /** Returns whether a sum over cells counts the value, which it does not for text and blanks. */
  static boolean counts(ValueEval value) {
    return value instanceof NumberEval || value instanceof Form || value instanceof ErrorEval;
  }

  /** Returns the sum of those values that count, or the first error among them. */
  static ValueEval sum(List<ValueEval> values) {
    double constant = 0;
    List<Form> forms = new ArrayList<>();
    for (ValueEval value : values) {
      if (value instanceof ErrorEval) {
        return value;
      } else if (value instanceof Form form) {
        forms.add(form);
      } else if (value instanceof NumberEval number) {
        constant += number.getNumberValue();
      }
    }
    if (constant != 0 && !forms.isEmpty()) {
      forms.add(Form.of(constant));
    }
    return forms.isEmpty() ? finite(constant) : Form.sum(forms);
  }

  private ValueEval compute(String operator, ValueEval left, ValueEval right) {
    if (left instanceof ErrorEval || right instanceof ErrorEval) {
      return left instanceof ErrorEval ? left : right;
    }
    return switch (operator) {
      case "+" -> sum(List.of(left, right));
      case "-" -> sum(List.of(left, times(right, -1)));
      case "*" -> times(left, right);
      default -> divide(left, right);
    };
  }

  private ValueEval times(ValueEval left, ValueEval right) {
    if (!(left instanceof Form one && right instanceof Form other)) {
      return left instanceof NumberEval factor
          ? times(right, factor.getNumberValue())
          : times(left, ((NumberEval) right).getNumberValue());
    }
    if (one.decides() && other.decides()) {
      throw new Refusal(
          "is not linear, since it multiplies two values that depend on the decisions");
    }
    return one.decides()
        ? one.times(expansion.quantity(other))
        : other.times(expansion.quantity(one));
  }

  private static ValueEval times(ValueEval value, double factor) {
    if (value instanceof Form form) {
      return factor == 0 ? NumberEval.ZERO : form.times(factor);
    }
    return finite(((NumberEval) value).getNumberValue() * factor);
  }

  private ValueEval divide(ValueEval left, ValueEval right) {
    if (right instanceof Form divisor) {
      if (divisor.decides()) {
        throw Refusal.notLinear("divides by", divisor);
      }
      return times(left, Form.of(Quantity.of(1).dividedBy(expansion.quantity(divisor))));
    }
    double divisor = ((NumberEval) right).getNumberValue();
    if (divisor == 0) {
      return ErrorEval.DIV_ZERO;
    }
    return left instanceof NumberEval number
        ? finite(number.getNumberValue() / divisor)
        : times(left, 1 / divisor);
  }

  private ValueEval power(Form base, double exponent) {
    boolean whole = exponent == Math.rint(exponent) && Math.abs(exponent) <= GREATEST_EXPONENT;
    if (!whole || (base.decides() && exponent != 0 && exponent != 1)) {
      throw Refusal.notLinear("takes a power of", base);
    }
    ValueEval power = new NumberEval(1);
    for (int step = 0; step < Math.abs(exponent); step++) {
      power = exponent > 0 ? times(power, base) : divide(power, base);
    }
    return power;
  }

  private static ValueEval finite(double number) {
    return Double.isFinite(number) ? new NumberEval(number + 0.0) : ErrorEval.NUM_ERROR;
  }
}
