package org.fuzzyplex.internal.method.fullyfuzzy;

import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;

/** A linear function of a trapezoid, by the weights of its four points. */
record Measure(String name, double a, double b, double c, double d, boolean isRanking) {
  static final Measure LOWER = new Measure("lower", 1, 0, 0, 0);
  static final Measure CORE_LOWER = new Measure("core_lower", 0, 1, 0, 0);
  static final Measure CORE_UPPER = new Measure("core_upper", 0, 0, 1, 0);
  static final Measure UPPER = new Measure("upper", 0, 0, 0, 1);
  static final Measure MODE = new Measure("mode", 0, 0.5, 0.5, 0);
  static final Measure WIDTH = new Measure("width", -1, 0, 0, 1);
  static final Measure MIDRANGE = new Measure("midrange", 0.5, 0, 0, 0.5);

  Measure(String name, double a, double b, double c, double d) {
    this(name, a, b, c, d, false);
  }

  /**
   * Returns the weights of a linear ranking. Every trapezoid is a sum of multiples of (1, 1, 1, 1),
   * (0, 1, 1, 1), (0, 0, 1, 1) and (0, 0, 0, 1), so their ranks decide all others.
   *
   * @param triangles whether only triangles will be measured, so that only they are ranked
   * @throws InputException if the ranking is not linear
   */
  static Measure of(Ranker ranker, String method, boolean triangles) {
    ranker.requireLinear(method);
    String what = "a number that " + method + " learns its weights from";
    double fromLower = ranker.rank(FuzzyNumber.ONE, what);
    double fromCore = ranker.rank(FuzzyNumber.triangle(0, 1, 1), what);
    double upper = ranker.rank(FuzzyNumber.triangle(0, 0, 1), what);
    double fromCoreUpper = triangles ? upper : ranker.rank(FuzzyNumber.interval(0, 1), what);
    Measure weights =
        new Measure(
            ranker.label(),
            difference(fromLower, fromCore),
            difference(fromCore, fromCoreUpper),
            difference(fromCoreUpper, upper),
            upper,
            true);
    FuzzyNumber probe = FuzzyNumber.trapezoid(-3, 2, triangles ? 2 : 5, 11);
    double rank = ranker.rank(probe, what);
    if (Math.abs(rank - weights.of(probe))
        > Tolerances.RANK_LAW * (Math.abs(rank) + probe.width())) {
      throw new InputException(
          ("%s needs a linear ranking, and %s claims to be one, but it ranks %s at %s where the"
                  + " ranks of its parts add up to %s")
              .formatted(
                  method,
                  ranker.label(),
                  probe,
                  Rounding.text(rank),
                  Rounding.text(weights.of(probe))));
    }
    return weights;
  }

  /** Returns the measure to take of an objective. One that is wholly crisp is not ranked. */
  Measure forObjective(FuzzyForm objective) {
    return isRanking && objective.crisp() ? MODE : this;
  }

  double of(FuzzyNumber number) {
    double size = Math.abs(a * number.a()) + Math.abs(b * number.b()) + Math.abs(d * number.d());
    return Rounding.tidySum(
        a * number.a() + b * number.b() + c * number.c() + d * number.d(), size);
  }

  LinearForm of(FuzzyForm form) {
    return new LinearForm.Builder()
        .add(a, form.a())
        .add(b, form.b())
        .add(c, form.c())
        .add(d, form.d())
        .build();
  }

  /** Returns the magnitude of the terms in this measure of a form, at a plan. */
  double sizeAt(FuzzyForm form, double[] plan) {
    return Math.abs(a) * form.a().sizeAt(plan)
        + Math.abs(b) * form.b().sizeAt(plan)
        + Math.abs(c) * form.c().sizeAt(plan)
        + Math.abs(d) * form.d().sizeAt(plan);
  }

  private static double difference(double from, double less) {
    return Rounding.tidySum(from - less, Math.abs(from) + Math.abs(less));
  }
}
