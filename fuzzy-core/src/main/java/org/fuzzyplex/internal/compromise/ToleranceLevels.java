package org.fuzzyplex.internal.compromise;

import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** Solves a {@link ToleranceReading} at single levels, and finds the highest that has a plan. */
public final class ToleranceLevels {
  /** How the program fared at one level. */
  public record Point(double level, CheckedAnswer outcome) {}

  private final ProgramSolver solver;
  private final ToleranceReading reading;

  /** Takes the reading whose levels are solved. */
  public ToleranceLevels(ProgramSolver solver, ToleranceReading reading) {
    this.solver = solver;
    this.reading = reading;
  }

  /** Optimises the most important objective at a level. */
  public Point at(double level, @Nullable Point earlier) {
    return new Point(
        level, solver.solve(reading.at(level), earlier == null ? null : earlier.outcome));
  }

  /** Returns level 1 or, if that is infeasible, the highest feasible level. Level 0 is feasible. */
  public Point top(Point loosest) {
    Point strictest = at(1, loosest);
    if (strictest.outcome.status() != Status.INFEASIBLE) {
      return strictest;
    }
    solver.progress("the highest feasible level");
    CheckedAnswer highest =
        FixedOptimum.solve(
            "a plan at level 0", easing -> solver.solve(reading.highestLevel(), loosest.outcome));
    return highest.isOptimal() ? settle(highest, loosest) : unsettled(highest, loosest);
  }

  /**
   * Optimises the objective at the level that a plan has reached. With integer variables the
   * optimum can drop just past that level, so one that is worse than the plan counts as out of
   * reach.
   */
  public Point settle(CheckedAnswer highest, Point start) {
    CrispObjective objective = reading.objective();
    double reached = highest.values()[reading.levelColumn()];
    double known = objective.termsAt(highest.values());
    double allowance =
        Tolerances.REPEATED_OPTIMUM * Math.max(1, objective.sizeAt(highest.values()));
    double[] level = {reached};
    CheckedAnswer outcome =
        FixedOptimum.solve(
            "level " + Rounding.text(reached),
            easing -> {
              level[0] = Math.max(0, reached - easing);
              // Within a gap, an integer search might stop short of the plan that is known.
              Point from = reading.hasIntegers() ? new Point(reached, highest) : start;
              CheckedAnswer best = at(level[0], from).outcome;
              boolean worse =
                  best.isOptimal()
                      && objective.sense().sign() * (objective.termsAt(best.values()) - known)
                          > allowance;
              return worse ? CheckedAnswer.without(Status.INFEASIBLE, "") : best;
            });
    return new Point(level[0], outcome.orIncumbent(highest));
  }

  /** Keeps the best plan so far when the search for a level ends early. */
  public Point unsettled(CheckedAnswer highest, Point loosest) {
    double level = highest.hasValues() ? highest.values()[reading.levelColumn()] : 0;
    return new Point(level, highest.withoutDuals().orIncumbent(loosest.outcome));
  }
}
