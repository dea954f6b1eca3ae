package org.fuzzyplex.compare;

import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.Settings;

/**
 * One way to solve a model. What is empty takes its default.
 *
 * @param plan a plan that is given
 * @param onTrial whether the ranking was not asked for by name, and is dropped if it does not apply
 */
record RunChoice(
    Optional<PluginChoice> method,
    Optional<PluginChoice> compromise,
    Optional<PluginChoice> ranking,
    Optional<PluginChoice> solver,
    Optional<PluginChoice> plan,
    boolean onTrial) {

  Settings over(Settings shared) {
    return choose(plan, choose(solver, choose(said(), choose(compromise, choose(method, shared)))));
  }

  Contender contender() {
    return Contender.of(
        Stream.of(method, compromise, said(), solver, plan)
            .map(pick -> pick.map(PluginChoice::name))
            .toList());
  }

  /** Returns whether its ranking is on trial, and not the default. */
  boolean isExtraTrial() {
    return onTrial && said().isPresent();
  }

  /**
   * The default is left unsaid, or a method without rankings would warn of a choice nobody made.
   */
  private Optional<PluginChoice> said() {
    return ranking.filter(pick -> !onTrial || !pick.name().equals(RankingTrials.DEFAULT_RANKING));
  }

  private static Settings choose(Optional<PluginChoice> pick, Settings settings) {
    return pick.map(each -> each.choose().apply(settings)).orElse(settings);
  }
}
