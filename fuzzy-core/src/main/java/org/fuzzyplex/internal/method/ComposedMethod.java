package org.fuzzyplex.internal.method;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispExport;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.SafeLevel;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.internal.reading.CrispReading;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/** A method that only picks its {@link Stages} and its {@link Levels}. */
public interface ComposedMethod extends Method {
  /** Returns what is done at each level of one solve. */
  Stages stages(SolveContext context);

  /** Returns the levels. A reading that has none ignores the default. */
  default Levels levels() {
    return Levels.at(1);
  }

  @Override
  default MethodResult solve(MethodContext call) {
    SolveContext context = MethodCall.contextOf(call);
    return solve(context, stages(context), levels());
  }

  /** Runs the stages at the levels. */
  static Solution solve(SolveContext context, Stages stages, Levels levels) {
    OptionalDouble share = levels.safeShare();
    Solution found;
    if (share.isPresent()) {
      requireOnePlan(context);
      found = new SafeLevel(context, share.getAsDouble(), stages::at).search();
    } else if (levels.isList()) {
      found = Sweep.over(context, levels.values(), stages::at);
    } else {
      found = stages.at(levels.values()[0]);
    }
    found.addRequestedFront();
    return found;
  }

  /** Refuses a compromise with many plans, on behalf of the option {@code feasible}. */
  static void requireOnePlan(SolveContext context) {
    NamedCompromise compromise = NamedCompromise.of(context.choices());
    if (!compromise.givesOnePlan()) {
      throw new InputException(
          "option feasible of method %s judges one plan, but %s gives many; give a level instead"
              .formatted(context.method(), compromise.id()));
    }
  }

  @Override
  default Optional<FuzzyModel> crispModel(MethodContext call) {
    OptionalDouble level = levels().single();
    if (level.isEmpty()) {
      return Optional.empty();
    }
    CrispReading reading = stages(MethodCall.contextOf(call)).reading();
    return Optional.of(CrispExport.toModel(reading.at(level.getAsDouble())));
  }

  @Override
  default boolean takesCompromise() {
    return true;
  }

  @Override
  default boolean usesParameters() {
    return true;
  }
}
