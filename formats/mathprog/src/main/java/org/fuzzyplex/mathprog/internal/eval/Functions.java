package org.fuzzyplex.mathprog.internal.eval;

import com.google.common.primitives.Doubles;
import java.util.Random;
import java.util.StringJoiner;
import org.fuzzyplex.mathprog.internal.tree.Builtin;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.value.Numerals;

/** The built-in functions that return a number. */
final class Functions implements NumberCode {
  /** A double has no more decimal digits than this, so rounding further right changes nothing. */
  private static final int MOST_DIGITS = 17;

  private final Builtin function;
  private final NumberCode[] arguments;
  private final Random random;
  private final Site site;

  private Functions(Compiler compiler, Expr.Call call) {
    function = call.function();
    random = compiler.evaluation.random;
    site = compiler.site(call.place());
    arguments = new NumberCode[call.arguments().size()];
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = compiler.number(call.arguments().get(index));
    }
    if (function.isRandom()) {
      compiler.draw();
    }
  }

  static NumberCode compile(Compiler compiler, Expr.Call call) {
    refuseTime(call);
    if (call.function() == Builtin.FUZZY) {
      return new FuzzyCall(compiler, call);
    }
    if (call.function() == Builtin.CARD) {
      SetCode set = compiler.set(call.arguments().get(0));
      Budget budget = compiler.evaluation.budget;
      return frame -> {
        long size = set.members(frame).size();
        if (size == Long.MAX_VALUE) {
          budget.expect(size, call.place());
        }
        return (double) size;
      };
    }
    if (call.function() == Builtin.LENGTH) {
      Symbols.TextCode text = Symbols.text(compiler, call.arguments().get(0));
      return frame -> text.of(frame).length();
    }
    return new Functions(compiler, call);
  }

  static void refuseTime(Expr.Call call) {
    if (call.function().concernsTime()) {
      throw call.place()
          .error(
              "the time function " + call.function() + " is not supported; give the value as data");
    }
  }

  static double truncated(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  @Override
  public double crisp(int[] frame) {
    double[] values = new double[arguments.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = arguments[index].crisp(frame);
    }
    double result = apply(values);
    if (!Double.isFinite(result)) {
      StringJoiner call = new StringJoiner(", ", function + "(", ")");
      for (double value : values) {
        call.add(Numerals.rounded(value));
      }
      throw site.error(frame, call + " is undefined, or too large");
    }
    return result;
  }

  /** Returns NaN where the function is undefined. */
  private double apply(double[] values) {
    double x = values.length > 0 ? values[0] : 0;
    double y = values.length > 1 ? values[1] : 0;
    return switch (function) {
      case ABS -> Math.abs(x);
      case ATAN -> values.length == 1 ? Math.atan(x) : Math.atan2(x, y);
      case CEIL -> Math.ceil(x);
      case COS -> Math.cos(x);
      case EXP -> Math.exp(x);
      case FLOOR -> Math.floor(x);
      case LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case MAX -> Doubles.max(values);
      case MIN -> Doubles.min(values);
      case ROUND, TRUNC -> toDigits(x, y);
      case SIN -> Math.sin(x);
      case SQRT -> Math.sqrt(x);
      case TAN -> Math.tan(x);
      case IRAND224 -> random.nextInt(1 << 24);
      case UNIFORM01 -> random.nextDouble();
      case UNIFORM -> x < y ? x + (y - x) * random.nextDouble() : Double.NaN;
      case NORMAL01 -> random.nextGaussian();
      case NORMAL -> x + y * random.nextGaussian();
      default -> throw new IllegalStateException(function + " is not a function of numbers");
    };
  }

  /** A half is rounded upwards, so round(−2.5) is −2. */
  private double toDigits(double value, double digits) {
    if (digits != Math.rint(digits)) {
      return Double.NaN;
    }
    double scale = Math.pow(10, digits);
    double scaled = value * scale;
    if (digits > MOST_DIGITS || Double.isInfinite(scaled)) {
      return value;
    }
    double whole = function == Builtin.ROUND ? Math.floor(scaled + 0.5) : truncated(scaled);
    return whole == 0 ? 0 : whole / scale;
  }
}
