package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.fuzzyplex.number.FuzzyNumber;

/** Spells a name with keys as MathProg does, so that reports can take it apart again. */
final class IndexedNames {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_+.-]*");

  private IndexedNames() {}

  /** Returns the keys, with the items of a list in place of that list. */
  static List<Object> flat(List<?> keys) {
    List<Object> flat = new ArrayList<>(keys.size());
    for (Object key : keys) {
      if (key instanceof List<?> tuple) {
        flat.addAll(tuple);
      } else {
        flat.add(key);
      }
    }
    return List.copyOf(flat);
  }

  /** Returns a name such as {@code buy['soy meal',3]}. */
  static String of(String name, List<Object> keys) {
    StringJoiner text = new StringJoiner(",", name + "[", "]");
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
