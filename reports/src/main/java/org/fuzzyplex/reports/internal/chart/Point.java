package org.fuzzyplex.reports.internal.chart;

/** A point, in the data's units or in a drawing's. */
public record Point(double x, double y) {
  /** Returns the point that lies that fraction of the way to another. */
  Point towards(Point other, double fraction) {
    return new Point(x + fraction * (other.x - x), y + fraction * (other.y - y));
  }
}
