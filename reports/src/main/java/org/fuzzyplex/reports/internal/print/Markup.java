package org.fuzzyplex.reports.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Makes any text safe to stand in HTML or SVG, between tags or in a quoted attribute. */
public final class Markup {
  private Markup() {}

  /** Escapes markup, and spells out control characters as the terminal output does. */
  public static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(DisplayText.printable(text));
  }

  /** Returns the text, cut in its middle to so many characters: names often differ at the end. */
  public static String clip(String text, int most) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    int tail = most / 3;
    return text.substring(0, text.offsetByCodePoints(0, most - tail - 1))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -tail));
  }

  /** Returns a style sheet that lies beside a class. */
  public static String resource(Class<?> beside, String name) {
    try {
      return Resources.toString(Objects.requireNonNull(beside.getResource(name)), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
