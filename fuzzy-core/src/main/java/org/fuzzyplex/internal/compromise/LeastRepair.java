package org.fuzzyplex.internal.compromise;

import java.util.function.Supplier;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.context.RelaxedRows;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.solver.Status;

/**
 * Repairs a solve that has no plan. The {@link RepairProgram} of the program that was infeasible
 * gives the amounts. The solve is then repeated with the rows' sides moved by them, so any method
 * and compromise choose the plan. The status stays "infeasible".
 */
public final class LeastRepair {
  private LeastRepair() {}

  /** Returns what a solve finds, or its repair if that is infeasible and rows may give way. */
  public static Solution solve(SolveContext context, Supplier<Solution> solve) {
    Solution found = solve.get();
    RelaxedRows relaxed = context.solver().relaxedRows();
    if (found.status != Status.INFEASIBLE
        || !relaxed.mayBeRepaired()
        || found.levels.stream().anyMatch(level -> level.repairTried)) {
      return found;
    }
    found.repairTried = true;
    Conflict.Source source = found.conflict.source().orElse(null);
    if (source == null) {
      return unrepaired(found, context.method() + " found no crisp rows in conflict");
    }
    ProgramSolver own = context.on(source.model()).solver();
    RepairProgram elastic = new RepairProgram(source, relaxed);
    CrispProgram program = elastic.program();
    CheckedAnswer least = own.solve(program, null);
    if (!least.isOptimal()) {
      return unrepaired(
          found,
          least.status() == Status.INFEASIBLE
              ? "there is no plan however far the relaxed rows give way"
              : least.reason().orElse("the solver did not finish"));
    }
    CheckedAnswer best = Priorities.finish(own, program, least, endless -> true);
    double[] plan = (best.isOptimal() ? best : least).values();
    // A plan that was typed or stored with few digits may miss its rows by their rounding.
    boolean holds =
        context.choices().plan != null
            && elastic.repair(plan, Tolerances.GIVEN_PLAN).rows().isEmpty();
    for (double easing : Tolerances.EASINGS.toArray()) {
      Solution again = relaxed.withMoves(elastic.moves(plan, easing), solve);
      if (again.status != Status.INFEASIBLE && again.status != Status.FAILED) {
        return holds ? again : repaired(again, found, elastic.repair(plan, Tolerances.ROUNDING));
      }
    }
    return unrepaired(found, context.method() + " has no plan even where the rows hold");
  }

  private static Solution repaired(Solution again, Solution infeasible, Repair repair) {
    if (again.status != Status.OPTIMAL) {
      again.warnings.inexact(
          "with the repair there is no optimum: "
              + (again.reason != null ? again.reason : "the objective improves without end"));
    }
    again.editParts(
        part -> {
          part.status = Status.INFEASIBLE;
          part.repair = repair;
        });
    again.repairTried = true;
    again.reason = infeasible.reason;
    again.conflict = infeasible.conflict;
    return again;
  }

  private static Solution unrepaired(Solution found, String cause) {
    found.warnings.inexact("no repair was found, since " + cause);
    return found;
  }
}
