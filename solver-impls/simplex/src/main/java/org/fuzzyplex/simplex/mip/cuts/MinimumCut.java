package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.fuzzyplex.simplex.mip.cuts.Network.Arc;

/**
 * Finds sets of nodes around a sink into which less than one unit can flow from the supplies, by
 * shortest augmenting paths. After each it opens that set's arcs, so that the next lies further
 * out. See Koch and Martin, "Solving Steiner tree problems in graphs to optimality", 1998.
 */
final class MinimumCut {
  private static final double NEARLY_ALL = 0.98;
  private static final int NONE = Integer.MIN_VALUE;

  /** A count of the arcs visited. */
  long work;

  private final Network network;
  private final double[] sent;
  private final BitSet opened = new BitSet();
  private final BitSet reached = new BitSet();
  private final int[] queue;

  /** By node: the arc on which it leads on to the sink, or ~arc if that is taken backwards. */
  private final int[] via;

  private IntToDoubleFunction capacity = arc -> 0;
  private int sink;
  private int count;
  private double total;

  MinimumCut(Network network) {
    this.network = network;
    sent = new double[network.arcs.size()];
    queue = new int[network.demand.length];
    via = new int[queue.length];
  }

  void startAt(int newSink, IntToDoubleFunction capacityOfArc) {
    sink = newSink;
    capacity = capacityOfArc;
    total = 0;
    opened.clear();
    Arrays.fill(sent, 0);
    work += sent.length / 16;
  }

  /** Returns the nodes of the next set, or none once a unit gets through. */
  int[] next() {
    while (total < NEARLY_ALL) {
      int first = findPath();
      if (first == NONE) {
        for (int k = 0; k < count; k++) {
          for (int a : network.entering[queue[k]]) {
            int tail = network.arcs.get(a).tail();
            opened.set(a, opened.get(a) || tail == Network.OUTSIDE || !reached.get(tail));
          }
        }
        return Arrays.copyOf(queue, count);
      }
      augment(first);
    }
    return new int[0];
  }

  private double room(int step) {
    return step < 0
        ? sent[~step]
        : (opened.get(step) ? 1 : capacity.applyAsDouble(step)) - sent[step];
  }

  /** Searches back from the sink, and returns the arc by which a path leaves a supply. */
  private int findPath() {
    reached.clear();
    count = 0;
    reach(sink, NONE);
    for (int next = 0; next < count; next++) {
      int node = queue[next];
      work += network.entering[node].length + network.leaving[node].length;
      for (int a : network.entering[node]) {
        int tail = network.arcs.get(a).tail();
        if (room(a) > CUT_DEPTH) {
          if (tail == Network.OUTSIDE || network.demand[tail] < -CUT_DEPTH) {
            return a;
          }
          reach(tail, a);
        }
      }
      for (int a : network.leaving[node]) {
        if (sent[a] > CUT_DEPTH) {
          reach(network.arcs.get(a).head(), ~a);
        }
      }
    }
    return NONE;
  }

  private void reach(int node, int step) {
    if (!reached.get(node)) {
      reached.set(node);
      via[node] = step;
      queue[count++] = node;
    }
  }

  private void augment(int first) {
    double amount = 1 - total;
    for (int step = first; step != NONE; step = after(step)) {
      amount = Math.min(amount, room(step));
    }
    for (int step = first; step != NONE; step = after(step)) {
      sent[step < 0 ? ~step : step] += step < 0 ? -amount : amount;
    }
    total += amount;
  }

  private int after(int step) {
    Arc arc = network.arcs.get(step < 0 ? ~step : step);
    return via[step < 0 ? arc.tail() : arc.head()];
  }
}
