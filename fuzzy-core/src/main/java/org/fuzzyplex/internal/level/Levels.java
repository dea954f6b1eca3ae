package org.fuzzyplex.internal.level;

import java.util.OptionalDouble;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.Reading;

/** At which levels a model is read and solved: the third of a solve's three choices. */
public interface Levels {
  /** Solves the model at these levels, and returns the whole result. */
  Solution solve(Reading reading, Compromise compromise);

  /** Returns the level, if there is exactly one and it is known without solving. */
  default OptionalDouble single() {
    return OptionalDouble.empty();
  }
}
