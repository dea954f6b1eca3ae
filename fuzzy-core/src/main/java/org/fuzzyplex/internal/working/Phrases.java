package org.fuzzyplex.internal.working;

import java.util.List;

/** Lists of names as a sentence gives them. */
public final class Phrases {
  private static final int MOST_NAMES = 6;

  private Phrases() {}

  /** Returns "a, b and c", or of many names the first few and how many more there are. */
  public static String list(List<String> names) {
    if (names.size() < 2) {
      return String.join("", names);
    }
    int shown = Math.min(names.size(), MOST_NAMES) - 1;
    String last = names.size() > MOST_NAMES ? (names.size() - shown) + " more" : names.get(shown);
    return String.join(", ", names.subList(0, shown)) + " and " + last;
  }
}
