package org.fuzzyplex.simplex.mip.symmetry;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * A model as a graph whose automorphisms are the model's symmetries. Its vertices are the columns
 * and then the rows, and each coefficient is an edge.
 */
final class ModelGraph {
  final int size;

  /** By vertex: where its edges start. */
  final int[] start;

  // By edge.
  final int[] neighbour;
  final double[] weight;

  private final Model model;

  ModelGraph(Model model) {
    this.model = model;
    int columns = model.columnCount();
    int entries = model.matrix.entryCount();
    size = columns + model.rows.length;
    start = Arrays.copyOf(model.matrix.start(), size + 1);
    neighbour = new int[2 * entries];
    weight = new double[2 * entries];
    for (int entry = 0; entry < entries; entry++) {
      int i = model.matrix.row()[entry];
      neighbour[entry] = columns + i;
      weight[entry] = sign(model.rows[i]) * model.matrix.value()[entry];
    }
    int edge = entries;
    for (int i = 0; i < model.rows.length; i++) {
      SparseRow row = model.rows[i];
      for (int k = 0; k < row.length(); k++) {
        neighbour[edge] = row.column()[k];
        weight[edge++] = sign(row) * row.value()[k];
      }
      start[columns + i + 1] = edge;
    }
  }

  /** A row with only a lower side is turned round, so that it matches its negative. */
  private static int sign(SparseRow row) {
    return row.upper() < POSITIVE_INFINITY ? 1 : -1;
  }

  /** Returns by vertex a number that equal colours share. */
  long[] colours() {
    Map<List<Double>, Integer> numbers = new HashMap<>();
    long[] colours = new long[size];
    for (int v = 0; v < size; v++) {
      Integer known = numbers.putIfAbsent(colour(v), numbers.size());
      colours[v] = known == null ? numbers.size() : known + 1;
    }
    return colours;
  }

  /** Returns what a symmetry must keep of a vertex: its kind, its cost and its bounds. */
  private List<Double> colour(int v) {
    if (v < model.columnCount()) {
      return List.of(
          model.integer[v] ? 0.0 : 1.0,
          model.cost[v] + 0.0,
          model.lower[v] + 0.0,
          model.upper[v] + 0.0);
    }
    SparseRow row = model.rows[v - model.columnCount()];
    return List.of(2.0, 0.0, row.side(-sign(row)) + 0.0, row.side(sign(row)) + 0.0);
  }
}
