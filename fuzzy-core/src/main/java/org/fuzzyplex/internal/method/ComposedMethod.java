package org.fuzzyplex.internal.method;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.Levels;
import org.fuzzyplex.internal.level.OneLevel;
import org.fuzzyplex.internal.reading.Reading;

/** A method that only picks a {@link Reading}, a {@link Compromise} and its {@link Levels}. */
public interface ComposedMethod extends Method {
  /** Returns how the fuzzy data are read. */
  Reading reading(SolveContext context);

  /**
   * Returns how the objectives are reconciled: as the user chose, unless the method has its own
   * way.
   */
  default Compromise compromise(SolveContext context) {
    return NamedCompromise.start(context, true);
  }

  /** Returns at which levels the model is solved: once, unless the method has levels. */
  default Levels levels(SolveContext context) {
    return OneLevel.ANY;
  }

  @Override
  default boolean takesCompromise() {
    return true;
  }

  @Override
  default Solution solve(SolveContext context) {
    return levels(context).solve(reading(context), compromise(context));
  }

  @Override
  default Optional<CrispProgram> crispProgram(SolveContext context) {
    OptionalDouble level = levels(context).single();
    return level.isEmpty()
        ? Optional.empty()
        : compromise(context).crispProgram(reading(context).at(level.getAsDouble()));
  }
}
