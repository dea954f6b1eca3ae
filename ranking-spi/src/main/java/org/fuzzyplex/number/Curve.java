package org.fuzzyplex.number;

import static org.fuzzyplex.number.ReferenceFunction.LINEAR;

/** An LR shape with a curved side: L(h) = m − α·left⁻¹(h) and U(h) = n + β·right⁻¹(h). */
record Curve(
    double m, double n, double alpha, double beta, ReferenceFunction left, ReferenceFunction right)
    implements Shape {

  /** Returns the LR shape, which is a polygon when no side with a spread is curved. */
  static Shape of(
      double m,
      double n,
      double alpha,
      double beta,
      ReferenceFunction left,
      ReferenceFunction right) {
    if (alpha < 0 || beta < 0) {
      throw new IllegalArgumentException(
          "a spread cannot be negative, but is " + Literals.decimal(Math.min(alpha, beta)));
    }
    Polygon corners = new Polygon(new double[] {m - alpha, m, n, n + beta});
    ReferenceFunction leftSide = alpha == 0 ? LINEAR : left;
    ReferenceFunction rightSide = beta == 0 ? LINEAR : right;
    if (leftSide == LINEAR && rightSide == LINEAR) {
      return corners;
    }
    return new Curve(m + 0.0, n + 0.0, alpha + 0.0, beta + 0.0, leftSide, rightSide);
  }

  boolean hasSidesOf(Curve other) {
    return left == other.left && right == other.right;
  }

  /** Returns the sum with a shape of the same sides, given in LR form. */
  Shape plus(double coreLower, double coreUpper, double leftSpread, double rightSpread) {
    return of(m + coreLower, n + coreUpper, alpha + leftSpread, beta + rightSpread, left, right);
  }

  @Override
  public double lower(double level) {
    return m - alpha * left.distanceAt(level);
  }

  @Override
  public double upper(double level) {
    return n + beta * right.distanceAt(level);
  }

  @Override
  public Shape times(double factor) {
    return factor > 0
        ? of(factor * m, factor * n, factor * alpha, factor * beta, left, right)
        : of(factor * n, factor * m, -factor * beta, -factor * alpha, right, left);
  }

  @Override
  public double[] kinks() {
    return new double[] {0, 1};
  }
}
