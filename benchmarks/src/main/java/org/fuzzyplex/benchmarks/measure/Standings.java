package org.fuzzyplex.benchmarks.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** What a series of races adds up to. Backends are numbered as in each race. */
public record Standings(List<Race> races) {
  /** Added to every time in the mean, so that the quickest problems do not decide it. */
  public static final double SHIFT_MILLIS = 10;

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

  /** Returns {@link Race#timesBest} for every problem, ascending. */
  public double[] profile(int backend) {
    return races.stream().mapToDouble(race -> race.timesBest(backend)).sorted().toArray();
  }
}
