package org.fuzzyplex.number;

/** Finds the highest level whose cut holds a value. */
final class Membership {
  private static final int BISECTIONS = 60;

  private Membership() {}

  /** Returns that level for a value inside the support and outside the core. */
  static double level(FuzzyNumber x, double value) {
    boolean left = value < x.b();
    if (x.isTrapezoid()) {
      return left ? fractionOf(x.a(), x.b(), value) : fractionOf(x.d(), x.c(), value);
    }
    // An ellipse meets the axis upright, where a search would find a level near 1e-8 instead of 0.
    double kink = x.kinks()[1];
    if (left
        ? value == x.a() && x.lowerAt(kink) > value
        : value == x.d() && x.upperAt(kink) < value) {
      return 0;
    }
    double inside = 0;
    double outside = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double level = (inside + outside) / 2;
      if (left ? x.lowerAt(level) <= value : value <= x.upperAt(level)) {
        inside = level;
      } else {
        outside = level;
      }
    }
    return inside;
  }

  /** Returns how far the value lies along the way, even if that is longer than any double. */
  private static double fractionOf(double from, double to, double value) {
    double scale = Double.isFinite(to - from) ? 1 : 0.5;
    return Math.abs((scale * value - scale * from) / (scale * to - scale * from));
  }
}
