package org.fuzzyplex.internal.compromise.goal;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.compromise.PayoffTable;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.reading.RowTolerances;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/** Says in plain words why goals need no compromise, or allow none. */
final class GoalExplanations {
  private GoalExplanations() {}

  /** Returns warnings of the objectives that have one value in every plan of the payoff table. */
  static List<String> flatSpans(SolveContext context, RowTolerances rows, PayoffTable table) {
    List<CrispObjective> objectives = rows.strict().objectives();
    List<String> flat =
        objectives.stream()
            .filter(
                objective ->
                    !context.choices().preferences.ranges().containsKey(objective.name())
                        && table.span(objective).isFlat())
            .map(CrispObjective::name)
            .toList();
    if (flat.size() > 1 && flat.size() == objectives.size()) {
      return List.of(
          Phrases.list(flat)
              + " do not conflict: one plan is best for all of them, so there is nothing to trade"
              + " off");
    }
    String cause =
        objectives.size() == 1 && rows.names().isEmpty()
            ? " is the only goal"
            : " does not conflict with any other goal";
    return flat.stream().map(name -> name + cause + ", so it is held at its best").toList();
  }

  /** Returns an outcome that ended the payoff table early, saying what its plan is not. */
  static CheckedAnswer noCompromise(CheckedAnswer early) {
    return early.hasValues()
        ? early.because(
            early.reason().orElse("the solve ended early") + ", so this plan is no compromise yet")
        : early;
  }

  /**
   * Explains why no plan reaches the worst value of every goal.
   *
   * @param loosest the program with every tolerance used up
   */
  static CheckedAnswer outOfReach(SolveContext context, CrispProgram loosest, PayoffTable table) {
    List<String> needs = new ArrayList<>();
    for (CrispObjective objective : loosest.objectives()) {
      CheckedAnswer alone =
          context.solver().solve(loosest.withObjectives(List.of(objective)), null);
      if (!alone.isOptimal() && alone.status() != Status.UNBOUNDED) {
        return alone;
      }
      double worst = table.span(objective).worst();
      String need =
          objective.name()
              + (objective.sense() == Sense.MAXIMIZE ? " of at least " : " of at most ")
              + Rounding.text(worst + objective.constant());
      if (alone.isOptimal()
          && objective.sense().sign() * (objective.termsAt(alone.values()) - worst) > 0) {
        return CheckedAnswer.without(
            Status.INFEASIBLE,
            "a goal is out of reach: it needs "
                + need
                + ", and the best that any plan gives is "
                + Rounding.text(objective.valueAt(alone.values())));
      }
      needs.add(need);
    }
    return CheckedAnswer.without(
        Status.INFEASIBLE,
        "the goals are out of reach together, though each can be met alone: no plan has "
            + Phrases.list(needs)
            + "; relax a worst value");
  }
}
