package org.fuzzyplex.ranking;

import static org.fuzzyplex.ranking.Digits.apart;
import static org.fuzzyplex.ranking.Digits.brief;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** The axioms as tests. Each returns the counterexample in words, or null if the law is kept. */
final class Laws {
  private static final double TOLERANCE = 1e-9;

  private final Order order;

  Laws(Order order) {
    this.order = order;
  }

  /**
   * Tries the axiom on operands as {@link Samples#operands(Axiom)} lays them out. A value that is
   * not finite breaks every axiom. A relative ranking sees all the numbers that the axiom names.
   *
   * @throws NotApplicableException if the ranking or the axiom does not speak of these operands
   */
  @Nullable String counterexample(Axiom axiom, List<FuzzyNumber> operands) {
    FuzzyNumber x = operands.get(0);
    FuzzyNumber last = operands.get(operands.size() - 1);
    Law.require(meetPremise(axiom, x, last));
    double k = last.a();
    try {
      return switch (axiom) {
        case TOTAL_ORDER -> among(x, operands.get(1), last).totalOrder(x, operands.get(1), last);
        case SEPARATION -> among(x, last).separation(x, last);
        case MONOTONE -> among(x, last).monotone(x, last);
        case CRISP -> among(x).crisp(x);
        case WITHIN_SUPPORT -> among(x).withinSupport(x);
        case ADDITIVE -> among(x, last, x.plus(last)).additive(x, last);
        case HOMOGENEOUS -> among(x, x.times(k)).homogeneous(x, k);
        case ODD -> among(x, x.negate()).odd(x);
        case TRANSLATION -> among(x, x.plus(k)).translation(x, k);
      };
    } catch (Order.NotFinite notFinite) {
      return String.valueOf(notFinite.getMessage());
    }
  }

  private Laws among(FuzzyNumber... numbers) {
    return new Laws(order.among(List.of(numbers)));
  }

  private static boolean meetPremise(Axiom axiom, FuzzyNumber first, FuzzyNumber last) {
    return switch (axiom) {
      case SEPARATION -> last.a() > first.d();
      case MONOTONE -> isRaised(first, last);
      case CRISP, TRANSLATION -> last.isCrisp();
      case HOMOGENEOUS -> last.isCrisp() && last.a() > 0;
      case TOTAL_ORDER, WITHIN_SUPPORT, ADDITIVE, ODD -> true;
    };
  }

  /** An order by real keys can go wrong only if a key changes between calls, or nearly ties. */
  private @Nullable String totalOrder(FuzzyNumber x, FuzzyNumber y, FuzzyNumber z) {
    String pair = "A = " + x + ", B = " + y;
    double before = rank(x);
    int first = order.compare(x, y);
    int second = order.compare(y, z);
    double after = rank(x);
    if (differ(before, after, size(x))) {
      return "A = " + x + ": " + contrast("R(A)", before, "later R(A)", after);
    }
    if (order.compare(x, x) != 0) {
      return "A = " + x + " does not tie with itself";
    }
    if (order.compare(y, x) != -first) {
      return pair + ": comparing A with B contradicts comparing B with A";
    }
    if (differ(after, rank(y), size(x) + size(y)) && first != Double.compare(after, rank(y))) {
      return pair + ": their order is not that of their ranks";
    }
    if (first * second >= 0 && order.compare(x, z) != Integer.signum(first + second)) {
      return pair + ", C = " + z + ": the order of A and C contradicts their order with B";
    }
    return null;
  }

  private @Nullable String separation(FuzzyNumber low, FuzzyNumber high) {
    if (order.compare(high, low) > 0) {
      return null;
    }
    return "B = "
        + high
        + " lies above A = "
        + low
        + ", yet R(B) = "
        + brief(rank(high))
        + " and R(A) = "
        + brief(rank(low));
  }

  private static boolean isRaised(FuzzyNumber x, FuzzyNumber raised) {
    double[] before = x.points();
    double[] after = raised.points();
    return before.length == after.length
        && IntStream.range(0, before.length).allMatch(i -> before[i] <= after[i]);
  }

  private @Nullable String monotone(FuzzyNumber x, FuzzyNumber raised) {
    double before = rank(x);
    double after = rank(raised);
    return after < before && differ(before, after, size(x))
        ? "A = " + x + " raised to B = " + raised + ": " + contrast("R(A)", before, "R(B)", after)
        : null;
  }

  private @Nullable String crisp(FuzzyNumber k) {
    return differ(rank(k), k.a(), 0) ? "R(" + k + ") = " + apart(rank(k), k.a()) : null;
  }

  private @Nullable String withinSupport(FuzzyNumber x) {
    double rank = rank(x);
    double nearest = Math.max(x.a(), Math.min(x.d(), rank));
    return differ(rank, nearest, size(x))
        ? "A = " + x + ": R(A) = " + apart(rank, nearest) + " lies outside the support"
        : null;
  }

  private @Nullable String additive(FuzzyNumber x, FuzzyNumber y) {
    double whole = rank(x.plus(y));
    double parts = rank(x) + rank(y);
    return differ(whole, parts, size(x) + size(y))
        ? "A = " + x + ", B = " + y + ": " + contrast("R(A + B)", whole, "R(A) + R(B)", parts)
        : null;
  }

  private @Nullable String homogeneous(FuzzyNumber x, double k) {
    double inside = rank(x.times(k));
    double outside = k * rank(x);
    return differ(inside, outside, k * size(x))
        ? given(x, k) + contrast("R(kA)", inside, "k R(A)", outside)
        : null;
  }

  private @Nullable String odd(FuzzyNumber x) {
    double inside = rank(x.negate());
    double outside = -rank(x);
    return differ(inside, outside, size(x))
        ? "A = " + x + ": " + contrast("R(-A)", inside, "-R(A)", outside)
        : null;
  }

  private @Nullable String translation(FuzzyNumber x, double k) {
    double inside = rank(x.plus(k));
    double outside = rank(x) + k;
    return differ(inside, outside, size(x) + Math.abs(k))
        ? given(x, k) + contrast("R(A + k)", inside, "R(A) + k", outside)
        : null;
  }

  private double rank(FuzzyNumber x) {
    return order.key(0, x);
  }

  static double size(FuzzyNumber x) {
    return Math.max(-x.a(), x.d());
  }

  static boolean differ(double left, double right, double size) {
    return Math.abs(left - right) > TOLERANCE * (size + Math.abs(left) + Math.abs(right));
  }

  private static String given(FuzzyNumber x, double k) {
    return "A = " + x + ", k = " + FuzzyNumber.crisp(k) + ": ";
  }

  private static String contrast(String leftName, double left, String rightName, double right) {
    return leftName
        + " = "
        + apart(left, right)
        + ", but "
        + rightName
        + " = "
        + apart(right, left);
  }
}
