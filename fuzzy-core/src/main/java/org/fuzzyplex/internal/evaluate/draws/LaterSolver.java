package org.fuzzyplex.internal.evaluate.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.evaluate.draws.LaterProgram.Varying;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link LaterProgram} in one draw after another. It first tries the bases and conflicts
 * that settled earlier draws, and otherwise asks the backend, which starts warm.
 */
final class LaterSolver {
  private static final int MOST_KNOWN = 48;

  /** Recovering a basis takes the square of the rows, which above this outweighs a solve. */
  private static final int MOST_ROWS = 2_000;

  /** What is known is kept up only while it settles one draw in so many. */
  private static final int SOLVES_PER_SKIP = 8;

  /** A draw that was solved from scratch, from which a series begins. */
  private record Start(LinearProgram program, Answer answer) {}

  private final LaterProgram program;
  private final Solver solver;
  private final List<KnownBasis> bases = new ArrayList<>();
  private final List<KnownConflict> conflicts = new ArrayList<>();
  private final double[] lower;
  private final double[] upper;
  private final double[] rounding;
  private final double[] costs;
  private final double[] point;
  private @Nullable Start start;
  private Solver.@Nullable Series series;
  private long credit;

  LaterSolver(LaterProgram program, Solver solver) {
    this.program = program;
    this.solver = solver;
    lower = new double[program.rows.size()];
    upper = new double[lower.length];
    rounding = program.rows.stream().mapToDouble(DrawnRow::rounding).toArray();
    costs = new double[program.variables.length];
    Arrays.setAll(costs, program.fixed::cost);
    point = new double[costs.length];
    boolean oneMatrix = program.varyingEntries.isEmpty() && !program.fixed.hasIntegers();
    credit = oneMatrix && lower.length <= MOST_ROWS ? MOST_KNOWN : 0;
  }

  /** Returns a solver that starts with all that this one knows, and leaves this one as it is. */
  LaterSolver copy() {
    LaterSolver copy = new LaterSolver(program, solver);
    copy.bases.addAll(bases);
    copy.conflicts.addAll(conflicts);
    copy.start = start;
    copy.credit = credit;
    return copy;
  }

  /** Decides the program's variables in each draw of a batch. */
  void decide(Batch batch) throws NoVerdictException {
    Draws draws = batch.draws;
    double[][][] room =
        program.rows.stream().map(row -> row.room(draws)).toArray(double[][][]::new);
    double[][] drawnCosts = values(program.varyingCosts, draws);
    double[][] drawnEntries = values(program.varyingEntries, draws);
    for (int draw = 0; draw < draws.count(); draw++) {
      for (int row = 0; row < lower.length; row++) {
        lower[row] = room[row][0][draw];
        upper[row] = room[row][1][draw];
      }
      for (int index = 0; index < drawnCosts.length; index++) {
        costs[program.varyingCosts.get(index).column()] = drawnCosts[index][draw];
      }
      double[] conflict;
      if (credit > 0 && moveToFront(bases, this::solves)) {
        credit += SOLVES_PER_SKIP;
        conflict = null;
      } else if (credit > 0
          && moveToFront(conflicts, known -> known.refutes(lower, upper, rounding))) {
        credit += SOLVES_PER_SKIP;
        conflict = conflicts.get(0).multipliers();
      } else {
        credit--;
        conflict = solve(matrixIn(draw, drawnEntries));
      }
      if (conflict == null) {
        batch.decided(draw, program.variables, point, costs);
      } else {
        batch.broken(draw, culprit(conflict).name());
      }
    }
  }

  private static double[][] values(List<Varying> numbers, Draws draws) {
    return numbers.stream().map(number -> number.value().in(draws)).toArray(double[][]::new);
  }

  private boolean solves(KnownBasis basis) {
    return basis.holds(program.fixed, lower, upper, point)
        && !hasCrossedRow()
        && (program.varyingCosts.isEmpty() || basis.isOptimal(program.fixed, lower, upper, costs));
  }

  private boolean hasCrossedRow() {
    for (int row = 0; row < lower.length; row++) {
      if (lower[row] > upper[row]) {
        return true;
      }
    }
    return false;
  }

  private static <T> boolean moveToFront(List<T> known, Predicate<T> fits) {
    for (int index = 0; index < known.size(); index++) {
      if (fits.test(known.get(index))) {
        Collections.rotate(known.subList(0, index + 1), 1);
        return true;
      }
    }
    return false;
  }

  private static <T> void remember(List<T> known, T item) {
    known.add(0, item);
    if (known.size() > MOST_KNOWN) {
      known.remove(MOST_KNOWN);
    }
  }

  private LinearProgram matrixIn(int draw, double[][] drawnEntries) {
    if (drawnEntries.length == 0) {
      return program.fixed;
    }
    LinearProgram.Builder builder = program.fixed.toBuilder();
    for (int index = 0; index < drawnEntries.length; index++) {
      Varying entry = program.varyingEntries.get(index);
      builder.addEntry(entry.row(), entry.column(), drawnEntries[index][draw]);
    }
    return builder.build();
  }

  /** Writes the optimum to the point and returns null, or returns the multipliers of a conflict. */
  private double @Nullable [] solve(LinearProgram matrix) throws NoVerdictException {
    LinearProgram drawn =
        (program.varyingCosts.isEmpty() ? matrix : matrix.withObjective(Sense.MINIMIZE, costs, 0))
            .withRowBounds(lower, upper);
    Answer answer = ask(drawn);
    if (answer.status() == Status.OPTIMAL) {
      if (credit > 0) {
        KnownBasis.of(drawn, answer)
            .filter(basis -> basis.isOptimal(drawn, lower, upper, costs))
            .ifPresent(basis -> remember(bases, basis));
      }
    } else {
      Optional<KnownConflict> conflict =
          answer
              .rowMultipliers()
              .map(proof -> KnownConflict.of(drawn, proof))
              .filter(known -> known.refutes(lower, upper, rounding));
      if (conflict.isPresent()) {
        remember(conflicts, conflict.get());
        return conflict.get().multipliers();
      }
      answer = ask(drawn.withRowBounds(eased(lower, -1), eased(upper, 1)));
    }
    if (answer.status() == Status.INFEASIBLE) {
      return answer.rowMultipliers().orElseGet(this::everyRow);
    }
    System.arraycopy(answer.values(), 0, point, 0, point.length);
    return null;
  }

  private double[] eased(double[] bounds, int sign) {
    double[] eased = new double[bounds.length];
    Arrays.setAll(eased, row -> bounds[row] + sign * rounding[row]);
    return eased;
  }

  /**
   * Without a proof, as for whole variables, every row may be at fault, by its lower side first.
   */
  private double[] everyRow() {
    return Arrays.stream(lower).map(bound -> Double.isFinite(bound) ? 1 : -1).toArray();
  }

  /** Returns a checked answer that is optimal or infeasible. */
  private Answer ask(LinearProgram drawn) throws NoVerdictException {
    if (series == null && start != null) {
      series = solver.series(start.program, start.answer, Limits.none());
    }
    Answer answer = series == null ? null : series.solve(drawn);
    Optional<String> fault = answer == null ? Optional.empty() : fault(drawn, answer);
    if (answer == null || fault.isPresent()) {
      series = null;
      answer = solver.solve(drawn, Limits.none());
      fault = fault(drawn, answer);
    }
    if (answer.status() == Status.LIMIT || Thread.currentThread().isInterrupted()) {
      throw NoVerdictException.stopped();
    }
    if (answer.status() == Status.UNBOUNDED) {
      throw new NoVerdictException(
          Status.UNBOUNDED,
          "in some draws the variables that wait can improve the objective without limit");
    }
    if (fault.isPresent()) {
      throw new NoVerdictException(
          Status.FAILED, "the solver failed in one of the draws: " + fault.get());
    }
    if (answer.status() == Status.OPTIMAL && series == null) {
      start = new Start(drawn, answer);
    }
    return answer;
  }

  private static Optional<String> fault(LinearProgram drawn, Answer answer) {
    return answer.status() == Status.FAILED
        ? Optional.of(answer.message())
        : AnswerChecker.fault(drawn, answer);
  }

  /** Returns the row of a conflict whose data did most to cause it, by straying from their mean. */
  private DrawnRow culprit(double[] multipliers) {
    int culprit = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < multipliers.length; row++) {
      double y = multipliers[row];
      double stray =
          y > 0
              ? lower[row] - program.fixed.rowLower(row)
              : upper[row] - program.fixed.rowUpper(row);
      double blame = program.isUncertain(row) ? y * stray : -Double.MAX_VALUE;
      if (y != 0 && blame > most) {
        culprit = row;
        most = blame;
      }
    }
    return program.rows.get(culprit);
  }
}
