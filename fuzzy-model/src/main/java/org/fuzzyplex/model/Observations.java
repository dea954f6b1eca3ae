package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Past values or scenarios of some parameters. They move together: a draw picks one whole
 * observation, by its weight. Immutable.
 *
 * <pre>{@code
 * Observations sales =
 *     Observations.of(List.of("north", "south"), new double[][] {{161, 89}, {70, 180}});
 * builder.require("fits", shelf.atLeast(sales.parameter("north").plus(sales.parameter("south"))));
 * }</pre>
 *
 * <p>To put them in place of a file's parameters, give them to {@code
 * ReadOptions.withObservations}.
 */
public final class Observations {
  /**
   * Where they were read, for messages.
   *
   * @param places of each name
   * @param labels the heading of a first column that could hold a parameter's values, or ""
   * @param labelsPlace where that heading stands
   * @param warnings what was doubtful in the table
   */
  public record Origin(
      List<String> places, String labels, String labelsPlace, List<String> warnings) {
    /** Copies the lists. */
    public Origin {
      places = List.copyOf(places);
      Objects.requireNonNull(labels);
      Objects.requireNonNull(labelsPlace);
      warnings = List.copyOf(warnings);
    }
  }

  private final List<String> names;
  private final Map<String, Integer> indexByName = new HashMap<>();
  private final double[][] values;
  private final double[] weights;

  private final Origin origin;

  private Observations(List<String> names, double[][] values, double[] weights, Origin origin) {
    this.origin = origin;
    this.names = List.copyOf(names);
    this.values = values;
    this.weights = weights;
    for (String name : names) {
      if (indexByName.putIfAbsent(name, indexByName.size()) != null) {
        throw new InputException("the parameter " + Excerpts.of(name) + " is observed twice");
      }
    }
  }

  /** Returns equally likely observations, each with one value for each name. */
  public static Observations of(List<String> names, double[][] values) {
    return of(names, values, DoubleStream.generate(() -> 1).limit(values.length).toArray());
  }

  /**
   * Returns weighted observations. The weights are scaled to sum to 1, and an observation of weight
   * 0 is left out.
   *
   * @throws InputException if a name is repeated, a value is missing or not finite, a weight is
   *     negative, or none is positive
   */
  public static Observations of(List<String> names, double[][] values, double[] weights) {
    Objects.requireNonNull(names);
    Objects.requireNonNull(values);
    double total = Arrays.stream(weights).sum();
    if (weights.length != values.length
        || !(total > 0 && Double.isFinite(total))
        || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
      throw new InputException(
          "each observation needs a weight of at least 0, and one must be positive");
    }
    for (double[] observation : values) {
      if (observation.length != names.size()
          || !Arrays.stream(observation).allMatch(Double::isFinite)) {
        throw new InputException(
            "each observation needs " + Phrases.count(names.size(), "finite value"));
      }
    }
    int[] kept = IntStream.range(0, weights.length).filter(index -> weights[index] > 0).toArray();
    return new Observations(
        names,
        Arrays.stream(kept).mapToObj(index -> values[index].clone()).toArray(double[][]::new),
        Arrays.stream(kept).mapToDouble(index -> weights[index] / total).toArray(),
        new Origin(
            names.stream().map(name -> "the observations of " + name).toList(), "", "", List.of()));
  }

  /** Returns these observations with the places that messages name. */
  public Observations withOrigin(Origin where) {
    checkArgument(where.places.size() == names.size(), "each name needs one place");
    return new Observations(names, values, weights, where);
  }

  /** Returns what was doubtful in their table. */
  public List<String> warnings() {
    return origin.warnings;
  }

  /** Returns the changes that put the observed parameters in place of a model's own. */
  public List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (String name : names) {
      changes.add(Change.observed(parameter(name), origin.places.get(changes.size())));
    }
    if (!origin.labels.isEmpty() && !names.contains(origin.labels)) {
      changes.add(Change.labels(origin.labels, origin.labelsPlace));
    }
    return changes;
  }

  /** Returns the names of the observed parameters. */
  public List<String> names() {
    return names;
  }

  /** Returns the place of a name in {@link #names}. */
  public OptionalInt indexOf(String name) {
    Integer index = indexByName.get(Objects.requireNonNull(name));
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** Returns the count of observations. */
  public int count() {
    return weights.length;
  }

  /** Returns an observation's share of the whole weight. */
  public double weight(int observation) {
    return weights[observation];
  }

  /** Returns what one observation gives for the parameter at that place in {@link #names}. */
  public double value(int observation, int parameter) {
    return values[observation][parameter];
  }

  /**
   * Returns an observed parameter, as methods that read cuts or ranks see it. Its cut at level h
   * runs from its h/2 quantile to its 1 − h/2 quantile (Dubois, Foulloy, Mauris and Prade, 2004).
   * So its support is the observed range, and its {@code yager} rank is the mean.
   *
   * @throws InputException if no parameter of that name is observed
   */
  public Parameter parameter(String name) {
    int column =
        indexOf(name).orElseThrow(() -> new InputException(Excerpts.of(name) + " is not observed"));
    Integer[] order = IntStream.range(0, count()).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(observation -> values[observation][column]));
    // The membership is twice the weight that lies beyond a point, so each value is a vertical
    // side.
    DoubleStream.Builder points = DoubleStream.builder();
    DoubleStream.Builder levels = DoubleStream.builder();
    double below = 0;
    for (int rank = 0; rank < order.length; rank++) {
      double value = values[order[rank]][column];
      double upTo = rank == order.length - 1 ? 1 : below + weights[order[rank]];
      points.add(value).add(value);
      levels.add(levelAt(below));
      if (levelAt(below) < 1 && levelAt(upTo) < 1 && below < 0.5 && upTo > 0.5) {
        points.add(value);
        levels.add(1);
      }
      levels.add(levelAt(upTo));
      below = upTo;
    }
    double least = values[order[0]][column];
    FuzzyNumber number =
        least == values[order[order.length - 1]][column]
            ? FuzzyNumber.crisp(least)
            : FuzzyNumber.polygon(points.build().toArray(), levels.build().toArray());
    return new Parameter(name, number, List.of(), this);
  }

  /** Rounds, so that three weights of 0.05 make a step at the level 0.3 and not just beside it. */
  private static double levelAt(double share) {
    return Math.rint(2e12 * Math.max(0, Math.min(share, 1 - share))) / 1e12;
  }

  @Override
  public String toString() {
    return Phrases.count(count(), "observation") + " of " + Excerpts.list(names);
  }
}
