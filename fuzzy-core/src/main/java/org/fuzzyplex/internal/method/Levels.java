package org.fuzzyplex.internal.method;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.engine.Sweep;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.model.InputException;

/** The option {@code levels} of the methods that run over levels. */
final class Levels {
  private static final String TENTHS = "0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1";

  /** Levels that default to 0, 0.1, ..., 1. */
  static final Option OPTION =
      Option.numbers("levels", "the levels to solve at", 0, 1).withDefault(TENTHS);

  private Levels() {}

  /** Returns the run's levels, ascending and each once; the tenths if none were given. */
  static double[] of(Run run) {
    double[] given =
        run.options().has(OPTION)
            ? run.options().numbers(OPTION)
            : Arrays.stream(TENTHS.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    double[] levels = Arrays.stream(given).sorted().distinct().toArray();
    if (levels.length > Sweep.MOST_LEVELS) {
      throw new InputException(
          run.method()
              + " takes at most "
              + Sweep.MOST_LEVELS
              + " levels, but was given "
              + levels.length);
    }
    return levels;
  }

  /** Returns the level, if the run has exactly one. */
  static OptionalDouble single(Run run) {
    double[] levels = of(run);
    return levels.length == 1 ? OptionalDouble.of(levels[0]) : OptionalDouble.empty();
  }
}
