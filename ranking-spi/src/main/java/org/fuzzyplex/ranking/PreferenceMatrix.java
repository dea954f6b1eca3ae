package org.fuzzyplex.ranking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * What a pairwise ranking says of every two numbers of a list.
 *
 * @param rows P(A, B) in A's row and B's column, both in the order of the list
 */
public record PreferenceMatrix(List<List<Double>> rows) {
  /** Preferences that differ by less are the same but for rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * Compares every two numbers, and nested pairs half by half.
   *
   * @throws NotApplicableException if the ranking cannot compare two of them
   */
  public static PreferenceMatrix of(PairwiseRanking ranking, List<FuzzyNumber> numbers) {
    Objects.requireNonNull(ranking);
    return new PreferenceMatrix(
        numbers.stream()
            .map(x -> numbers.stream().map(y -> preference(ranking, x, y)).toList())
            .toList());
  }

  private static double preference(PairwiseRanking ranking, FuzzyNumber x, FuzzyNumber y) {
    return x.isNested() || y.isNested()
        ? (ranking.preference(x.outer(), y.outer()) + ranking.preference(x.inner(), y.inner())) / 2
        : ranking.preference(x, y);
  }

  /**
   * Returns the places of some numbers that each beat the next, and the last the first; empty if
   * there are none. A beats B when P(A, B) exceeds P(B, A).
   */
  public List<Integer> cycle() {
    // Those that beat none of the rest are in no cycle. Each that is left then beats one that is.
    BitSet left = new BitSet();
    left.set(0, rows.size());
    int before;
    do {
      before = left.cardinality();
      left.stream().boxed().toList().forEach(place -> left.set(place, beaten(place, left) >= 0));
    } while (left.cardinality() < before);
    List<Integer> path = new ArrayList<>();
    for (int place = left.nextSetBit(0); place >= 0; place = beaten(place, left)) {
      if (path.contains(place)) {
        return List.copyOf(path.subList(path.indexOf(place), path.size()));
      }
      path.add(place);
    }
    return List.of();
  }

  /** Returns the first of those places whose number this one beats, or −1. */
  private int beaten(int place, BitSet others) {
    return others.stream()
        .filter(other -> rows.get(place).get(other) > rows.get(other).get(place) + ROUNDING)
        .findFirst()
        .orElse(-1);
  }
}
