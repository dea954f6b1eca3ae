package org.fuzzyplex.internal.level;

import java.util.function.ToDoubleFunction;
import org.fuzzyplex.internal.compromise.FixedOptimum;
import org.fuzzyplex.internal.compromise.LeastViolation;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** The solves that a search over the levels of a {@link ToleranceReading} is made of. */
public final class LevelSearch {

  /** How the program fared at one level. */
  public record Point(double level, CheckedAnswer outcome) {}

  private final SolveContext context;
  private final ToleranceReading reading;
  private final LeastViolation leastViolation;

  /** Takes the reading whose levels are searched. */
  public LevelSearch(SolveContext context, ToleranceReading reading) {
    this.context = context;
    this.reading = reading;
    leastViolation = new LeastViolation(context, reading);
  }

  ToleranceReading reading() {
    return reading;
  }

  /** Returns z(h) at a point that has a plan. */
  double value(Point point) {
    return reading.objective().valueAt(point.outcome.values());
  }

  /** Returns z(h) less the objective's constant, which could swamp a difference between levels. */
  double terms(Point point) {
    return reading.objective().termsAt(point.outcome.values());
  }

  /** Returns how far an objective value may be from z(h) at the point and still equal it. */
  double noise(Point point) {
    return Tolerances.SAME_OPTIMUM * reading.objective().sizeAt(point.outcome.values());
  }

  /** Optimises the most important objective at a level. */
  public Point at(double level, @Nullable Point earlier) {
    return new Point(
        level,
        context.solve(reading.at(level).program(), earlier == null ? null : earlier.outcome));
  }

  /** Returns level 1 or, if that is infeasible, the highest feasible level. Level 0 is feasible. */
  public Point top(Point loosest) {
    Point strictest = at(1, loosest);
    if (strictest.outcome.status() != Status.INFEASIBLE) {
      return strictest;
    }
    context.progress("the highest feasible level");
    CheckedAnswer highest =
        FixedOptimum.solve(
            "a plan at level 0", easing -> context.solve(reading.highestLevel(), loosest.outcome));
    return highest.isOptimal() ? settle(highest, loosest) : unsettled(highest, loosest);
  }

  /** Does the same, with a warning if a lower level has to stand in for level 1. */
  Point strictest(Point loosest) {
    Point top = top(loosest);
    if (top.outcome.isOptimal() && top.level < 1 && !context.model().objectives().isEmpty()) {
      context.warn(
          "level 1 is infeasible, so the optimum at the highest feasible level, "
              + Rounding.text(top.level)
              + ", stands in for it");
    }
    return top;
  }

  /**
   * Returns the highest level h at which c·x is within (1 − h)t of a target, with the optimum
   * there. The target is known to be in reach at level 0.
   */
  Point maxMin(double target, double tolerance, Point loosest) {
    context.progress("the highest satisfaction");
    CrispObjective objective = reading.objective();
    double size = Math.max(1, Math.abs(target));
    CheckedAnswer highest =
        FixedOptimum.solve(
            "the goal",
            easing -> {
              double eased = target + objective.sense().sign() * easing * size;
              return context.solve(reading.highestLevel(eased, tolerance), loosest.outcome);
            });
    if (!highest.isOptimal()) {
      return unsettled(highest, loosest);
    }
    if (highest.hasGap() || loosest.outcome.hasGap()) {
      context.warn(
          "the steps to the satisfaction are solved only to the gap, so it is approximate");
    }
    int sign = objective.sense().sign();
    return polish(
        settle(highest, loosest),
        loosest,
        point -> (1 - point.level) * tolerance - sign * (terms(point) - target));
  }

  /**
   * Raises a level at which the goal is met with room to spare. In a large plan one unit of a
   * variable changes the level so little that a backend may stop short of the highest level. The
   * room is concave in h, so the secant from level 0 reaches zero at or past the highest level, and
   * the one back at or before it.
   */
  private Point polish(Point found, Point loosest, ToDoubleFunction<Point> room) {
    if (reading.hasIntegers() || !found.outcome.isOptimal() || found.level == 1) {
      return found;
    }
    double spare = room.applyAsDouble(found);
    if (spare <= noise(found)) {
      return found;
    }
    double used = room.applyAsDouble(loosest) - spare;
    Point next = at(used > 0 ? Math.min(1, found.level * (1 + spare / used)) : 1, found);
    if (next.outcome.isOptimal() && room.applyAsDouble(next) < -noise(next)) {
      double share = spare / (spare - room.applyAsDouble(next));
      next = at(found.level + share * (next.level - found.level), found);
    }
    return next.outcome.isOptimal() ? next : found;
  }

  /** Returns a point as a result, once it is finished. */
  Solution report(Point point) {
    return reading.at(point.level).report(finish(point));
  }

  /** Gives the objectives of lower priority their turn, and then uses the tolerances least. */
  CheckedAnswer finish(Point point) {
    CheckedAnswer outcome =
        Priorities.finish(context, reading.at(point.level).program(), point.outcome);
    return leastViolation.improve(outcome, point.level);
  }

  /**
   * Optimises the objective at the level that a plan has reached. With integer variables the
   * optimum can drop just past that level, so one that is worse than the plan counts as out of
   * reach.
   */
  private Point settle(CheckedAnswer highest, Point start) {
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
  private Point unsettled(CheckedAnswer highest, Point loosest) {
    double level = highest.hasValues() ? highest.values()[reading.levelColumn()] : 0;
    return new Point(level, highest.withoutDuals().orIncumbent(loosest.outcome));
  }
}
