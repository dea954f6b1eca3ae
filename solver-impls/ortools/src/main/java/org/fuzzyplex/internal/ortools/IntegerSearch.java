package org.fuzzyplex.internal.ortools;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Checks a native solver's answer to an integer program, and solves again if it fails.
 *
 * <p>A solver takes 0.9999999 for 1, and lets a row miss by a share of its size. What it solves is
 * therefore a relaxation: its value is a bound, but its point may be no plan. Where the exactly
 * whole plan is worse than that value, or does not exist, the program is split by {@link
 * Branching}, and each part is solved in the same way. An ordinary program takes one solve.
 */
final class IntegerSearch {
  /** After this many solves, the answer is the best plan with its bound. */
  private static final int MOST_SOLVES = 500;

  /**
   * Without presolve a search may never end, so a second look gets this many nodes, divided by the
   * program's rows, columns and entries together.
   */
  private static final long SECOND_LOOK_WORK = 50_000;

  /** A part of the program, and what no plan within it can beat. */
  private record Part(LinearProgram program, double bound) {}

  private final LinearProgram program;
  private final NativeCall call;
  private final PlanRounding plans;
  private final int sign;
  private final Deque<Part> open = new ArrayDeque<>();
  private @Nullable Answer best;

  /** The weakest bound of the parts that are done with. */
  private double bound;

  private long iterations;
  private int solves;

  IntegerSearch(LinearProgram program, NativeCall call) {
    this.program = program;
    this.call = call;
    plans = new PlanRounding(program, call);
    sign = program.sense().sign();
    bound = sign * Double.POSITIVE_INFINITY;
  }

  /** Solves, from a point if one is offered. That may be of any length, and break any row. */
  Answer solve(double @Nullable [] start) {
    if (start != null && Arrays.stream(start).allMatch(Double::isFinite)) {
      plans.from(Arrays.copyOf(start, program.columnCount())).ifPresent(this::offer);
    }
    open.push(new Part(program, sign * Double.NEGATIVE_INFINITY));
    boolean stopped = false;
    while (!open.isEmpty()) {
      Part part = open.pop();
      if (stopped || solves >= MOST_SOLVES || isSettled(part.bound)) {
        bound = better(bound, part.bound);
        continue;
      }
      Answer claim = claim(part.program);
      if (claim.status() == Status.UNBOUNDED || claim.status() == Status.FAILED) {
        return claim;
      }
      if (claim.status() != Status.INFEASIBLE) {
        stopped = !closeOrSplit(part, claim);
      }
    }
    return result(stopped).withIterations(iterations);
  }

  /**
   * Asks the solver. If its answer is doubtful, SCIP takes a brief second look without presolve.
   */
  private Answer claim(LinearProgram part) {
    NativeCall quiet = call.with(call.limits().withListener(Limits.none().listener()));
    Answer first = ask(solves == 0 ? call : quiet, part);
    if (call.careful() || !isDoubtful(part, first)) {
      return first;
    }
    double before = best == null ? Double.NaN : best.objective();
    long size = 1L + part.rowCount() + part.columnCount() + part.matrix().entryCount();
    Limits brief = quiet.limits().withNodes(1 + SECOND_LOOK_WORK / size);
    NativeCall careful = quiet.on(Engine.SCIP).carefully();
    Answer second = ask(careful.with(brief), part);
    boolean refuted =
        first.status() == Status.INFEASIBLE ? second.hasValues() : isBeaten(first, before);
    if (second.status() == Status.OPTIMAL || second.status() == Status.INFEASIBLE) {
      return refuted || (first.hasValues() && !isSettled(first.objective())) ? second : first;
    }
    return refuted ? ask(careful, part) : first;
  }

  /** Returns whether a newly found plan is better than a claimed optimum, by more than the gap. */
  private boolean isBeaten(Answer claim, double bestBefore) {
    return best != null
        && best.objective() != bestBefore
        && !Tolerances.isWithinGap(
            claim.objective(), better(claim.objective(), best.objective()), call.limits().gap());
  }

  /** HiGHS's "infeasible" needs no second look here, since it gets a full second answer. */
  private boolean isDoubtful(LinearProgram part, Answer claim) {
    return claim.status() == Status.INFEASIBLE
        ? call.engine() == Engine.SCIP
        : claim.status() == Status.OPTIMAL
            && (!isSettled(claim.objective()) || Tolerances.isDelicate(part));
  }

  /** Returns the solver's claim for a part, and keeps the plan behind it if that is the best. */
  private Answer ask(NativeCall way, LinearProgram part) {
    solves++;
    LinearProgram tight =
        CoefficientTightening.of(part, best == null ? Double.NaN : best.objective());
    Answer claim =
        way.careful()
            ? askShifted(way, tight)
            : way.ask(tight, best == null ? null : best.values());
    iterations += claim.iterations();
    if (claim.hasValues()) {
      plans.from(claim.values()).ifPresent(this::offer);
    }
    return claim;
  }

  /** Asks in small numbers: around the best plan, or else around an optimum of the relaxation. */
  private Answer askShifted(NativeCall way, LinearProgram part) {
    Answer centre = best != null ? best : way.ask(loosened(part.withoutIntegers()));
    ShiftedProgram shifted =
        new ShiftedProgram(
            part, centre.hasValues() ? centre.values() : new double[part.columnCount()]);
    return shifted.back(way.ask(DigitDecomposition.of(shifted.program())));
  }

  /** Widens each row far beyond its rounding, since only a point near the plans is wanted. */
  private static LinearProgram loosened(LinearProgram relaxation) {
    double[] lower = new double[relaxation.rowCount()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, row -> -raised(-relaxation.rowLower(row)));
    Arrays.setAll(upper, row -> raised(relaxation.rowUpper(row)));
    return relaxation.withRowBounds(lower, upper);
  }

  private static double raised(double side) {
    return side + Tolerances.FEASIBILITY + Tolerances.DERIVED_MARGIN * Math.abs(side);
  }

  /** Closes or splits the part that was solved. Returns whether the solver finished. */
  private boolean closeOrSplit(Part part, Answer claim) {
    boolean proved = claim.status() == Status.OPTIMAL;
    double claimed = proved ? claim.objective() : claim.bound().orElse(part.bound);
    boolean finished =
        proved || Tolerances.isWithinGap(claim.objective(), claimed, call.limits().gap());
    List<LinearProgram> parts =
        finished && !isSettled(claimed)
            ? Branching.around(part.program, claim.values())
            : List.of();
    parts.forEach(smaller -> open.push(new Part(smaller, claimed)));
    // If no integer explains the difference, it is the tolerance of any continuous solve.
    boolean noise =
        proved
            && best != null
            && Tolerances.isWithinGap(best.objective(), claimed, Tolerances.FEASIBILITY);
    if (parts.isEmpty() && !noise) {
      bound = better(bound, claimed);
    }
    return finished;
  }

  private void offer(Answer plan) {
    if (best == null || sign * plan.objective() < sign * best.objective()) {
      best = plan;
    }
  }

  /** Returns whether nothing with this bound can beat the best plan by more than the gap. */
  private boolean isSettled(double partBound) {
    return best != null
        && Tolerances.isWithinGap(
            best.objective(), better(best.objective(), partBound), call.limits().gap());
  }

  private double better(double one, double other) {
    return sign * one <= sign * other ? one : other;
  }

  private Answer result(boolean stopped) {
    if (best != null) {
      double value = best.objective();
      double proved = Tolerances.isWithinGap(value, bound, 0) ? value : better(value, bound);
      return (isSettled(bound) ? Answer.optimal(value, best.values()) : best).withBound(proved);
    }
    if (stopped || call.deadline().isUp()) {
      return Answer.limit().withBound(bound);
    }
    return bound == sign * Double.POSITIVE_INFINITY
        ? Answer.infeasible()
        : Answer.failed(
            call.engine() + " found no plan that holds once the integers are exactly whole");
  }
}
