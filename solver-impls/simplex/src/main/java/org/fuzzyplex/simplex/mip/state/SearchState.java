package org.fuzzyplex.simplex.mip.state;

import static org.fuzzyplex.simplex.engine.Tolerances.CANCELLATION;
import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;
import static org.fuzzyplex.simplex.engine.Tolerances.ROUNDING_EFFECT;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;

/** One model under search: what the tree, the branching rule and the heuristics all work on. */
public final class SearchState {
  public final Model model;
  public final SearchDomain domain;
  public final Relaxation relaxation;
  public final PseudoCosts pseudoCosts;
  public final Incumbent incumbent;
  public final Effort effort;

  /** The seed is fixed, so solves repeat. */
  public final SplittableRandom random;

  private final double step;
  private final int[] scratch;

  /** By column: the distance from a whole number that counts as none. A big M makes it less. */
  private final double[] nearlyWhole;

  /** Starts on a model, with a copy of what branching has learnt so far. */
  public SearchState(
      Model model, PseudoCosts learnt, Incumbent incumbent, Effort effort, long seed) {
    random = new SplittableRandom(seed);
    this.model = model;
    this.incumbent = incumbent;
    this.effort = effort;
    domain = new SearchDomain(model);
    relaxation = new Relaxation(model, domain, effort.deadline);
    pseudoCosts = learnt.copyFor(model);
    step = model.objectiveStep();
    scratch = new int[model.integers.length];
    nearlyWhole = new double[model.columnCount()];
    Arrays.fill(nearlyWhole, INTEGRALITY);
    for (SparseRow row : model.rows) {
      for (int k = 0; k < row.length(); k++) {
        int j = row.column()[k];
        double harmless = Math.max(CANCELLATION, ROUNDING_EFFECT / Math.abs(row.value()[k]));
        nearlyWhole[j] = Math.min(nearlyWhole[j], harmless);
      }
    }
  }

  /** Returns the objective above which no point is worth finding. */
  public double cutoff() {
    return incumbent.cutoff(model, step);
  }

  /** Returns the least value that the objective can take at or above a bound. */
  public double roundedUp(double bound) {
    if (step == 0 || !Activity.isFinite((bound - model.offset) / step)) {
      return bound;
    }
    double steps =
        Math.ceil((bound - model.offset - model.objectiveError(bound)) / step - CUT_DEPTH);
    return Math.max(bound, model.offset + step * steps);
  }

  /** Returns the integer columns that are not whole at the relaxation's point. */
  public int[] fractional() {
    double[] point = relaxation.point();
    int count = 0;
    for (int j : model.integers) {
      double x = point[j];
      if (Math.abs(x - Math.rint(x)) > nearlyWhole[j]
          && x > domain.lower[j]
          && x < domain.upper[j]) {
        scratch[count++] = j;
      }
    }
    return Arrays.copyOf(scratch, count);
  }

  /** Offers a point of the model as a plan. */
  public void offer(double[] point) {
    incumbent.offer(model, point);
    effort.report();
  }

  /** Returns the share of the integer columns that the domain has fixed. */
  public double fixedShare() {
    int fixed = 0;
    for (int j : model.integers) {
      fixed += domain.isFixed(j) ? 1 : 0;
    }
    return fixed / Math.max(1.0, model.integers.length);
  }

  /** Returns the model within the domain's bounds, as a revision to add to. */
  public Revision narrowed() {
    Revision revision = new Revision(model);
    for (int j = 0; j < model.columnCount(); j++) {
      revision.narrow(j, domain.lower[j], domain.upper[j]);
    }
    return revision;
  }
}
