package org.fuzzyplex.compare;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * How one contender did over a study's models. Means and tests run over the models that {@linkplain
 * Study#solvedByAll every contender solved}, and are empty if there are none.
 */
public final class Standing {
  /** Added to every time, so that the quickest runs do not decide a mean or a ratio. */
  public static final double SHIFT_MILLIS = 10;

  /** A loss or a difference below this is none. */
  public static final double NEGLIGIBLE = 1e-9;

  /** What contenders are tested on. */
  public enum Measure {
    /** The loss. */
    LOSS(ModelScores::loss),
    /** The share of feasible draws. */
    FEASIBLE((model, score) -> score.plan().orElseThrow().feasible()),
    /** The logarithm of the shifted time, so that a difference is a ratio. */
    TIME((model, score) -> OptionalDouble.of(Math.log(shiftedMillis(score))));

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final BiFunction<ModelScores, Score, OptionalDouble> of;

    Measure(BiFunction<ModelScores, Score, OptionalDouble> of) {
      this.of = of;
    }
  }

  private final Contender asked;
  private final Contender named;
  private final List<ModelScores> models;
  private final List<ModelScores> common;

  /** Every contender's standing, this one among them. */
  private final List<Standing> field;

  private Standing(
      Collection<Score> own,
      List<ModelScores> models,
      List<ModelScores> common,
      List<Standing> field) {
    this.models = models;
    this.common = common;
    this.field = field;
    asked = own.iterator().next().asked();
    named =
        Contender.of(
            IntStream.range(0, asked.parts().size()).mapToObj(part -> name(own, part)).toList());
  }

  static List<Standing> among(List<Score> scores, List<ModelScores> models) {
    Collection<Collection<Score>> byContender =
        Multimaps.index(scores, Score::asked).asMap().values();
    List<ModelScores> common =
        models.stream().filter(model -> model.isSolvedBy(byContender.size())).toList();
    List<Standing> field = new ArrayList<>();
    byContender.forEach(own -> field.add(new Standing(own, models, common, field)));
    return List.copyOf(field);
  }

  /** A default can differ from model to model, as the backend does. */
  private static Optional<String> name(Collection<Score> own, int part) {
    String used =
        own.stream()
            .flatMap(score -> score.used().parts().get(part).stream())
            .distinct()
            .collect(joining(" or "));
    return Optional.of(used).filter(names -> !names.isEmpty());
  }

  /** Returns the contender, with the defaults that it used. */
  public Contender contender() {
    return named;
  }

  /** Returns the names in which the contenders were chosen to differ, or else all of its names. */
  public String label() {
    List<Integer> parts = IntStream.range(0, asked.parts().size()).boxed().toList();
    List<Integer> varied = parts.stream().filter(this::varies).toList();
    String label =
        (varied.isEmpty() ? parts : varied)
            .stream()
                .flatMap(part -> named.parts().get(part).or(() -> asked.parts().get(part)).stream())
                .collect(joining(", "));
    return label.isEmpty() ? named.method().orElse("default") : label;
  }

  private boolean varies(int part) {
    return field.stream()
        .anyMatch(other -> !other.asked.parts().get(part).equals(asked.parts().get(part)));
  }

  /** Returns the count of models for which it found an optimal plan. */
  public int solved() {
    return (int) models.stream().filter(model -> model.solvedBy(asked).isPresent()).count();
  }

  /** Returns the count of models on which its plan is possible and has no loss. */
  public int best() {
    return (int) Arrays.stream(losses()).filter(loss -> loss < NEGLIGIBLE).count();
  }

  /** Returns the count of its plans that break a row whatever the data. */
  public int impossible() {
    return (int)
        models.stream()
            .flatMap(model -> model.solvedBy(asked).flatMap(Score::plan).stream())
            .filter(plan -> !plan.isPossible())
            .count();
  }

  /**
   * Returns the mean loss. On one model, that is the shortfall from the best expected objective
   * among the possible plans, over max(1, |best|). An impossible plan may fall short by nothing.
   */
  public OptionalDouble meanLoss() {
    return mean(Measure.LOSS);
  }

  /** Returns the mean share of feasible draws, over the models that were simulated. */
  public OptionalDouble meanFeasible() {
    return mean(Measure.FEASIBLE);
  }

  /** Returns the geometric mean of its times, shifted by {@link #SHIFT_MILLIS}. */
  public OptionalDouble meanMillis() {
    return mean(Measure.TIME).stream().map(log -> Math.exp(log) - SHIFT_MILLIS).findFirst();
  }

  /**
   * Returns its measure less the first contender's, model by model, for a paired test. The first
   * contender has none.
   */
  public double[] differences(Measure measure) {
    double[] ours = values(measure);
    double[] theirs = field.get(0).values(measure);
    return IntStream.range(0, field.get(0).asked.equals(asked) ? 0 : ours.length)
        .mapToDouble(model -> ours[model] - theirs[model])
        .filter(Double::isFinite)
        // Equal differences must tie, whatever their last digits.
        .map(gap -> Math.rint(gap / NEGLIGIBLE) * NEGLIGIBLE)
        .toArray();
  }

  /**
   * Returns its performance profile (Dolan and Moré, 2002): on each model its shifted time over the
   * quickest, ascending, and infinite where it found no plan.
   */
  public double[] timeRatios() {
    return models.stream()
        .mapToDouble(
            model -> model.solvedBy(asked).map(model::timesQuickest).orElse(POSITIVE_INFINITY))
        .sorted()
        .toArray();
  }

  /** Returns its loss on each model, ascending, and infinite where it found no possible plan. */
  public double[] losses() {
    return models.stream()
        .mapToDouble(
            model ->
                model
                    .solvedBy(asked)
                    .filter(score -> score.plan().orElseThrow().isPossible())
                    .map(score -> model.loss(score).orElseThrow())
                    .orElse(POSITIVE_INFINITY))
        .sorted()
        .toArray();
  }

  static double shiftedMillis(Score score) {
    return score.time().toNanos() / 1e6 + SHIFT_MILLIS;
  }

  private OptionalDouble mean(Measure measure) {
    return Arrays.stream(values(measure)).filter(Double::isFinite).average();
  }

  /** Returns the measure on each common model, and NaN where it was not taken. */
  private double[] values(Measure measure) {
    return common.stream()
        .mapToDouble(
            model ->
                measure.of.apply(model, model.solvedBy(asked).orElseThrow()).orElse(Double.NaN))
        .toArray();
  }

  @Override
  public String toString() {
    return label() + ": solved " + solved() + ", best on " + best();
  }
}
