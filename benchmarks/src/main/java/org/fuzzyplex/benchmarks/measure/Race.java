package org.fuzzyplex.benchmarks.measure;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.benchmarks.problem.Problem;

/** Several backends on one problem, with a score for each. */
public record Race(Problem problem, List<Score> scores) {
  /** Runs the backends one after another, each the best of some repeats. */
  public static Race run(Problem problem, List<Backend> backends, int repeats)
      throws InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (Backend backend : backends) {
      runs.add(backend.bestOf(repeats, problem.program()));
    }
    return new Race(problem, Referee.judge(problem, runs, backends.get(0).limitMillis()));
  }

  /** Returns the time that counts for a backend. */
  public double millis(int backend) {
    return scores.get(backend).millis();
  }

  /** Returns a backend's time as a multiple of the quickest right one; infinite for a miss. */
  public double timesBest(int backend) {
    double best = scores.stream().filter(Score::isRight).mapToDouble(Score::millis).min().orElse(0);
    return scores.get(backend).isRight() ? millis(backend) / best : Double.POSITIVE_INFINITY;
  }
}
