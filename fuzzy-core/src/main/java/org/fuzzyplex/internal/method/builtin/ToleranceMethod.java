package org.fuzzyplex.internal.method.builtin;

import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispExport;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;

/** A method for rows with tolerances. It ranks the model, and then lets the rows give way. */
interface ToleranceMethod extends Method {
  /** Solves the model at the levels that this method picks. */
  Solution search(SolveContext context, ToleranceReading reading);

  /** Returns the crisp program, if there is exactly one and it is known without solving. */
  default Optional<CrispProgram> program(SolveContext context, ToleranceReading reading) {
    return Optional.empty();
  }

  @Override
  default MethodResult solve(MethodContext call) {
    SolveContext context = MethodCall.contextOf(call);
    if (!context.ranks().traits().hasTolerances()) {
      context
          .warnings()
          .unused(
              "no row has a tolerance, so %s finds the same plans at every level"
                  .formatted(context.method()));
    }
    return search(context, new ToleranceReading(context, RankedReading.of(context)));
  }

  @Override
  default Optional<FuzzyModel> crispModel(MethodContext call) {
    SolveContext context = MethodCall.contextOf(call);
    return program(context, new ToleranceReading(context, RankedReading.of(context)))
        .map(CrispExport::toModel);
  }

  @Override
  default boolean usesTolerances() {
    return true;
  }

  @Override
  default boolean usesParameters() {
    return true;
  }
}
