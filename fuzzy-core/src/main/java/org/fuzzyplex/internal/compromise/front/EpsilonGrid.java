package org.fuzzyplex.internal.compromise.front;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.internal.compromise.PayoffTable;
import org.fuzzyplex.internal.compromise.PayoffTable.Span;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.GainRows;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The augmented ε-constraint method (Mavrotas, 2009). It optimises the first objective under evenly
 * spaced bounds on each of the others, from its worst value to its best.
 *
 * <p>The augmentation is exact: in place of a small weight on the others, a second solve maximises
 * their sum among the ties. Where every bound has a dual, there are no such ties. A solve is also
 * spared where the plan for looser bounds already meets these, or where those had no plan.
 */
final class EpsilonGrid {
  /** Bounds on the gains, with their plan if they have one. */
  private record Cell(double[] bounds, @Nullable FrontPoint point) {
    boolean settles(double[] stricter) {
      for (int index = 0; index < bounds.length; index++) {
        if (bounds[index] > stricter[index]) {
          return false;
        }
      }
      return point == null || point.reaches(stricter);
    }
  }

  private final ProgramSolver solver;
  private final CrispProgram program;
  private final List<CrispObjective> objectives;

  /** The bounds to try for each objective, the loosest first. The first objective has none. */
  private final List<List<Double>> axes = new ArrayList<>();

  private final List<Cell> cells = new ArrayList<>();

  /** Takes a program that ends in {@link GainRows} for its objectives, and its payoff table. */
  EpsilonGrid(ProgramSolver solver, CrispProgram program, PayoffTable table, int points) {
    this.solver = solver;
    objectives = program.objectives();
    double[] weights = new double[objectives.size()];
    axes.add(List.of(Double.NEGATIVE_INFINITY));
    for (int index = 1; index < objectives.size(); index++) {
      Span span = table.span(objectives.get(index));
      int sign = -objectives.get(index).sense().sign();
      axes.add(evenlySpaced(sign * span.worst(), sign * span.best(), span.isFlat() ? 1 : points));
      weights[index] =
          1 / (span.isFlat() ? Math.max(1, span.size()) : Math.abs(span.best() - span.worst()));
    }
    this.program =
        program.withObjectives(
            List.of(
                objectives.get(0),
                CrispObjective.blend("the further objectives", objectives, weights)));
    for (int favoured = 0; favoured < objectives.size(); favoured++) {
      double[] bounds = axes.stream().mapToDouble(axis -> axis.get(0)).toArray();
      bounds[favoured] = Collections.max(axes.get(favoured));
      cells.add(new Cell(bounds, FrontPoint.of(table.plans().get(favoured), objectives)));
    }
  }

  /** Refuses a grid that is too large, before any of it is solved. */
  static void requireFewEnough(int objectives, int points) {
    if (Math.pow(points, objectives - 1) > FrontSearch.MOST_POINTS) {
      throw new InputException(
          "%s for each of %s make more than %s; choose fewer, as in pareto:points=%d"
              .formatted(
                  Phrases.count(points, "point"),
                  Phrases.count(objectives - 1, "further objective"),
                  Phrases.count(FrontSearch.MOST_POINTS, "program"),
                  (int) Math.pow(FrontSearch.MOST_POINTS, 1.0 / (objectives - 1))));
    }
  }

  /** Solves the grid, starting from the plan that favours the first objective. */
  FrontSearch search(CheckedAnswer start) {
    List<List<Double>> grid = Lists.cartesianProduct(axes);
    CheckedAnswer latest = start;
    for (int index = 0; index < grid.size(); index++) {
      double[] bounds = Doubles.toArray(grid.get(index));
      if (cells.stream().anyMatch(cell -> cell.settles(bounds))) {
        continue;
      }
      solver.progress("point " + (index + 1) + " of " + grid.size());
      CheckedAnswer outcome = solve(bounds, latest);
      if (outcome.isOptimal()) {
        cells.add(new Cell(bounds, FrontPoint.of(outcome, objectives)));
        latest = outcome;
      } else if (outcome.status() == Status.INFEASIBLE) {
        cells.add(new Cell(bounds, null));
      } else {
        return new FrontSearch(undominated(), Optional.of(outcome));
      }
    }
    return new FrontSearch(undominated(), Optional.empty());
  }

  private CheckedAnswer solve(double[] bounds, CheckedAnswer earlier) {
    CrispProgram bounded = GainRows.atLeast(program, bounds);
    CheckedAnswer first = solver.solve(bounded, earlier);
    double[] duals = first.duals().orElse(null);
    boolean priced =
        duals != null
            && IntStream.range(1, bounds.length)
                .allMatch(
                    index -> isPriced(index, duals[duals.length - bounds.length + index], first));
    return priced ? first : Priorities.finish(solver, bounded, first);
  }

  /** A dual counts if, over the objective's whole span, it would change the first one visibly. */
  private boolean isPriced(int objective, double dual, CheckedAnswer outcome) {
    List<Double> axis = axes.get(objective);
    double span = axis.get(axis.size() - 1) - axis.get(0);
    return Math.abs(dual) * span
        > Tolerances.REPEATED_OPTIMUM * Math.max(1, objectives.get(0).sizeAt(outcome.values()));
  }

  private List<FrontPoint> undominated() {
    return FrontPoint.undominated(
        cells.stream().flatMap(cell -> Stream.ofNullable(cell.point)).toList());
  }

  private static List<Double> evenlySpaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToObj(step -> step == count - 1 ? to : from + (to - from) * step / (count - 1))
        .toList();
  }
}
