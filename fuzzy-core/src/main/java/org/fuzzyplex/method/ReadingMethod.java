package org.fuzzyplex.method;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.model.FuzzyModel;

/** The method that {@link Method#of} makes. */
record ReadingMethod(Reading reading, Levels levels) implements Method {
  @Override
  public MethodResult solve(MethodContext context) {
    return context.solve(reading, levels);
  }

  @Override
  public Optional<FuzzyModel> crispModel(MethodContext context) {
    OptionalDouble level = levels.single();
    return level.isEmpty()
        ? Optional.empty()
        : Optional.of(reading.read(context, level.getAsDouble()));
  }

  @Override
  public boolean takesCompromise() {
    return true;
  }

  @Override
  public boolean usesParameters() {
    return reading.usesParameters();
  }

  @Override
  public String toString() {
    return "custom";
  }
}
