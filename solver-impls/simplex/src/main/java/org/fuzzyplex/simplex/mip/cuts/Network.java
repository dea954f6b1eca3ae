package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * The rows of a model that balance a flow, as a network. Each node says that what comes in, less
 * what goes out, is at least its demand. A column that leaves one node and enters another is an arc
 * between them, and any other term comes from or goes to the outside. Flows are measured from the
 * columns' lower bounds.
 */
final class Network {
  static final int OUTSIDE = -1;

  /** A term scale·(x − lower) of a column, which flows from one node into another. */
  record Arc(int tail, int head, int column, double scale) {}

  final List<Arc> arcs = new ArrayList<>();

  /** By node. It is −∞ where the row lacks the side or the bounds that this takes. */
  final double[] demand;

  // By node: the numbers of the arcs.
  final int[][] entering;
  final int[][] leaving;

  /** Takes by row the multiple that makes it a node, or 0, and a sign for all of them. */
  private Network(Model model, double[] multiple, int sign) {
    demand = new double[multiple.length];
    for (int i = 0; i < demand.length; i++) {
      demand[i] = multiple[i] == 0 ? 0 : demandOf(model.rows[i], sign * multiple[i], model.lower);
    }
    ColumnMatrix matrix = model.matrix;
    for (int j = 0; j < model.columnCount(); j++) {
      List<Arc> own = new ArrayList<>(2);
      for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
        int i = matrix.row()[entry];
        double a = sign * multiple[i] * matrix.value()[entry];
        if (a != 0 && Activity.isFinite(model.lower[j])) {
          own.add(a > 0 ? new Arc(OUTSIDE, i, j, a) : new Arc(i, OUTSIDE, j, -a));
        }
      }
      arcs.addAll(joined(own));
    }
    entering = byNode(Arc::head);
    leaving = byNode(Arc::tail);
  }

  /** Returns the model's network in both directions, if it has one. */
  static List<Network> of(Model model) {
    double[] multiple = multiples(model);
    return Arrays.stream(multiple).allMatch(each -> each == 0)
        ? List.of()
        : List.of(new Network(model, multiple, 1), new Network(model, multiple, -1));
  }

  private static double demandOf(SparseRow row, double multiple, double[] lower) {
    double side = -row.side(multiple > 0 ? -1 : 1);
    double least = Math.signum(multiple) * row.activity(lower);
    double rounding = ROW_SLACK + row.errorAt(Math.abs(side) + row.termSize(lower));
    return Activity.isFinite(least) && Activity.isFinite(side)
        ? Math.abs(multiple) * (side - least - rounding)
        : Double.NEGATIVE_INFINITY;
  }

  private static List<Arc> joined(List<Arc> own) {
    if (own.size() != 2 || own.get(0).scale != own.get(1).scale) {
      return own;
    }
    int tail = Math.max(own.get(0).tail, own.get(1).tail);
    int head = Math.max(own.get(0).head, own.get(1).head);
    return tail == OUTSIDE || head == OUTSIDE
        ? own
        : List.of(new Arc(tail, head, own.get(0).column, own.get(0).scale));
  }

  private int[][] byNode(ToIntFunction<Arc> end) {
    int[] count = new int[demand.length + 1];
    for (Arc arc : arcs) {
      count[end.applyAsInt(arc) + 1]++;
    }
    int[][] lists = new int[demand.length][];
    Arrays.setAll(lists, node -> new int[count[node + 1]]);
    for (int a = 0; a < arcs.size(); a++) {
      int node = end.applyAsInt(arcs.get(a));
      if (node != OUTSIDE) {
        lists[node][--count[node + 1]] = a;
      }
    }
    return lists;
  }

  /**
   * Grows a network from each equation along its continuous columns. A row joins if it can be
   * scaled so that each such column still enters one node at most, and leaves one at most.
   */
  private static double[] multiples(Model model) {
    double[] multiple = new double[model.rows.length];
    int[] ends = new int[model.columnCount()];
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int first = 0; first < multiple.length; first++) {
      if (model.rows[first].isEquation() && !seen.get(first)) {
        seen.set(first);
        open.add(first);
      }
      while (!open.isEmpty()) {
        int i = open.remove();
        multiple[i] = join(model.rows[i], model.integer, ends);
        for (int j : multiple[i] == 0 ? new int[0] : model.rows[i].column()) {
          for (int entry = model.matrix.start()[j];
              entry < model.matrix.start()[j + 1] && !model.integer[j];
              entry++) {
            int other = model.matrix.row()[entry];
            if (!seen.get(other) && isNode(model.rows[other], model.integer)) {
              seen.set(other);
              open.add(other);
            }
          }
        }
      }
    }
    return multiple;
  }

  /** An inequality with an integer in it is more likely a capacity than a balance. */
  private static boolean isNode(SparseRow row, boolean[] integer) {
    return row.isEquation() || Arrays.stream(row.column()).noneMatch(j -> integer[j]);
  }

  /**
   * Returns the multiple by which a row joins, or 0.
   *
   * @param ends by column: 1 once it enters a node, plus 2 once it leaves one
   */
  private static double join(SparseRow row, boolean[] integer, int[] ends) {
    double size = 0;
    boolean asItIs = true;
    boolean turned = true;
    for (int k = 0; k < row.length(); k++) {
      if (!integer[row.column()[k]]) {
        if (size != 0 && size != Math.abs(row.value()[k])) {
          return 0;
        }
        size = Math.abs(row.value()[k]);
        asItIs &= (ends[row.column()[k]] & (row.value()[k] > 0 ? 1 : 2)) == 0;
        turned &= (ends[row.column()[k]] & (row.value()[k] > 0 ? 2 : 1)) == 0;
      }
    }
    if (size == 0 || !(asItIs || turned)) {
      return 0;
    }
    for (int k = 0; k < row.length(); k++) {
      ends[row.column()[k]] |= (row.value()[k] > 0) == asItIs ? 1 : 2;
    }
    return (asItIs ? 1 : -1) / size;
  }
}
