package org.fuzzyplex.internal.lp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Reads a coefficient or a constant that is more than one number, and knows the file's parameters.
 * A product stays on one line, unless that line ends with its operator.
 *
 * <pre>
 * product = factor {["*"] parameter | "*" number | "/" factor}
 * factor  = number | literal | parameter | "(" sum ")"
 * sum     = [sign] product {sign product}
 * </pre>
 *
 * <p>A quotient needs a parameter, so 1/2 x is never read as either of its two meanings. So does a
 * sum in brackets, which tells it from a literal.
 */
final class LpProducts {
  private static final String TIMES = "*×·";
  private static final Pattern BETWEEN_FACTORS = Pattern.compile("[-+*×·/()\"\\s]+");
  private static final int DEEPEST = 100;

  private record Definition(Quantity quantity, Position place) {}

  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpNumbers numbers;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private int nesting;

  LpProducts(Cursor cursor, LpScanner scanner, LpNumbers numbers) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.numbers = numbers;
  }

  void define(String name, Quantity quantity, Position place) {
    Definition earlier = definitions.putIfAbsent(name, new Definition(quantity, place));
    if (earlier != null) {
      throw place.error(Excerpts.of(name) + " is already defined on line " + earlier.place.line());
    }
  }

  boolean atParameter() {
    return parameterLength() > 0;
  }

  /** Returns whether a parameter comes next, or a sum in brackets that holds one. */
  boolean atNamedFactor() {
    return atParameter() || atBracketedSum();
  }

  private boolean atBracketedSum() {
    if (definitions.isEmpty() || cursor.peek() != '(') {
      return false;
    }
    int depth = 1;
    int end = 1;
    for (; depth > 0 && !Cursor.endsLine(cursor.peek(end)); end++) {
      if (depth == 1 && ",;".indexOf(cursor.peek(end)) >= 0) {
        return false;
      }
      depth += cursor.peek(end) == '(' ? 1 : cursor.peek(end) == ')' ? -1 : 0;
    }
    return BETWEEN_FACTORS
        .splitAsStream(cursor.subSequence(0, end))
        .anyMatch(definitions::containsKey);
  }

  /** Reads products with their signs. */
  Quantity sum() {
    Position start = cursor.place();
    List<Quantity> terms = new ArrayList<>();
    scanner.skipSpace();
    int sign = scanner.sign();
    do {
      scanner.skipSpace();
      Product product = read(null);
      if (product.awaitsVariable()) {
        throw scanner.expected("a number or a parameter that is defined above");
      }
      terms.add(product.quantity().times(sign < 0 ? -1 : 1));
      if (LpSyntaxHints.atPlusMinus(cursor)) {
        throw cursor.place().error(LpSyntaxHints.BARE_SPREAD);
      }
      sign = scanner.sign();
    } while (sign != 0);
    try {
      return Quantity.sum(terms);
    } catch (IllegalArgumentException | InputException refusal) {
      throw start.error(refusal);
    }
  }

  private Quantity bracketedSum() {
    if (++nesting > DEEPEST) {
      throw cursor.place().error("brackets may be nested " + DEEPEST + " deep");
    }
    cursor.skip(1);
    Quantity sum = sum();
    cursor.skipBlanks();
    if (cursor.peek() != ')') {
      throw scanner.expected(
          "a closing bracket; only numbers and parameters can stand in brackets");
    }
    cursor.skip(1);
    nesting--;
    return sum;
  }

  /** After a number, returns whether a product goes on. */
  boolean continuesNumber() {
    cursor.skipBlanks();
    if (TIMES.indexOf(cursor.peek()) >= 0) {
      return true;
    }
    return !definitions.isEmpty() && (atNamedFactor() || atDivisionByParameter());
  }

  /**
   * Reads the factors that follow, up to a variable or the end of the term.
   *
   * @param first the number that the product began with, or null if nothing has been read
   */
  Product read(@Nullable Quantity first) {
    boolean named = first == null && atNamedFactor();
    Position start = cursor.place();
    Quantity product = first == null ? factor() : first;
    while (true) {
      cursor.skipBlanks();
      Position place = cursor.place();
      boolean times = TIMES.indexOf(cursor.peek()) >= 0;
      boolean divides = cursor.peek() == '/' && (named || atDivisionByParameter());
      if (times || divides) {
        cursor.skip(1);
        scanner.skipSpace();
      }
      boolean parameter = atNamedFactor() && (times || divides || scanner.labelLength() == 0);
      if (!parameter && !divides && !(times && (numbers.atCrisp() || numbers.atLiteral()))) {
        return new Product(product, times);
      }
      named |= parameter;
      Quantity next = factor();
      try {
        if (holdsParameter(product) || holdsParameter(next)) {
          product = named(product, start);
          next = named(next, place);
        }
        product = divides ? product.dividedBy(next) : product.times(next);
      } catch (IllegalArgumentException | InputException refusal) {
        throw place.error(refusal);
      }
    }
  }

  /**
   * A product as read.
   *
   * @param awaitsVariable whether it ended in a sign of multiplication
   */
  record Product(Quantity quantity, boolean awaitsVariable) {}

  /** Returns what to add to the refusal of a product that starts with this variable. */
  String hint(String variable) {
    return definitions.isEmpty()
        ? ", and a parameter is defined in a Parameters section at the top"
        : ", which is no parameter" + Suggestions.hint(variable, definitions.keySet());
  }

  void reportUnused(ModelDraft draft) {
    definitions.forEach(
        (name, definition) -> {
          if (!used.contains(name)) {
            draft.warn(definition.place, "the parameter " + Excerpts.of(name) + " is never used");
          }
        });
  }

  private Quantity factor() {
    if (atBracketedSum()) {
      return bracketedSum();
    }
    if (numbers.atCrisp() || numbers.atLiteral()) {
      return Quantity.of(numbers.read());
    }
    if (!atParameter()) {
      throw scanner.expected("a number or a parameter that is defined above");
    }
    return parameter();
  }

  /** Reads the name of a parameter. */
  Quantity parameter() {
    int length = atParameter() ? parameterLength() : LpNames.length(cursor);
    String name = LpNames.text(cursor, length);
    Definition definition = definitions.get(name);
    if (definition == null) {
      throw length == 0
          ? scanner.expected("a parameter")
          : cursor
              .place()
              .error(
                  "there is no parameter "
                      + Excerpts.of(name)
                      + Suggestions.hint(name, definitions.keySet()));
    }
    used.add(name);
    cursor.skip(length);
    return definition.quantity;
  }

  private static boolean holdsParameter(Quantity factor) {
    return factor.parameterCount() > 0 && !factor.value().isCrisp();
  }

  /** A literal in a product with parameters is one of its factors, and so needs a name. */
  private static Quantity named(Quantity factor, Position place) {
    return factor.named(factor.literal() + " at " + place.line() + ":" + place.column());
  }

  private boolean atDivisionByParameter() {
    if (cursor.peek() != '/') {
      return false;
    }
    int start = cursor.afterBlanks(1);
    if (cursor.peek(start) == '"') {
      return true;
    }
    int end = start;
    while (LpNames.continues(cursor.peek(end)) && !isOperator(cursor.peek(end))) {
      end++;
    }
    return definitions.containsKey(cursor.subSequence(start, end));
  }

  /** A name may hold a slash, but in demand/2 the name of a parameter ends at it. */
  private int parameterLength() {
    if (definitions.isEmpty() || !LpNames.starts(cursor.peek())) {
      return 0;
    }
    int whole = LpNames.length(cursor);
    if (definitions.containsKey(LpNames.text(cursor, whole))) {
      return whole;
    }
    for (int length = 1; length < whole && cursor.peek() != '"'; length++) {
      if (isOperator(cursor.peek(length))) {
        return definitions.containsKey(LpNames.text(cursor, length)) ? length : 0;
      }
    }
    return 0;
  }

  private static boolean isOperator(char character) {
    return character == '/' || character == ')' || TIMES.indexOf(character) >= 0;
  }
}
