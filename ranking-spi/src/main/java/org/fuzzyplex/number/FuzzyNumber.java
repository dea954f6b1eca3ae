package org.fuzzyplex.number;

import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable fuzzy number of bounded support: a trapezoid (crisp numbers, intervals and triangles
 * among them), a polygon, an LR number with curved sides, or a sum of those. It may also be a
 * {@linkplain #nested nested pair} of two such numbers.
 *
 * <p>Its support runs from {@link #a} to {@link #d}, and its core from {@link #b} to {@link #c}.
 * Levels are fractions of the height, so the cut at level 1 is always the core. Every point is
 * finite: a factory or an operation that would give NaN or an infinity throws {@link
 * IllegalArgumentException}. Negative zero is stored as zero.
 *
 * <p>{@link #parse} reads what {@link #toString} prints, and gives an equal number.
 *
 * <pre>{@code
 * FuzzyNumber price = FuzzyNumber.triangle(180, 190, 215);
 * FuzzyNumber total = price.times(3).plus(FuzzyNumber.parse("[10, 20]"));
 * Interval likely = total.cut(0.5);
 * }</pre>
 */
public final class FuzzyNumber {
  /** Crisp zero. */
  public static final FuzzyNumber ZERO = new FuzzyNumber(0, 0, 0, 0, 1, null);

  /** Crisp one. */
  public static final FuzzyNumber ONE = new FuzzyNumber(1, 1, 1, 1, 1, null);

  private final double a;
  private final double b;
  private final double c;
  private final double d;
  private final double height;

  /** Null for a trapezoid, which large models hold by the million. */
  private final @Nullable Shape shape;

  private FuzzyNumber(
      double a, double b, double c, double d, double height, @Nullable Shape shape) {
    if (!(a <= b && b <= c && c <= d && Double.isFinite(a) && Double.isFinite(d))) {
      throw Polygon.refusal(a, b, c, d);
    }
    if (!(height > 0 && height <= 1)) {
      throw new IllegalArgumentException(
          "a height must be above 0 and at most 1, but is " + Literals.decimal(height));
    }
    this.a = a + 0.0;
    this.b = b + 0.0;
    this.c = c + 0.0;
    this.d = d + 0.0;
    this.height = height;
    this.shape = shape;
  }

  /** Returns the number that is exactly this value. */
  public static FuzzyNumber crisp(double value) {
    if (value == 0 || value == 1) {
      return value == 0 ? ZERO : ONE;
    }
    return trapezoid(value, value, value, value);
  }

  /** Returns the number that is equally anything from {@code lower} to {@code upper}. */
  public static FuzzyNumber interval(double lower, double upper) {
    return trapezoid(lower, lower, upper, upper);
  }

  /** Returns "about {@code mode}, between {@code lower} and {@code upper}". */
  public static FuzzyNumber triangle(double lower, double mode, double upper) {
    return trapezoid(lower, mode, mode, upper);
  }

  /** Returns the trapezoid with support [a, d] and core [b, c]. */
  public static FuzzyNumber trapezoid(double a, double b, double c, double d) {
    return new FuzzyNumber(a, b, c, d, 1, null);
  }

  /** Returns the trapezoid with core [m, n], left spread α and right spread β. */
  public static FuzzyNumber lr(double m, double n, double alpha, double beta) {
    return lr(m, n, alpha, beta, ReferenceFunction.LINEAR, ReferenceFunction.LINEAR);
  }

  /** Returns the LR number with core [m, n], spreads α and β, and the given sides. */
  public static FuzzyNumber lr(
      double m,
      double n,
      double alpha,
      double beta,
      ReferenceFunction left,
      ReferenceFunction right) {
    Objects.requireNonNull(left);
    Objects.requireNonNull(right);
    return of(Curve.of(m, n, alpha, beta, left, right), 1);
  }

  /**
   * Returns the polygon through 3 to 1,000 points at evenly spaced levels: 0, ½, 1, ½, 0 for five
   * points, and 0, ½, 1, 1, ½, 0 for six.
   */
  public static FuzzyNumber polygon(double... points) {
    return of(Polygon.through(points), 1);
  }

  /**
   * Returns the polygon through ascending points, each with its membership. Those rise to the
   * height and then fall, and may repeat, which makes a flat step. A cut at the level of a step
   * takes it in.
   */
  public static FuzzyNumber polygon(double[] points, double[] memberships) {
    return LevelledPolygon.through(points, memberships);
  }

  /**
   * Returns the pair of an inner and an outer number, given in either order. They are the
   * membership and one less the non-membership of an intuitionistic number, or the lower and upper
   * membership of an interval type-2 one.
   *
   * <p>Arithmetic goes half by half, and a ranking gives the {@linkplain #meanOfHalves mean of the
   * two ranks}. Points, cuts and membership are the outer number's.
   *
   * @throws IllegalArgumentException if neither lies inside the other, or one is itself a pair
   */
  public static FuzzyNumber nested(FuzzyNumber first, FuzzyNumber second) {
    return of(Nested.inEitherOrder(first, second), 1);
  }

  private static FuzzyNumber pair(FuzzyNumber outer, FuzzyNumber inner) {
    return outer.equals(inner)
        ? outer
        : new FuzzyNumber(
            outer.a, outer.b, outer.c, outer.d, outer.height, new Nested(outer, inner));
  }

  /**
   * Reads a literal such as {@code 3}, {@code [2, 3]}, {@code (2, 3, 5)}, {@code (3, 1, 2)LR},
   * {@code (2, 3, 4, 6; 0.8)}, {@code (10 +- 5%)}, {@code (1@0, 2@0.5, 4@1, 5@0)} or {@code (3, 5,
   * 7; 2, 5, 8)}.
   *
   * @throws FuzzyFormatException with the position and the cause, if the text is no literal
   */
  public static FuzzyNumber parse(CharSequence literal) {
    return new LiteralParser(literal.toString()).parse();
  }

  static FuzzyNumber of(Shape shape, double height) {
    if (shape instanceof Nested halves) {
      return pair(halves.outer(), halves.inner());
    }
    boolean trapezoid =
        shape instanceof Polygon polygon && (polygon.segments() == 1 || polygon.isInterval());
    return new FuzzyNumber(
        shape.lower(0),
        shape.lower(1),
        shape.upper(1),
        shape.upper(0),
        height,
        trapezoid ? null : shape);
  }

  /**
   * Returns this number with another height, in (0, 1]. An inner number's changes in proportion.
   */
  public FuzzyNumber withHeight(double newHeight) {
    if (isNested() && newHeight != height) {
      return mapHalves(half -> half.withHeight(newHeight * (half.height / height)));
    }
    return newHeight == height ? this : new FuzzyNumber(a, b, c, d, newHeight, shape);
  }

  /** Returns the lower end of the support. */
  public double a() {
    return a;
  }

  /** Returns the lower end of the core: m in LR form. */
  public double b() {
    return b;
  }

  /** Returns the upper end of the core: n in LR form. */
  public double c() {
    return c;
  }

  /** Returns the upper end of the support. */
  public double d() {
    return d;
  }

  /** Returns the greatest membership, w. */
  public double height() {
    return height;
  }

  /** Returns the values that are possible at all. */
  public Interval support() {
    return new Interval(a, d);
  }

  /** Returns the values of greatest membership. */
  public Interval core() {
    return new Interval(b, c);
  }

  /** Returns the midpoint of the core. */
  public double mode() {
    return b == c ? b : b / 2 + c / 2;
  }

  /** Returns α = b − a. */
  public double leftSpread() {
    return b - a;
  }

  /** Returns β = d − c. */
  public double rightSpread() {
    return d - c;
  }

  /** Returns the degree of fuzziness, d − a. */
  public double width() {
    return d - a;
  }

  /** Returns whether the support is a single value, whatever the height. */
  public boolean isCrisp() {
    return a == d;
  }

  /** Returns whether this is a trapezoid whose core is a single value; crisp numbers are. */
  public boolean isTriangle() {
    return shape == null && b == c;
  }

  /**
   * Returns whether a, b, c, d and the height say everything. A polygon whose corners happen to lie
   * on sloping lines stays a polygon, so that rounding cannot change its kind.
   */
  public boolean isTrapezoid() {
    return shape == null;
  }

  /** Returns whether this is a {@linkplain #nested nested pair}. No pair counts as a trapezoid. */
  public boolean isNested() {
    return shape instanceof Nested;
  }

  /** Returns the outer half of a nested pair. Any other number is both of its own halves. */
  public FuzzyNumber outer() {
    return shape instanceof Nested halves ? halves.outer() : this;
  }

  /** Returns the inner half of a nested pair, or else this number. */
  public FuzzyNumber inner() {
    return shape instanceof Nested halves ? halves.inner() : this;
  }

  /** Returns the function's value, or for a nested pair the mean of its values on the halves. */
  public double meanOfHalves(ToDoubleFunction<FuzzyNumber> function) {
    return isNested()
        ? function.applyAsDouble(outer()) / 2 + function.applyAsDouble(inner()) / 2
        : function.applyAsDouble(this);
  }

  /** Applies an operation that keeps inclusion to each half, or to this number if it is no pair. */
  public FuzzyNumber mapHalves(UnaryOperator<FuzzyNumber> operation) {
    return halfByHalf(this, (half, same) -> operation.apply(half));
  }

  /** Applies an operation that keeps inclusion to the outer halves, and to the inner ones. */
  public FuzzyNumber halfByHalf(FuzzyNumber other, BinaryOperator<FuzzyNumber> operation) {
    FuzzyNumber outer = operation.apply(outer(), other.outer());
    return isNested() || other.isNested()
        ? pair(outer, operation.apply(inner(), other.inner()))
        : outer;
  }

  /**
   * Returns ascending points of the outline, up the left side and down the right: a, b, c, d for a
   * trapezoid, and a polygon's corners. Any other shape is sampled at 17 levels.
   */
  public double[] points() {
    return shape().outline();
  }

  /** Returns the level of each of the {@link #points}, from 0 up to 1 and down to 0. */
  public double[] levels() {
    return outer().shape().levels();
  }

  /**
   * Returns whether the {@link #levels} follow from the count of points, by being evenly spaced.
   */
  public boolean isEvenlySpaced() {
    return !(outer().shape instanceof LevelledPolygon);
  }

  /** Returns the ascending levels, 0 and 1 among them, between which both sides are smooth. */
  public double[] kinks() {
    return shape().kinks();
  }

  /** Returns L(level), the lower end of the cut at a level from 0 to 1. */
  public double lowerAt(double level) {
    requireLevel(level);
    return shape == null ? Polygon.between(a, b, level) : clamp(shape.lower(level), a, b);
  }

  /** Returns U(level), the upper end of the cut at a level from 0 to 1. */
  public double upperAt(double level) {
    requireLevel(level);
    return shape == null ? Polygon.between(d, c, level) : clamp(shape.upper(level), c, d);
  }

  /** Returns the cut at a level from 0 (the support) to 1 (the core). */
  public Interval cut(double level) {
    return new Interval(lowerAt(level), upperAt(level));
  }

  /** Returns how possible a value is, from 0 to the height; 0 for NaN. */
  public double membership(double value) {
    if (!(a <= value && value <= d)) {
      return 0;
    }
    return b <= value && value <= c ? height : height * Membership.level(outer(), value);
  }

  /** Returns [∫L, ∫U], both integrals over the levels from 0 to 1. */
  public Interval expectedInterval() {
    if (shape == null) {
      return new Interval(a / 2 + b / 2, c / 2 + d / 2);
    }
    return new Interval(
        clamp(integratePolynomial((level, lower, upper) -> lower), a, b),
        clamp(integratePolynomial((level, lower, upper) -> upper), c, d));
  }

  /**
   * Integrates a piecewise smooth function of the cuts over the levels from 0 to 1. It may have
   * kinks and jumps anywhere, and need have no value at 0 and 1. The error is below 10⁻⁹ of the
   * integral of its absolute value.
   *
   * <p>It takes some 600 values, and as many again for each jump. They lie at most 0.003 apart, so
   * a narrower spike that rejoins the same curve can be missed.
   */
  public double integrate(CutFunction function) {
    Shape cuts = shape();
    return AdaptiveQuadrature.integrate(
        level -> function.at(level, cuts.lower(level), cuts.upper(level)), cuts.kinks());
  }

  /**
   * Integrates a polynomial of the level and the cut's ends, of degree five at most, from only
   * three values on a trapezoid. It is exact on straight sides, and good to about twelve digits on
   * curved ones. For any other function, use {@link #integrate}.
   */
  public double integratePolynomial(CutFunction function) {
    return Quadrature.integrate(shape(), function);
  }

  /** Returns the sum, cut by cut, with the lesser height. */
  public FuzzyNumber plus(FuzzyNumber other) {
    double least = Math.min(height, other.height);
    if (shape == null && other.shape == null) {
      return new FuzzyNumber(a + other.a, b + other.b, c + other.c, d + other.d, least, null);
    }
    if (isNested() || other.isNested()) {
      return halfByHalf(other, FuzzyNumber::plus);
    }
    return of(ShapeSum.of(shape(), other.shape()), least);
  }

  /** Returns this number shifted by a real. */
  public FuzzyNumber plus(double shift) {
    return plus(crisp(shift));
  }

  /** Returns this plus the negation of the other. Widths add, so A − A is not zero. */
  public FuzzyNumber minus(FuzzyNumber other) {
    return plus(other.negate());
  }

  /** Returns the mirror image about zero, whose sides are swapped. */
  public FuzzyNumber negate() {
    return times(-1);
  }

  /** Returns this number scaled by a real; a negative one swaps the sides. */
  public FuzzyNumber times(double factor) {
    if (factor == 1) {
      return this;
    }
    if (shape != null && factor != 0) {
      return of(shape.times(factor), height);
    }
    return factor >= 0
        ? new FuzzyNumber(factor * a, factor * b, factor * c, factor * d, height, null)
        : new FuzzyNumber(factor * d, factor * c, factor * b, factor * a, height, null);
  }

  Shape shape() {
    return shape != null ? shape : new Polygon(new double[] {a, b, c, d});
  }

  private static void requireLevel(double level) {
    if (!(level >= 0 && level <= 1)) {
      throw new IllegalArgumentException("a level must be from 0 to 1, but is " + level);
    }
  }

  private static double clamp(double value, double lower, double upper) {
    return Math.max(lower, Math.min(upper, value));
  }

  /** Numbers are equal when they print the same literal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzyNumber that
        && a == that.a
        && b == that.b
        && c == that.c
        && d == that.d
        && height == that.height
        && Objects.equals(shape, that.shape);
  }

  @Override
  public int hashCode() {
    return Objects.hash(a, b, c, d, height, shape);
  }

  /** Returns the literal, with every digit needed to read it back. */
  @Override
  public String toString() {
    return toString(Literals::decimal);
  }

  /** Returns the literal with its points and spreads written by the function, to round them. */
  public String toString(DoubleFunction<String> digits) {
    return new Literals(digits).print(this);
  }
}
