package org.fuzzyplex.simplex.mip.model;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.IMPROVEMENT;
import static org.fuzzyplex.simplex.engine.Tolerances.LEAST_GAIN;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The best plan so far, in the columns of the user's program. Every candidate is rounded and then
 * judged on that program, so nothing that presolve, a cut or the simplex got wrong can enter a
 * plan.
 */
public final class Incumbent {
  private final LinearProgram program;
  private final Model original;
  private final ContinuousSolver continuous;
  private final Completion completion;

  /** The objective's unit: 1, unless all costs are smaller. */
  private final double unit;

  private double @Nullable [] plan;
  private double value = POSITIVE_INFINITY;
  private int improvements;

  /** Takes the program, its model, and the solver for the continuous columns of a candidate. */
  public Incumbent(
      LinearProgram program, Model original, ContinuousSolver continuous, Deadline deadline) {
    this.continuous = continuous;
    this.program = program;
    this.original = original;
    completion = new Completion(original, rest -> continuous.solve(rest, deadline));
    double largestCost = Arrays.stream(original.cost).map(Math::abs).max().orElse(0);
    unit = largestCost == 0 ? 1 : Math.min(1, largestCost);
  }

  /** Returns one with the same plan, for a thread with its own deadline. */
  public Incumbent copy(Deadline deadline) {
    Incumbent copy = new Incumbent(program, original, continuous, deadline);
    copy.adopt(plan);
    return copy;
  }

  /** Returns one without a plan, for another program. */
  public Incumbent forProgram(LinearProgram other, Model itsModel, Deadline deadline) {
    return new Incumbent(other, itsModel, continuous, deadline);
  }

  /** Takes the plan of a copy if it is better, and returns whether it was. */
  public boolean adopt(double @Nullable [] checked) {
    double objective = checked == null ? value : original.objectiveAt(checked);
    if (!(objective < value)) {
      return false;
    }
    plan = checked;
    value = objective;
    improvements++;
    return true;
  }

  /** Takes a point of a model if its integers, rounded, make a better plan. */
  public void offer(Model model, double[] point) {
    double[] candidate = rounded(model, point);
    double objective = original.objectiveAt(candidate);
    if (objective < value
        && !(completion.isAccurate(candidate, leastGain(objective)) && takeIfChecked(candidate))) {
      complete(candidate);
    }
  }

  /**
   * Takes the best plan with these integers, if it is better, and returns whether the continuous
   * solver could tell what that plan is, or that there is none.
   */
  public boolean settle(Model model, double[] point) {
    return complete(rounded(model, point));
  }

  /** Solves for the continuous columns once more, which removes the noise of cuts from them. */
  public void polish() {
    if (plan != null && original.integers.length < plan.length) {
      double[] rough = plan;
      double roughValue = value;
      value = POSITIVE_INFINITY;
      complete(rough.clone());
      value = plan == rough ? roughValue : value;
    }
  }

  private double[] rounded(Model model, double[] point) {
    double[] whole = Arrays.copyOf(point, model.columnCount());
    for (int j : model.integers) {
      whole[j] = Math.rint(whole[j]);
    }
    double[] candidate = model.origin.restore(whole);
    Arrays.setAll(
        candidate,
        j ->
            original.withinBounds(j, original.integer[j] ? Math.rint(candidate[j]) : candidate[j]));
    return candidate;
  }

  private double leastGain(double objective) {
    return Math.max(LEAST_GAIN * unit, IMPROVEMENT * Math.abs(objective));
  }

  private boolean takeIfChecked(double[] candidate) {
    double objective = original.objectiveAt(candidate);
    if (!(objective < value)) {
      return Double.isFinite(objective);
    }
    Answer answer = Answer.limit(program.objectiveAt(candidate), candidate);
    if (AnswerChecker.fault(program, answer).isPresent()) {
      return false;
    }
    return adopt(candidate);
  }

  private boolean complete(double[] candidate) {
    Answer answer = completion.of(candidate, this::leastGain);
    return answer.status() == Status.OPTIMAL
        ? takeIfChecked(answer.values())
        : answer.status() == Status.INFEASIBLE;
  }

  /**
   * Returns the objective above which no point of a model is worth finding.
   *
   * @param step the model's {@link Model#objectiveStep}
   */
  public double cutoff(Model model, double step) {
    if (plan == null) {
      return POSITIVE_INFINITY;
    }
    double gain = leastGain(value);
    double noise = model.objectiveError(value);
    if (step <= 10 * noise) {
      return value - gain;
    }
    double target = value - Math.min(gain, step / 2);
    double next = model.offset + step * Math.floor((target - model.offset) / step);
    return Math.min(target, next + Math.max(noise, CUT_DEPTH * step));
  }

  public boolean exists() {
    return plan != null;
  }

  /** Returns the plan's objective as the models count it; infinite without a plan. */
  public double value() {
    return value;
  }

  /** Returns how often a better plan was found. */
  public int improvements() {
    return improvements;
  }

  /** Returns the plan, which must exist. */
  public double[] plan() {
    if (plan == null) {
      throw new IllegalStateException("there is no plan yet");
    }
    return plan;
  }

  /** Returns the plan's value for a column of a model. */
  public double valueOf(Model model, int column) {
    return plan()[model.origin.original(column)];
  }
}
