package org.fuzzyplex.number;

/**
 * The two approximations of a product of trapezoids. The exact product has curved sides; each of
 * these keeps its core and draws the sides straight.
 */
public enum Product {
  /** The interval products of the supports and of the cores, so both of those are exact. */
  CORNER,

  /**
   * Each side is the tangent to the exact side at the core, which drops the products of two
   * spreads. For positive numbers, (m, n, α, β) times (x, y, z, v) is (mx, ny, αx + mz, βy + nv).
   */
  LR;

  /**
   * Returns a ⊗ x, with the lesser height; nested pairs go half by half. For two negative numbers,
   * negate both first.
   *
   * @param a a trapezoid of any sign, which may straddle zero
   * @param x a trapezoid whose support is non-negative
   * @throws IllegalArgumentException if either is no trapezoid, or x reaches below zero
   */
  public FuzzyNumber times(FuzzyNumber a, FuzzyNumber x) {
    if (a.isNested() || x.isNested()) {
      return a.halfByHalf(x, this::times);
    }
    requireTrapezoid(a);
    requireTrapezoid(x);
    if (x.a() < 0) {
      throw new IllegalArgumentException("the second factor must be non-negative, but is " + x);
    }
    FuzzyNumber product = this == CORNER ? corner(a, x) : tangent(a, x);
    return product.withHeight(Math.min(a.height(), x.height()));
  }

  /**
   * Returns 1/x under the same approximation. A quotient is {@code times(a, inverse(x))}.
   *
   * @param x a trapezoid whose support leaves out zero
   * @throws IllegalArgumentException if x is no trapezoid, or may be zero
   */
  public FuzzyNumber inverse(FuzzyNumber x) {
    if (x.isNested()) {
      return x.mapHalves(this::inverse);
    }
    requireTrapezoid(x);
    if (x.support().contains(0)) {
      throw new IllegalArgumentException(x + " may be zero, so it has no inverse");
    }
    double m = 1 / x.c();
    double n = 1 / x.b();
    FuzzyNumber inverse =
        this == CORNER
            ? FuzzyNumber.trapezoid(1 / x.d(), m, n, 1 / x.a())
            : FuzzyNumber.trapezoid(m - x.rightSpread() * m * m, m, n, n + x.leftSpread() * n * n);
    return inverse.withHeight(x.height());
  }

  private static FuzzyNumber corner(FuzzyNumber a, FuzzyNumber x) {
    return FuzzyNumber.trapezoid(
        Math.min(a.a() * x.a(), a.a() * x.d()),
        Math.min(a.b() * x.b(), a.b() * x.c()),
        Math.max(a.c() * x.b(), a.c() * x.c()),
        Math.max(a.d() * x.a(), a.d() * x.d()));
  }

  private static FuzzyNumber tangent(FuzzyNumber a, FuzzyNumber x) {
    double m = a.b();
    double n = a.c();
    double lower = m * (m >= 0 ? x.b() : x.c());
    double upper = n * (n >= 0 ? x.c() : x.b());
    // A side that starts at zero leads away from it, and so grows with the larger end of x's core.
    double left =
        m > 0
            ? a.leftSpread() * x.b() + m * x.leftSpread()
            : a.leftSpread() * x.c() - m * x.rightSpread();
    double right =
        n >= 0
            ? a.rightSpread() * x.c() + n * x.rightSpread()
            : a.rightSpread() * x.b() - n * x.leftSpread();
    return FuzzyNumber.trapezoid(lower - left, lower, upper, upper + right);
  }

  private static void requireTrapezoid(FuzzyNumber number) {
    if (!number.isTrapezoid()) {
      throw new IllegalArgumentException("a product needs trapezoids, which " + number + " is not");
    }
  }
}
