package org.fuzzyplex.internal.compromise;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.GainRows;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.GoalValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.RowTolerances;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * Finds, among the plans at a level that are as good for every objective, one that uses the rows'
 * tolerances least. It maximises Σμ over the rows' memberships, so no other plan dominates it.
 */
public final class LeastViolation {
  private final SolveContext context;
  private final ToleranceReading reading;
  private final RowTolerances tolerances;
  private final int firstMembership;

  /**
   * Every level shares this program's matrix. Its last rows are the objectives, still unbounded.
   */
  private final Supplier<CrispProgram> unbound = Suppliers.memoize(this::build);

  /** Takes the reading whose plans are improved. */
  public LeastViolation(SolveContext context, ToleranceReading reading) {
    this.context = context;
    this.reading = reading;
    tolerances = reading.tolerances();
    firstMembership = tolerances.strict().linear().columnCount();
  }

  /** Solves a level by a compromise, and improves each plan before it is evaluated. */
  public Solution solve(double level, Compromise compromise, Evaluation evaluation) {
    Solution found =
        compromise.solve(
            reading.at(level), (program, answer) -> evaluation.of(program, improve(answer, level)));
    // Improving a plan takes a solve, which must not wait until someone reads the front.
    found.front = List.copyOf(found.front);
    Supplier<List<Solution>> search = found.frontSearch;
    found.frontSearch = search == null ? null : () -> List.copyOf(search.get());
    return found;
  }

  /** Returns the outcome with a plan that is not dominated. Its duals still hold. */
  public CheckedAnswer improve(CheckedAnswer outcome, double level) {
    if (!outcome.isOptimal()) {
      return outcome;
    }
    double before = totalMembership(outcome);
    if (tolerances.names().size() - before <= Tolerances.MEMBERSHIP_GAIN) {
      return outcome;
    }
    CheckedAnswer better =
        FixedOptimum.solve(
            "the optimum",
            easing -> context.solver().solve(holding(outcome.values(), level, easing), outcome));
    if (better.status() == Status.LIMIT) {
      return better.withValues(outcome.values()).withBound(outcome.bound());
    }
    if (!better.isOptimal()) {
      context
          .warnings()
          .inexact(
              "a plan may use more of the tolerances than it needs, since "
                  + better.reason().orElse("the search for a better one ended early"));
    }
    return better.hasValues() && totalMembership(better) > before + Tolerances.MEMBERSHIP_GAIN
        ? outcome.withValues(Arrays.copyOf(better.values(), firstMembership))
        : outcome;
  }

  private double totalMembership(CheckedAnswer outcome) {
    return GoalValue.ofRows(tolerances, outcome.values()).stream()
        .mapToDouble(GoalValue::membership)
        .sum();
  }

  private CrispProgram holding(double[] plan, double level, double easing) {
    CrispProgram program = unbound.get();
    LinearProgram linear = program.linear();
    double[] lower = new double[linear.columnCount()];
    double[] upper = new double[lower.length];
    Arrays.setAll(
        lower,
        column ->
            column < firstMembership ? linear.columnLower(column) : Math.max(0, level - easing));
    Arrays.setAll(upper, linear::columnUpper);
    List<CrispObjective> objectives = tolerances.strict().objectives();
    double[] gains =
        objectives.stream()
            .mapToDouble(each -> each.gainAt(plan) - easing * Math.max(1, each.sizeAt(plan)))
            .toArray();
    return GainRows.atLeast(program.withColumnBounds(lower, upper), gains);
  }

  private CrispProgram build() {
    CrispProgram.Builder builder = tolerances.strict().columnsOnly();
    tolerances.names().forEach(name -> builder.addColumn(name + ".membership", 0, 1, false));
    tolerances.addRows(builder, goal -> firstMembership + goal);
    GainRows.add(builder, tolerances.strict().objectives());
    double[] costs = new double[firstMembership + tolerances.names().size()];
    Arrays.fill(costs, firstMembership, costs.length, 1);
    return builder.build(
        List.of(new CrispObjective("the rows' memberships", Sense.MAXIMIZE, costs, 0)));
  }
}
