package org.fuzzyplex.method;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fuzzyplex.option.OptionType;

/**
 * The levels at which a method reads a model: one, each of a list, or the least whose plan is safe
 * enough. Immutable.
 *
 * <pre>{@code
 * static final Levels USUAL = Levels.at(0.5);
 * public List<MethodOption> options() { return USUAL.options(); }
 * public Method create(MethodOption.Settings settings) {
 *   return Method.of(reading, USUAL.orAsGiven(settings));
 * }
 * }</pre>
 */
public final class Levels {
  private enum Kind {
    ONE,
    EACH,
    SAFE
  }

  private final Kind kind;
  private final double[] values;

  private Levels(Kind kind, double... values) {
    for (double value : values) {
      checkArgument(0 <= value && value <= 1, "a level is from 0 to 1, but is %s", value);
    }
    this.kind = kind;
    this.values = values;
  }

  /** Returns one level, whose result is the whole result. */
  public static Levels at(double level) {
    return new Levels(Kind.ONE, level);
  }

  /** Returns one or more levels, each of which has its result in {@code Result.levels()}. */
  public static Levels each(double... levels) {
    checkArgument(levels.length > 0, "a run over levels needs a level");
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (double level : sorted) {
      if (level != sorted[count - 1]) {
        sorted[count++] = level;
      }
    }
    return new Levels(Kind.EACH, Arrays.copyOf(sorted, count));
  }

  /** Returns the levels 0, 0.1, ..., 1. */
  public static Levels tenths() {
    return each(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1);
  }

  /** Returns the least level whose plan meets every row in that share of simulated draws. */
  public static Levels safe(double share) {
    return new Levels(Kind.SAFE, share);
  }

  /** Returns the options {@code level}, {@code levels} and {@code feasible}, with this default. */
  public List<MethodOption> options() {
    return List.of(option(Kind.ONE), option(Kind.EACH), option(Kind.SAFE));
  }

  /** Returns the option {@code levels} alone, for a method that takes only a list. */
  public MethodOption listOption() {
    return option(Kind.EACH);
  }

  /**
   * Returns the levels that the user gave by one of those options, or else these.
   *
   * @throws IllegalArgumentException if more than one was given
   */
  public Levels orAsGiven(MethodOption.Settings settings) {
    Levels chosen = this;
    for (Kind each : Kind.values()) {
      MethodOption option = option(each);
      if (settings.isGiven(option)) {
        checkArgument(
            chosen == this, "it takes only one of the options level, levels and feasible");
        double[] given = settings.numbers(option);
        chosen = each == Kind.EACH ? each(given) : new Levels(each, given);
      }
    }
    return chosen;
  }

  /** Returns the levels, ascending. A search for a safe level has none beforehand. */
  public double[] values() {
    return kind == Kind.SAFE ? new double[0] : values.clone();
  }

  /** Returns whether each level has a result of its own. */
  public boolean isList() {
    return kind == Kind.EACH;
  }

  /** Returns the level, if there is exactly one and it is known without solving. */
  public OptionalDouble single() {
    return kind != Kind.SAFE && values.length == 1
        ? OptionalDouble.of(values[0])
        : OptionalDouble.empty();
  }

  /** Returns the share of draws that the plan must hold in, if the level is searched for. */
  public OptionalDouble safeShare() {
    return kind == Kind.SAFE ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
  }

  /** Returns these as the option that asks for them, such as {@code levels=0.5,1.0}. */
  @Override
  public String toString() {
    return option(kind).name() + "=" + Doubles.join(",", values);
  }

  private MethodOption option(Kind form) {
    OptionType type =
        switch (form) {
          case ONE -> OptionType.number(0, 1);
          case EACH -> OptionType.numbers(0, 1);
          case SAFE -> OptionType.numberAbove(0, 1);
        };
    if (form == kind) {
      type = type.withDefault(Doubles.join(",", values));
    }
    return switch (form) {
      case ONE -> MethodOption.of("level", "the one level to solve at", type);
      case EACH -> MethodOption.of("levels", "the levels to solve at", type);
      case SAFE ->
          MethodOption.of(
              "feasible",
              "find the least level whose plan holds in this share of simulated draws",
              type);
    };
  }
}
