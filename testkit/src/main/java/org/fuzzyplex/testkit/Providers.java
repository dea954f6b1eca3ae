package org.fuzzyplex.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.option.Option;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverProvider;

/**
 * Asks a provider for its plugin, with options that are checked against those it declares. A
 * misspelt option then fails the test, where it would otherwise test the default.
 *
 * <pre>{@code
 * Ranking ranking = Providers.ranking(new Downside(), "aversion=1");
 * }</pre>
 */
public final class Providers {
  private Providers() {}

  /**
   * Returns the provider's ranking.
   *
   * @param options each as {@code name=value}
   * @throws IllegalArgumentException if an option is unknown, repeated, missing or out of range
   */
  public static Ranking ranking(RankingProvider provider, String... options) {
    Map<String, String> given = checked(provider.id(), provider.options(), options);
    return provider.create(option -> given.getOrDefault(option.name(), option.defaultValue()));
  }

  /**
   * Returns the provider's backend.
   *
   * @param options each as {@code name=value}
   * @throws IllegalArgumentException if an option is unknown, repeated or out of range
   */
  public static Solver solver(SolverProvider provider, String... options) {
    Map<String, String> given = checked(provider.id(), provider.options(), options);
    return provider.create(option -> given.getOrDefault(option.name(), option.defaultValue()));
  }

  private static Map<String, String> checked(
      String id, List<? extends Option> declared, String[] options) {
    List<String> names = declared.stream().map(Option::name).toList();
    Map<String, String> given = new HashMap<>();
    for (String option : options) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2 || !names.contains(parts[0])) {
        throw new IllegalArgumentException(
            id + " cannot take '" + option + "': it takes name=value for the options " + names);
      }
      if (given.put(parts[0], declared.get(names.indexOf(parts[0])).accept(parts[1], id)) != null) {
        throw new IllegalArgumentException("option " + parts[0] + " is given twice");
      }
    }
    for (Option option : declared) {
      if (option.isRequired() && !given.containsKey(option.name())) {
        throw new IllegalArgumentException(id + " needs option " + option.name());
      }
    }
    return given;
  }
}
