package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.compromise.LeastViolation;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.ExactCurve;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;
import org.jspecify.annotations.Nullable;

/** Gives z(h) and its plans: at chosen levels, or as the exact curve by its breakpoints. */
public final class Verdegay extends BuiltIn {
  private static final MethodOption LEVELS =
      MethodOption.of(
          "levels",
          "the levels to solve at; without them, the exact curve",
          OptionType.numbers(0, 1));

  /** For ServiceLoader. */
  public Verdegay() {
    super("verdegay", "The optimum at each level of the rows' tolerances, as an exact curve");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(LEVELS);
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new At(settings.isGiven(LEVELS) ? Levels.each(settings.numbers(LEVELS)) : null);
  }

  /** Takes null for the exact curve. */
  private record At(@Nullable Levels levels) implements ToleranceMethod {
    @Override
    public Solution search(SolveContext context, ToleranceReading reading) {
      NamedCompromise chosen = NamedCompromise.of(context.choices());
      if (levels == null && !chosen.isDefault()) {
        throw new InputException(
            "verdegay takes the compromise %s only at given levels, as in verdegay:levels=0,0.5,1"
                .formatted(chosen.id()));
      }
      if (levels == null) {
        return ExactCurve.of(context, reading);
      }
      Compromise compromise = chosen.start(context, false);
      Evaluation evaluation = Stages.of(context, reading).evaluation();
      LeastViolation least = new LeastViolation(context, reading);
      Solution found =
          Sweep.over(context, levels.values(), level -> least.solve(level, compromise, evaluation));
      found.addRequestedFront();
      return found;
    }

    @Override
    public Optional<CrispProgram> program(SolveContext context, ToleranceReading reading) {
      return levels == null || levels.single().isEmpty()
          ? Optional.empty()
          : Optional.of(reading.at(levels.single().getAsDouble()));
    }

    @Override
    public boolean takesCompromise() {
      return true;
    }
  }
}
