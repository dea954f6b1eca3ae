package org.fuzzyplex.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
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
    List<Declared> declared =
        provider.options().stream()
            .map(own -> new Declared(own.name(), own.min(), own.max(), own.choices()))
            .toList();
    Map<String, String> given = checked(provider.id(), declared, options);
    RankingOption.Settings settings =
        option -> given.getOrDefault(option.name(), option.defaultValue());
    for (RankingOption option : provider.options()) {
      if (option.isRequired() && !given.containsKey(option.name())) {
        throw new IllegalArgumentException(provider.id() + " needs option " + option.name());
      }
    }
    return provider.create(settings);
  }

  /**
   * Returns the provider's backend.
   *
   * @param options each as {@code name=value}
   * @throws IllegalArgumentException if an option is unknown, repeated or out of range
   */
  public static Solver solver(SolverProvider provider, String... options) {
    List<Declared> declared =
        provider.options().stream()
            .map(own -> new Declared(own.name(), own.min(), own.max(), own.choices()))
            .toList();
    Map<String, String> given = checked(provider.id(), declared, options);
    SolverOption.Settings settings =
        option -> given.getOrDefault(option.name(), option.defaultValue());
    return provider.create(settings);
  }

  private static Map<String, String> checked(String id, List<Declared> declared, String[] options) {
    List<String> names = declared.stream().map(Declared::name).toList();
    Map<String, String> given = new HashMap<>();
    for (String option : options) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2 || !names.contains(parts[0])) {
        throw new IllegalArgumentException(
            id + " cannot take '" + option + "': it takes name=value for the options " + names);
      }
      declared.get(names.indexOf(parts[0])).check(parts[1]);
      if (given.put(parts[0], parts[1]) != null) {
        throw new IllegalArgumentException("option " + parts[0] + " is given twice");
      }
    }
    return given;
  }

  /** An option of either contract. */
  private record Declared(String name, double min, double max, List<String> choices) {
    void check(String value) {
      if (choices.isEmpty() ? !isInRange(value) : !choices.contains(value)) {
        String allowed =
            choices.isEmpty() ? "a number from " + min + " to " + max : "one of " + choices;
        throw new IllegalArgumentException(
            "option " + name + " must be " + allowed + ", but is '" + value + "'");
      }
    }

    private boolean isInRange(String value) {
      try {
        double number = Double.parseDouble(value);
        return Double.isFinite(number) && min <= number && number <= max;
      } catch (NumberFormatException noNumber) {
        return false;
      }
    }
  }
}
