package org.fuzzyplex.internal.method.scenarios;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The options of the method {@code scenarios}. */
public record ScenarioOptions(
    OptionalInt draws, long seed, OptionalDouble tail, OptionalDouble feasible) {
  /** Returns the options that ask only for a share of safe draws. */
  public static ScenarioOptions forShare(double share) {
    return new ScenarioOptions(
        OptionalInt.empty(), 1, OptionalDouble.empty(), OptionalDouble.of(share));
  }
}
