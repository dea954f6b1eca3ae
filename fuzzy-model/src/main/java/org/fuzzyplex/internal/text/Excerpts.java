package org.fuzzyplex.internal.text;

import java.util.List;
import java.util.Locale;

/** Shows a user's text in a message: short, and with nothing that a terminal would act on. */
public final class Excerpts {
  private static final int LONGEST = 60;

  private Excerpts() {}

  /** Returns the start of the text, with each control character as its code. */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder();
    int index = 0;
    while (index < text.length() && index < LONGEST) {
      int character = text.codePointAt(index);
      if (Character.isISOControl(character)) {
        shown.append(String.format(Locale.ROOT, "<U+%04X>", character));
      } else {
        shown.appendCodePoint(character);
      }
      index += Character.charCount(character);
    }
    return index < text.length() ? shown + "..." : shown.toString();
  }

  /** Returns the excerpt between single quotes. */
  public static String quoted(String text) {
    return "'" + of(text) + "'";
  }

  /** Returns the first few names, and how many follow. */
  public static String list(List<String> names) {
    return Phrases.list(names.stream().map(Excerpts::of).toList());
  }
}
