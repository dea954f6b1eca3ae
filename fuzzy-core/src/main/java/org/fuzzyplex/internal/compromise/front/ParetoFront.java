package org.fuzzyplex.internal.compromise.front;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.compromise.PayoffTable;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.GainRows;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.LazyList;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;

/**
 * Finds the plans that no other plan beats: the exact corners for two objectives over continuous
 * variables, and otherwise a grid of points.
 */
public final class ParetoFront implements Compromise {
  private static final int USUAL_POINTS = 11;

  /** About this many plans are enough for a picture of a front. */
  private static final int SKETCHED_PLANS = 25;

  private final SolveContext context;
  private final OptionalInt points;

  /** Takes the count of bounds on each further objective, if the user gave one. */
  public ParetoFront(SolveContext context, OptionalInt points) {
    this.context = context;
    this.points = points;
  }

  /** Returns a few plans of the front. Very many objectives get none. */
  public static List<Solution> sketch(
      SolveContext context, CrispProgram read, Evaluation evaluation) {
    int points = (int) Math.pow(SKETCHED_PLANS, 1.0 / (read.objectives().size() - 1));
    return points < 2
        ? List.of()
        : new ParetoFront(context, OptionalInt.of(points)).solve(read, evaluation).front;
  }

  @Override
  public Solution solve(CrispProgram read, Evaluation evaluation) {
    CrispProgram program = read;
    List<CrispObjective> objectives = program.objectives();
    if (objectives.isEmpty()) {
      throw new InputException("pareto needs objectives, but the model has none");
    }
    boolean exact = points.isEmpty() && objectives.size() == 2 && !program.linear().hasIntegers();
    if (!exact) {
      EpsilonGrid.requireFewEnough(objectives.size(), points.orElse(USUAL_POINTS));
      CrispProgram.Builder builder = program.toBuilder();
      GainRows.add(builder, objectives);
      program = builder.build(objectives);
    }
    PayoffTable table = new PayoffTable(context.solver(), Map.of());
    CheckedAnswer first = table.add(program);
    List<FrontPoint> ends =
        table.plans().stream().map(plan -> FrontPoint.of(plan, objectives)).toList();
    if (!first.isOptimal()) {
      return ends.isEmpty()
          ? Solution.of(first)
          : report(
              read, evaluation, new FrontSearch(FrontPoint.undominated(ends), Optional.of(first)));
    }
    if (objectives.stream().allMatch(objective -> table.span(objective).isFlat())) {
      Solution single =
          report(read, evaluation, new FrontSearch(ends.subList(0, 1), Optional.empty()));
      single.warnings.aboutPlan(whyOnePlan(objectives));
      return single;
    }
    return report(
        read,
        evaluation,
        exact
            ? FrontCorners.between(context, program, table)
            : new EpsilonGrid(context.solver(), program, table, points.orElse(USUAL_POINTS))
                .search(first));
  }

  private static Solution report(CrispProgram read, Evaluation evaluation, FrontSearch found) {
    Solution result = status(found);
    if (found.points().stream().anyMatch(FrontPoint::hasGap)) {
      result.warnings.inexact("the front is solved only to the gap, so other plans may beat these");
    }
    List<FrontPoint> plans = found.points();
    result.front =
        LazyList.of(plans.size(), index -> evaluation.of(read, plans.get(index).answer()));
    return result;
  }

  private static Solution status(FrontSearch found) {
    if (found.halt().isEmpty()) {
      return Solution.of(Status.OPTIMAL);
    }
    CheckedAnswer halt = found.halt().get();
    // Each objective has an optimum, so "infeasible" or "unbounded" can only be the backend's slip.
    return Solution.of(halt.status() == Status.LIMIT ? Status.LIMIT : Status.FAILED)
        .reason(
            "the front is not complete: "
                + halt.reason().orElse("the solver lost the plans that it had found"));
  }

  private static String whyOnePlan(List<CrispObjective> objectives) {
    List<String> names = objectives.stream().map(CrispObjective::name).toList();
    return (names.size() == 1
            ? names.get(0) + " is the only objective"
            : Phrases.list(names) + " do not conflict")
        + ", so the front is one plan";
  }
}
