package org.example.plugin;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodProvider;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/** Finds the plan that is best if every number takes the worst value in its cut. */
public final class Wald implements MethodProvider {
  private static final Levels USUAL = Levels.at(0.5);

  @Override
  public String id() {
    return "wald";
  }

  @Override
  public String description() {
    return "The best plan in the worst case within a cut";
  }

  @Override
  public List<MethodOption> options() {
    return USUAL.options();
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return Method.of(Wald::read, USUAL.orAsGiven(settings));
  }

  private static FuzzyModel read(MethodContext context, double level) {
    FuzzyModel model = context.model();
    ToDoubleFunction<FuzzyNumber> low = number -> number.lowerAt(1 - level);
    ToDoubleFunction<FuzzyNumber> high = number -> number.upperAt(1 - level);

    ModelBuilder crisp = FuzzyModel.builder();
    for (Variable variable : model.variables()) {
      if (variable.lower() < 0) {
        throw new InputException("wald cannot take " + variable.name() + ", which may be negative");
      }
      crisp.declare(variable);
    }
    for (Objective objective : model.objectives()) {
      Linear value = model.linear(objective.expression());
      boolean gain = objective.sense() == Sense.MAXIMIZE;
      crisp.objective(objective.name(), objective.sense(), value.defuzzified(gain ? low : high));
    }
    for (Constraint row : model.constraints()) {
      Linear left = model.linear(row.terms());
      if (row.upper().isPresent()) {
        double limit = low.applyAsDouble(row.upper().get());
        crisp.require(row.name() + ".upper", left.defuzzified(high).atMost(limit));
      }
      if (row.lower().isPresent()) {
        double limit = high.applyAsDouble(row.lower().get());
        crisp.require(row.name() + ".lower", left.defuzzified(low).atLeast(limit));
      }
    }
    return crisp.build();
  }
}
