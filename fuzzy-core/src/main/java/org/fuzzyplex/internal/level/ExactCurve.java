package org.fuzzyplex.internal.level;

import com.google.common.primitives.Doubles;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fuzzyplex.internal.compromise.LeastViolation;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.compromise.ToleranceLevels.Point;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.ToleranceReading;
import org.fuzzyplex.method.Levels;

/**
 * Finds the breakpoints of z(h), which is piecewise linear, and concave for a maximum.
 *
 * <p>The duals at a level give a tangent there. Between two solved levels the curve lies between
 * the chord and the two tangents. If either tangent meets the other level's value, it is straight.
 * If not, the level where the tangents cross is solved next: it is a breakpoint, or it shows a new
 * piece (Eisner and Severance, 1976). So k breakpoints take about 2k solves, each from its
 * neighbour's basis.
 */
public final class ExactCurve {

  /** A solved level, with z less its constant, the tangent's slope, and the noise in z. */
  private record Node(Point point, double value, double slope, double noise, Duration time) {
    double level() {
      return point.level();
    }
  }

  private final SolveContext context;
  private final LevelSearch search;
  private final List<Solution> levels = new ArrayList<>();

  /** Solved levels to the right of the walk, the nearest first. */
  private final Deque<Node> ahead = new ArrayDeque<>();

  private Duration clock = Duration.ZERO;

  private ExactCurve(SolveContext context, LevelSearch search) {
    this.context = context;
    this.search = search;
  }

  /** Returns the curve by its breakpoints, or sampled with a warning where it has no exact form. */
  public static Solution of(SolveContext context, ToleranceReading reading) {
    if (reading.hasIntegers()) {
      context
          .warnings()
          .inexact("with integer variables the curve has no exact form here, so it is sampled");
      return sampled(context, reading);
    }
    LevelSearch search = new LevelSearch(context, reading, CrispPlan.withSlopes(context, reading));
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return Sweep.summary(
          context, List.of(search.report(loosest).atLevel(0, context.solver().solveTime())));
    }
    if (loosest.outcome().duals().isEmpty()) {
      context
          .warnings()
          .inexact("the solver gives no duals, which the exact curve needs, so it is sampled");
      return sampled(context, reading);
    }
    return new ExactCurve(context, search).from(loosest);
  }

  private static Solution sampled(SolveContext context, ToleranceReading reading) {
    LeastViolation least = new LeastViolation(context, reading);
    Priorities series = new Priorities(context.solver());
    Evaluation evaluation = CrispPlan.withSlopes(context, reading);
    return Sweep.over(
        context, Levels.tenths().values(), level -> least.solve(level, series, evaluation));
  }

  /** Returns the curve from level 0, which is solved and has duals, to the highest feasible one. */
  private Solution from(Point loosest) {
    Node first = node(loosest);
    keep(first);
    Point top = search.top(loosest);
    if (!top.outcome().isOptimal()) {
      levels.add(Solution.of(top.outcome()).atLevel(1, lap()));
      return Sweep.summary(context, levels);
    }
    if (top.level() < 1) {
      context
          .warnings()
          .aboutPlan(
              "the curve ends at level "
                  + Rounding.text(top.level())
                  + ", the highest feasible one");
    }
    if (top.level() > 0) {
      ahead.push(node(top));
      walk(first);
    }
    return Sweep.summary(context, levels);
  }

  /** Goes from left to right, and keeps a level only if the curve bends there. */
  private void walk(Node first) {
    Node kept = first;
    Node left = first;
    while (!ahead.isEmpty()) {
      Node right = ahead.getFirst();
      if (!isStraight(left, right) && hasRoom()) {
        context
            .solver()
            .progress(
                "level " + Rounding.text(left.level()) + ", " + levels.size() + " breakpoints");
        Point probe = search.at(crossing(left, right), left.point);
        if (!probe.outcome().isOptimal()) {
          giveUp(kept, left, probe);
          return;
        }
        ahead.push(node(probe));
        continue;
      }
      if (left.level() > kept.level() && bends(kept, left, right)) {
        keep(left);
        kept = left;
      }
      left = ahead.pop();
    }
    keep(left);
  }

  /** Keeps what is solved, and shows by an unsolved level where the exact part ends. */
  private void giveUp(Node kept, Node left, Point probe) {
    if (left.level() > kept.level()) {
      keep(left);
    }
    levels.add(Solution.of(probe.outcome()).atLevel(probe.level(), lap()));
    ahead.forEach(this::keep);
    context
        .warnings()
        .inexact("above level " + Rounding.text(left.level()) + " the curve is sampled, not exact");
  }

  private boolean hasRoom() {
    boolean room = levels.size() + ahead.size() + 2 <= Solution.MOST_PARTS;
    if (!room) {
      context
          .warnings()
          .inexact("the curve has too many breakpoints to list, so its upper part is sampled");
    }
    return room;
  }

  private static boolean isStraight(Node left, Node right) {
    double width = right.level() - left.level();
    double rise = right.value - left.value;
    double noise = Math.max(left.noise, right.noise);
    return width <= Tolerances.NARROWEST_PIECE
        || Math.abs(rise - left.slope * width) <= noise
        || Math.abs(rise - right.slope * width) <= noise;
  }

  private static boolean bends(Node left, Node middle, Node right) {
    double share = (middle.level() - left.level()) / (right.level() - left.level());
    double chord = left.value + share * (right.value - left.value);
    return Math.abs(middle.value - chord)
        > Math.max(middle.noise, Math.max(left.noise, right.noise));
  }

  /** Returns where the tangents cross; the middle, if inexact duals put that outside. */
  private static double crossing(Node left, Node right) {
    double width = right.level() - left.level();
    double chord = (right.value - left.value) / width;
    double share = (chord - right.slope) / (left.slope - right.slope);
    share =
        share > 0 && share < 1
            ? Doubles.constrainToRange(share, Tolerances.PROBE_MARGIN, 1 - Tolerances.PROBE_MARGIN)
            : 0.5;
    return Rounding.tidy(left.level() + share * width);
  }

  private Node node(Point point) {
    ToleranceReading reading = search.reading();
    CrispObjective objective = reading.objective();
    double[] plan = point.outcome().values();
    double value = objective.termsAt(plan);
    double slope = point.outcome().duals().map(reading.tolerances()::slope).orElse(Double.NaN);
    double noise =
        Tolerances.CURVE_BEND * Math.abs(value)
            + Tolerances.CURVE_CANCELLATION * objective.sizeAt(plan);
    return new Node(point, value, slope, noise, lap());
  }

  private void keep(Node node) {
    levels.add(search.report(node.point).atLevel(node.level(), node.time));
  }

  private Duration lap() {
    Duration before = clock;
    clock = context.solver().solveTime();
    return clock.minus(before);
  }
}
