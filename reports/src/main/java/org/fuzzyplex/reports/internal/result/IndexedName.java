package org.fuzzyplex.reports.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A name such as {@code buy[barley,dairy]}, taken apart. A key that is no plain word stands in
 * single quotes, with any quote doubled, as in {@code buy['soy meal',dairy]}.
 *
 * @param keys as they are written, quotes included, so that different names have different keys
 */
record IndexedName(String family, List<String> keys) {
  /** Returns the parts, or nothing if the name has any other form. */
  static Optional<IndexedName> parse(String name) {
    int open = name.indexOf('[');
    if (open < 1 || !name.endsWith("]")) {
      return Optional.empty();
    }
    List<String> keys = new ArrayList<>(2);
    int start = open + 1;
    boolean quoted = false;
    for (int index = start; index < name.length(); index++) {
      char next = name.charAt(index);
      boolean last = index == name.length() - 1;
      if (next == '\'' && name.charAt(start) == '\'') {
        quoted = !quoted;
      } else if (!quoted && (next == ',' || last)) {
        keys.add(name.substring(start, index));
        start = index + 1;
      } else if (!quoted && (next == '[' || next == ']')) {
        return Optional.empty();
      }
    }
    return quoted || keys.contains("")
        ? Optional.empty()
        : Optional.of(new IndexedName(name.substring(0, open), keys));
  }

  /** Returns a key as its author typed it in the data. */
  static String unquoted(String key) {
    return key.length() > 2 && key.startsWith("'") && key.endsWith("'")
        ? key.substring(1, key.length() - 1).replace("''", "'")
        : key;
  }
}
