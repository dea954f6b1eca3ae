package org.fuzzyplex.solver.conformance;

import static org.fuzzyplex.solver.conformance.Example.check;
import static org.fuzzyplex.solver.conformance.Sketch.max;
import static org.fuzzyplex.solver.conformance.Sketch.min;

import java.util.List;
import java.util.function.UnaryOperator;

/** Programs on which a simplex stalls, cycles or misjudges a tolerance, and random ones. */
final class NumericalChecks {
  private NumericalChecks() {}

  static List<Check> all() {
    return List.of(
        check(
            "degenerate",
            max(2, 1).atMost(2, 1, 1).atMost(1, 1, 0).atMost(3, 2, 1).atMost(0, 1, -1).optimum(3),
            // Any one of the four equations of this transportation problem follows from the rest.
            min(1, 2, 3, 1)
                .exactly(5, 1, 1, 0, 0)
                .exactly(5, 0, 0, 1, 1)
                .exactly(5, 1, 0, 1, 0)
                .exactly(5, 0, 1, 0, 1)
                .optimum(10)),
        check("cycling", beale(), kuhn()),
        check(
            "a single feasible point in thirds",
            max(1, 1).atLeast(1, 3, 0).atLeast(2, 0, 3).atMost(1, 1, 1).optimum(1),
            min(3, 6).exactly(1, 1, 2).exactly(1, 2, 1).atMost(2, 3, 3).optimum(3)),
        check(
            "values near 1e9",
            max(3, 4).atMost(2e9, 2.5, 1).atMost(1.6e9, 1, 2).optimum(3.8e9),
            min(1, -1).atLeast(1e9 + 5000, 1, 0).atMost(1e9, 0, 1).optimum(5000),
            min(1e9, 3e9).atLeast(2, 1, 2).optimum(2e9)),
        random("random programs around a known optimum", 60, UnaryOperator.identity()),
        random("random infeasible programs", 15, PlantedProgram::withUnreachableGoal),
        random("random unbounded programs", 15, PlantedProgram::withRay));
  }

  /** Beale's example, on which the largest-coefficient rule returns to its first basis. */
  private static Example beale() {
    return min(-0.75, 150, -0.02, 6)
        .atMost(0, 0.25, -60, -0.04, 9)
        .atMost(0, 0.5, -90, -0.02, 3)
        .atMost(1, 0, 0, 1, 0)
        .optimum(-0.05);
  }

  /** Kuhn's example, which cycles too. */
  private static Example kuhn() {
    return min(-2, -3, 1, 12)
        .atMost(0, -2, -9, 1, 9)
        .atMost(0, 1.0 / 3, 1, -1.0 / 3, -2)
        .atMost(2, 2, 3, -1, -12)
        .optimum(-2);
  }

  private static Check random(String name, int count, UnaryOperator<Example> change) {
    return new Check(
        name,
        solver -> {
          for (int seed = 0; seed < count; seed++) {
            change.apply(PlantedProgram.small(seed)).solve(solver);
          }
        });
  }
}
