package org.fuzzyplex.simplex.presolve;

import java.util.Optional;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;

/**
 * Shrinks a program by the reductions of this package, cheapest first, while they pay.
 *
 * <p>Presolve gives no verdict. All that comes of it is a basis of the original program, from which
 * the simplex goes on, so its rounding can cost iterations but never a wrong answer. See Andersen
 * and Andersen, "Presolving in linear programming", 1995.
 */
public final class Presolve {
  private static final int MOST_ROUNDS = 30;

  /** Substituting a column with more entries than this fills in too many. */
  private static final int LONGEST = 20;

  /** A round that removes less than this share of what is left is the last of its kind. */
  private static final double WORTHWHILE = 0.005;

  private final Problem problem;
  private final Deadline deadline;
  private final DominatedColumns dominatedColumns;
  private final FreeColumns freeColumns;

  private Presolve(StandardForm form, Deadline deadline) {
    this.deadline = deadline;
    problem = new Problem(form);
    dominatedColumns = new DominatedColumns(problem);
    freeColumns = new FreeColumns(problem);
  }

  /** Applies the reductions. */
  public static Result reduce(StandardForm form, Deadline deadline) {
    Presolve presolve = new Presolve(form, deadline);
    presolve.run();
    Problem problem = presolve.problem;
    boolean smaller = !problem.hopeless && problem.removed > 0;
    return new Result(
        smaller ? Optional.of(new Reduced(problem)) : Optional.empty(), problem.hasRay);
  }

  /**
   * What presolve found.
   *
   * @param reduced the smaller program; nothing if none was found, or there is clearly no optimum
   * @param hasRay whether the objective clearly improves without end, if the program is feasible
   */
  public record Result(Optional<Reduced> reduced, boolean hasRay) {}

  private void run() {
    repeatRules(1);
    ParallelRow.applyAll(problem);
    ParallelColumns.applyAll(problem);
    repeatRules(2);
    repeatRules(LONGEST);
    int before = problem.removed;
    removeSlackColumns();
    ParallelRow.applyAll(problem);
    if (problem.removed > before) {
      repeatRules(LONGEST);
    }
  }

  private void repeatRules(int longestSubstituted) {
    for (int round = 0;
        round < MOST_ROUNDS && !problem.hopeless && !deadline.hasPassed();
        round++) {
      int before = problem.removed;
      RowRules.applyAll(problem);
      dominatedColumns.applyAll();
      freeColumns.applyAll(longestSubstituted);
      int left = problem.rowCount + problem.columnCount - problem.removed;
      if (problem.removed - before <= WORTHWHILE * left) {
        return;
      }
    }
  }

  private void removeSlackColumns() {
    LinkedMatrix matrix = problem.matrix;
    for (int column = 0; column < problem.columnCount; column++) {
      if (matrix.columnLength[column] == 1
          && problem.cost[column] == 0
          && problem.isEquation(matrix.row[matrix.firstInColumn[column]])) {
        SlackColumn.apply(problem, column);
      }
    }
  }
}
