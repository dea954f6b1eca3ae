package org.fuzzyplex.internal.context;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about reconciling the objectives.
 *
 * @param compromise its id and options as they were given, or null for the default
 * @param weights by the name of an objective or of a row with a tolerance
 * @param ranges by the name of an objective
 * @param wantsFront whether a compromise of one plan should also find the front around it
 */
public record Preferences(
    @Nullable String compromise,
    ImmutableMap<String, Double> weights,
    ImmutableMap<String, StatedRange> ranges,
    boolean wantsFront) {
  /** Nothing said. */
  public static final Preferences NONE =
      new Preferences(null, ImmutableMap.of(), ImmutableMap.of(), false);

  /** The values of an objective at which its membership is 0 and 1. */
  public record StatedRange(double worst, double best) {}

  /** Returns these with another compromise. */
  public Preferences withCompromise(String spec) {
    return new Preferences(checkNotNull(spec), weights, ranges, wantsFront);
  }

  /** Returns these with a weight, which replaces an earlier one of that name. */
  public Preferences withWeight(String name, double weight) {
    ImmutableMap<String, Double> all = plus(weights, name, weight);
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InputException(
          "the weight of "
              + Excerpts.of(name)
              + " must be a number of at least 0, but is "
              + weight);
    }
    return new Preferences(compromise, all, ranges, wantsFront);
  }

  /** Returns these with a range, which replaces an earlier one of that name. */
  public Preferences withRange(String name, double worst, double best) {
    ImmutableMap<String, StatedRange> all = plus(ranges, name, new StatedRange(worst, best));
    if (!Double.isFinite(best - worst)) {
      throw new InputException(
          "the goal of "
              + Excerpts.of(name)
              + " needs two finite values, but has "
              + worst
              + " and "
              + best);
    }
    return new Preferences(compromise, weights, all, wantsFront);
  }

  /** Returns these with or without the wish for a front. */
  public Preferences withFront(boolean wanted) {
    return new Preferences(compromise, weights, ranges, wanted);
  }

  /** Returns whether any weight or range was given. */
  public boolean hasGoals() {
    return !weights.isEmpty() || !ranges.isEmpty();
  }

  /** Refuses a weight or a range that does not fit the model, or that no compromise would read. */
  public void check(FuzzyModel model) {
    if (!hasGoals()) {
      return;
    }
    Map<String, Objective> objectives = Maps.uniqueIndex(model.objectives(), Objective::name);
    ranges.forEach(
        (name, range) -> {
          Objective objective = objectives.get(name);
          if (objective == null) {
            throw unknown("a goal", name, "objective", objectives.keySet());
          }
          checkDirection(objective, range);
        });
    Set<String> goals = new LinkedHashSet<>(objectives.keySet());
    model.constraints().stream()
        .filter(row -> row.tolerance().isPresent())
        .forEach(row -> goals.add(row.name()));
    for (String name : weights.keySet()) {
      if (!goals.contains(name)) {
        throw unknown("a weight", name, "objective or row with a tolerance", goals);
      }
    }
    if (compromise == null) {
      throw new InputException(
          "goals and weights need a compromise that balances them; add --compromise max-min, or"
              + " --compromise weighted");
    }
  }

  private static void checkDirection(Objective objective, StatedRange range) {
    if (objective.sense().sign() * (range.best - range.worst) > 0) {
      throw new InputException(
          "the goal of %s has %s as its worst value and %s as its best, but %s is %s; give the worst first"
              .formatted(
                  objective.name(),
                  Rounding.text(range.worst),
                  Rounding.text(range.best),
                  objective.name(),
                  objective.sense() == Sense.MAXIMIZE ? "maximised" : "minimised"));
    }
  }

  private static InputException unknown(String what, String name, String kind, Set<String> known) {
    String hint = Suggestions.hint(name, known);
    if (hint.isEmpty() && !known.isEmpty()) {
      hint = "; the model has " + Excerpts.list(List.copyOf(known));
    }
    return new InputException(
        what + " is given for " + Excerpts.quoted(name) + ", which is no " + kind + hint);
  }

  private static <V> ImmutableMap<String, V> plus(
      ImmutableMap<String, V> map, String name, V value) {
    return ImmutableMap.<String, V>builder().putAll(map).put(name, value).buildKeepingLast();
  }
}
