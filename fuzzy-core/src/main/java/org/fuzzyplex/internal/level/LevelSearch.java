package org.fuzzyplex.internal.level;

import java.util.function.ToDoubleFunction;
import org.fuzzyplex.internal.compromise.FixedOptimum;
import org.fuzzyplex.internal.compromise.LeastViolation;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.compromise.ToleranceLevels;
import org.fuzzyplex.internal.compromise.ToleranceLevels.Point;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.jspecify.annotations.Nullable;

/** The solves that a search over the levels of a {@link ToleranceReading} is made of. */
final class LevelSearch {

  private final SolveContext context;
  private final ToleranceReading reading;
  private final Evaluation evaluation;
  private final ToleranceLevels levels;
  private final LeastViolation leastViolation;

  LevelSearch(SolveContext context, ToleranceReading reading, Evaluation evaluation) {
    this.evaluation = evaluation;
    levels = new ToleranceLevels(context.solver(), reading);
    this.context = context;
    this.reading = reading;
    leastViolation = new LeastViolation(context, reading);
  }

  ToleranceReading reading() {
    return reading;
  }

  /** Returns z(h) at a point that has a plan. */
  double value(Point point) {
    return reading.objective().valueAt(point.outcome().values());
  }

  /** Returns z(h) less the objective's constant, which could swamp a difference between levels. */
  double terms(Point point) {
    return reading.objective().termsAt(point.outcome().values());
  }

  /** Returns how far an objective value may be from z(h) at the point and still equal it. */
  double noise(Point point) {
    return Tolerances.SAME_OPTIMUM * reading.objective().sizeAt(point.outcome().values());
  }

  /** Optimises the most important objective at a level. */
  Point at(double level, @Nullable Point earlier) {
    return levels.at(level, earlier);
  }

  /** Returns level 1 or, if that is infeasible, the highest feasible level. */
  Point top(Point loosest) {
    return levels.top(loosest);
  }

  /** Does the same, with a warning if a lower level has to stand in for level 1. */
  Point strictest(Point loosest) {
    Point top = top(loosest);
    if (top.outcome().isOptimal() && top.level() < 1 && !context.model().objectives().isEmpty()) {
      context
          .warnings()
          .aboutPlan(
              "level 1 is infeasible, so the optimum at the highest feasible level, "
                  + Rounding.text(top.level())
                  + ", stands in for it");
    }
    return top;
  }

  /**
   * Returns the highest level h at which c·x is within (1 − h)t of a target, with the optimum
   * there. The target is known to be in reach at level 0.
   */
  Point maxMin(double target, double tolerance, Point loosest) {
    context.solver().progress("the highest satisfaction");
    CrispObjective objective = reading.objective();
    double size = Math.max(1, Math.abs(target));
    CheckedAnswer highest =
        FixedOptimum.solve(
            "the goal",
            easing -> {
              double eased = target + objective.sense().sign() * easing * size;
              return context
                  .solver()
                  .solve(reading.highestLevel(eased, tolerance), loosest.outcome());
            });
    if (!highest.isOptimal()) {
      return levels.unsettled(highest, loosest);
    }
    if (highest.hasGap() || loosest.outcome().hasGap()) {
      context
          .warnings()
          .inexact(
              "the steps to the satisfaction are solved only to the gap, so it is approximate");
    }
    int sign = objective.sense().sign();
    return polish(
        levels.settle(highest, loosest),
        loosest,
        point -> (1 - point.level()) * tolerance - sign * (terms(point) - target));
  }

  /**
   * Raises a level at which the goal is met with room to spare. In a large plan one unit of a
   * variable changes the level so little that a backend may stop short of the highest level. The
   * room is concave in h, so the secant from level 0 reaches zero at or past the highest level, and
   * the one back at or before it.
   */
  private Point polish(Point found, Point loosest, ToDoubleFunction<Point> room) {
    if (reading.hasIntegers() || !found.outcome().isOptimal() || found.level() == 1) {
      return found;
    }
    double spare = room.applyAsDouble(found);
    if (spare <= noise(found)) {
      return found;
    }
    double used = room.applyAsDouble(loosest) - spare;
    Point next = at(used > 0 ? Math.min(1, found.level() * (1 + spare / used)) : 1, found);
    if (next.outcome().isOptimal() && room.applyAsDouble(next) < -noise(next)) {
      double share = spare / (spare - room.applyAsDouble(next));
      next = at(found.level() + share * (next.level() - found.level()), found);
    }
    return next.outcome().isOptimal() ? next : found;
  }

  /** Returns a point as a solution, once it is finished. */
  Solution report(Point point) {
    return evaluation.of(reading.at(point.level()), finish(point));
  }

  /** Gives the objectives of lower priority their turn, and then uses the tolerances least. */
  private CheckedAnswer finish(Point point) {
    CheckedAnswer outcome =
        Priorities.finish(context.solver(), reading.at(point.level()), point.outcome());
    return leastViolation.improve(outcome, point.level());
  }
}
