package org.fuzzyplex.internal.compromise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Optimises a program's objectives in turn, each over the plans that are optimal for those before.
 */
public final class Priorities implements Compromise {
  private record Optimum(CrispObjective objective, double value, double size) {
    static Optimum of(CrispObjective objective, CheckedAnswer outcome) {
      return new Optimum(
          objective, objective.termsAt(outcome.values()), objective.sizeAt(outcome.values()));
    }

    double eased(double easing) {
      return value + objective.sense().sign() * easing * Math.max(1, size);
    }
  }

  private final ProgramSolver solver;
  private @Nullable CheckedAnswer previous;

  /** Starts a series of similar programs. */
  public Priorities(ProgramSolver solver) {
    this.solver = solver;
  }

  @Override
  public Solution solve(CrispProgram program, Evaluation evaluation) {
    return evaluation.of(program, solveNext(program));
  }

  /** Optimises the next program of the series, from where the one before ended. */
  public CheckedAnswer solveNext(CrispProgram program) {
    CheckedAnswer outcome = solve(solver, program, previous);
    previous = outcome;
    return outcome;
  }

  /**
   * Returns the plan of the last objective. Its duals and its warm start are those of the first,
   * which hold for every plan that is optimal for it. Only the first objective can find
   * "infeasible".
   *
   * @param earlier the outcome of a similar program, to start from
   */
  public static CheckedAnswer solve(
      ProgramSolver solver, CrispProgram program, @Nullable CheckedAnswer earlier) {
    return finish(solver, program, solver.solve(program, earlier));
  }

  /** Does the same, given the outcome for the program's first objective. */
  public static CheckedAnswer finish(
      ProgramSolver solver, CrispProgram program, CheckedAnswer first) {
    return finish(solver, program, first, endless -> false);
  }

  /**
   * Does the same, but may pass over a later objective that improves without end.
   *
   * @param passOver is asked about each such objective
   */
  public static CheckedAnswer finish(
      ProgramSolver solver,
      CrispProgram program,
      CheckedAnswer first,
      Predicate<CrispObjective> passOver) {
    List<CrispObjective> objectives = program.objectives();
    if (!first.isOptimal() || objectives.size() < 2) {
      return first;
    }
    List<Optimum> optima = new ArrayList<>(List.of(Optimum.of(objectives.get(0), first)));
    CheckedAnswer latest = first;
    for (CrispObjective objective : objectives.subList(1, objectives.size())) {
      String done = optima.get(optima.size() - 1).objective.name();
      CheckedAnswer start = latest;
      CheckedAnswer next =
          FixedOptimum.solve(
              "the optimum of " + done,
              easing -> solver.solve(holding(program, optima, easing, objective), start));
      if (next.isOptimal()) {
        optima.add(Optimum.of(objective, next));
        latest = next;
      } else if (next.status() != Status.UNBOUNDED) {
        return withFirstBound(next.orIncumbent(start), first, objectives.get(0));
      } else if (!passOver.test(objective)) {
        return next.because(
            objective.name() + " improves without end among the plans that are best for " + done);
      }
    }
    return withFirstBound(first.withValues(latest.values()), first, objectives.get(0));
  }

  /** A result's bound is that of the most important objective, whichever stage gave the plan. */
  private static CheckedAnswer withFirstBound(
      CheckedAnswer last, CheckedAnswer first, CrispObjective objective) {
    Bound bound = first.bound();
    return last.withBound(
        bound == null || !last.hasValues()
            ? null
            : Bound.of(objective, last.values(), bound.value()));
  }

  private static CrispProgram holding(
      CrispProgram program, List<Optimum> optima, double easing, CrispObjective objective) {
    CrispProgram.Builder builder = program.toBuilder();
    for (Optimum optimum : optima) {
      builder.addObjectiveRow(optimum.objective, optimum.eased(easing));
    }
    return builder.build(List.of(objective));
  }
}
