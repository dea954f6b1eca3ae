package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.level.LevelList;
import org.fuzzyplex.internal.level.Levels;
import org.fuzzyplex.internal.level.OneLevel;
import org.fuzzyplex.internal.level.SafeLevel;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.internal.reading.ChanceReading;
import org.fuzzyplex.internal.reading.Reading;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Finds the best plan whose every inequality holds with a given chance. */
final class Chance implements ComposedMethod {
  private static final MethodOption MEASURE =
      MethodOption.of(
          "measure",
          "how a row's chance is measured",
          OptionType.words("necessity", "possibility", "credibility"));
  private static final MethodOption LEVEL =
      MethodOption.of(
          "level",
          "the least chance that each inequality holds",
          OptionType.number(0, 1).withDefault(0.5));

  private static final MethodOption LEVELS =
      MethodOption.of(
          "levels", "several such levels, to see the price of each", OptionType.numbers(0, 1));
  private static final MethodOption FEASIBLE =
      MethodOption.of(
          "feasible",
          "find the least necessity whose plan holds in this share of simulated draws",
          OptionType.numberAbove(0, 1));

  @Override
  public String id() {
    return "chance";
  }

  @Override
  public String description() {
    return "The best plan whose inequalities hold with a given necessity, possibility or"
        + " credibility";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(MEASURE, LEVEL, LEVELS, FEASIBLE);
  }

  @Override
  public Reading reading(SolveContext context) {
    String measure = context.options().text(MEASURE).toUpperCase(Locale.ROOT);
    return new ChanceReading(context, ChanceReading.ChanceMeasure.valueOf(measure));
  }

  @Override
  public Levels levels(SolveContext context) {
    OptionValues options = context.options();
    if (Stream.of(LEVEL, LEVELS, FEASIBLE).filter(options::isGiven).count() > 1) {
      throw new InputException("chance takes only one of the options level, levels and feasible");
    }
    if (!options.isGiven(FEASIBLE)) {
      return options.isGiven(LEVELS) ? new LevelList(context) : new OneLevel(options.number(LEVEL));
    }
    if (!options.text(MEASURE).equals("necessity")) {
      throw new InputException(
          "option feasible of method chance searches by necessity, so it takes no other measure");
    }
    if (NamedCompromise.of(context) == NamedCompromise.PARETO) {
      throw new InputException(
          "option feasible of method chance judges one plan, but pareto gives many; give a level"
              + " instead");
    }
    return new SafeLevel(context, options.number(FEASIBLE));
  }
}
