package org.fuzzyplex.internal.level;

import com.google.common.base.Splitter;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.Reading;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Solves at each level of the option {@code levels}, ascending and each once. */
public final class LevelList implements Levels {
  private static final String TENTHS = "0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1";

  /** Levels that default to 0, 0.1, ..., 1. */
  public static final MethodOption OPTION =
      MethodOption.of(
          "levels", "the levels to solve at", OptionType.numbers(0, 1).withDefault(TENTHS));

  private final SolveContext context;
  private final double[] levels;

  /** Takes the levels that were given, or else the tenths. */
  public LevelList(SolveContext context) {
    this.context = context;
    String given = context.options().text(OPTION);
    levels =
        Splitter.on(',')
            .splitToStream(given)
            .mapToDouble(Double::parseDouble)
            .sorted()
            .distinct()
            .toArray();
    if (levels.length > Sweep.MOST_LEVELS) {
      throw new InputException(
          context.method()
              + " takes at most "
              + Sweep.MOST_LEVELS
              + " levels, but was given "
              + levels.length);
    }
  }

  @Override
  public Solution solve(Reading reading, Compromise compromise) {
    return solveEach(level -> compromise.solve(reading.at(level)));
  }

  /** Solves each level by a function, for a method that reads a level in more than one way. */
  public Solution solveEach(DoubleFunction<Solution> solve) {
    return Sweep.over(context, levels, solve);
  }

  @Override
  public OptionalDouble single() {
    return levels.length == 1 ? OptionalDouble.of(levels[0]) : OptionalDouble.empty();
  }
}
