package org.fuzzyplex.internal.reading;

import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;

/**
 * How a model's fuzzy data are read into a crisp program. An instance belongs to one solve, so it
 * may keep what its levels share.
 */
public interface CrispReading {
  /**
   * Returns the program at a level, which a reading without levels ignores. Its first columns are
   * the model's variables, its objectives are the model's, and each row of the model owns at least
   * one of its rows.
   */
  CrispProgram at(double level);

  /**
   * Returns which rows are ranked, if all the others take each number at a point that moves with
   * it. Duals then give the slopes of the optimum. Otherwise those have to be measured.
   */
  default Optional<Predicate<Constraint>> rankedRows() {
    return Optional.empty();
  }
}
