package org.fuzzyplex.internal.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.solver.LinearProgram;

/** The parameters in which a run of SCIP differs from SCIP's defaults. */
final class ScipSettings {
  /** With fewer entries, clearing hash tables of the usual size takes longer than solving. */
  private static final int FEW_ENTRIES = 1000;

  private ScipSettings() {}

  static void apply(Request request, MPSolver solver, MPSolverParameters parameters) {
    LinearProgram program = request.scaled().program();
    List<String> settings = new ArrayList<>();
    settings.add("misc/catchctrlc = FALSE");
    // This step fills a table with an entry for each item and each unit of the budget.
    settings.add("constraints/knapsack/dualpresolving = FALSE");
    if (program.matrix().entryCount() < FEW_ENTRIES) {
      settings.add("misc/usesmalltables = TRUE");
    }
    if (Tolerances.largestIntegerEntry(program) > Tolerances.DOUBTFUL_M) {
      // This propagator counts up to an equation's coefficients, and cannot be stopped.
      settings.add("constraints/linear/rangedrowpropagation = FALSE");
    }
    if (request.careful()) {
      settings.add("presolving/maxrounds = 0");
      settings.add("lp/checkfarkas = FALSE");
    }
    request.limits().nodes().ifPresent(count -> settings.add("limits/totalnodes = " + count));
    // Our gap divides by max(1, |value|), and SCIP's by min(|value|, |bound|), which is no larger.
    // So SCIP's gap and its absolute gap each imply ours when they are given the same number.
    double gap = request.limits().gap();
    parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, gap);
    settings.add("limits/absgap = " + withoutPoint(gap * request.scaled().costFactor()));
    parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, Tolerances.SCIP_FEASIBILITY);
    if (!solver.setSolverSpecificParametersAsString(String.join("\n", settings))) {
      throw new IllegalStateException("SCIP refused the settings " + settings);
    }
  }

  /** Writes 0.25 as 25e-2, since C reads a decimal point by the user's locale. */
  private static String withoutPoint(double number) {
    BigDecimal decimal = BigDecimal.valueOf(Math.min(number, Tolerances.INFINITE));
    return decimal.unscaledValue() + "e" + -decimal.scale();
  }
}
