package org.fuzzyplex.method;

import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/**
 * A way to find a plan for a fuzzy model. The built-in methods implement it as plugins do. Most
 * methods are one {@link Reading}; one that searches in its own way implements {@link #solve}.
 * Implementations keep nothing between solves, and are safe between threads.
 *
 * <pre>{@code
 * Method mine = Method.of((context, level) -> crispModel(context.model(), level), Levels.at(0.5));
 * Result result = Fuzzyplex.create().solve(model, Settings.defaults().withMethod(mine));
 * }</pre>
 */
@FunctionalInterface
public interface Method {
  /** Returns the method that solves a reading's crisp model at these levels. */
  static Method of(Reading reading, Levels levels) {
    return new ReadingMethod(Objects.requireNonNull(reading), Objects.requireNonNull(levels));
  }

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

  /**
   * Returns whether the user may choose its compromise, which {@link MethodContext#solve(Reading,
   * Levels)} applies. If not, any but {@code priority} is refused for it.
   */
  default boolean takesCompromise() {
    return false;
  }

  /** Returns whether it reads tolerances. If not, a model that has one gets a warning. */
  default boolean usesTolerances() {
    return false;
  }

  /**
   * Returns whether it allows for a parameter being one quantity wherever it stands. If not, a
   * model in which the entries of one parameter can cancel is refused for it.
   */
  default boolean usesParameters() {
    return false;
  }
}
