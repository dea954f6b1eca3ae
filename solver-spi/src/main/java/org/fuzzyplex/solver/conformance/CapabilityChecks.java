package org.fuzzyplex.solver.conformance;

import static org.fuzzyplex.solver.Capability.DUALS;
import static org.fuzzyplex.solver.Capability.INTEGER_VARIABLES;
import static org.fuzzyplex.solver.Capability.WARM_START;
import static org.fuzzyplex.solver.conformance.Example.check;
import static org.fuzzyplex.solver.conformance.Sketch.INF;
import static org.fuzzyplex.solver.conformance.Sketch.max;
import static org.fuzzyplex.solver.conformance.Sketch.min;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/** Whether a backend can do what it declares, and refuses what it does not. */
final class CapabilityChecks {
  private CapabilityChecks() {}

  static List<Check> all() {
    return List.of(
        new Check("duals and their signs", CapabilityChecks::duals).needing(DUALS),
        check(
                "integer optimum",
                fractionalRelaxation(),
                max(3, 1).atMost(7, 2, 1).integers(1).bounds(1, 0, 0.5).optimum(9.5),
                min(1, 1).atLeast(-2.5, 1, 0).integers(2).bounds(0, -INF, INF).optimum(-2),
                max(1, -1).integers(2).bounds(0, 0, 2.5).bounds(1, 0.5, 9).optimum(1))
            .needing(INTEGER_VARIABLES),
        check(
                "integer infeasible and unbounded",
                max(1, 1).exactly(3, 2, 2).integers(2).infeasible(),
                min(1).integers(1).bounds(0, 0.2, 0.8).infeasible(),
                max(0, 0, 1).exactly(3, 2, 2).integers(2).infeasible(),
                max(1, 1).atMost(1, 2, -2).integers(2).unbounded())
            .needing(INTEGER_VARIABLES),
        new Check("no gap is called optimal", CapabilityChecks::gap).needing(INTEGER_VARIABLES),
        new Check("integers are refused, not relaxed", CapabilityChecks::refusal),
        new Check("a warm start saves work", CapabilityChecks::warmStart).needing(WARM_START));
  }

  /** Its relaxation reaches 21, at (3, 1.5). */
  private static Example fractionalRelaxation() {
    return max(5, 4).atMost(24, 6, 4).atMost(6, 1, 2).integers(2).optimum(20);
  }

  private static void duals(Solver solver) {
    expectDuals(solver, max(3, 4).atMost(20, 2.5, 1).atMost(16, 1, 2).optimum(38), 0.5, 1.75);
    expectDuals(solver, min(2, 3).atLeast(4, 1, 1).atLeast(6, 1, 3).optimum(9), 1.5, 0.5);
    expectDuals(solver, max(-2, 1).atLeast(3, 1, 0).exactly(1, -1, 1).optimum(-2), -1, 1);
    expectDuals(solver, min(-1, 1).atMost(9, 1, 1).between(1, 2, 1, -1).optimum(-2), 0, -1);
  }

  private static void expectDuals(Solver solver, Example example, double... expected) {
    double[] duals = example.solve(solver).duals().orElseThrow();
    for (int row = 0; row < expected.length; row++) {
      if (Math.abs(duals[row] - expected[row]) > 1e-6) {
        throw example.fault(
            "the duals are " + Arrays.toString(expected) + ", not " + Arrays.toString(duals));
      }
    }
  }

  /** Knapsacks with many plans within 10⁻⁴ of the best, the gap at which solvers tend to stop. */
  private static void gap(Solver solver) {
    for (int seed = 0; seed < 4; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] weights = random.ints(16, 20, 100).toArray();
      int capacity = Arrays.stream(weights).sum() / 2;
      double[] values = new double[weights.length];
      Arrays.setAll(values, item -> 1000 * weights[item] + random.nextInt(8));
      Sketch knapsack = max(values).integers(values.length);
      knapsack.atMost(capacity, Arrays.stream(weights).asDoubleStream().toArray());
      double[] best = new double[capacity + 1];
      for (int item = 0; item < weights.length; item++) {
        knapsack.bounds(item, 0, 1);
        for (int room = capacity; room >= weights[item]; room--) {
          best[room] = Math.max(best[room], best[room - weights[item]] + values[item]);
        }
      }
      Example example = knapsack.optimum(best[capacity]);
      new Example("knapsack " + seed, example.program(), Status.OPTIMAL, best[capacity])
          .solve(solver);
    }
  }

  private static void refusal(Solver solver) {
    if (solver.capabilities().contains(INTEGER_VARIABLES)) {
      throw Finding.skip("the backend has the capability " + INTEGER_VARIABLES);
    }
    Example example = fractionalRelaxation();
    example.requireStatus(Status.FAILED, solver.solve(example.program(), Limits.none()));
  }

  private static void warmStart(Solver solver) {
    Example example = PlantedProgram.of(1, 40, 60, 0.3);
    Answer cold = example.solve(solver);
    Answer warm = example.confirm(solver, solver.resolve(example.program(), cold, Limits.none()));
    if (cold.iterations() == 0) {
      throw Finding.skip("the backend does not count its iterations");
    }
    if (warm.iterations() >= cold.iterations()) {
      throw example.fault(
          "it took "
              + cold.iterations()
              + " iterations from scratch, and "
              + warm.iterations()
              + " from its own optimum");
    }
  }
}
