package org.fuzzyplex.compare;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.model.GivenPlan;

/**
 * What a comparison varies. An empty list stands for the default.
 *
 * @param chosen what was chosen of each kind
 * @param every whether every installed ranking is to be tried as well
 */
record RunChoices(ImmutableListMultimap<Kind, PluginChoice> chosen, boolean every) {
  static final RunChoices NONE = new RunChoices(ImmutableListMultimap.of(), false);

  /** What a choice is a choice of. */
  enum Kind {
    METHOD,
    COMPROMISE,
    RANKING,
    SOLVER,
    PLAN
  }

  RunChoices plus(Kind kind, Stream<PluginChoice> more) {
    return new RunChoices(
        ImmutableListMultimap.<Kind, PluginChoice>builder()
            .putAll(chosen)
            .putAll(kind, more.toList())
            .build(),
        every);
  }

  /** Returns whether every plugin is given by an id, and none as an instance. */
  boolean areAllNamed() {
    return chosen.values().stream()
        .allMatch(choice -> choice.instance() == null || choice.instance() instanceof GivenPlan);
  }

  RunChoices plusEveryRanking() {
    return new RunChoices(chosen, true);
  }

  /**
   * Returns every combination: by method, compromise, ranking with those on trial last, and solver.
   * Each given plan then has one run, with the choices of the first.
   */
  List<RunChoice> combinations(List<String> onTrial) {
    List<PluginChoice> rankings = chosen.get(Kind.RANKING);
    List<PluginChoice> allRankings = new ArrayList<>(rankings);
    onTrial.stream()
        .filter(id -> rankings.stream().noneMatch(named -> named.name().equals(id)))
        .forEach(id -> allRankings.add(PluginChoice.ranking(id)));
    List<RunChoice> combinations = new ArrayList<>();
    for (List<Optional<PluginChoice>> each :
        Lists.cartesianProduct(
            List.of(
                orDefault(chosen.get(Kind.METHOD)),
                orDefault(chosen.get(Kind.COMPROMISE)),
                orDefault(allRankings),
                orDefault(chosen.get(Kind.SOLVER))))) {
      Optional<PluginChoice> ranking = each.get(2);
      boolean trial = ranking.filter(choice -> !rankings.contains(choice)).isPresent();
      combinations.add(
          new RunChoice(each.get(0), each.get(1), ranking, each.get(3), Optional.empty(), trial));
    }
    RunChoice first = combinations.get(0);
    for (PluginChoice plan : chosen.get(Kind.PLAN)) {
      combinations.add(
          new RunChoice(
              first.method(),
              first.compromise(),
              first.onTrial() ? Optional.empty() : first.ranking(),
              first.solver(),
              Optional.of(plan),
              false));
    }
    return combinations;
  }

  private static List<Optional<PluginChoice>> orDefault(List<PluginChoice> choices) {
    return choices.isEmpty()
        ? List.of(Optional.empty())
        : choices.stream().map(Optional::of).toList();
  }
}
