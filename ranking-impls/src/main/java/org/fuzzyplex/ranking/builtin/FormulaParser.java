package org.fuzzyplex.ranking.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Reads a formula of a trapezoid's points.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | point | "(" sum ")" | function "(" sum {"," sum} ")"
 * </pre>
 */
final class FormulaParser {
  /** Keeps the recursion well within the stack. */
  private static final int MOST_TOKENS = 1000;

  private static final Pattern TOKEN =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|\\p{L}+|[^\\s\\h]");

  private static final Map<String, String> AS_PRINTED =
      Map.of("α", "alpha", "β", "beta", "−", "-", "×", "*", "·", "*", "√", "sqrt");

  private static final Map<String, ToDoubleFunction<FuzzyNumber>> POINTS =
      Map.of(
          "a", FuzzyNumber::a,
          "b", FuzzyNumber::b,
          "c", FuzzyNumber::c,
          "d", FuzzyNumber::d,
          "w", FuzzyNumber::height,
          "m", FuzzyNumber::b,
          "n", FuzzyNumber::c,
          "alpha", FuzzyNumber::leftSpread,
          "beta", FuzzyNumber::rightSpread);

  private final List<MatchResult> tokens;
  private int next;
  private boolean usesHeight;

  FormulaParser(String text) {
    tokens = TOKEN.matcher(text).results().toList();
  }

  /** Returns the formula, or throws {@link IllegalArgumentException} with the place of a fault. */
  ToDoubleFunction<FuzzyNumber> parse() {
    if (tokens.size() > MOST_TOKENS) {
      throw new IllegalArgumentException("a formula has at most " + MOST_TOKENS + " symbols");
    }
    ToDoubleFunction<FuzzyNumber> formula = sum();
    expect("", "an operator");
    return formula;
  }

  /** Returns whether the formula that was read holds w. */
  boolean usesHeight() {
    return usesHeight;
  }

  private ToDoubleFunction<FuzzyNumber> sum() {
    ToDoubleFunction<FuzzyNumber> sum = product();
    while (peek().equals("+") || peek().equals("-")) {
      sum = join(sum, take().equals("+") ? Double::sum : (x, y) -> x - y, product());
    }
    return sum;
  }

  private ToDoubleFunction<FuzzyNumber> product() {
    ToDoubleFunction<FuzzyNumber> product = signed();
    while (peek().equals("*") || peek().equals("/")) {
      product = join(product, take().equals("*") ? (x, y) -> x * y : (x, y) -> x / y, signed());
    }
    return product;
  }

  private ToDoubleFunction<FuzzyNumber> signed() {
    if (accept("-")) {
      return apply(x -> -x, signed());
    }
    if (accept("+")) {
      return signed();
    }
    ToDoubleFunction<FuzzyNumber> base = atom();
    return accept("^") ? join(base, Math::pow, signed()) : base;
  }

  private ToDoubleFunction<FuzzyNumber> atom() {
    String word = peek();
    if (word.matches("\\.?\\d.*")) {
      double value = Double.parseDouble(take());
      return x -> value;
    }
    ToDoubleFunction<FuzzyNumber> point = POINTS.get(word);
    if (point != null) {
      usesHeight |= take().equals("w");
      return point;
    }
    if (word.equals("(")) {
      return arguments(false).get(0);
    }
    if (accept("sqrt") || accept("abs")) {
      return apply(word.equals("abs") ? Math::abs : Math::sqrt, arguments(false).get(0));
    }
    if (accept("min") || accept("max")) {
      DoubleBinaryOperator choice = word.equals("min") ? Math::min : Math::max;
      return arguments(true).stream().reduce((x, y) -> join(x, choice, y)).orElseThrow();
    }
    throw expected("a number or one of a b c d w m n alpha beta sqrt abs min max", "");
  }

  private List<ToDoubleFunction<FuzzyNumber>> arguments(boolean several) {
    List<ToDoubleFunction<FuzzyNumber>> arguments = new ArrayList<>();
    expect("(", "'('");
    do {
      arguments.add(sum());
    } while (several && accept(","));
    expect(")", "an operator or ')'");
    return arguments;
  }

  private static ToDoubleFunction<FuzzyNumber> join(
      ToDoubleFunction<FuzzyNumber> left,
      DoubleBinaryOperator operator,
      ToDoubleFunction<FuzzyNumber> right) {
    return x -> operator.applyAsDouble(left.applyAsDouble(x), right.applyAsDouble(x));
  }

  private static ToDoubleFunction<FuzzyNumber> apply(
      DoubleUnaryOperator operator, ToDoubleFunction<FuzzyNumber> operand) {
    return x -> operator.applyAsDouble(operand.applyAsDouble(x));
  }

  /** Returns the next token, which is empty at the end. */
  private String peek() {
    String token = next < tokens.size() ? tokens.get(next).group() : "";
    return AS_PRINTED.getOrDefault(token, token);
  }

  private String take() {
    String token = peek();
    next++;
    return token;
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token, String what) {
    if (!accept(token)) {
      boolean factor = POINTS.containsKey(peek()) || peek().equals("(");
      throw expected(what, factor && !token.equals("(") ? "; write a product with *" : "");
    }
  }

  private IllegalArgumentException expected(String what, String hint) {
    return new IllegalArgumentException(
        next < tokens.size()
            ? "column %s of the formula: expected %s, but found '%s'%s"
                .formatted(tokens.get(next).start() + 1, what, tokens.get(next).group(), hint)
            : "expected " + what + ", but the formula ends");
  }
}
