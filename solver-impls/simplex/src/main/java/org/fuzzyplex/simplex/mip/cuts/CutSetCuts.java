package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.mip.cuts.Network.Arc;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * Cuts for flows with fixed charges. The demand D of a set of nodes must enter it. An arc into the
 * set serves at most the demand α that its head can reach there. So with x ≤ u·y on each arc, Σ
 * min(x, min(u, α)·y) ≥ D, whichever term each minimum takes. On a plan over periods these are the
 * (l, S) inequalities. See Ortega and Wolsey, "A branch-and-cut algorithm for the single-commodity,
 * uncapacitated, fixed-charge network flow problem", 2003.
 */
final class CutSetCuts {
  /** In a larger set, α is taken as the whole demand. */
  private static final int SMALL_SET = 16;

  private static final int CUTS_PER_DEMAND = 6;
  private static final int WORK_PER_ARC = 5;

  private final Network network;
  private final Variables variables;
  private final CutCleaner cleaner;
  private final CutPool pool;
  private final LinearSum sum;

  // By arc: its flow at the point, what opens it if anything does, and how far that is open.
  private final double[] flow;
  private final @Nullable Gate[] gates;
  private final double[] opening;

  private final BitSet inSet = new BitSet();
  private long work;

  /**
   * The flow is at most leak + capacity·|x[integer] − closed|, where the sign is that of the step.
   */
  private record Gate(int integer, double closed, int sign, double capacity, double leak) {}

  CutSetCuts(
      Network network,
      Variables variables,
      VariableBounds bounds,
      CutCleaner cleaner,
      CutPool pool) {
    this.network = network;
    this.variables = variables;
    this.cleaner = cleaner;
    this.pool = pool;
    sum = new LinearSum(variables.columns);
    flow = new double[network.arcs.size()];
    gates = new Gate[flow.length];
    opening = new double[flow.length];
    for (int a = 0; a < flow.length; a++) {
      Arc arc = network.arcs.get(a);
      flow[a] = arc.scale() * Math.max(0, variables.value[arc.column()] - lowerOf(arc));
      Gate gate = gateOf(arc, bounds);
      gates[a] = gate;
      opening[a] = gate == null ? 1 : Math.abs(variables.value[gate.integer] - gate.closed);
    }
    work = 5L * flow.length;
  }

  private double lowerOf(Arc arc) {
    return variables.model.lower[arc.column()];
  }

  private @Nullable Gate gateOf(Arc arc, VariableBounds bounds) {
    if (variables.integer[arc.column()]) {
      return new Gate(arc.column(), lowerOf(arc), 1, arc.scale(), 0);
    }
    VariableBounds.Bound bound = bounds.tightest(SearchDomain.upperOf(arc.column()));
    if (bound == null) {
      return null;
    }
    int sign = bound.slope() > 0 ? 1 : -1;
    double closed = (sign > 0 ? variables.lower : variables.upper)[bound.integer()];
    double shift = bound.slope() * closed;
    double leak =
        Math.max(0, bound.intercept() + shift - lowerOf(arc))
            + Tolerances.SUM_ROUNDING * Math.abs(shift);
    return Activity.isFinite(shift)
        ? new Gate(
            bound.integer(),
            closed,
            sign,
            arc.scale() * Math.abs(bound.slope()),
            arc.scale() * leak)
        : null;
  }

  /** Looks around the demands in a random order, for some arcs, and returns the work. */
  long separate(SplittableRandom random, long mostArcs) {
    if (Arrays.stream(opening).noneMatch(open -> open > CUT_DEPTH && open < 1 - CUT_DEPTH)) {
      return WORK_PER_ARC * work;
    }
    int[] sinks =
        IntStream.range(0, network.demand.length)
            .filter(v -> network.demand[v] > CUT_DEPTH)
            .toArray();
    MinimumCut minimum = new MinimumCut(network);
    for (int sink : IndexSort.descending(sinks, v -> random.nextDouble())) {
      if (work + minimum.work > mostArcs) {
        break;
      }
      grow(sink);
      double demand = network.demand[sink];
      minimum.startAt(sink, a -> Math.min(flow[a] / demand, opening[a]));
      for (int k = 0; k < CUTS_PER_DEMAND; k++) {
        int[] nodes = minimum.next();
        if (nodes.length == 0) {
          break;
        }
        keep(cutOf(nodes));
      }
    }
    return WORK_PER_ARC * (work + minimum.work);
  }

  /** Extends a set from a sink against the greatest flow, and keeps the deepest cut on the way. */
  private void grow(int sink) {
    int[] nodes = {sink};
    SparseRow best = null;
    double deepest = 0;
    while (true) {
      SparseRow cut = cutOf(nodes);
      double depth = cut == null ? 0 : (cut.activity(variables.value) - cut.upper()) / cut.norm();
      best = depth > deepest ? cut : best;
      deepest = Math.max(deepest, depth);
      int widest = -1;
      for (int node : nodes) {
        for (int a : network.entering[node]) {
          int tail = network.arcs.get(a).tail();
          if (tail != Network.OUTSIDE
              && !inSet.get(tail)
              && network.demand[tail] > -CUT_DEPTH
              && flow[a] > (widest < 0 ? INTEGRALITY : flow[widest])) {
            widest = a;
          }
        }
      }
      if (widest < 0 || nodes.length == SMALL_SET) {
        keep(best);
        return;
      }
      nodes = Arrays.copyOf(nodes, nodes.length + 1);
      nodes[nodes.length - 1] = network.arcs.get(widest).tail();
    }
  }

  private void keep(@Nullable SparseRow cut) {
    if (cut != null) {
      pool.add(cut, "cut set");
    }
  }

  /** Returns the cut of a set if it removes the point, and leaves the set in {@link #inSet}. */
  private @Nullable SparseRow cutOf(int[] nodes) {
    inSet.clear();
    double demand = 0;
    for (int node : nodes) {
      inSet.set(node);
      demand += network.demand[node];
    }
    sum.clear();
    sum.addConstant(demand);
    double lack = demand * (1 - CUT_DEPTH);
    for (int k = 0; k < nodes.length && lack > 0; k++) {
      double served =
          nodes.length > SMALL_SET ? demand : Math.min(demand, reachable(nodes[k], new BitSet()));
      work += network.entering[nodes[k]].length;
      for (int a : network.entering[nodes[k]]) {
        int tail = network.arcs.get(a).tail();
        lack -= tail == Network.OUTSIDE || !inSet.get(tail) ? subtractArc(a, served) : 0;
      }
    }
    return demand > CUT_DEPTH && lack > 0 ? cleaner.clean(sum) : null;
  }

  /** Returns the demand in the set that a node reaches, but for the nodes that were visited. */
  private double reachable(int node, BitSet visited) {
    visited.set(node);
    work += network.leaving[node].length;
    double demand = Math.max(0, network.demand[node]);
    for (int a : network.leaving[node]) {
      int head = network.arcs.get(a).head();
      demand +=
          head != Network.OUTSIDE && inSet.get(head) && !visited.get(head)
              ? reachable(head, visited)
              : 0;
    }
    return demand;
  }

  /** Subtracts the smaller of an arc's two terms from the sum, and returns its value. */
  private double subtractArc(int a, double served) {
    Arc arc = network.arcs.get(a);
    Gate gate = gates[a];
    double step = gate == null ? 0 : Math.min(gate.capacity, served);
    if (gate != null && gate.leak + step * opening[a] <= flow[a] + INTEGRALITY * served) {
      sum.add(gate.integer, -gate.sign * step);
      sum.addConstant(gate.sign * step * gate.closed - gate.leak);
      return gate.leak + step * opening[a];
    }
    sum.add(arc.column(), -arc.scale());
    sum.addConstant(arc.scale() * lowerOf(arc));
    return flow[a];
  }
}
