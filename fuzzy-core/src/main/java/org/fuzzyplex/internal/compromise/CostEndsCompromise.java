package org.fuzzyplex.internal.compromise;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;

/**
 * The plan between the optima xˡ and xᵘ of the costs' ends l and u at a level. For a maximum:
 *
 * <pre>maximise λ ≤ 1 with l·x ≥ l·xᵘ + λ(l·xˡ − l·xᵘ) and u·x ≥ u·xˡ + λ(u·xᵘ − u·xˡ)</pre>
 *
 * <p>Of several optima for one end, the one that is best for the other is taken. So λ does not
 * depend on the backend, and an optimum that both ends share is found, with λ = 1. Of several plans
 * with the highest λ, the model's own objectives choose in turn.
 */
public final class CostEndsCompromise {
  private final Warnings warnings;
  private final Evaluation evaluation;
  private final Priorities lowSeries;
  private final Priorities highSeries;
  private final Priorities middleSeries;

  /** Starts a series of levels. */
  public CostEndsCompromise(SolveContext context, Evaluation evaluation) {
    this.evaluation = evaluation;
    warnings = context.warnings();
    lowSeries = new Priorities(context.solver());
    highSeries = new Priorities(context.solver());
    middleSeries = new Priorities(context.solver());
  }

  /** Solves one level, given the ranked model and the two ends of its first objective. */
  public Solution solve(CrispProgram program, CrispObjective low, CrispObjective high) {
    CheckedAnswer forLow = lowSeries.solveNext(program.withObjectives(List.of(low, high)));
    if (!forLow.isOptimal()) {
      return unsolved(program, forLow);
    }
    CheckedAnswer forHigh = highSeries.solveNext(program.withObjectives(List.of(high, low)));
    if (!forHigh.isOptimal()) {
      return unsolved(program, forHigh);
    }
    if (agree(low, forLow, forHigh) || agree(high, forLow, forHigh)) {
      CheckedAnswer shared =
          breakingTies(program, List.of(low, high), List.of(), lowSeries, program::withObjectives);
      return shared.isOptimal()
          ? report(program, shared).satisfaction(1)
          : unsolved(program, shared);
    }
    int satisfaction = program.linear().columnCount();

    CheckedAnswer middle =
        FixedOptimum.solve(
            "the optima of the two ends",
            easing -> {
              CrispProgram.Builder builder = program.toBuilder();
              builder.addColumn("satisfaction", -easing, 1, false);
              addBetween(builder, satisfaction, low, forHigh, forLow);
              addBetween(builder, satisfaction, high, forLow, forHigh);
              CrispObjective objective = CrispObjective.maximize("satisfaction", satisfaction);
              // Between whole plans, one end can often gain at no cost to λ or to the other end.
              List<CrispObjective> ends =
                  program.linear().hasIntegers() ? List.of(low, high) : List.of();
              CrispProgram between = builder.build(List.of(objective));
              return breakingTies(
                  program, List.of(objective), ends, middleSeries, between::withObjectives);
            });
    return middle.hasValues()
        ? report(program, middle)
            .satisfaction(Doubles.constrainToRange(middle.values()[satisfaction], 0, 1))
        : unsolved(program, middle);
  }

  /**
   * Adds "the objective has come λ of the way from its value at one plan to that at its optimum".
   */
  private static void addBetween(
      CrispProgram.Builder builder,
      int satisfaction,
      CrispObjective objective,
      CheckedAnswer from,
      CheckedAnswer optimum) {
    double worst = objective.termsAt(from.values());
    int row = builder.addObjectiveRow(objective, worst);
    builder.addEntry(row, satisfaction, worst - objective.termsAt(optimum.values()));
  }

  /**
   * Optimises the first objectives, then the model's own, then the last. A rank takes in costs from
   * outside the cut, so the ranked objective may have no optimum where both ends have one.
   */
  private CheckedAnswer breakingTies(
      CrispProgram program,
      List<CrispObjective> first,
      List<CrispObjective> last,
      Priorities series,
      Function<List<CrispObjective>, CrispProgram> withObjectives) {
    List<CrispObjective> objectives = new ArrayList<>(first);
    objectives.addAll(program.objectives());
    objectives.addAll(last);
    CheckedAnswer outcome = series.solveNext(withObjectives.apply(objectives));
    if (outcome.status() != Status.UNBOUNDED) {
      return outcome;
    }
    CrispObjective ranked = objectives.remove(first.size());
    outcome = series.solveNext(withObjectives.apply(objectives));
    if (outcome.isOptimal()) {
      warnings.aboutPlan(
          "at some levels the rank of "
              + ranked.name()
              + " improves without end among the most satisfying plans, so any one is given");
    }
    return outcome;
  }

  private static boolean agree(CrispObjective objective, CheckedAnswer one, CheckedAnswer other) {
    double size = Math.max(objective.sizeAt(one.values()), objective.sizeAt(other.values()));
    return Math.abs(objective.termsAt(one.values()) - objective.termsAt(other.values()))
        <= Tolerances.SAME_OPTIMUM * size;
  }

  private Solution report(CrispProgram program, CheckedAnswer outcome) {
    return evaluation.of(program, outcome.withoutDuals());
  }

  private Solution unsolved(CrispProgram program, CheckedAnswer outcome) {
    return outcome.status() == Status.UNBOUNDED
        ? report(program, outcome)
            .reason("an objective is unbounded for some costs inside the cuts")
        : report(program, outcome);
  }
}
