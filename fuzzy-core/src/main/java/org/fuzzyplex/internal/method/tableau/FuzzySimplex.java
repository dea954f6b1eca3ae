package org.fuzzyplex.internal.method.tableau;

import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispExport;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.Status;

/**
 * The tableau simplex with ranked rows and fuzzy reduced costs (Juni Khyat 10(9), Method 2). It is
 * dense and meant to be followed by hand, and it reaches the optimum of the method {@code ranking}.
 */
public final class FuzzySimplex extends BuiltIn implements Method {
  private static final int MOST_ROWS = 100;
  private static final int MOST_VARIABLES = 200;

  /** For ServiceLoader. */
  public FuzzySimplex() {
    super(
        "fuzzy-simplex",
        "The tableau simplex with fuzzy reduced costs, for small models; shows its steps");
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return this;
  }

  @Override
  public MethodResult solve(MethodContext call) {
    SolveContext context = MethodCall.contextOf(call);
    CrispProgram program = program(context);
    requireSmallAndContinuous(context.model());
    Solution result = attempt(context, program, Tolerances.CANCELLED_RANKS);
    return result.status == Status.FAILED
        ? attempt(context, program, Tolerances.CANCELLED_TABLEAU)
        : result;
  }

  /** Returns the ranked program, which has the same optimal bases. */
  @Override
  public Optional<FuzzyModel> crispModel(MethodContext call) {
    return Optional.of(CrispExport.toModel(program(MethodCall.contextOf(call))));
  }

  private static Solution attempt(SolveContext context, CrispProgram program, double cancelled) {
    ShownSteps working = new ShownSteps(context);
    Solution found = new TwoPhases(context, program, working, cancelled).solve();
    found.steps = working.steps();
    return found;
  }

  private CrispProgram program(SolveContext context) {
    context.ranks().forObjectives().requireLinear(id());
    return RankedReading.of(context);
  }

  private static void requireSmallAndContinuous(FuzzyModel model) {
    if (model.constraints().size() > MOST_ROWS || model.variables().size() > MOST_VARIABLES) {
      throw new InputException(
          ("fuzzy-simplex takes up to %s rows and %s variables, but the model has %s and %s; the"
                  + " method ranking finds the same optimum at any size")
              .formatted(
                  MOST_ROWS, MOST_VARIABLES, model.constraints().size(), model.variables().size()));
    }
    for (Variable variable : model.variables()) {
      if (variable.kind() == Variable.Kind.INTEGER) {
        throw new InputException(
            "fuzzy-simplex needs continuous variables, but %s must be whole; use the method ranking"
                .formatted(variable.name()));
      }
    }
  }
}
