package org.fuzzyplex.simplex.mip.symmetry;

import java.util.Arrays;
import org.fuzzyplex.simplex.mip.domain.IndexQueue;

/**
 * Cells of vertices that nothing has told apart yet, with refinement and undo. A cell is a stretch
 * of the vertices' order, and is named by its first position. Refining splits the cells until the
 * members of each have the same edges into every other, and never looks at a vertex's number. See
 * McKay and Piperno, "Practical graph isomorphism, II", 2014.
 */
final class Partition {
  /** By position. */
  final int[] vertexAt;

  /** By vertex. */
  final int[] cellOf;

  /** By cell: the position after its last. */
  final int[] end;

  /** The cells in the order in which they were split off. */
  final int[] created;

  int createdCount;

  /** A count of the edges and vertices visited. */
  long work;

  private final ModelGraph graph;
  private final int[] position;

  /** By vertex: the summed hashes of its edges into the cell that splits the others. */
  private final long[] key;

  /** By cell: how many of its vertices have a key. They stand at its end. */
  private final int[] touched;

  private final int[] touchedCells;
  private int touchedCount;
  private final IndexQueue splitters;
  private final int[] scratch;
  private final long[] sorted;

  /** Starts from the cells of the colours, and refines them. */
  Partition(ModelGraph graph, long[] colours) {
    this.graph = graph;
    int size = graph.size;
    vertexAt = new int[size];
    Arrays.setAll(vertexAt, v -> v);
    position = vertexAt.clone();
    cellOf = new int[size];
    end = new int[size];
    end[0] = size;
    created = new int[size];
    key = new long[size];
    touched = new int[size];
    touchedCells = new int[size];
    splitters = new IndexQueue(size);
    scratch = new int[size];
    sorted = new long[size];
    splitters.add(0);
    for (int v = 0; v < size; v++) {
      touch(v, colours[v] << Integer.SIZE);
    }
    splitTouched();
    refine();
  }

  boolean isAlone(int vertex) {
    return end[cellOf[vertex]] - cellOf[vertex] == 1;
  }

  /** Gives a vertex a cell of its own and refines. Returns a hash of the splits that followed. */
  long isolate(int vertex) {
    touch(vertex, 1);
    splitTouched();
    return refine();
  }

  private long refine() {
    long trace = 0;
    while (!splitters.isEmpty()) {
      int cell = splitters.remove();
      int count = end[cell] - cell;
      System.arraycopy(vertexAt, cell, scratch, 0, count);
      for (int k = 0; k < count; k++) {
        int v = scratch[k];
        for (int edge = graph.start[v]; edge < graph.start[v + 1]; edge++) {
          touch(graph.neighbour[edge], mixed(Double.doubleToRawLongBits(graph.weight[edge])));
        }
        work += 1 + graph.start[v + 1] - graph.start[v];
      }
      trace = mixed(trace) + splitTouched();
    }
    return trace;
  }

  private static long mixed(long bits) {
    long product = (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L + 1;
    return (product ^ product >>> 29) * 0xBF58476D1CE4E5B9L;
  }

  private void touch(int vertex, long hash) {
    int cell = cellOf[vertex];
    if (end[cell] - cell == 1) {
      return;
    }
    int last = end[cell] - touched[cell] - 1;
    if (position[vertex] <= last) {
      place(vertexAt[last], position[vertex]);
      place(vertex, last);
      key[vertex] = 0;
      if (touched[cell]++ == 0) {
        touchedCells[touchedCount++] = cell;
      }
    }
    key[vertex] += hash;
  }

  private void place(int vertex, int at) {
    vertexAt[at] = vertex;
    position[vertex] = at;
  }

  private long splitTouched() {
    Arrays.sort(touchedCells, 0, touchedCount);
    long trace = 0;
    for (int k = 0; k < touchedCount; k++) {
      trace = mixed(trace) + split(touchedCells[k]);
    }
    touchedCount = 0;
    return trace;
  }

  /** Splits a cell by the upper halves of its keys. Its untouched vertices keep the cell's name. */
  private long split(int cell) {
    int last = end[cell];
    int first = last - touched[cell];
    touched[cell] = 0;
    work += 4L * (last - first);
    for (int at = first; at < last; at++) {
      sorted[at] = (key[vertexAt[at]] & -1L << Integer.SIZE) | vertexAt[at];
    }
    Arrays.sort(sorted, first, last);
    long trace = 0;
    int part = cell;
    for (int at = first; at < last; at++) {
      long group = sorted[at] >> Integer.SIZE;
      if (at > cell && (at == first || group != sorted[at - 1] >> Integer.SIZE)) {
        end[part] = at;
        part = at;
        created[createdCount++] = part;
        trace = mixed(trace + group) + part;
      }
      place((int) sorted[at], at);
      cellOf[vertexAt[at]] = part;
    }
    end[part] = last;
    queueParts(cell, last);
    return trace;
  }

  /** The edges into the largest part follow from those into the others, as Hopcroft saw. */
  private void queueParts(int cell, int last) {
    int spared = cell;
    for (int part = cell; part < last && !splitters.contains(cell); part = end[part]) {
      spared = end[part] - part > end[spared] - spared ? part : spared;
    }
    for (int part = cell; part < last; part = end[part]) {
      if (part != spared) {
        splitters.add(part);
      }
    }
  }

  /** Merges back the cells that were split off since there were so many. */
  void undo(int count) {
    while (createdCount > count) {
      int part = created[--createdCount];
      int cell = cellOf[vertexAt[part - 1]];
      for (int at = part; at < end[part]; at++) {
        cellOf[vertexAt[at]] = cell;
      }
      work += end[part] - part;
      end[cell] = end[part];
    }
  }
}
