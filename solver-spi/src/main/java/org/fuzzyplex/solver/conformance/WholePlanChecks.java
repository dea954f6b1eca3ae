package org.fuzzyplex.solver.conformance;

import static org.fuzzyplex.solver.Capability.INTEGER_VARIABLES;
import static org.fuzzyplex.solver.conformance.Sketch.max;
import static org.fuzzyplex.solver.conformance.Sketch.min;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.fuzzyplex.solver.planted.DecimalProgram;
import org.fuzzyplex.solver.planted.PlantedKind;

/** Integer programs on which a tolerance of a millionth is enough to change the answer. */
final class WholePlanChecks {
  private static final double[] BIG_MS = {1e5, 1e7, 1e9};

  private WholePlanChecks() {}

  static List<Check> all() {
    return List.of(
        new Check("budgets in the millions", WholePlanChecks::budgets).needing(INTEGER_VARIABLES),
        new Check("big-M rows", WholePlanChecks::bigMs).needing(INTEGER_VARIABLES),
        new Check("plans that are exact in decimals", WholePlanChecks::decimals)
            .needing(INTEGER_VARIABLES),
        new Check("a starting plan is only a hint", WholePlanChecks::starts)
            .needing(INTEGER_VARIABLES));
  }

  private static void budgets(Solver solver) {
    for (int seed = 0; seed < 12; seed++) {
      knapsack(new SplittableRandom(seed)).solve(solver);
    }
  }

  /** Some choice of items overspends by 1 to 3. The optimum comes from trying every choice. */
  private static Example knapsack(SplittableRandom random) {
    int items = random.nextInt(4, 9);
    double[] prices = random.ints(items, 1_000_000, 10_000_000).asDoubleStream().toArray();
    double[] values = random.ints(items, 1, 21).asDoubleStream().toArray();
    int choices = 1 << items;
    double budget =
        total(prices, random.nextInt(choices) | random.nextInt(1, choices)) - random.nextInt(1, 4);
    double best =
        IntStream.range(0, choices)
            .filter(choice -> total(prices, choice) <= budget)
            .mapToDouble(choice -> total(values, choice))
            .max()
            .orElseThrow();
    return binaries(max(values).atMost(budget, prices), items).optimum(best);
  }

  private static double total(double[] amounts, int choice) {
    return IntStream.range(0, amounts.length)
        .mapToDouble(item -> (choice >> item & 1) * amounts[item])
        .sum();
  }

  private static void bigMs(Solver solver) {
    for (double big : BIG_MS) {
      fixedCharges(big).solve(solver);
      // Jobs of 14 and 17 hours, ready at 2 and 5. The first binary says which goes first.
      binaries(min(0, 7, 8), 1)
          .atMost(-14, -big, 1, -1)
          .atMost(big - 17, big, -1, 1)
          .atLeast(2, 0, 1, 0)
          .atLeast(5, 0, 0, 1)
          .optimum(7 * 2 + 8 * 16)
          .solve(solver);
    }
  }

  /** Two sites cost 180 and 10 to open, and 1 and 5 a unit. The second makes the 4 units. */
  private static Example fixedCharges(double big) {
    return binaries(min(180, 10, 1, 5), 2)
        .atMost(0, -big, 0, 1, 0)
        .atMost(0, 0, -big, 0, 1)
        .atLeast(4, 0, 0, 1, 1)
        .optimum(10 + 5 * 4);
  }

  /** Each program is built around a plan, so its optimum is no worse than that. */
  private static void decimals(Solver solver) {
    for (PlantedKind kind : PlantedKind.values()) {
      for (int seed = 0; seed < 8; seed++) {
        DecimalProgram planted = kind.program(seed);
        double known =
            planted.columns().stream()
                .mapToDouble(column -> column.cost().multiply(column.planted()).doubleValue())
                .sum();
        String label = planted.text().strip().replaceAll("\\n ?", "; ");
        Example example = new Example(label, planted.rounded(), Status.OPTIMAL, known);
        Answer answer = solver.solve(example.program(), Limits.none());
        double found = example.requireStatus(Status.OPTIMAL, answer).objective();
        if (found > known + 1e-6 * Math.max(1, Math.abs(known))) {
          throw example.fault("a plan costs " + known + ", but the answer is " + found);
        }
      }
    }
  }

  /** The plans are in turn poor, infeasible, not whole, and too short. */
  private static void starts(Solver solver) {
    Example example = fixedCharges(100);
    for (double[] plan : new double[][] {{1, 1, 9, 9}, {0, 0, 0, 0}, {0.04, 0, 4, 0}, {1}}) {
      Answer answer = solver.resolve(example.program(), Answer.limit(0, plan), Limits.none());
      example.when("from " + Arrays.toString(plan)).confirm(solver, answer);
    }
  }

  private static Sketch binaries(Sketch sketch, int count) {
    IntStream.range(0, count).forEach(column -> sketch.bounds(column, 0, 1));
    return sketch.integers(count);
  }
}
