package org.fuzzyplex.reports.internal.chart;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.WordWrap;

/** A finished chart: its title, drawing, legend and caption. */
public final class Figure {
  private static final String HATCHING =
      "<defs><pattern id=\"hatch\" width=\"6\" height=\"6\" patternUnits=\"userSpaceOnUse\""
          + " patternTransform=\"rotate(45)\"><path class=\"hatch\" d=\"M3"
          + " 0v6\"/></pattern></defs>";

  /** Defines the hatching that figures refer to. A page holds it once. */
  public static final String PATTERNS =
      "<svg class=\"patterns\" width=\"0\" height=\"0\" aria-hidden=\"true\">"
          + HATCHING
          + "</svg>";

  /** The margin of a file of its own, and the pitch of its lines of text. */
  private static final int MARGIN = 10;

  private static final int LINE = 18;
  private static final int LONGEST_FILE_NAME = 60;

  private final String title;
  private final Svg drawing;
  private final Map<Mark, String> legend = new LinkedHashMap<>();
  private String caption = "";

  Figure(String title, Svg drawing) {
    this.title = title;
    this.drawing = drawing;
  }

  Figure key(Mark mark, String meaning) {
    legend.put(mark, meaning);
    return this;
  }

  Figure caption(String text) {
    caption = text;
    return this;
  }

  /** Returns the style sheet that every chart needs. */
  public static String styles() {
    return Markup.resource(Figure.class, "chart.css");
  }

  /**
   * Returns the title in small letters, digits and hyphens, which every file system and TeX take.
   */
  public String fileName() {
    String words = Normalizer.normalize(title, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String name =
        Ascii.truncate(
            Ascii.toLowerCase(words).replaceAll("[^a-z0-9]+", "-"), LONGEST_FILE_NAME, "");
    String trimmed = CharMatcher.is('-').trimFrom(name);
    return trimmed.isEmpty() ? "chart" : trimmed;
  }

  /** Returns the figure as HTML. */
  public String html() {
    StringBuilder html = new StringBuilder("<figure><h3>" + Markup.escape(title) + "</h3>");
    html.append(drawing.markup(title));
    if (!legend.isEmpty()) {
      html.append("<div class=\"legend\">");
      legend.forEach(
          (mark, meaning) ->
              html.append("<span>" + Svg.sample(mark) + Markup.escape(meaning) + "</span>"));
      html.append("</div>");
    }
    if (!caption.isEmpty()) {
      html.append("<figcaption>" + Markup.escape(caption) + "</figcaption>");
    }
    return html.append("</figure>\n").toString();
  }

  /**
   * Returns the figure as an SVG file, which has its title, legend, caption and styles in it. Its
   * text has no white outline, which some programs would paint over the letters.
   */
  public String svg() {
    Svg whole = new Svg(0);
    double y = lines(whole, "label", title, 0);
    whole.place(drawing, y);
    y += drawing.height() + LINE / 3.0;
    double x = 0;
    for (Map.Entry<Mark, String> key : legend.entrySet()) {
      double width = Svg.SAMPLE_WIDTH + Svg.widthOf(key.getValue()) + MARGIN;
      if (x > 0 && x + width > Svg.WIDTH + MARGIN) {
        x = 0;
        y += LINE;
      }
      whole.symbol(key.getKey(), new Point(x + Svg.SAMPLE_WIDTH / 2.0 - 1, y + LINE / 2.0));
      whole.text("title", x + Svg.SAMPLE_WIDTH + 2, y + LINE - 4.5, key.getValue());
      x += width;
    }
    y = lines(whole, "aside", caption, legend.isEmpty() ? y : y + LINE);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="Arial, Helvetica, sans-serif" role="img"><title>%3$s</title>
        <style>%4$ssvg text[class] { stroke: none; }</style>%5$s<rect width="%1$d" height="%2$d" fill="#fff"/>
        <g transform="translate(%6$d %6$d)">%7$s</g></svg>
        """,
        Svg.WIDTH + 2 * MARGIN,
        (int) y + 2 * MARGIN,
        Markup.escape(title),
        styles(),
        HATCHING,
        MARGIN,
        whole.body());
  }

  /** Writes a text in lines that fit the width, and returns where they end. */
  private static double lines(Svg svg, String classes, String text, double top) {
    double y = top;
    double characterWidth = Math.max(1, Svg.widthOf(text) / Math.max(1, text.length()));
    for (String line : WordWrap.wrap(text, (int) (Svg.WIDTH / characterWidth))) {
      y += LINE;
      svg.text(classes, 0, y - 4.5, line);
    }
    return y;
  }
}
