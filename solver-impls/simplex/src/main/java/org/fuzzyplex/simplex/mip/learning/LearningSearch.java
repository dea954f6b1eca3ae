package org.fuzzyplex.simplex.mip.learning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.domain.Trail;
import org.fuzzyplex.simplex.mip.learning.Nogoods.Nogood;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.state.SearchState;

/**
 * Searches a model of integers without a relaxation. It decides and propagates, and learns a nogood
 * from each dead end. That finds plans, or shows that there is no better one, where rows are mostly
 * logical and the relaxation says little. See Berthold, Feydy and Stuckey, "Rapid learning for
 * binary programs", 2010.
 */
public final class LearningSearch {
  /** It goes back to the root after this many conflicts times 1, 2, 1, 4, 1, 2, 1, 8 and so on. */
  private static final int RESTART_UNIT = 50;

  private static final int MOST_NOGOODS = 4000;

  /** Whole numbers up to this size are far from any rounding. */
  private static final double GREATEST_BOUND = 1e7;

  private final SearchState state;
  private final ColumnOrder order;

  /** By column: the value that it is tried at, which is the last that it had. */
  private final double[] preferred;

  private SearchDomain domain;
  private Nogoods nogoods;
  private ConflictAnalysis analysis;
  private double cutoff = POSITIVE_INFINITY;

  /** The positions of the decisions in the trail. */
  private int[] decisions = new int[64];

  private int depth;
  private long conflicts;
  private long restarts;
  private long nextRestart;
  private long charged;
  private boolean exhausted;
  private boolean stuck;

  /** Starts near the relaxation's point. */
  public LearningSearch(SearchState state) {
    this.state = state;
    Model model = state.model;
    preferred = new double[model.columnCount()];
    Arrays.setAll(preferred, j -> Math.rint(state.relaxation.point()[j]));
    order = new ColumnOrder(preferred.length);
    Arrays.stream(
            IndexSort.descending(
                preferred.length, j -> state.relaxation.point()[j] - model.lower[j]))
        .forEach(order::add);
    domain = new SearchDomain(model);
    nogoods = new Nogoods(domain);
    analysis = new ConflictAnalysis(model, domain, nogoods);
  }

  /** Returns whether every column of a model is an integer with modest bounds. */
  public static boolean suits(Model model) {
    return IntStream.range(0, model.columnCount())
        .allMatch(
            j -> model.integer[j] && Math.max(-model.lower[j], model.upper[j]) <= GREATEST_BOUND);
  }

  /** Returns whether it has shown that there is no plan, or none better than the incumbent. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Goes on for some work, and offers the plans that it finds. */
  public void run(long work) {
    Deadline deadline = state.effort.deadline;
    long last = deadline.work() + work;
    while (!exhausted && !stuck && deadline.work() < last && !deadline.hasPassed()) {
      if (state.cutoff() < cutoff || (depth == 0 && nogoods.size() > MOST_NOGOODS)) {
        rebuild();
      }
      int conflict = propagate();
      if (conflict != Trail.NO_REASON) {
        learnFrom(conflict);
      } else if (conflicts >= nextRestart) {
        restarts++;
        nextRestart = conflicts + RESTART_UNIT * Long.lowestOneBit(restarts);
        backTo(0);
      } else if (!decide()) {
        state.offer(domain.lower);
        // Only a plan that is taken rules this point out.
        stuck = !(state.cutoff() < cutoff);
      }
      long total = 2 * domain.work() + nogoods.work + analysis.work;
      deadline.spend(50 + total - charged);
      charged = total;
    }
  }

  /** Starts again with the present cutoff as a row, and with the best that it has learnt. */
  private void rebuild() {
    backTo(0);
    if (state.cutoff() < cutoff) {
      cutoff = state.cutoff();
      Arrays.setAll(preferred, j -> state.incumbent.valueOf(state.model, j));
    }
    Model model = state.model.withRow(state.model.objectiveAtMost(cutoff));
    BoundChanges facts = domain.changesSince(0);
    List<Nogood> kept = nogoods.best();
    domain = new SearchDomain(model);
    nogoods = new Nogoods(domain);
    analysis = new ConflictAnalysis(model, domain, nogoods);
    kept.forEach(nogoods::add);
    facts.applyTo(domain);
    charged = -5L * model.matrix.entryCount();
  }

  /** Returns the reason that cannot hold, if there is one. */
  private int propagate() {
    do {
      int conflict = nogoods.propagate();
      if (conflict != Trail.NO_REASON) {
        return conflict;
      }
      if (!domain.propagate()) {
        return domain.lastSide();
      }
    } while (!nogoods.isUpToDate());
    return Trail.NO_REASON;
  }

  private boolean decide() {
    while (!order.isEmpty() && domain.isFixed(order.first())) {
      order.removeFirst();
    }
    if (order.isEmpty()) {
      return false;
    }
    int j = order.first();
    decisions = depth < decisions.length ? decisions : Arrays.copyOf(decisions, 2 * depth);
    decisions[depth++] = domain.mark();
    double value = Math.max(domain.lower[j], Math.min(domain.upper[j], preferred[j]));
    domain.tighten(
        value > domain.lower[j] ? SearchDomain.lowerOf(j) : SearchDomain.upperOf(j), value);
    return true;
  }

  private void learnFrom(int conflict) {
    conflicts++;
    int[] positions =
        depth == 0 ? new int[0] : analysis.analyse(conflict, decisions, depth, order::reward);
    order.nextConflict();
    exhausted = positions.length == 0;
    if (exhausted) {
      return;
    }
    int[] bounds = new int[positions.length];
    double[] values = new double[positions.length];
    int levels = 0;
    for (int k = 0; k < positions.length; k++) {
      bounds[k] = domain.trail.bound[positions[k]];
      values[k] = domain.trail.newValue[positions[k]];
      levels += k == 0 || depthAt(positions[k]) != depthAt(positions[k - 1]) ? 1 : 0;
    }
    Nogood nogood = new Nogood(bounds, values, levels);
    backTo(positions.length == 1 ? 0 : depthAt(positions[1]));
    nogoods.refuteFirst(nogood, positions.length == 1 ? Trail.NO_REASON : nogoods.add(nogood));
  }

  /** Returns the count of decisions up to a position in the trail. */
  private int depthAt(int position) {
    int found = Arrays.binarySearch(decisions, 0, depth, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private void backTo(int newDepth) {
    if (newDepth < depth) {
      int mark = decisions[newDepth];
      for (int at = mark; at < domain.mark(); at++) {
        int j = SearchDomain.columnOf(domain.trail.bound[at]);
        preferred[j] = Math.max(domain.lower[j], Math.min(domain.upper[j], preferred[j]));
        order.add(j);
      }
      domain.undo(mark);
      nogoods.undo(mark);
      depth = newDepth;
    }
  }
}
