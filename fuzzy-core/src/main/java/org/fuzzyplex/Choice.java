package org.fuzzyplex;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.CharMatcher;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * A method, compromise, ranking or solver with its options as values. It means the same in every
 * locale, where text that is put together by hand may not: a German "1,0" is a list of two numbers.
 * Immutable. The id and the options are looked up when the settings are used.
 *
 * <pre>{@code
 * Choice chance = Choice.of("chance").with("measure", "credibility").with("levels", 0.5, 0.9);
 * Settings settings = Settings.defaults().withMethod(chance);
 * }</pre>
 */
public final class Choice {
  private static final CharMatcher SEPARATORS = CharMatcher.anyOf(":=");

  private final String id;
  private final Map<String, String> options;

  private Choice(String id, Map<String, String> options) {
    this.id = id;
    this.options = options;
  }

  /**
   * Returns the choice of that id, with no option given.
   *
   * @throws InputException if it is empty, or holds a colon or an equals sign
   */
  public static Choice of(String id) {
    return new Choice(word("an id", id), Map.of());
  }

  /**
   * Returns this with an option set to one number, or to a list of them.
   *
   * @throws InputException if there is no number, or one is not finite
   */
  public Choice with(String option, double... numbers) {
    checkNotNull(option);
    StringJoiner list = new StringJoiner(",");
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw new InputException("option " + option + " of " + id + " cannot be " + number);
      }
      list.add(FuzzyNumber.crisp(number).toString());
    }
    return with(option, list.toString());
  }

  /**
   * Returns this with an option set to a word.
   *
   * @throws InputException if either is empty, or holds a colon or an equals sign
   */
  public Choice with(String option, String word) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(word("an option's name", option), word("option " + option + " of " + id, word));
    return new Choice(id, changed);
  }

  private static String word(String subject, String text) {
    if (text.isBlank() || SEPARATORS.matchesAnyOf(text)) {
      throw new InputException(subject + " cannot be '" + text + "'");
    }
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choice that && id.equals(that.id) && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return 31 * id.hashCode() + options.hashCode();
  }

  /** Returns {@code id:option=value}, which every method that takes such text accepts. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(id);
    options.forEach((name, value) -> text.append(':').append(name).append('=').append(value));
    return text.toString();
  }
}
