package org.fuzzyplex.reports.internal.chart;

import java.util.List;
import org.fuzzyplex.reports.internal.print.Markup;

/**
 * A drawing. All are equally wide, and narrow enough that their text stays legible on a phone.
 * Points are kept to a tenth of a unit and repeats are dropped, which bounds a path's size.
 */
final class Svg {
  static final int WIDTH = 420;
  static final int SAMPLE_WIDTH = 24;

  private final int height;
  private final StringBuilder body = new StringBuilder();

  Svg(int height) {
    this.height = height;
  }

  /** Estimates the width of a text; wide scripts take a full square. */
  static double widthOf(String text) {
    return text.codePoints().mapToDouble(point -> point >= 0x2E80 || point == '%' ? 13 : 7.2).sum();
  }

  int height() {
    return height;
  }

  CharSequence body() {
    return body;
  }

  /** Draws another drawing so far down. */
  void place(Svg other, double top) {
    body.append("<g transform=\"translate(0 " + round(top) + ")\">" + other.body + "</g>");
  }

  void line(Mark mark, double x1, double y1, double x2, double y2) {
    path(mark, List.of(new Point(x1, y1), new Point(x2, y2)), false);
  }

  void path(Mark mark, List<Point> points, boolean closed) {
    path(mark.cssClass(), points, closed);
  }

  void path(String classes, List<Point> points, boolean closed) {
    StringBuilder steps = new StringBuilder();
    String previous = "";
    for (Point point : points) {
      String place = round(point.x()) + " " + round(point.y());
      if (!place.equals(previous)) {
        steps.append(previous.isEmpty() ? 'M' : 'L').append(place);
      }
      previous = place;
    }
    draw(classes, steps + (closed ? "z" : ""));
  }

  void symbol(Mark mark, Point at) {
    draw(mark.cssClass(), "M" + round(at.x()) + " " + round(at.y()) + mark.symbol());
  }

  /** Writes a text on a baseline. Its classes give its weight and its anchor. */
  void text(String classes, double x, double y, String text) {
    body.append("<text class=\"" + classes + "\" x=\"" + round(x) + "\" y=\"" + round(y) + "\">")
        .append(Markup.escape(text))
        .append("</text>");
  }

  /** Returns the element, with a description for those who cannot see it. */
  String markup(String description) {
    return "<svg viewBox=\"0 0 "
        + WIDTH
        + " "
        + height
        + "\" role=\"img\" aria-label=\""
        + Markup.escape(description)
        + "\">"
        + body
        + "</svg>";
  }

  static String sample(Mark mark) {
    Svg sample = new Svg(14);
    sample.symbol(mark, new Point(SAMPLE_WIDTH / 2.0, 7));
    return "<svg width=\""
        + SAMPLE_WIDTH
        + "\" height=\"14\" aria-hidden=\"true\">"
        + sample.body
        + "</svg>";
  }

  private void draw(String classes, String steps) {
    body.append("<path class=\"" + classes + "\" d=\"" + steps + "\"/>");
  }

  private static String round(double coordinate) {
    long tenths = Math.round(coordinate * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
