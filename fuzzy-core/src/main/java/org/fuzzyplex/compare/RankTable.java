package org.fuzzyplex.compare;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.ranking.PairwiseRanking;
import org.fuzzyplex.ranking.Placing;
import org.fuzzyplex.ranking.PreferenceMatrix;
import org.fuzzyplex.ranking.Ranking;

/** Sets of named numbers, each ordered by several rankings. Everything keeps the order given. */
public final class RankTable {
  private final ImmutableMap<String, Map<String, FuzzyNumber>> sets;
  private final List<String> rankings;
  private final ImmutableTable<String, String, Cell> cells;

  /**
   * One set under one ranking.
   *
   * @param names the numbers' names
   * @param placings their places
   * @param preferences what a pairwise ranking says of every two
   */
  public record Cell(
      List<String> names, List<Placing> placings, Optional<PreferenceMatrix> preferences) {
    /** Orders some named numbers. */
    public static Cell of(Map<String, FuzzyNumber> set, Ranking ranking) {
      List<FuzzyNumber> numbers = List.copyOf(set.values());
      List<Placing> placings = Order.of(ranking).place(numbers);
      boolean complete = placings.stream().allMatch(placing -> placing.rank().isPresent());
      return new Cell(
          List.copyOf(set.keySet()),
          placings,
          complete && ranking instanceof PairwiseRanking pairwise
              ? Optional.of(PreferenceMatrix.of(pairwise, numbers))
              : Optional.empty());
    }

    /** Returns the numbers that have a rank, the greatest first, as in {@code C > A = B}. */
    public String order() {
      StringBuilder order = new StringBuilder();
      int previous = 0;
      for (int number :
          IntStream.range(0, names.size())
              .filter(each -> position(each).isPresent())
              .boxed()
              .sorted(Comparator.comparingInt(each -> position(each).orElseThrow()))
              .toList()) {
        int position = position(number).orElseThrow();
        order.append(previous == 0 ? "" : previous == position ? " = " : " > ");
        order.append(names.get(number));
        previous = position;
      }
      return order.toString();
    }

    /** Returns the names in a {@linkplain PreferenceMatrix#cycle cycle} of preferences, if any. */
    public List<String> cycle() {
      return preferences.stream().flatMap(all -> all.cycle().stream()).map(names::get).toList();
    }

    private OptionalInt position(int number) {
      return placings.get(number).position();
    }

    /** Returns −1, 0 or 1 for each pair of numbers, and nothing where one has no rank. */
    private List<OptionalInt> verdicts() {
      List<OptionalInt> verdicts = new ArrayList<>();
      for (int one = 0; one < names.size(); one++) {
        for (int other = 0; other < one; other++) {
          verdicts.add(
              position(one).isPresent() && position(other).isPresent()
                  ? OptionalInt.of(
                      Integer.signum(position(one).getAsInt() - position(other).getAsInt()))
                  : OptionalInt.empty());
        }
      }
      return verdicts;
    }
  }

  private RankTable(Map<String, Map<String, FuzzyNumber>> sets, Map<String, Ranking> rankings) {
    this.sets = ImmutableMap.copyOf(sets);
    this.rankings = List.copyOf(rankings.keySet());
    ImmutableTable.Builder<String, String, Cell> table = ImmutableTable.builder();
    sets.forEach(
        (set, numbers) ->
            rankings.forEach((name, ranking) -> table.put(set, name, Cell.of(numbers, ranking))));
    cells = table.buildOrThrow();
  }

  /** Orders each named set by each named ranking. */
  public static RankTable of(
      Map<String, Map<String, FuzzyNumber>> sets, Map<String, Ranking> rankings) {
    return new RankTable(sets, rankings);
  }

  /** Returns the sets. */
  public Map<String, Map<String, FuzzyNumber>> sets() {
    return sets;
  }

  /** Returns the rankings' names. */
  public List<String> rankings() {
    return rankings;
  }

  /** Returns a set as a ranking orders it. */
  public Cell cell(String set, String ranking) {
    return Objects.requireNonNull(cells.get(set, ranking), "no such set or ranking");
  }

  /**
   * Returns the share of pairs within a set that two rankings order or tie alike, among the pairs
   * to which both apply.
   */
  public OptionalDouble agreement(String ranking, String other) {
    int judged = 0;
    int alike = 0;
    for (String set : sets.keySet()) {
      List<OptionalInt> ours = cell(set, ranking).verdicts();
      List<OptionalInt> theirs = cell(set, other).verdicts();
      for (int pair = 0; pair < ours.size(); pair++) {
        if (ours.get(pair).isPresent() && theirs.get(pair).isPresent()) {
          judged++;
          alike += ours.get(pair).equals(theirs.get(pair)) ? 1 : 0;
        }
      }
    }
    return judged == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) alike / judged);
  }

  /** Returns the count of pairs within a set that a ranking ties. */
  public int ties(String ranking) {
    return (int)
        sets.keySet().stream()
            .flatMap(set -> cell(set, ranking).verdicts().stream())
            .filter(OptionalInt.of(0)::equals)
            .count();
  }

  @Override
  public String toString() {
    return sets.size() + " sets by " + rankings;
  }
}
