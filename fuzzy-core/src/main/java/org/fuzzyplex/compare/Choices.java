package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a comparison varies. An empty list stands for the default.
 *
 * @param every whether every installed ranking is to be tried as well
 */
record Choices(List<Pick> methods, List<Pick> rankings, List<Pick> solvers, boolean every) {
  static final Choices NONE = new Choices(List.of(), List.of(), List.of(), false);

  Choices plusMethods(Stream<Pick> more) {
    return new Choices(Stream.concat(methods.stream(), more).toList(), rankings, solvers, every);
  }

  Choices plusRankings(Stream<Pick> more) {
    return new Choices(methods, Stream.concat(rankings.stream(), more).toList(), solvers, every);
  }

  Choices plusSolvers(Stream<Pick> more) {
    return new Choices(methods, rankings, Stream.concat(solvers.stream(), more).toList(), every);
  }

  Choices plusEveryRanking() {
    return new Choices(methods, rankings, solvers, true);
  }

  /** Returns every combination, by method, then ranking with those on trial last, then solver. */
  List<Choice> combinations(List<String> onTrial) {
    List<Pick> allRankings = new ArrayList<>(rankings);
    onTrial.stream()
        .filter(id -> rankings.stream().noneMatch(chosen -> chosen.name().equals(id)))
        .forEach(id -> allRankings.add(Pick.ranking(id)));
    List<Choice> combinations = new ArrayList<>();
    for (Optional<Pick> method : orDefault(methods)) {
      for (Optional<Pick> ranking : orDefault(allRankings)) {
        boolean trial = ranking.filter(pick -> !rankings.contains(pick)).isPresent();
        for (Optional<Pick> solver : orDefault(solvers)) {
          combinations.add(new Choice(method, ranking, solver, trial));
        }
      }
    }
    return combinations;
  }

  private static List<Optional<Pick>> orDefault(List<Pick> picks) {
    return picks.isEmpty() ? List.of(Optional.empty()) : picks.stream().map(Optional::of).toList();
  }
}
