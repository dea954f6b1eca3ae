package org.fuzzyplex.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Orders fuzzy numbers by a ranking, and those of equal rank by its tie-breaks in turn.
 *
 * <p>Rounding never decides: two values count as equal when they differ by less than 10⁻¹⁴ of the
 * greatest magnitude among them and the numbers' points. Such equality is not quite transitive, so
 * this is no {@link Comparator}; to sort, use {@link #place}. A nested pair counts by the mean of
 * its halves.
 *
 * <p>A {@linkplain Ranking#isRelative relative} ranking sees just the numbers of one call, so
 * {@link #place} may order two of them otherwise than {@link #compare} does.
 *
 * <pre>{@code
 * for (Placing placing : Order.of(ranking).place(offers)) {
 *   System.out.println(placing);
 * }
 * }</pre>
 */
public final class Order {
  private static final double ROUNDING = 1e-14;

  /** The error of an integral over sides that are not straight, as a fraction of the width. */
  private static final double QUADRATURE = 1e-11;

  private final Ranking ranking;
  private final List<TieBreak> tieBreaks;

  private final boolean relative;

  /**
   * How far a rank moves when a point moves by 1, which turns the points' rounding into its own.
   */
  private final double rankPerPoint;

  private Order(Ranking ranking, boolean relative, double rankPerPoint) {
    this.ranking = ranking;
    this.relative = relative;
    this.rankPerPoint = rankPerPoint;
    this.tieBreaks = List.copyOf(ranking.tieBreaks());
  }

  /** Returns the order that the ranking gives. */
  public static Order of(Ranking ranking) {
    return new Order(ranking, ranking.isRelative(), 1);
  }

  /** Returns the order among just these numbers, which no longer depends on who is compared. */
  Order among(List<FuzzyNumber> numbers) {
    if (!relative) {
      return this;
    }
    Ranking fixed = HalfByHalf.among(ranking, numbers);
    return new Order(fixed, false, rankPerPoint(fixed, numbers));
  }

  /**
   * A relative rank need not be in the numbers' unit: it spans its range over the joint support.
   */
  private static double rankPerPoint(Ranking fixed, List<FuzzyNumber> numbers) {
    double largest = 0;
    DoubleSummaryStatistics halfEnds = new DoubleSummaryStatistics();
    for (FuzzyNumber number : numbers) {
      try {
        largest = Math.max(largest, Math.abs(fixed.rank(number)));
        halfEnds.accept(number.a() / 2);
        halfEnds.accept(number.d() / 2);
      } catch (NotApplicableException refusal) {
        // A number without a rank ties with none.
      }
    }
    double slope = largest / 2 / (halfEnds.getMax() - halfEnds.getMin());
    return Double.isFinite(slope) ? slope : 0;
  }

  /**
   * Returns −1, 0 or 1 as the first number is less than, tied with or greater than the second.
   *
   * @throws NotApplicableException if the ranking does not apply to one of them
   */
  public int compare(FuzzyNumber first, FuzzyNumber second) {
    if (relative) {
      return among(List.of(first, second)).compare(first, second);
    }
    for (int step = 0; step <= tieBreaks.size(); step++) {
      int sign = compareBy(step, first, second);
      if (sign != 0) {
        return sign;
      }
    }
    return 0;
  }

  /**
   * Returns the name of the tie-break that orders the two; empty if their ranks do, or nothing
   * does.
   *
   * @throws NotApplicableException if the ranking does not apply to one of them
   */
  public Optional<String> decidingTieBreak(FuzzyNumber first, FuzzyNumber second) {
    if (relative) {
      return among(List.of(first, second)).decidingTieBreak(first, second);
    }
    for (int step = 0; step <= tieBreaks.size(); step++) {
      if (compareBy(step, first, second) != 0) {
        return Optional.ofNullable(nameOf(step));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns each number's place, in the order given. Position 1 is the greatest. Tied numbers share
   * a position, and the following ones are skipped: 1, 2, 2, 4.
   */
  public List<Placing> place(List<FuzzyNumber> numbers) {
    if (relative && !numbers.isEmpty()) {
      try {
        return among(numbers).place(numbers);
      } catch (NotApplicableException refusal) {
        return numbers.stream().map(number -> Placing.refused(number, refusal)).toList();
      }
    }
    Placing[] placings = new Placing[numbers.size()];
    List<Entry> ranked = new ArrayList<>();
    for (int i = 0; i < placings.length; i++) {
      try {
        ranked.add(new Entry(i, numbers.get(i), key(0, numbers.get(i))));
      } catch (NotApplicableException refusal) {
        placings[i] = Placing.refused(numbers.get(i), refusal);
      }
    }
    separate(ranked, 0, 1);
    for (Entry entry : ranked) {
      placings[entry.index] =
          Placing.ranked(entry.number, entry.rank, entry.position, entry.tieBreak);
    }
    return List.of(placings);
  }

  /** Sorts numbers that all earlier steps tied, and hands each new tie to the next step. */
  private void separate(List<Entry> tied, int step, int position) {
    if (tied.size() < 2 || step > tieBreaks.size()) {
      tied.forEach(entry -> entry.position = position);
      return;
    }
    tied.forEach(entry -> entry.key = step == 0 ? entry.rank : key(step, entry.number));
    tied.sort((first, second) -> Double.compare(second.key, first.key));
    for (int from = 0, to = 1; from < tied.size(); from = to++) {
      while (to < tied.size() && ties(step, tied.get(from), tied.get(to))) {
        to++;
      }
      List<Entry> group = new ArrayList<>(tied.subList(from, to));
      if (group.size() < tied.size()) {
        group.forEach(entry -> entry.tieBreak = nameOf(step));
      }
      separate(group, step + 1, position + from);
    }
  }

  private int compareBy(int step, FuzzyNumber first, FuzzyNumber second) {
    double left = key(step, first);
    double right = key(step, second);
    return equal(step, first, left, second, right) ? 0 : left < right ? -1 : 1;
  }

  /** Step 0 is the rank; the tie-breaks follow. */
  double key(int step, FuzzyNumber number) {
    ToDoubleFunction<FuzzyNumber> function =
        step == 0 ? ranking::rank : tieBreaks.get(step - 1).key();
    double key =
        ranking instanceof HalfByHalf
            ? function.applyAsDouble(number)
            : number.meanOfHalves(function);
    if (!Double.isFinite(key)) {
      String subject = step == 0 ? "the rank" : "tie-break '" + nameOf(step) + "'";
      throw new NotFinite(subject + " of " + number + " is " + key);
    }
    return key;
  }

  double rankPerPoint() {
    return rankPerPoint;
  }

  private @Nullable String nameOf(int step) {
    return step == 0 ? null : tieBreaks.get(step - 1).name();
  }

  private boolean ties(int step, Entry first, Entry second) {
    return equal(step, first.number, first.key, second.number, second.key);
  }

  private boolean equal(
      int step, FuzzyNumber first, double left, FuzzyNumber second, double right) {
    double scale = step == 0 ? rankPerPoint : 1;
    return Math.abs(left - right)
        <= Math.max(noise(first, left, scale), noise(second, right, scale));
  }

  private static double noise(FuzzyNumber number, double key, double scale) {
    double magnitude = Math.max(Math.abs(key), scale * Math.max(-number.a(), number.d()));
    double quadrature = QUADRATURE * number.d() - QUADRATURE * number.a();
    return ROUNDING * magnitude + (number.isTrapezoid() ? 0 : scale * quadrature);
  }

  /** Tells a value that is not finite from an ArithmeticException of the ranking's own. */
  static final class NotFinite extends ArithmeticException {
    NotFinite(String message) {
      super(message);
    }
  }

  /** A number on its way to a position. */
  private static final class Entry {
    final int index;
    final FuzzyNumber number;
    final double rank;
    double key;
    int position;
    @Nullable String tieBreak;

    Entry(int index, FuzzyNumber number, double rank) {
      this.index = index;
      this.number = number;
      this.rank = rank;
    }
  }

  @Override
  public String toString() {
    return "the order by " + ranking;
  }
}
