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
}
