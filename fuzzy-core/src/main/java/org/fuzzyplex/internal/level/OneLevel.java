package org.fuzzyplex.internal.level;

import java.util.OptionalDouble;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.Reading;

/** Solves once. The result is that of the level itself, and no list of levels. */
public record OneLevel(double level) implements Levels {
  /** For a reading that has no levels. */
  public static final OneLevel ANY = new OneLevel(1);

  @Override
  public Solution solve(Reading reading, Compromise compromise) {
    return compromise.solve(reading.at(level));
  }

  @Override
  public OptionalDouble single() {
    return OptionalDouble.of(level);
  }
}
