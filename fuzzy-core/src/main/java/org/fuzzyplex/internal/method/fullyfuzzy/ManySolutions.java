package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * Picks a non-negative solution of a system whose equations have many. Row reduction cannot tell
 * whether there is one, so the backend does.
 */
final class ManySolutions {

  private ManySolutions() {}

  /** Returns the solution of least total width, and warns whether there are others. */
  static CheckedAnswer narrowest(SolveContext context, FuzzyVariableRewrite rewrite) {
    PointColumns columns = rewrite.columns();
    double[] widths = new double[columns.count()];
    for (int variable = 0; variable < context.model().variables().size(); variable++) {
      widths[columns.of(variable).d()] += 1;
      widths[columns.of(variable).a()] -= 1;
    }
    CrispProgram program =
        rewrite.program(List.of(new CrispObjective("width", Sense.MINIMIZE, widths, 0)));
    CheckedAnswer outcome = context.solver().solve(program, null);
    if (outcome.status() == Status.INFEASIBLE) {
      return outcome.because(
          "the equations have many solutions, but in none is every variable a non-negative fuzzy"
              + " number within its bounds");
    }
    if (outcome.isOptimal()) {
      context
          .warnings()
          .aboutPlan(
              isAlone(context, program, outcome)
                  ? "the equations have many solutions, but only this one is non-negative and in"
                      + " bounds"
                  : "the system has many solutions; this is a non-negative one of least total"
                      + " width");
    }
    return outcome.withoutDuals();
  }

  /** Only on a single point do the two optima of an arbitrary direction coincide. */
  private static boolean isAlone(SolveContext context, CrispProgram program, CheckedAnswer found) {
    double[] plan = found.values();
    double[] direction = new Random(1).doubles(plan.length, 1, 2).toArray();
    double distinct = Tolerances.DISTINCT_SOLUTION * SystemEquations.largest(plan);
    for (Sense sense : Sense.values()) {
      CrispObjective objective = new CrispObjective("probe", sense, direction, 0);
      CheckedAnswer other =
          context.solver().solve(program.withObjectives(List.of(objective)), found);
      if (!other.isOptimal()
          || IntStream.range(0, plan.length)
              .anyMatch(column -> Math.abs(other.values()[column] - plan[column]) > distinct)) {
        return false;
      }
    }
    return true;
  }
}
