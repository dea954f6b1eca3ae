package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A name with keys, spelt as in MathProg: {@code ship['north gate',3]}.
 *
 * @param family the name before the brackets
 * @param keys each a {@link Double} or a {@link String}, if the name was {@linkplain #parse parsed}
 */
public record IndexedName(String family, List<Object> keys) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_+.-]*");

  /** Copies the keys. The items of a key that is a list take its place. */
  public IndexedName {
    Objects.requireNonNull(family);
    List<Object> flat = new ArrayList<>(keys.size());
    for (Object key : keys) {
      if (key instanceof List<?> tuple) {
        flat.addAll(tuple);
      } else {
        flat.add(key);
      }
    }
    keys = List.copyOf(flat);
  }

  /**
   * Takes a name apart, if it has keys. A key may stand in single or double quotes, and is a number
   * only without them.
   */
  public static Optional<IndexedName> parse(String name) {
    int open = name.indexOf('[');
    if (open <= 0 || !name.endsWith("]")) {
      return Optional.empty();
    }
    List<Object> keys = new ArrayList<>();
    int start = open + 1;
    char quote = 0;
    for (int index = start; index < name.length(); index++) {
      char next = name.charAt(index);
      if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if (next == ',' || index == name.length() - 1) {
        keys.add(key(name.substring(start, index).strip()));
        start = index + 1;
      } else if (next == '[' || next == ']') {
        return Optional.empty();
      } else if ((next == '\'' || next == '"') && name.substring(start).strip().charAt(0) == next) {
        quote = next;
      }
    }
    return start < name.length()
        ? Optional.empty()
        : Optional.of(new IndexedName(name.substring(0, open), keys));
  }

  private static Object key(String text) {
    for (String quote : List.of("'", "\"")) {
      if (text.length() > 1 && text.startsWith(quote) && text.endsWith(quote)) {
        return text.substring(1, text.length() - 1).replace(quote + quote, quote);
      }
    }
    double number = Decimals.parse(text);
    return Double.isFinite(number) ? (Object) number : text;
  }

  /** Returns the name, with quotes round each key that is neither a number nor a plain word. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", family + "[", "]");
    for (Object key : keys) {
      text.add(spell(key));
    }
    return text.toString();
  }

  private static String spell(Object key) {
    if (key instanceof Double number && Double.isFinite(number)) {
      return FuzzyNumber.crisp(number).toString();
    }
    String text = key.toString();
    return key instanceof Number || PLAIN_WORD.matcher(text).matches()
        ? text
        : "'" + text.replace("'", "''") + "'";
  }
}
