package org.fuzzyplex.internal.text;

import java.util.Locale;

/** Guesses what a mistyped name was meant to be. */
public final class Suggestions {
  private static final int LONGEST_NAME = 200;

  private Suggestions() {}

  /** Returns "; did you mean X?" for the nearest known name, or "" when none is near. */
  public static String hint(String typed, Iterable<String> known) {
    if (typed.length() > LONGEST_NAME) {
      return "";
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    int least = Math.max(2, wanted.length() / 2) + 1;
    String hint = "";
    for (String name : known) {
      String candidate = name.toLowerCase(Locale.ROOT);
      boolean abbreviated = wanted.length() >= 3 && candidate.startsWith(wanted);
      if (abbreviated || Math.abs(candidate.length() - wanted.length()) < least) {
        int distance = distance(wanted, candidate);
        distance = abbreviated ? Math.min(2, distance) : distance;
        if (distance < least) {
          least = distance;
          hint = "; did you mean " + name + "?";
        }
      }
    }
    return hint;
  }

  /** Levenshtein's distance, one row of the table at a time. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
