package org.fuzzyplex.internal.method.builtin;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.Status;

/** The optimum of a model's first objective for one choice of its data. */
record DataCase(CrispProgram program, CheckedAnswer answer) {
  /** Returns the optimum as a minimum. No plan is the worst, and no end the best. */
  double cost() {
    return switch (answer.status()) {
      case OPTIMAL -> program.firstObjective().sense().sign() * value().orElseThrow();
      case UNBOUNDED -> Double.NEGATIVE_INFINITY;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  OptionalDouble value() {
    return answer.isOptimal()
        ? OptionalDouble.of(program.firstObjective().valueAt(answer.values()))
        : OptionalDouble.empty();
  }

  boolean isUnfinished() {
    return answer.status() == Status.FAILED || answer.status() == Status.LIMIT;
  }

  boolean agreesWith(DataCase other) {
    return answer.status() == other.answer.status()
        && (!answer.isOptimal()
            || Math.abs(cost() - other.cost()) <= Tolerances.objectiveNoise(cost()));
  }

  /** Says why there is no optimum, given the cases that no data can beat or fall short of. */
  Optional<String> reason(DataCase best, DataCase worst) {
    return switch (answer.status()) {
      case OPTIMAL -> Optional.empty();
      case INFEASIBLE -> Optional.of("infeasible for " + data(best));
      case UNBOUNDED -> Optional.of("unbounded for " + data(worst));
      case LIMIT, FAILED -> answer.reason();
    };
  }

  private String data(DataCase extreme) {
    return (extreme.answer.status() == answer.status() ? "all" : "some") + " data inside the cuts";
  }
}
