package org.fuzzyplex.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.OptionDescription;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;

/**
 * "Every ranking that applies". Each installed ranking is tried, since only the method can tell
 * whether it applies, and the runs that turn out to say nothing are sifted out afterwards.
 */
final class RankingTrials {
  static final String DEFAULT_RANKING = "yager";

  private final List<String> rankings = new ArrayList<>();
  private final Map<String, String> untried = new LinkedHashMap<>();

  /** The runs worth showing, and the rankings that are in none, with the reason. */
  record Sifted(List<Attempt> runs, Map<String, String> skipped) {}

  /** Lists the rankings that need no option, the default first, so that plan A is its plan. */
  RankingTrials(Plugins plugins) {
    for (Description ranking : plugins.rankings()) {
      List<String> required =
          ranking.options().stream()
              .filter(OptionDescription::isRequired)
              .map(OptionDescription::name)
              .toList();
      // One whose option is free text, as a formula is, is no ranking until that is given.
      boolean template =
          ranking.options().stream()
              .anyMatch(each -> each.isRequired() && each.type().equals("text"));
      if (template || (required.isEmpty() && isRelative(plugins, ranking.id()))) {
        continue;
      }
      if (required.isEmpty()) {
        rankings.add(ranking.id().equals(DEFAULT_RANKING) ? 0 : rankings.size(), ranking.id());
      } else {
        untried.put(ranking.id(), "it needs a value for " + String.join(", ", required));
      }
    }
  }

  /** A relative ranking applies to no model, so a comparison has nothing to say about it. */
  private static boolean isRelative(Plugins plugins, String id) {
    try {
      return plugins.ranking(id).isRelative();
    } catch (PluginException broken) {
      return false;
    }
  }

  List<String> rankings() {
    return List.copyOf(rankings);
  }

  /**
   * Drops the refused trials, and the repeats of a method that uses no ranking. A method that
   * refuses every ranking keeps its first run, which gives the reason.
   */
  Sifted sift(List<Attempt> runs) {
    Set<List<Optional<PluginChoice>>> shown = new HashSet<>();
    Set<List<Optional<PluginChoice>>> unranked = new HashSet<>();
    runs.stream()
        .filter(run -> !run.choice().onTrial() || !run.isRefused())
        .forEach(run -> shown.add(way(run)));
    Set<List<Optional<PluginChoice>>> accepted = Set.copyOf(shown);
    List<Attempt> kept = new ArrayList<>();
    Map<String, String> skipped = new LinkedHashMap<>();
    for (Attempt run : runs) {
      boolean repeat =
          run.result().isPresent() && run.ranking().isEmpty() && !unranked.add(way(run));
      if (!run.choice().onTrial() || (run.isRefused() ? shown.add(way(run)) : !repeat)) {
        kept.add(run);
      } else if (run.isRefused() && accepted.contains(way(run))) {
        skipped.putIfAbsent(
            run.choice().ranking().orElseThrow().name(), run.reason().orElseThrow());
      }
    }
    if (runs.stream().anyMatch(run -> run.choice().onTrial())) {
      skipped.putAll(untried);
    }
    return new Sifted(List.copyOf(kept), Collections.unmodifiableMap(skipped));
  }

  private static List<Optional<PluginChoice>> way(Attempt run) {
    return List.of(run.choice().method(), run.choice().compromise(), run.choice().solver());
  }
}
