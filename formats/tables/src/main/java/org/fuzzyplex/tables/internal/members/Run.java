package org.fuzzyplex.tables.internal.members;

import com.google.common.math.DoubleMath;
import com.google.common.math.LongMath;
import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Adjacent strips, and the figures that a summary of them would show at each position. */
final class Run {
  /** What a summary computes. */
  enum Aggregate {
    SUM("sums"),
    MEAN("averages"),
    SUM_OR_MEAN("sums and averages"),
    MAXIMUM("maxima"),
    MINIMUM("minima"),
    MEDIAN("medians"),
    SAMPLE_DEVIATION("standard deviations"),
    DEVIATION("standard deviations"),
    COUNT("counts"),
    RANGE("ranges"),
    DIFFERENCE("differences");

    final String plural;

    Aggregate(String plural) {
      this.plural = plural;
    }

    /** Returns whether it is usually shown with fewer digits than it has. */
    boolean isRounded() {
      return this == MEAN || this == SAMPLE_DEVIATION || this == DEVIATION;
    }

    boolean hasSums() {
      return this == SUM || this == SUM_OR_MEAN;
    }
  }

  /**
   * A strip whose every number is this aggregate of a run.
   *
   * @param coincidences the positions that agree, but for those that only scale another
   * @param bits −log₂ of the chance that a member would agree as well
   */
  record Match(Aggregate aggregate, int coincidences, double bits) {}

  /** The unit of a position is sought among the multiples of this. */
  private static final double FINEST_UNIT = 1e-4;

  /** Stored sums differ from ours by rounding, which this share covers. */
  private static final double SAME = 1e-9;

  /** A number is of another order than one that differs by this factor. */
  private static final double FAR = 5;

  final List<Strip> strips = new ArrayList<>();
  private final DoubleSummaryStatistics[] figures;
  private final double[] firsts;

  /** The greatest common divisor of each position's numbers, in finest units. */
  private final long[] units;

  Run(int positions) {
    figures = new DoubleSummaryStatistics[positions];
    Arrays.setAll(figures, unused -> new DoubleSummaryStatistics());
    firsts = new double[positions];
    units = new long[positions];
  }

  static Run of(List<Strip> strips) {
    Run run = new Run(strips.get(0).sample().length);
    strips.forEach(run::add);
    return run;
  }

  void add(Strip strip) {
    strips.add(strip);
    for (int at = 0; at < figures.length; at++) {
      double value = strip.sample()[at];
      if (!Double.isNaN(value)) {
        firsts[at] = figures[at].getCount() == 0 ? value : firsts[at];
        figures[at].accept(value);
        units[at] = unit(at, value);
      }
    }
  }

  /** Returns the first of these aggregates that gives every number of a strip, or null. */
  @Nullable Match match(Strip strip, Iterable<Aggregate> aggregates) {
    for (Aggregate aggregate : aggregates) {
      if (strips.size() > 1 && holdsEverywhere(strip, at -> gives(aggregate, at, strip, false))) {
        Match match = weigh(strip, aggregate);
        if (match.coincidences() > 0) {
          return match;
        }
      }
    }
    return null;
  }

  /** Returns whether each number is a sum or an average, as a total of amounts and prices has. */
  boolean isTotalledBy(Strip strip) {
    return holdsEverywhere(strip, at -> gives(Aggregate.SUM_OR_MEAN, at, strip, true));
  }

  /** Returns whether a strip's numbers are nowhere near the run's sums, nor far below its least. */
  boolean isOfTheSameSize(Strip strip) {
    double[] values = strip.sample();
    return holdsEverywhere(
        strip,
        at ->
            values[at] >= figures[at].getMin() / FAR
                && values[at] <= (figures[at].getMax() + figures[at].getSum()) / 2);
  }

  /** Returns whether every number of a strip is of another order than those of the run. */
  boolean isFarFrom(Strip strip) {
    double[] values = strip.sample();
    return holdsEverywhere(
        strip,
        at ->
            (values[at] > 0 && FAR * values[at] < figures[at].getMin())
                || (figures[at].getMax() > 0 && values[at] > FAR * figures[at].getMax()));
  }

  /** Returns whether a strip is everywhere at least the run's greatest, or at most its least. */
  boolean isBoundedBy(Strip strip, boolean fromBelow) {
    double[] values = strip.sample();
    return holdsEverywhere(
        strip,
        at -> fromBelow ? values[at] <= figures[at].getMin() : values[at] >= figures[at].getMax());
  }

  private boolean holdsEverywhere(Strip strip, IntPredicate test) {
    boolean any = false;
    for (int at = 0; at < figures.length; at++) {
      if (!Double.isNaN(strip.sample()[at])) {
        if (!test.test(at)) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private boolean gives(Aggregate aggregate, int at, Strip strip, boolean mayBeRoundedToWhole) {
    if (aggregate == Aggregate.SUM_OR_MEAN
        && gives(Aggregate.MEAN, at, strip, mayBeRoundedToWhole)) {
      return true;
    }
    DoubleSummaryStatistics run = figures[at];
    double value = strip.sample()[at];
    double exact =
        switch (aggregate) {
          case SUM, SUM_OR_MEAN -> run.getSum();
          case MEAN -> run.getAverage();
          case MAXIMUM -> run.getMax();
          case MINIMUM -> run.getMin();
          case MEDIAN -> run.getCount() < 4 ? Double.NaN : Quantiles.median().compute(valuesAt(at));
          case SAMPLE_DEVIATION ->
              run.getCount() < 3 ? Double.NaN : Stats.of(valuesAt(at)).sampleStandardDeviation();
          case DEVIATION ->
              run.getCount() < 3
                  ? Double.NaN
                  : Stats.of(valuesAt(at)).populationStandardDeviation();
          case COUNT -> (double) run.getCount();
          case RANGE -> run.getMax() - run.getMin();
          case DIFFERENCE -> Math.copySign(2 * firsts[at] - run.getSum(), value);
        };
    double allowed = SAME * Math.abs(value);
    if (aggregate.isRounded() || mayBeRoundedToWhole) {
      int decimals = Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
      allowed += decimals > 0 || mayBeRoundedToWhole ? 0.5 * Math.pow(10, -decimals) : 0;
    }
    return Math.abs(value - exact) <= allowed;
  }

  /**
   * A member would be some multiple of the position's unit up to its largest number, so one in
   * (largest / unit) agrees by chance. A sum of many also lies far beyond any likely member.
   */
  private Match weigh(Strip strip, Aggregate aggregate) {
    Set<List<Float>> patterns = new HashSet<>();
    double bits = 0;
    for (int at = 0; at < figures.length; at++) {
      DoubleSummaryStatistics run = figures[at];
      double value = strip.sample()[at];
      boolean repeats = value == run.getMin() && value == run.getMax();
      if (!Double.isNaN(value)
          && value != 0
          && run.getCount() > 1
          && !repeats
          && patterns.add(
              List.of(
                  (float) (firsts[at] / value),
                  (float) (run.getMax() / value),
                  (float) (run.getSum() / value)))) {
        double largest = Math.max(Math.abs(value), Math.max(run.getMax(), -run.getMin()));
        bits += DoubleMath.log2(Math.max(1, largest / FINEST_UNIT / Math.max(1, unit(at, value))));
        if (aggregate.hasSums() && value > run.getMax()) {
          bits += 2 * Math.min(run.getCount() - 2.0, value / Math.abs(run.getMax()));
        }
      }
    }
    // Two members are often alike, and one may well be the greatest everywhere.
    boolean isTwin =
        aggregate != Aggregate.SUM
            && strips.stream()
                .limit(100)
                .anyMatch(other -> Arrays.equals(other.sample(), strip.sample()));
    return new Match(aggregate, patterns.size(), isTwin ? 0 : bits);
  }

  private double[] valuesAt(int at) {
    return strips.stream()
        .mapToDouble(strip -> strip.sample()[at])
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  private long unit(int at, double value) {
    return LongMath.gcd(units[at], Math.round(Math.abs(value) / FINEST_UNIT));
  }
}
