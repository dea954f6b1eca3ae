package org.fuzzyplex.benchmarks.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fuzzyplex.compare.Contender;
import org.fuzzyplex.compare.Score.Figures;
import org.fuzzyplex.compare.Standing;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.solver.Sense;

/** What a series of races adds up to. Backends are numbered as in each race. */
public record Standings(List<Race> races) {
  /** Added to every time in the mean, so that the quickest problems do not decide it. */
  public static final double SHIFT_MILLIS = Standing.SHIFT_MILLIS;

  /** A problem counts as hard when it takes the baseline longer than this. */
  public static final double HARD_MILLIS = 50;

  /** Returns the count of right answers. */
  public long rightCount(int backend) {
    return races.stream().filter(race -> race.scores().get(backend).isRight()).count();
  }

  /** Returns exp(mean of ln(t + shift)) − shift. */
  public double shiftedMean(int backend) {
    double meanLog =
        races.stream()
            .mapToDouble(race -> Math.log(race.millis(backend) + SHIFT_MILLIS))
            .average()
            .orElseThrow();
    return Math.exp(meanLog) - SHIFT_MILLIS;
  }

  /** Returns the hard problem on which the backend is slowest in proportion to the baseline. */
  public Optional<Race> worstHard(int backend, int baseline) {
    return races.stream()
        .filter(race -> race.millis(baseline) > HARD_MILLIS)
        .max(Comparator.comparingDouble(race -> race.millis(backend) / race.millis(baseline)));
  }

  /** Returns k in the best fit of time ∝ entriesᵏ to the right answers; NaN without two. */
  public double growthPower(int backend) {
    SimpleRegression fit = new SimpleRegression();
    for (Race race : races) {
      if (race.scores().get(backend).isRight()) {
        int entries = race.problem().program().matrix().entryCount();
        fit.addData(Math.log(entries), Math.log(race.millis(backend)));
      }
    }
    return fit.getSlope();
  }

  /** Returns the races as a study of the named backends, in which only a right answer is a plan. */
  public Study asStudy(List<String> backends) {
    Optional<String> none = Optional.empty();
    Figures right = new Figures(Sense.MINIMIZE, 0, 0, true, OptionalDouble.empty());
    List<org.fuzzyplex.compare.Score> scores = new ArrayList<>();
    for (Race race : races) {
      for (int backend = 0; backend < backends.size(); backend++) {
        Contender named = new Contender(none, none, none, Optional.of(backends.get(backend)), none);
        Score score = race.scores().get(backend);
        scores.add(
            new org.fuzzyplex.compare.Score(
                race.problem().name(),
                none,
                named,
                named,
                score.run().answer().status(),
                false,
                none,
                Duration.ofNanos(Math.round(1e6 * score.millis())),
                score.isRight() ? Optional.of(right) : Optional.empty()));
      }
    }
    return Study.ofScores(scores);
  }
}
