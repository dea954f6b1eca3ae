package org.fuzzyplex.compare;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;

/**
 * The scores of some contenders on some models, and what they add up to.
 *
 * <pre>{@code
 * Study study = Comparer.using(Fuzzyplex.create()).withRankings("yager", "cog").study(models);
 * study.standings().forEach(each -> System.out.println(each.label() + " " + each.meanLoss()));
 * }</pre>
 */
public final class Study {
  private final List<Score> scores;
  private final List<String> warnings;
  private final List<String> unreadable;
  private final int reused;
  private final Map<List<?>, ModelScores> models = new LinkedHashMap<>();
  private final List<Standing> standings;

  Study(List<Score> scores, List<String> warnings, List<String> unreadable, int reused) {
    this.unreadable = List.copyOf(unreadable);
    this.scores = List.copyOf(scores);
    this.warnings = List.copyOf(warnings);
    this.reused = reused;
    Multimaps.index(scores, Study::problem)
        .asMap()
        .forEach((problem, own) -> models.put(problem, new ModelScores(ImmutableList.copyOf(own))));
    standings = Standing.among(scores, List.copyOf(models.values()));
  }

  /** Sums up comparisons that were made in full. */
  public static Study of(List<Comparison> comparisons) {
    List<Score> scores = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      comparison.runs().forEach(run -> scores.add(Score.of(comparison, run)));
    }
    return ofScores(scores);
  }

  /** Sums up runs that were made and judged elsewhere. */
  public static Study ofScores(List<Score> scores) {
    return new Study(scores, List.of(), List.of(), 0);
  }

  /** Returns each run's score, by model and then by contender. */
  public List<Score> scores() {
    return scores;
  }

  /** Returns a run's {@linkplain Standing#meanLoss loss}, if it has one. */
  public OptionalDouble loss(Score score) {
    ModelScores model = models.get(problem(score));
    return model == null ? OptionalDouble.empty() : model.loss(score);
  }

  /** Returns the summary of each contender, in the order of the runs. */
  public List<Standing> standings() {
    return standings;
  }

  /** Returns the count of models, with each case as one. */
  public int models() {
    return models.size();
  }

  /** Returns the count of models that every contender solved, over which the means run. */
  public int solvedByAll() {
    return (int)
        models.values().stream().filter(model -> model.isSolvedBy(standings.size())).count();
  }

  /** Returns the names of the models that could not be read. The warnings say why. */
  public List<String> unreadable() {
    return unreadable;
  }

  /** Returns the count of runs that came from the store. */
  public int reused() {
    return reused;
  }

  /** Returns what was left out, and the models on which backends contradict each other. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    for (ModelScores model : models.values()) {
      Map<List<?>, Score> firsts = new LinkedHashMap<>();
      for (Score score : model.scores()) {
        if (score.status() != Status.LIMIT && score.status() != Status.FAILED) {
          Contender asked = score.asked();
          List<?> way = List.of(asked.method(), asked.compromise(), asked.ranking(), asked.plan());
          Score first = firsts.computeIfAbsent(way, unused -> score);
          if (contradict(first, score)) {
            all.add(
                "%s: %s and %s disagree; compare this model alone to see how"
                    .formatted(
                        score.model(),
                        first.used().solver().orElse("one backend"),
                        score.used().solver().orElse("another")));
          }
        }
      }
    }
    return List.copyOf(all);
  }

  private static boolean contradict(Score one, Score other) {
    double ours = one.plan().map(Score.Figures::value).orElse(0.0);
    double theirs = other.plan().map(Score.Figures::value).orElse(0.0);
    return one.status() != other.status()
        || Math.abs(ours - theirs) > Tolerances.SAME_ACROSS_RUNS * Math.max(1, Math.abs(ours));
  }

  private static List<?> problem(Score score) {
    return List.of(score.model(), score.caseName());
  }

  @Override
  public String toString() {
    return standings.size() + " contenders on " + models.size() + " models";
  }
}
