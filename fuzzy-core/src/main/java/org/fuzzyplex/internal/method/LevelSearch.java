package org.fuzzyplex.internal.method;

import java.util.function.ToDoubleFunction;
import org.fuzzyplex.internal.engine.CrispPlan;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Goal;
import org.fuzzyplex.internal.engine.Held;
import org.fuzzyplex.internal.engine.Noise;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.Priorities;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** The solves that the methods for rows with tolerances are made of. */
final class LevelSearch {
  /** The share of the objective's terms within which two optima are the same. */
  private static final double SAME_OPTIMUM = 1e-9;

  /** The share by which a backend may miss an optimum that it has found before. */
  private static final double BACKEND_TOLERANCE = 1e-6;

  /** How the program fared at one level. */
  record Point(double level, Outcome outcome) {}

  private final Run run;
  private final FlexibleProgram program;

  LevelSearch(Run run) {
    this.run = run;
    program = new FlexibleProgram(run);
  }

  FlexibleProgram program() {
    return program;
  }

  /** Returns z(h) at a point that has a plan. */
  double value(Point point) {
    return program.goal().valueAt(point.outcome.values());
  }

  /** Returns z(h) less the objective's constant, which could swamp a difference between levels. */
  double terms(Point point) {
    return program.goal().termsAt(point.outcome.values());
  }

  /** Returns how far an objective value may be from z(h) at the point and still equal it. */
  double noise(Point point) {
    return SAME_OPTIMUM * program.goal().sizeAt(point.outcome.values());
  }

  /** Optimises the most important objective at a level. */
  Point at(double level, @Nullable Point earlier) {
    return new Point(level, run.solve(program.at(level), earlier == null ? null : earlier.outcome));
  }

  /** Returns level 1 or, if that is infeasible, the highest feasible level. Level 0 is feasible. */
  Point top(Point loosest) {
    Point strictest = at(1, loosest);
    if (strictest.outcome.status() != Status.INFEASIBLE) {
      return strictest;
    }
    run.progress("the highest feasible level");
    Outcome highest =
        Held.solve(
            "a plan at level 0", easing -> run.solve(program.highestLevel(), loosest.outcome));
    return highest.isOptimal() ? settle(highest, loosest) : unsettled(highest, loosest);
  }

  /**
   * Returns the highest level h at which c·x is within (1 − h)t of a target, with the optimum
   * there. The target is known to be in reach at level 0.
   */
  Point maxMin(double target, double tolerance, Point loosest) {
    run.progress("the highest satisfaction");
    Goal goal = program.goal();
    double size = Math.max(1, Math.abs(target));
    Outcome highest =
        Held.solve(
            "the goal",
            easing -> {
              double eased = target + goal.sense().sign() * easing * size;
              return run.solve(program.highestLevel(eased, tolerance), loosest.outcome);
            });
    if (!highest.isOptimal()) {
      return unsettled(highest, loosest);
    }
    int sign = goal.sense().sign();
    return polish(
        settle(highest, loosest),
        loosest,
        point -> (1 - point.level) * tolerance - sign * (terms(point) - target));
  }

  /**
   * Raises a level at which the goal is met with room to spare. Per unit of a large plan the level
   * changes so little that a backend's tolerance can stop it short. The room is concave in h, so
   * the secant from level 0 reaches zero at or past the highest level, and the one back at or
   * before it.
   */
  private Point polish(Point found, Point loosest, ToDoubleFunction<Point> room) {
    if (program.hasIntegers() || !found.outcome.isOptimal() || found.level == 1) {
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

  /** Returns a point as a result, once the objectives of lower priority have had their turn. */
  ResultBuilder report(Point point) {
    CrispProgram crisp = program.at(point.level);
    return CrispPlan.report(run, crisp, Priorities.finish(run, crisp, point.outcome));
  }

  /** Returns a point as the result of a max-min method. */
  ResultBuilder reportSatisfaction(Point point) {
    ResultBuilder result = report(point);
    return point.outcome.hasValues() ? result.satisfaction(point.level) : result;
  }

  /**
   * Optimises the objective at the level that a plan has reached. With integer variables the
   * optimum can drop just past that level, so one that is worse than the plan counts as out of
   * reach.
   */
  private Point settle(Outcome highest, Point start) {
    Goal goal = program.goal();
    double reached = highest.values()[program.levelColumn()];
    double known = goal.termsAt(highest.values());
    double allowance = BACKEND_TOLERANCE * Math.max(1, goal.sizeAt(highest.values()));
    double[] level = {reached};
    Outcome outcome =
        Held.solve(
            "level " + Noise.text(reached),
            easing -> {
              level[0] = Math.max(0, reached - easing);
              Outcome best = at(level[0], start).outcome;
              boolean worse =
                  best.isOptimal()
                      && goal.sense().sign() * (goal.termsAt(best.values()) - known) > allowance;
              return worse ? Outcome.without(Status.INFEASIBLE, "") : best;
            });
    return new Point(level[0], outcome.orIncumbent(highest));
  }

  /** Keeps the best plan so far when the search for a level ends early. */
  private Point unsettled(Outcome highest, Point loosest) {
    double level = highest.hasValues() ? highest.values()[program.levelColumn()] : 0;
    return new Point(level, highest.withoutDuals().orIncumbent(loosest.outcome));
  }
}
