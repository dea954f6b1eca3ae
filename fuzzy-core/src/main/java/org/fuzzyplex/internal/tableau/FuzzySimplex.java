package org.fuzzyplex.internal.tableau;

import java.util.Optional;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.RankedProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.working.Working;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.Status;

/**
 * The tableau simplex with ranked rows and fuzzy reduced costs (Juni Khyat 10(9), Method 2). It is
 * dense and meant to be followed by hand, and it reaches the optimum of the method {@code ranking}.
 */
public final class FuzzySimplex implements Method {
  private static final int MOST_ROWS = 100;
  private static final int MOST_VARIABLES = 200;

  /** Ranks are doubles, so rows that depend on each other cancel only to about this share. */
  private static final double ROUNDING_OF_RANKS = 1e-12;

  /** Badly scaled rows truly cancel further than that; a second try takes the ranks as exact. */
  private static final double ROUNDING_OF_TABLEAU = 1e-50;

  @Override
  public String id() {
    return "fuzzy-simplex";
  }

  @Override
  public String description() {
    return "The tableau simplex with fuzzy reduced costs, for small models; shows its steps";
  }

  @Override
  public ResultBuilder solve(Run run) {
    CrispProgram program = program(run);
    requireSmallAndContinuous(run.model());
    ResultBuilder result = attempt(run, program, ROUNDING_OF_RANKS);
    return result.status() == Status.FAILED ? attempt(run, program, ROUNDING_OF_TABLEAU) : result;
  }

  private static ResultBuilder attempt(Run run, CrispProgram program, double cancelled) {
    Working working = new Working(run);
    return new TwoPhases(run, program, working, cancelled).solve().steps(working.steps());
  }

  /** Returns the ranked program, which has the same optimal bases. */
  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    return Optional.of(program(run));
  }

  private CrispProgram program(Run run) {
    run.ranker().requireLinear(id());
    return RankedProgram.of(run);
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
