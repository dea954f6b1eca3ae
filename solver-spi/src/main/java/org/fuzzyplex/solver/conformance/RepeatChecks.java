package org.fuzzyplex.solver.conformance;

import static org.fuzzyplex.solver.conformance.Sketch.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.WarmStart;

/** One solve must not spoil another: after it, beside it, or started from it. */
final class RepeatChecks {
  private static final int THREADS = 4;
  private static final int SOLVES_PER_THREAD = 8;

  private RepeatChecks() {}

  static List<Check> all() {
    return List.of(
        new Check("solving twice", RepeatChecks::twice),
        new Check("concurrent solves", RepeatChecks::concurrently),
        new Check("re-solving a changed program", RepeatChecks::afterChanges),
        new Check("re-solving from a useless hint", RepeatChecks::fromUselessHints));
  }

  private static void twice(Solver solver) {
    Example example = PlantedProgram.of(2, 12, 20, 0.5);
    Answer first = example.solve(solver);
    PlantedProgram.withUnreachableGoal(example).solve(solver);
    Answer second = example.when("solved again").solve(solver);
    if (!Arrays.equals(first.values(), second.values())) {
      throw example.fault("two solves gave different plans");
    }
  }

  private static void concurrently(Solver solver) throws InterruptedException, ExecutionException {
    CountDownLatch ready = new CountDownLatch(THREADS);
    List<Future<?>> runs = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int firstSeed = thread * SOLVES_PER_THREAD;
      runs.add(
          Background.start(
              () -> {
                ready.countDown();
                ready.await();
                for (int seed = firstSeed; seed < firstSeed + SOLVES_PER_THREAD; seed++) {
                  PlantedProgram.of(seed, 20, 30, 0.4).when("beside others").solve(solver);
                }
                return firstSeed;
              }));
    }
    for (Future<?> run : runs) {
      run.get();
    }
  }

  /** Changes costs, right sides, bounds, a coefficient and the size, and passes every status. */
  private static void afterChanges(Solver solver) {
    List<Example> chain =
        new ArrayList<>(
            List.of(
                max(3, 4).atMost(20, 2.5, 1).atMost(16, 1, 2).optimum(38),
                max(3, 1).atMost(20, 2.5, 1).atMost(16, 1, 2).optimum(24),
                max(3, 1).atMost(20, 2.5, 1).atMost(6, 1, 2).optimum(18),
                max(3, 1).atMost(20, 2.5, 1).atMost(6, 1, 2).bounds(0, 0, 4).optimum(13),
                max(3, 1).atMost(20, 2.5, 1).atMost(-6, 1, 2).infeasible(),
                max(3, 1).atMost(20, 2.5, -1).atMost(6, 1, -2).unbounded(),
                max(3, 4).atMost(20, 2.5, 1).atMost(16, 1, 2).optimum(38),
                max(3, 4).atMost(20, 2, 2).atMost(16, 1, 1).optimum(40),
                max(3, 4, 9).atMost(20, 2, 2, 2).atMost(16, 1, 1).atMost(3, 0, 0, 1).optimum(55)));
    for (int seed = 0; seed < 10; seed++) {
      chain.add(PlantedProgram.of(seed, 10, 14, 0.5));
    }
    Answer earlier = chain.get(0).solve(solver);
    for (Example example : chain) {
      earlier = resolve(solver, example, earlier);
    }
  }

  private static void fromUselessHints(Solver solver) {
    Example example = PlantedProgram.of(3, 6, 8, 0.5);
    resolve(solver, example, Answer.limit());
    resolve(solver, example, Answer.failed("another backend broke down"));
    resolve(solver, example, Answer.optimal(1, new double[1]).withWarmStart(new WarmStart() {}));
    resolve(solver, example, PlantedProgram.of(4, 12, 16, 0.5).solve(solver));
  }

  private static Answer resolve(Solver solver, Example example, Answer earlier) {
    return example
        .when("re-solved after " + earlier.status())
        .confirm(solver, solver.resolve(example.program(), earlier, Limits.none()));
  }
}
