package org.fuzzyplex.internal.crisp.backend;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.Conflict.Members;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.ConflictBound;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Explains an infeasible program by a {@link Conflict}. Our own solver does the work, whichever
 * backend found the program infeasible, since it gives proofs and starts warm.
 */
final class InfeasibilityExplainer {
  /** An explanation may take this long, and some multiple of what the backend took. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final int TIMES_THE_BACKEND = 20;

  /** A fraction of a second for each integer program, of which a search solves many. */
  private static final long INTEGER_WORK = 50_000_000;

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
    Duration allowed = PATIENCE.plus(taken.multipliedBy(TIMES_THE_BACKEND));
    LinearProgram linear = program.linear();
    Answer relaxation =
        answer.rowMultipliers().isPresent()
            ? answer
            : backend.ownAnswer(
                linear
                    .withoutIntegers()
                    .withObjective(Sense.MINIMIZE, new double[linear.columnCount()], 0),
                null,
                clock.capped(Limits.ofTime(allowed)));
    boolean holds = relaxation.status() == Status.OPTIMAL;
    if (holds && !linear.hasIntegers()) {
      String reason =
          "the solver calls the model infeasible, but simplex finds a plan; use simplex";
      return new CheckedAnswer(Status.INFEASIBLE, null, null, reason, Conflict.REFUTED, answer);
    }
    String reason =
        holds
            ? "the rows can hold together, but not with whole values for the integer variables"
            : null;
    boolean searchable = holds || relaxation.status() == Status.INFEASIBLE;
    Conflict conflict =
        new Conflict(
            new Conflict.Source(model, program),
            () -> searchable ? search(program, relaxation, allowed) : Conflict.NONE.members());
    return new CheckedAnswer(Status.INFEASIBLE, null, null, reason, conflict, answer);
  }

  private Members search(CrispProgram program, Answer relaxation, Duration allowed) {
    SolveClock own = new SolveClock(allowed, 0);
    return new ConflictSearch(
            program,
            (part, start) ->
                backend.ownAnswer(part, start, clock.capped(own.limits()).withWork(INTEGER_WORK)))
        .find(relaxation, this::rowName);
  }

  /** Returns "infeasible" if a lower bound lies above its upper one, which no proof would name. */
  Optional<CheckedAnswer> crossedBounds(CrispProgram program) {
    LinearProgram linear = program.linear();
    for (int column = 0; column < linear.columnCount(); column++) {
      double lower = linear.columnLower(column);
      double upper = linear.columnUpper(column);
      if (lower > upper) {
        String name = program.columnName(column);
        List<ConflictBound> bounds =
            List.of(new ConflictBound(name, OptionalDouble.of(lower), OptionalDouble.of(upper)));
        return crossed(name, lower, upper, null, new Members(List.of(), bounds, true));
      }
    }
    for (int row = 0; row < linear.rowCount(); row++) {
      if (linear.rowLower(row) > linear.rowUpper(row)) {
        int owner = program.owner(row);
        List<String> rows = owner == CrispProgram.NO_OWNER ? List.of() : List.of(rowName(owner));
        return crossed(
            "row " + program.rowName(row),
            linear.rowLower(row),
            linear.rowUpper(row),
            new Conflict.Source(model, program),
            new Members(rows, List.of(), true));
      }
    }
    return Optional.empty();
  }

  private String rowName(int owner) {
    return model.constraints().get(owner).name();
  }

  private static Optional<CheckedAnswer> crossed(
      String name, double lower, double upper, Conflict.@Nullable Source source, Members members) {
    String reason =
        "%s must be at least %s and at most %s"
            .formatted(name, Rounding.text(lower), Rounding.text(upper));
    Conflict conflict = new Conflict(source, () -> members);
    return Optional.of(new CheckedAnswer(Status.INFEASIBLE, null, null, reason, conflict, null));
  }
}
