package org.fuzzyplex.reports;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.List;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.WordWrap;

/** Prepares a program's own messages for a terminal, in the way that reports are prepared. */
public final class TerminalText {
  private TerminalText() {}

  /** Returns the text with each character that a terminal would obey spelled as an escape. */
  public static String printable(String text) {
    return DisplayText.printable(text);
  }

  /** Returns how many cells of a terminal the text takes. */
  public static int width(String text) {
    return DisplayText.width(text);
  }

  /** Returns the text broken at its spaces, in lines of at most that width where a word allows. */
  public static List<String> wrap(String text, int width) {
    return WordWrap.wrap(text, width);
  }

  /**
   * Returns "; did you mean X?" for the known name nearest to a typed one, or "" if none is near.
   */
  public static String suggestion(String typed, Iterable<String> known) {
    return Suggestions.hint(typed, checkNotNull(known));
  }
}
