package org.fuzzyplex.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * The simplest pairs of numbers on which two rankings differ. Where a search finds a pair, that is
 * its counterexample.
 *
 * @param reversed a pair that the two put in opposite orders
 * @param onlyThisSeparates a pair that the first orders and the second ties
 * @param onlyOtherSeparates a pair that the first ties and the second orders
 */
public record Differences(
    Evidence reversed, Evidence onlyThisSeparates, Evidence onlyOtherSeparates) {
  /** The trapezoids on so many whole numbers are all tried. */
  private static final int SMALL_POINTS = 6;

  /**
   * Tries every pair of trapezoids with small whole points, the shortest to write first, and then
   * seeded numbers of every shape and height.
   */
  public static Differences between(Ranking ranking, Ranking other, Trials trials) {
    Search search = new Search(Order.of(ranking), Order.of(other), smallPairs(trials), trials);
    return new Differences(
        search.where((ours, theirs) -> ours * theirs < 0),
        search.where((ours, theirs) -> ours != 0 && theirs == 0),
        search.where((ours, theirs) -> ours == 0 && theirs != 0));
  }

  private record Search(Order order, Order other, List<List<FuzzyNumber>> small, Trials trials) {
    Evidence where(BiPredicate<Integer, Integer> signs) {
      Law agree =
          pair -> {
            OrderedPair ours = OrderedPair.of(order, pair.get(0), pair.get(1));
            OrderedPair theirs = OrderedPair.of(other, pair.get(0), pair.get(1));
            return signs.test(ours.sign(), theirs.sign())
                ? "%s: %s, but by the other, %s"
                    .formatted(ours.names(), ours.ranks("A", "B"), theirs.ranks("A", "B"))
                : null;
          };
      return trials.search(agree, Stream.concat(small.stream(), trials.draw(Samples::anyTwo)));
    }
  }

  private static List<List<FuzzyNumber>> smallPairs(Trials trials) {
    int least = trials.positive() ? 1 : 0;
    int end = least + SMALL_POINTS;
    List<FuzzyNumber> numbers = new ArrayList<>();
    for (int a = least; a < end; a++) {
      for (int b = a; b < end; b++) {
        for (int c = b; c < end; c++) {
          for (int d = c; d < end; d++) {
            numbers.add(FuzzyNumber.trapezoid(a, b, c, d));
          }
        }
      }
    }
    int[] lengths = numbers.stream().mapToInt(x -> x.toString().length()).toArray();
    int count = numbers.size();
    return IntStream.range(0, count * count)
        .filter(pair -> pair / count < pair % count)
        .boxed()
        .sorted(Comparator.comparingInt(pair -> lengths[pair / count] + lengths[pair % count]))
        .map(pair -> List.of(numbers.get(pair / count), numbers.get(pair % count)))
        .toList();
  }
}
