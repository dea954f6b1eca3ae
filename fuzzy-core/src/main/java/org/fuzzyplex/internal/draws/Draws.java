package org.fuzzyplex.internal.draws;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Weighted values of a model's uncertain quantities. Immutable.
 *
 * <p>A fuzzy number is drawn by a uniform level and then a uniform point of that cut. The observed
 * parameters all take one observation, picked by weight. A product is computed from its factors.
 * Where nothing else is uncertain, the observations themselves are the draws.
 *
 * <p>A value is a pure function of the seed, the number's place and the draw. So a plan may skip
 * the numbers that it does not use, and still meet the same data as every other plan, on any thread
 * and any JDK. The generator is SplitMix64, entered at a hashed place.
 */
public final class Draws {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final double UNIT = 0x1p-32;

  /**
   * The row under which a parameter is drawn, at its place in the model, wherever it is used.
   * Observations are picked at its negative places.
   */
  private static final int PARAMETERS = -2;

  /**
   * What all slices of one series share.
   *
   * @param picks for each table of observations, the one that each draw takes
   */
  private record Series(
      FuzzyModel model,
      long seed,
      Map<Parameter, Integer> places,
      Map<Observations, int[]> picks,
      Kind kind) {}

  private enum Kind {
    OBSERVED,
    INDEPENDENT,
    /** Each odd draw takes the cut of the one before, and the opposite point in it. */
    MIRRORED
  }

  private final Series series;

  /** The place of each of these draws in the series. */
  private final int[] index;

  private final int count;

  private Draws(Series series, IntStream index) {
    this.series = series;
    this.index = index.toArray();
    count = this.index.length;
  }

  /** Returns the observations themselves if nothing else is uncertain, or else so many draws. */
  public static Draws of(FuzzyModel model, int count, long seed) {
    if (!areExact(model)) {
      return sampled(model, count, seed, Kind.INDEPENDENT);
    }
    Observations table = tablesOf(model).get(0);
    int[] each = IntStream.range(0, table.count()).toArray();
    return new Draws(
        new Series(model, seed, Map.of(), Map.of(table, each), Kind.OBSERVED), Arrays.stream(each));
  }

  /** Returns the tables that the model's observed parameters come from. */
  public static List<Observations> tablesOf(FuzzyModel model) {
    return model.parameters().stream()
        .flatMap(each -> each.observations().stream())
        .distinct()
        .toList();
  }

  /**
   * Returns so many draws to make a plan from. They share nothing with those that judge it, and
   * come in mirrored pairs, which keeps their means near the true ones.
   */
  public static Draws forPlanning(FuzzyModel model, int count, long seed) {
    return sampled(model, count, mix(~seed), Kind.MIRRORED);
  }

  private static Draws sampled(FuzzyModel model, int count, long seed, Kind kind) {
    Map<Observations, int[]> picks = new HashMap<>();
    for (Observations table : tablesOf(model)) {
      picks.put(table, picks(table, count, start(seed, PARAMETERS, -1 - picks.size())));
    }
    return new Draws(
        new Series(model, seed, places(model), picks, kind), IntStream.range(0, count));
  }

  /** Returns whether the model has observations, and nothing else that is uncertain. */
  public static boolean areExact(FuzzyModel model) {
    return tablesOf(model).size() == 1
        && model.constraints().stream().allMatch(row -> row.tolerance().isEmpty())
        && Streams.concat(
                model.objectives().stream().flatMap(goal -> entries(goal.expression())),
                model.constraints().stream().flatMap(Draws::entries),
                model.variables().stream()
                    .<Quantity>flatMap(variable -> variable.timing().seen().stream()))
            .allMatch(Draws::isObserved);
  }

  private static Stream<Quantity> entries(Constraint row) {
    return Stream.of(
            entries(row.terms()), row.lowerQuantity().stream(), row.upperQuantity().stream())
        .flatMap(part -> part);
  }

  private static Stream<Quantity> entries(Expression expression) {
    return Stream.concat(
        Stream.of(expression.constantQuantity()),
        IntStream.range(0, expression.size()).mapToObj(expression::quantity));
  }

  private static boolean isObserved(Quantity entry) {
    return entry.literal().isCrisp()
        && IntStream.range(0, entry.parameterCount())
            .mapToObj(entry::parameter)
            .flatMap(each -> each.bases().stream())
            .allMatch(base -> base.value().isCrisp() || base.observations().isPresent());
  }

  private static Map<Parameter, Integer> places(FuzzyModel model) {
    Map<Parameter, Integer> places = new HashMap<>();
    model.parameters().forEach(parameter -> places.put(parameter, places.size()));
    return places;
  }

  private static int[] picks(Observations observations, int count, long start) {
    double[] upTo =
        IntStream.range(0, observations.count()).mapToDouble(observations::weight).toArray();
    for (int index = 1; index < upTo.length; index++) {
      upTo[index] += upTo[index - 1];
    }
    int[] picks = new int[count];
    long state = start;
    for (int draw = 0; draw < picks.length; draw++) {
      state += GOLDEN_GAMMA;
      int found = Arrays.binarySearch(upTo, (mix(state) >>> 11) * 0x1p-53);
      picks[draw] = Math.min(found < 0 ? -found - 1 : found + 1, upTo.length - 1);
    }
    return picks;
  }

  /** Returns the draws from one index up to but not including another. */
  public Draws slice(int from, int to) {
    Objects.checkFromToIndex(from, to, count);
    return new Draws(series, Arrays.stream(index, from, to));
  }

  /** Returns these draws without some of them. */
  public Draws without(BitSet dropped) {
    return new Draws(
        series,
        IntStream.range(0, count).filter(draw -> !dropped.get(draw)).map(draw -> index[draw]));
  }

  private Observations onlyTable() {
    return series.picks.keySet().iterator().next();
  }

  private int[] picksOf(Observations table) {
    return Objects.requireNonNull(series.picks.get(table));
  }

  /** Returns the count of draws. */
  public int count() {
    return count;
  }

  /** Returns what the draws follow from. */
  public long seed() {
    return series.seed;
  }

  /** Returns whether they are the observations themselves, and so have no sampling error. */
  public boolean isExact() {
    return series.kind == Kind.OBSERVED;
  }

  /** Returns a draw's weight, which is positive. Only its ratio to the others counts. */
  public double weight(int draw) {
    return isExact() ? onlyTable().weight(index[draw]) : 1;
  }

  /** Returns a parameter's value in each draw. */
  public double[] of(Parameter parameter) {
    double[] values = new double[count];
    add(parameter, 1, values);
    return values;
  }

  /** Adds the factor times the parameter's value in each draw to that draw's sum. */
  void add(Parameter parameter, double factor, double[] sums) {
    Observations table = parameter.observations().orElse(null);
    if (parameter.value().isCrisp()) {
      Arrays.setAll(sums, draw -> sums[draw] + factor * parameter.value().a());
    } else if (table != null) {
      int column = table.indexOf(parameter.name()).orElseThrow();
      int[] picks = picksOf(table);
      for (int draw = 0; draw < count; draw++) {
        sums[draw] += factor * table.value(picks[index[draw]], column);
      }
    } else if (parameter.isProduct()) {
      List<Parameter> bases = parameter.bases();
      double[][] values = bases.stream().map(this::of).toArray(double[][]::new);
      for (int draw = 0; draw < count; draw++) {
        int each = draw;
        sums[draw] += factor * parameter.at(base -> values[bases.indexOf(base)][each]);
      }
    } else {
      int place = Objects.requireNonNull(series.places.get(parameter));
      add(parameter.value(), PARAMETERS, place, factor, sums);
    }
  }

  /** Does the same for the literal at a place in a row. */
  void add(FuzzyNumber number, int row, int place, double factor, double[] sums) {
    long start =
        series.kind == Kind.MIRRORED ? startByName(row, place) : start(series.seed, row, place);
    int pairing = series.kind == Kind.MIRRORED ? 1 : 0;
    for (int draw = 0; draw < count; draw++) {
      int mirror = index[draw] & pairing;
      long bits = mix(start + (index[draw] - mirror + 1) * GOLDEN_GAMMA) ^ (mirror * 0xffffffffL);
      double level = (bits >>> 32) * UNIT;
      double lower = number.lowerAt(level);
      double across = (bits & 0xffffffffL) * UNIT;
      sums[draw] += factor * (lower + across * (number.upperAt(level) - lower));
    }
  }

  /** A plan must not depend on the order of the rows or the terms, so names stand for places. */
  private long startByName(int row, int place) {
    FuzzyModel model = series.model;
    String name;
    if (row == PARAMETERS) {
      name = model.parameters().get(place).name();
    } else {
      Objective objective = row < 0 ? model.objectives().get(row == -1 ? 0 : -2 - row) : null;
      Expression terms =
          objective == null ? model.constraints().get(row).terms() : objective.expression();
      name =
          (objective == null ? model.constraints().get(row).name() : objective.name())
              + "/"
              + (place < 0 ? place : model.variables().get(terms.variable(place)).name());
    }
    return name.chars().asLongStream().reduce(series.seed, (hash, letter) -> mix(hash + letter));
  }

  private static long start(long seed, int row, int place) {
    return mix(mix(seed + GOLDEN_GAMMA) + mix(((long) row << 32) | (place & 0xffffffffL)));
  }

  private static long mix(long state) {
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
