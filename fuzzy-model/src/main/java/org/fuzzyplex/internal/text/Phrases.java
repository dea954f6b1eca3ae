package org.fuzzyplex.internal.text;

import java.util.List;

/** Counts and lists of names, as a sentence gives them. */
public final class Phrases {
  private static final int MOST_NAMES = 6;

  private Phrases() {}

  /** Returns "a, b and c", or of many names the first few and how many more there are. */
  public static String list(List<String> names) {
    return list(names, MOST_NAMES);
  }

  /** Returns "a, b and c", or "a, b and 7 more" past so many. */
  public static String list(List<String> names, int most) {
    if (names.size() < 2) {
      return String.join("", names);
    }
    int shown = Math.min(names.size(), most) - 1;
    String last = names.size() > most ? (names.size() - shown) + " more" : names.get(shown);
    return String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /** Returns a count with its noun, such as "1 row" or "490,000 variables". */
  public static String count(long count, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits + " " + noun + (count == 1 ? "" : "s");
  }
}
