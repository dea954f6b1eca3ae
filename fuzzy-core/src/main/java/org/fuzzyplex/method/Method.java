package org.fuzzyplex.method;

import java.util.Optional;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/**
 * A way to find a plan for a fuzzy model, usually by rewriting it as crisp ones. Implementations
 * keep nothing between solves, and are safe between threads.
 *
 * <pre>{@code
 * Method mine = context -> {
 *   FuzzyModel crisp = rewrite(context.model(), context.ranking());
 *   return context.report(context.solve(crisp));
 * };
 * Result result = Fuzzyplex.create().solve(model, Settings.defaults().withMethod(mine));
 * }</pre>
 */
@FunctionalInterface
public interface Method {
  /**
   * Finds a plan for the context's model, and has the context report it.
   *
   * @throws InputException with the place and the reason, if the method does not apply to the model
   */
  MethodResult solve(MethodContext context);

  /** Returns the one crisp model that the method comes down to, if it does, for export. */
  default Optional<FuzzyModel> crispModel(MethodContext context) {
    return Optional.empty();
  }

  /** Returns whether it takes fuzzy variables. If not, a model that has one is refused for it. */
  default boolean takesFuzzyVariables() {
    return false;
  }

  /** Returns whether it reads tolerances. If not, a model that has one gets a warning. */
  default boolean usesTolerances() {
    return false;
  }

  /**
   * Returns whether it allows for a parameter being one quantity wherever it stands. If not, a
   * model that uses a parameter twice gets a warning.
   */
  default boolean usesParameters() {
    return false;
  }
}
