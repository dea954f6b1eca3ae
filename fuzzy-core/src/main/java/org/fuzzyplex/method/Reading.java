package org.fuzzyplex.method;

import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/**
 * Turns a model's fuzzy data into a crisp model. {@link Method#of} makes a method of it, which has
 * compromises, levels, a safety target, duals, sensitivity and export.
 *
 * <p>The crisp model is tied to the fuzzy one as follows.
 *
 * <ul>
 *   <li>It has every variable, by name, and may have more.
 *   <li>Every row has one that stands for it: its namesake, or its name with {@code .lower} or
 *       {@code .upper} added. Any other row that reads the same right side is named with another
 *       such ending, so that it counts in the dual.
 *   <li>It has as many objectives, in the same order. Where one has another name, its value becomes
 *       a figure of that name, and the model's objective is reported by its rank.
 * </ul>
 */
@FunctionalInterface
public interface Reading {
  /**
   * Returns the context's model with crisp numbers. It may be called often, and for other data.
   *
   * @param level from 0 to 1; a safety target takes a higher level to be more cautious
   * @throws InputException with the place and the reason, if it does not apply to the model
   */
  FuzzyModel read(MethodContext context, double level);

  /** Returns whether it {@linkplain Method#usesParameters allows for parameters}. */
  default boolean usesParameters() {
    return false;
  }
}
