package org.fuzzyplex.benchmarks.measure;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.benchmarks.problem.Problem;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/**
 * A chain of similar programs, solved warm by one backend and cold by others.
 *
 * @param levels a race for each program; its first score is the warm one
 */
public record Sweep(List<Race> levels) {
  /** Runs the chain. The warm backend's first solve is from scratch, and counts. */
  public static Sweep run(String name, List<LinearProgram> chain, Backend warm, List<Backend> cold)
      throws InterruptedException {
    List<Run> warmRuns = warmRuns(chain, warm);
    List<Race> levels = new ArrayList<>();
    for (int level = 0; level < chain.size(); level++) {
      Problem problem = new Problem(name + " at step " + level, chain.get(level), null);
      List<Run> runs = new ArrayList<>(List.of(warmRuns.get(level)));
      for (Backend backend : cold) {
        runs.add(backend.solve(problem.program()));
      }
      levels.add(new Race(problem, Referee.judge(problem, runs, warm.limitMillis())));
    }
    return new Sweep(levels);
  }

  /** Solves each program from the answer to the one before. */
  public static List<Run> warmRuns(List<LinearProgram> chain, Backend backend)
      throws InterruptedException {
    List<Run> runs = new ArrayList<>();
    Answer earlier = null;
    for (LinearProgram program : chain) {
      Run run = earlier == null ? backend.solve(program) : backend.resolve(program, earlier);
      earlier = run.answer();
      runs.add(run);
    }
    return runs;
  }

  /** Returns the warm backend's total time, a miss counted as the limit. */
  public double warmMillis() {
    return levels.stream().mapToDouble(race -> race.millis(0)).sum();
  }

  /** Returns the time that a cold backend really took, so that its misses flatter nobody. */
  public double coldMillis(int backend) {
    return levels.stream().mapToDouble(race -> race.scores().get(1 + backend).run().millis()).sum();
  }

  /** Returns the iterations of the warm backend after its first solve. */
  public long laterIterations() {
    return levels.stream().skip(1).mapToLong(race -> warmAnswer(race).iterations()).sum();
  }

  /** Returns the count of levels with an optimum. */
  public long optimalCount() {
    return levels.stream().filter(race -> warmAnswer(race).status() == Status.OPTIMAL).count();
  }

  private static Answer warmAnswer(Race race) {
    return race.scores().get(0).run().answer();
  }
}
