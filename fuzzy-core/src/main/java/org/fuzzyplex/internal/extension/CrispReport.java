package org.fuzzyplex.internal.extension;

import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.LinearProgram;

/**
 * Reports a plugin's plan of crisp variables. It has no duals, since those of the plugin's program
 * price an objective that is not the model's.
 *
 * @param ending the status and the reason
 */
record CrispReport(SolveContext context, CheckedAnswer ending) {
  /** Reads the rows from the crisp model that was solved, if it has them all. */
  Solution of(Result solved, double[] values) {
    if (CrispImport.fuzzyPart(solved.model()).isPresent()) {
      return of(values);
    }
    CrispImport imported = new CrispImport(context.model(), solved.model());
    if (!imported.coversEveryRow()) {
      return of(values);
    }
    double[] columns = new double[solved.variables().size()];
    for (int variable = 0; variable < columns.length; variable++) {
      columns[imported.column(variable)] = solved.variables().get(variable).value();
    }
    return report(imported.program().withObjectives(RankedReading.objectives(context)), columns);
  }

  /**
   * Reads the rows by their ranks. The plan need not meet those, so their bounds are moved out to
   * it: what lies beyond a bound would be taken for a backend's rounding, and blur the row's risk.
   */
  Solution of(double[] values) {
    CrispProgram ranked = RankedReading.of(context);
    LinearProgram linear = ranked.linear();
    double[] lower = linear.matrix().times(values);
    double[] upper = lower.clone();
    for (int row = 0; row < lower.length; row++) {
      lower[row] = Math.min(lower[row], linear.rowLower(row));
      upper[row] = Math.max(upper[row], linear.rowUpper(row));
    }
    return report(ranked.withRowBounds(lower, upper), values);
  }

  private Solution report(CrispProgram program, double[] values) {
    return CrispPlan.report(context, program, ending.withValues(values));
  }
}
