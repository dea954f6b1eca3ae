package org.fuzzyplex.reports.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.reports.internal.print.Markup;

/** A drawing with two labelled axes, which takes points in the data's units. */
final class Plot {
  static final double TOP = 28;
  static final double RIGHT = Svg.WIDTH - 14;
  static final double BELOW = 42;

  private static final int LONGEST_TITLE = 50;
  private static final double LINE = 13;

  /** Where a label may stand around its point, the nicest first. */
  private static final int[][] SIDES = {
    {1, -1}, {0, -1}, {1, 0}, {-1, -1}, {1, 1}, {0, 1}, {-1, 0}, {-1, 1}
  };

  private static final double[] ALONG = {0.5, 0.35, 0.65, 0.2, 0.8};

  private final Svg svg;
  private final Axis across;
  private final Axis up;
  private final double left;
  private final double bottom;
  private final List<Box> taken = new ArrayList<>();

  private record Box(Point centre, double width, double height) {
    boolean overlaps(Box other) {
      return Math.abs(centre.x() - other.centre.x()) < (width + other.width) / 2
          && Math.abs(centre.y() - other.centre.y()) < (height + other.height) / 2;
    }
  }

  Plot(int height, Axis across, Axis up) {
    this.across = across;
    this.up = up;
    svg = new Svg(height);
    bottom = height - BELOW;
    List<Axis.Tick> ticks = up.ticksUp(bottom - TOP);
    left = Axis.widest(ticks) + 12;
    for (Axis.Tick tick : ticks) {
      double y = place(new Point(across.low(), tick.value())).y();
      svg.line(Mark.GRID, left, y, RIGHT, y);
      svg.text("end", left - 6, y + 4.5, tick.label());
    }
    svg.line(Mark.AXIS, left, TOP, left, bottom);
    frame(svg, across, up.title(), left, bottom);
  }

  /** Draws the horizontal axis with its grid, and both titles. */
  static void frame(Svg svg, Axis across, String upTitle, double left, double bottom) {
    for (Axis.Tick tick : across.ticksAcross(RIGHT - left)) {
      double x = left + across.fraction(tick.value()) * (RIGHT - left);
      double half = Svg.widthOf(tick.label()) / 2;
      svg.line(Mark.GRID, x, TOP, x, bottom);
      svg.line(Mark.AXIS, x, bottom, x, bottom + 4);
      svg.text("middle", Math.max(half, Math.min(Svg.WIDTH - half, x)), bottom + 18, tick.label());
    }
    svg.line(Mark.AXIS, left, bottom, RIGHT, bottom);
    svg.text(
        "title middle",
        (left + RIGHT) / 2,
        bottom + 37,
        Markup.clip(across.title(), LONGEST_TITLE));
    svg.text("title", 0, 15, "↑ " + Markup.clip(upTitle, LONGEST_TITLE));
  }

  Figure titled(String title) {
    return new Figure(title, svg);
  }

  void line(Mark mark, List<Point> points) {
    svg.path(mark, points.stream().map(this::place).toList(), false);
  }

  void polygon(Mark mark, List<Point> points) {
    svg.path(mark, points.stream().map(this::place).toList(), true);
  }

  /** Fills a polygon, and leaves its outline to {@link #edge}. */
  void fill(Mark mark, List<Point> points) {
    svg.path(mark.cssClass() + " unlined", points.stream().map(this::place).toList(), true);
  }

  void edge(Mark mark, List<Point> points) {
    svg.path(mark.cssClass() + " unfilled", points.stream().map(this::place).toList(), false);
  }

  void symbol(Mark mark, Point point) {
    svg.symbol(mark, place(point));
    taken.add(new Box(place(point), 9, 9));
  }

  /** Keeps labels off a line. */
  void reserve(List<Point> line) {
    for (int end = 1; end < line.size(); end++) {
      Point from = place(line.get(end - 1));
      Point to = place(line.get(end));
      int steps = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / 5);
      for (int step = 0; step < steps; step++) {
        taken.add(new Box(from.towards(to, (double) step / steps), 1, 1));
      }
    }
  }

  /**
   * Writes a label beside a point where it covers nothing, or leaves it out if there is no room.
   */
  void label(Point point, String text) {
    Point at = place(point);
    double width = Svg.widthOf(text) + 2;
    for (int[] side : SIDES) {
      double gap = side[0] == 0 || side[1] == 0 ? 7 : 4.6;
      Point centre =
          new Point(at.x() + side[0] * (width / 2 + gap), at.y() + side[1] * (LINE / 2 + gap));
      if (write("label", centre, text)) {
        return;
      }
    }
  }

  /** Writes a name on a line, as near its middle as there is room. */
  void name(Point from, Point to, String text) {
    for (double fraction : ALONG) {
      if (write("name", place(from.towards(to, fraction)), text)) {
        return;
      }
    }
  }

  private boolean write(String cssClass, Point centre, String text) {
    Box box = new Box(centre, Svg.widthOf(text) + 2, LINE);
    boolean inside =
        centre.x() - box.width() / 2 >= left
            && centre.x() + box.width() / 2 <= Svg.WIDTH
            && centre.y() >= TOP - 2
            && centre.y() + LINE / 2 <= bottom;
    if (!inside || taken.stream().anyMatch(box::overlaps)) {
      return false;
    }
    taken.add(box);
    svg.text(cssClass + " middle", centre.x(), centre.y() + 4.5, text);
    return true;
  }

  private Point place(Point point) {
    return new Point(
        left + across.fraction(point.x()) * (RIGHT - left),
        bottom - up.fraction(point.y()) * (bottom - TOP));
  }
}
