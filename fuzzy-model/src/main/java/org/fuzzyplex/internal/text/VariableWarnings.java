package org.fuzzyplex.internal.text;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** The signs of a mistyped variable, which a model file and the builder both warn of. */
public final class VariableWarnings {
  private VariableWarnings() {}

  /** Returns the warning for a variable that has bounds or a kind, and nothing else. */
  public static String unused(String name, Iterable<String> candidates) {
    return Excerpts.of(name) + " is in no objective or row" + Suggestions.hint(name, candidates);
  }

  /** Returns the warning for a name that is another variable's but for its capitals. */
  public static Optional<String> caseTwin(String name, Predicate<String> isVariable) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (lowerCase.equals(name) || !isVariable.test(lowerCase)) {
      return Optional.empty();
    }
    return Optional.of(
        Excerpts.of(name) + " and " + Excerpts.of(lowerCase) + " are two variables: case matters");
  }
}
