package org.fuzzyplex.internal.compromise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.CostEndsReading;
import org.fuzzyplex.internal.reading.CrispModel;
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
public final class CostEndsCompromise implements Compromise {
  /** Where the model's own objectives start: after the two ends. */
  private static final int OWN_OBJECTIVES = 2;

  private final SolveContext context;
  private final Priorities lowSeries;
  private final Priorities highSeries;
  private final Priorities middleSeries;

  /** Starts a series of models, each as a {@link CostEndsReading} gives it. */
  public CostEndsCompromise(SolveContext context) {
    this.context = context;
    lowSeries = new Priorities(context);
    highSeries = new Priorities(context);
    middleSeries = new Priorities(context);
  }

  @Override
  public Solution solve(CrispModel model) {
    CrispProgram program = model.program();
    CrispObjective low = program.objectives().get(0);
    CrispObjective high = program.objectives().get(1);
    CheckedAnswer forLow = lowSeries.solveNext(program.withObjectives(List.of(low, high)));
    if (!forLow.isOptimal()) {
      return unsolved(model, forLow);
    }
    CheckedAnswer forHigh = highSeries.solveNext(program.withObjectives(List.of(high, low)));
    if (!forHigh.isOptimal()) {
      return unsolved(model, forHigh);
    }
    if (agree(low, forLow, forHigh) || agree(high, forLow, forHigh)) {
      CheckedAnswer shared =
          breakingTies(program, List.of(low, high), List.of(), lowSeries, program::withObjectives);
      return shared.isOptimal() ? report(model, shared).satisfaction(1) : unsolved(model, shared);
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
        ? report(model, middle).satisfaction(Math.max(0, middle.values()[satisfaction]))
        : unsolved(model, middle);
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
    objectives.addAll(program.objectives().subList(OWN_OBJECTIVES, program.objectives().size()));
    objectives.addAll(last);
    CheckedAnswer outcome = series.solveNext(withObjectives.apply(objectives));
    if (outcome.status() != Status.UNBOUNDED) {
      return outcome;
    }
    CrispObjective ranked = objectives.remove(first.size());
    outcome = series.solveNext(withObjectives.apply(objectives));
    if (outcome.isOptimal()) {
      context.warn(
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

  private static Solution report(CrispModel model, CheckedAnswer outcome) {
    return model.report(outcome.withoutDuals());
  }

  private static Solution unsolved(CrispModel model, CheckedAnswer outcome) {
    return outcome.status() == Status.UNBOUNDED
        ? report(model, outcome).reason("an objective is unbounded for some costs inside the cuts")
        : report(model, outcome);
  }
}
