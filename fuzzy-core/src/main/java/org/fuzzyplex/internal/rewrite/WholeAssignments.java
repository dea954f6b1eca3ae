package org.fuzzyplex.internal.rewrite;

import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.VariableResult;

/**
 * Keeps the plans of an assignment whole, under any method.
 *
 * <p>The rows of an assignment have only whole vertices, so it is first solved as a linear program.
 * A method that adds rows of its own may find a plan between vertices. Only then is the model
 * solved again, with binary variables. A whole plan that is best among all plans is also best among
 * the whole ones, so no method needs to say what it does.
 */
public final class WholeAssignments {
  private WholeAssignments() {}

  /** Returns whether a model is an assignment whose variables are still continuous. */
  public static boolean isRelaxed(FuzzyModel model) {
    return model.grid().isPresent()
        && model.grid().get().isAssignment()
        && model.has(Variable.Kind.CONTINUOUS);
  }

  /** Returns whether every plan of a solution is whole. */
  public static boolean isWhole(Solution solution) {
    for (Solution part : solution.parts()) {
      for (VariableResult share : part.variables) {
        if (Math.abs(share.value() - Math.rint(share.value())) > Tolerances.WHOLE_SHARE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the assignment with binary variables. */
  public static Rewrite binary(FuzzyModel model) {
    return Rewrite.byNames(model, model.withBinaryVariables());
  }
}
