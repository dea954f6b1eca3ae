package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.compromise.LeastViolation;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.ExactCurve;
import org.fuzzyplex.internal.level.LevelList;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Gives z(h) and its plans: at chosen levels, or as the exact curve by its breakpoints. */
final class Verdegay extends ToleranceMethod {
  private static final MethodOption LEVELS =
      MethodOption.of(
          "levels",
          "the levels to solve at; without them, the exact curve",
          OptionType.numbers(0, 1));

  @Override
  public String id() {
    return "verdegay";
  }

  @Override
  public String description() {
    return "The optimum at each level of the rows' tolerances, as an exact curve";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(LEVELS);
  }

  @Override
  Solution solveLevels(SolveContext context, ToleranceReading reading) {
    if (context.options().isGiven(LEVELS)) {
      return new LevelList(context)
          .solve(new LeastViolation(context, reading), NamedCompromise.start(context, false));
    }
    if (NamedCompromise.of(context) != NamedCompromise.PRIORITY) {
      throw new InputException(
          "verdegay takes a compromise only at given levels, as in verdegay:levels=0,0.5,1");
    }
    return ExactCurve.of(context, reading);
  }

  @Override
  public Optional<CrispProgram> crispProgram(SolveContext context) {
    OptionalDouble level = new LevelList(context).single();
    return level.isEmpty()
        ? Optional.empty()
        : NamedCompromise.start(context, false)
            .crispProgram(reading(context).at(level.getAsDouble()));
  }

  @Override
  public boolean takesCompromise() {
    return true;
  }
}
