package org.fuzzyplex.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.ReferenceFunction;

/**
 * Seeded numbers that grow harder as a check goes on: trapezoids with tiny whole points, then
 * larger ones, other shapes, fractions, and at last other orders of magnitude.
 *
 * <p>Points are multiples of a power of two. So sums are exact, and a ranking that jumps, as
 * between a triangle and a trapezoid, is never pushed over the edge by rounding.
 */
final class Samples {
  /** The most corners that a sampled polygon has. */
  static final int MOST_POINTS = 8;

  private static final int WIDEST_RANGE = 40;
  private static final int EXTREME_SCALE = 20;
  private static final List<ReferenceFunction> SIDES = List.of(ReferenceFunction.values());

  // Random's sequence is specified, so a seed means the same on every JVM.
  private final Random random;
  private final boolean positive;
  private int range = 1;
  private double unit = 1;
  private double centre;
  private boolean anyShape;
  private boolean narrowMargins;

  Samples(long seed, boolean positive) {
    this.positive = positive;
    random = new Random(seed);
  }

  /** Prepares one trial, when that fraction of them is done. */
  void grow(double progress) {
    range = 1 + (int) (WIDEST_RANGE * progress * progress + Math.min(4, 50 * progress));
    anyShape = progress >= 0.2 && random.nextBoolean();
    unit = progress < 0.5 ? 1 : Math.scalb(1.0, -random.nextInt(4));
    centre = 0;
    narrowMargins = progress >= 0.5 && progress < 0.8;
    if (progress >= 0.8) {
      unit = Math.scalb(1.0, random.nextInt(2 * EXTREME_SCALE + 1) - EXTREME_SCALE);
      centre = random.nextInt(3) == 0 ? 1000 * whole() * unit : 0;
    }
  }

  /** Returns the numbers that the axiom speaks of, A first; a real k stands as a crisp number. */
  List<FuzzyNumber> operands(Axiom axiom) {
    return switch (axiom) {
      case TOTAL_ORDER -> three();
      case SEPARATION -> apart(number(), number());
      case MONOTONE -> beforeAndAfterRaising(polygon());
      case CRISP -> List.of(FuzzyNumber.crisp(real()));
      case WITHIN_SUPPORT, ODD -> List.of(number());
      case ADDITIVE -> List.of(number(), number());
      case HOMOGENEOUS -> List.of(number(), FuzzyNumber.crisp(factor()));
      case TRANSLATION -> List.of(number(), FuzzyNumber.crisp(real()));
    };
  }

  /** Returns the numbers that the property speaks of. */
  List<FuzzyNumber> operands(OrderProperty property) {
    return switch (property) {
      case INDEPENDENT, KEEPS_SUMS -> three();
      case KEEPS_PRODUCTS -> List.of(factorNumber(), factorNumber(), factorNumber());
      case REVERSES_NEGATION -> List.of(number(), number());
      case PREFERS_HEIGHT -> List.of(atLeast(unit, number()));
    };
  }

  /** Returns two numbers that may have the same points, and a lesser height. */
  List<FuzzyNumber> anyTwo() {
    FuzzyNumber first = number();
    FuzzyNumber second = random.nextInt(8) == 0 ? first : number();
    return List.of(first, anyShape && random.nextBoolean() ? second.withHeight(0.5) : second);
  }

  private FuzzyNumber factorNumber() {
    FuzzyNumber x = atLeast(0, number());
    return FuzzyNumber.trapezoid(x.a(), x.b(), x.c(), x.d());
  }

  /** Shifts a number that starts below the floor to as far above it. */
  private static FuzzyNumber atLeast(double floor, FuzzyNumber x) {
    return x.a() < floor ? x.plus(2 * (floor - x.a())) : x;
  }

  private List<FuzzyNumber> three() {
    return List.of(number(), number(), number());
  }

  /** Shifts one number clear of the other, in later trials by a margin small beside the widths. */
  private List<FuzzyNumber> apart(FuzzyNumber low, FuzzyNumber high) {
    double margin = narrowMargins && random.nextBoolean() ? unit / 128 : gap();
    return random.nextBoolean() || positive
        ? List.of(low, high.plus(low.d() + margin - high.a()))
        : List.of(low.plus(high.a() - margin - low.d()), high);
  }

  private double real() {
    return positive ? Math.abs(centre) + (range + 1 + whole()) * unit : centre + whole() * unit;
  }

  /** Returns a positive distance. */
  private double gap() {
    return unit * (random.nextBoolean() ? 1 : 1 + random.nextInt(range));
  }

  /** Returns a positive factor. */
  private double factor() {
    return (2 + random.nextInt(range)) * unit;
  }

  private FuzzyNumber number() {
    if (anyShape && random.nextInt(3) == 0) {
      double[] core = points(2);
      FuzzyNumber curved =
          FuzzyNumber.lr(core[0], core[random.nextInt(2)], gap(), gap(), side(), side());
      return positive ? atLeast(unit, curved) : curved;
    }
    return polygon();
  }

  /** Returns a number that its points describe in full. */
  private FuzzyNumber polygon() {
    if (anyShape && random.nextBoolean()) {
      return FuzzyNumber.polygon(points(MOST_POINTS - random.nextInt(4)));
    }
    return switch (random.nextInt(8)) {
      case 0 -> FuzzyNumber.crisp(real());
      case 1 -> {
        double[] ends = points(2);
        yield FuzzyNumber.interval(ends[0], ends[1]);
      }
      case 2, 3, 4 -> FuzzyNumber.polygon(points(3));
      default -> FuzzyNumber.polygon(points(4));
    };
  }

  /** Raises one point, and with it those that it would pass. */
  private List<FuzzyNumber> beforeAndAfterRaising(FuzzyNumber polygon) {
    double[] points = polygon.points();
    int raised = random.nextInt(points.length);
    points[raised] += gap();
    for (int i = raised + 1; i < points.length; i++) {
      points[i] = Math.max(points[i], points[raised]);
    }
    return List.of(polygon, FuzzyNumber.polygon(points));
  }

  /** Points often coincide or crowd together, since axioms tend to fail on lopsided numbers. */
  private double[] points(int count) {
    double[] points = new double[count];
    for (int i = 0; i < count; i++) {
      points[i] =
          i > 0 && random.nextInt(3) == 0 ? points[i - 1] + unit * random.nextInt(2) : real();
    }
    Arrays.sort(points);
    return points;
  }

  private int whole() {
    return random.nextInt(2 * range + 1) - range;
  }

  private ReferenceFunction side() {
    return SIDES.get(random.nextInt(SIDES.size()));
  }
}
