package org.fuzzyplex.simplex.start;

import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Crossover;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.estimate.Estimate;
import org.fuzzyplex.simplex.estimate.GradientMethod;
import org.fuzzyplex.simplex.sifting.Sifting;

/**
 * Solves a scaled program of which no basis is known.
 *
 * <p>The dual simplex gets a trial, through sifting if the program is wide. Most programs end
 * within it. The others have dense iterations, and need several for each row. For them it is
 * quicker to estimate the optimum by a gradient method, and to go on from a basis near that. Every
 * limit is counted in work, never in time, so solves repeat.
 */
public final class ColdStart {
  /** The trial lasts for so many passes over the program, and for the least work besides. */
  private static final long TRIAL_PASSES = 200;

  private static final long LEAST_TRIAL_WORK = 60_000_000;

  /** The estimate is worth so many of the trial's iterations per row, within limits in passes. */
  private static final double ITERATIONS_PER_ROW = 2;

  private static final long LEAST_PASSES = 1000;
  private static final long MOST_PASSES = 5000;

  private final StandardForm form;
  private final Proofs proofs;
  private final Deadline deadline;

  // What was spent before the present engine.
  private long earlierIterations;
  private long earlierWork;

  /**
   * The end of a solve: the last engine, its outcome, and the iterations that came before its own.
   */
  public record Finish(Engine engine, SimplexStatus outcome, long earlierIterations) {}

  public ColdStart(StandardForm form, Proofs proofs, Deadline deadline) {
    this.form = form;
    this.proofs = proofs;
    this.deadline = deadline;
  }

  public Finish solve() {
    return solve(LEAST_TRIAL_WORK + TRIAL_PASSES * form.passWork());
  }

  public Finish solve(long trialWork) {
    boolean wide = Sifting.pays(form);
    byte[] places =
        wide ? sifted(trialWork) : BasisStatus.logicalBasis(form.columnCount(), form.rowCount());
    Engine engine = new Engine(form, places, proofs, deadline);
    engine.limitWork(trialWork - earlierWork);
    Finish trial = finish(engine, !wide);
    if (trial.outcome() != SimplexStatus.GAVE_UP || earlierWork + engine.work() < trialWork) {
      return trial;
    }
    Estimate estimate =
        new GradientMethod(form, engine.duals()).run(worthOfEstimate(engine), deadline);
    if (!estimate.isUseful()) {
      return finish(engine, true);
    }
    earlierIterations += engine.iterations();
    return finish(
        Crossover.engineNear(form, estimate.values(), estimate.duals(), proofs, deadline), false);
  }

  private byte[] sifted(long trialWork) {
    Sifting sifting = new Sifting(form);
    sifting.limitWork(trialWork);
    byte[] places = sifting.findBasis(deadline);
    earlierIterations = sifting.iterations();
    earlierWork = sifting.work();
    return places;
  }

  private long worthOfEstimate(Engine engine) {
    long perIteration =
        (earlierWork + engine.work()) / Math.max(1, earlierIterations + engine.iterations());
    long passes = (long) (ITERATIONS_PER_ROW * perIteration * form.rowCount() / form.passWork());
    return Math.max(LEAST_PASSES, Math.min(MOST_PASSES, passes)) * form.passWork();
  }

  private Finish finish(Engine engine, boolean cold) {
    engine.limitPatience();
    return new Finish(engine, engine.solve(Tolerances.WORKING, cold), earlierIterations);
  }
}
