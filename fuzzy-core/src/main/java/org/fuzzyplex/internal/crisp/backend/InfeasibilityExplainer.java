package org.fuzzyplex.internal.crisp.backend;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Explains an infeasible program by the model's rows that cannot hold together: those with a
 * multiplier in Farkas' proof. Where the backend gives no proof, the default solver is asked for
 * one, on the program without its objective and its integrality.
 */
final class InfeasibilityExplainer {
  /** An explanation is worth this long, beyond a few times what the backend itself took. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int TIMES_THE_BACKEND = 3;

  private final FuzzyModel model;
  private final SolverSelection backend;
  private final SolveClock clock;

  InfeasibilityExplainer(FuzzyModel model, SolverSelection backend, SolveClock clock) {
    this.model = model;
    this.backend = backend;
    this.clock = clock;
  }

  /** Returns the outcome of a checked "infeasible", which the backend took that long to find. */
  CheckedAnswer explain(CrispProgram program, Answer answer, Duration taken) {
    Answer proof = answer.rowMultipliers().isPresent() ? answer : secondOpinion(program, taken);
    String reason = null;
    if (proof.status() == Status.OPTIMAL) {
      reason =
          program.linear().hasIntegers()
              ? "the rows can hold together, but not with whole values for the integer variables"
              : "this is in doubt: the solver gives no proof, and simplex finds a plan that holds";
    }
    return infeasible(reason, rowsOf(program, proof), answer);
  }

  /** Returns "infeasible" if a lower bound lies above its upper one, which no proof would name. */
  Optional<CheckedAnswer> crossedBounds(CrispProgram program) {
    LinearProgram linear = program.linear();
    for (int column = 0; column < linear.columnCount(); column++) {
      if (linear.columnLower(column) > linear.columnUpper(column)) {
        String name = program.columnName(column);
        String reason = crossed(name, linear.columnLower(column), linear.columnUpper(column));
        return Optional.of(infeasible(reason, new BitSet(), null));
      }
    }
    for (int row = 0; row < linear.rowCount(); row++) {
      if (linear.rowLower(row) > linear.rowUpper(row)) {
        String name = "row " + program.rowName(row);
        BitSet owners = new BitSet();
        markOwner(program, row, owners);
        String reason = crossed(name, linear.rowLower(row), linear.rowUpper(row));
        return Optional.of(infeasible(reason, owners, null));
      }
    }
    return Optional.empty();
  }

  private Answer secondOpinion(CrispProgram program, Duration taken) {
    LinearProgram linear = program.linear();
    LinearProgram rowsAndBounds =
        linear.withoutIntegers().withObjective(Sense.MINIMIZE, new double[linear.columnCount()], 0);
    Duration allowed = PATIENCE.plus(taken.multipliedBy(TIMES_THE_BACKEND));
    return backend
        .secondOpinion(rowsAndBounds, clock.capped(Limits.ofTime(allowed)))
        .orElse(Answer.infeasible());
  }

  private static BitSet rowsOf(CrispProgram program, Answer proof) {
    double[] multipliers = proof.rowMultipliers().orElse(new double[0]);
    BitSet owners = new BitSet();
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0) {
        markOwner(program, row, owners);
      }
    }
    return owners;
  }

  private static void markOwner(CrispProgram program, int row, BitSet owners) {
    if (program.owner(row) != CrispProgram.NO_OWNER) {
      owners.set(program.owner(row));
    }
  }

  private CheckedAnswer infeasible(@Nullable String reason, BitSet rows, @Nullable Answer answer) {
    List<String> names =
        rows.stream().mapToObj(row -> model.constraints().get(row).name()).toList();
    return new CheckedAnswer(Status.INFEASIBLE, null, null, reason, names, answer);
  }

  private static String crossed(String name, double lower, double upper) {
    return name
        + " must be at least "
        + Rounding.text(lower)
        + " and at most "
        + Rounding.text(upper);
  }
}
