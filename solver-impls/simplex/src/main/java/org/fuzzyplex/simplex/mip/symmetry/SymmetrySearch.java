package org.fuzzyplex.simplex.mip.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.DisjointSets;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.Model;

/**
 * Finds permutations of the columns that leave a model as it is. It isolates one binary after
 * another until all are told apart. On the way back it tries to send each of them to the other
 * members of its cell, in a twin partition, and stops as soon as the two differ only in single
 * vertices. See Darga, Sakallah and Markov, "Faster symmetry discovery using sparsity of
 * symmetries", 2008.
 */
public final class SymmetrySearch {
  /** The work allowed: so much, and as much again for every 20,000 coefficients. */
  private static final long LEAST_WORK = 3_000_000;

  /** One attempt to match two vertices may take so many wrong turns. */
  private static final int MOST_MISSES = 20;

  private static final int DEEPEST = 500;

  /** Conjugates are added until the symmetries move so many columns in all. */
  private static final int MOST_MOVED = 50_000;

  private final Model model;
  private final ModelGraph graph;
  private final Partition left;
  private final Partition right;
  private final long mostWork;
  private final List<Permutation> found = new ArrayList<>();
  private final DisjointSets orbits;
  private final int[] differing;
  private final double[] weightTo;
  private long work;
  private int misses;

  private SymmetrySearch(Model model, ModelGraph graph, Partition left) {
    this.model = model;
    this.graph = graph;
    this.left = left;
    right = new Partition(graph, graph.colours());
    mostWork = left.work + right.work + LEAST_WORK * (1 + model.matrix.entryCount() / 20_000);
    orbits = new DisjointSets(model.columnCount());
    differing = new int[graph.size];
    weightTo = new double[graph.size];
  }

  /** Returns symmetries that move binaries. If the work runs out, they may not generate all. */
  public static List<Permutation> of(Model model, Deadline deadline) {
    int[] binaries =
        Arrays.stream(model.integers)
            .filter(j -> model.lower[j] == 0 && model.upper[j] == 1)
            .toArray();
    if (binaries.length < 2) {
      return List.of();
    }
    ModelGraph graph = new ModelGraph(model);
    Partition left = new Partition(graph, graph.colours());
    if (Arrays.stream(binaries).allMatch(left::isAlone)) {
      deadline.spend(4 * left.work);
      return List.of();
    }
    SymmetrySearch search = new SymmetrySearch(model, graph, left);
    search.run(binaries);
    search.addConjugates();
    deadline.spend(4 * search.work());
    return search.found;
  }

  private long work() {
    return work + left.work + right.work;
  }

  private void run(int[] binaries) {
    int[] base = new int[binaries.length];
    int[] marks = new int[binaries.length];
    int depth = 0;
    for (int j : binaries) {
      if (!left.isAlone(j)) {
        base[depth] = j;
        marks[depth++] = left.createdCount;
        left.isolate(j);
        right.isolate(j);
      }
    }
    while (--depth >= 0 && work() < mostWork) {
      left.undo(marks[depth]);
      right.undo(marks[depth]);
      findOrbit(base[depth]);
    }
  }

  private void findOrbit(int column) {
    int mark = left.createdCount;
    int cell = left.cellOf[column];
    int[] others = Arrays.copyOfRange(left.vertexAt, cell, left.end[cell]);
    Arrays.sort(others);
    work += others.length;
    long trace = left.isolate(column);
    BitSet failed = new BitSet();
    for (int other : others) {
      int orbit = orbits.find(other);
      if (orbit != orbits.find(column) && !failed.get(orbit) && work() < mostWork) {
        misses = 0;
        failed.set(orbit, !(right.isolate(other) == trace && match(mark, 0)));
        right.undo(mark);
      }
    }
    left.undo(mark);
  }

  /** Isolates further pairs until the partitions give a symmetry, and returns whether they did. */
  private boolean match(int start, int depth) {
    if (left.createdCount != right.createdCount) {
      return false;
    }
    int count = listDiffering(start);
    for (int k = 0; k < count; k++) {
      if (!left.isAlone(differing[k])) {
        return depth < DEEPEST && matchFurther(differing[k], start, depth);
      }
    }
    return keepIfSymmetry(count);
  }

  private boolean matchFurther(int vertex, int start, int depth) {
    int mark = left.createdCount;
    int cell = left.cellOf[vertex];
    // A partner that trades places with the vertex gives a symmetry that moves little.
    int[] partners =
        IndexSort.descending(
            Arrays.copyOfRange(right.vertexAt, cell, left.end[cell]),
            v -> left.cellOf[v] == right.cellOf[vertex] ? 2 : left.cellOf[v] != cell ? 1 : 0);
    work += 4L * partners.length;
    long trace = left.isolate(vertex);
    boolean matched = false;
    for (int k = 0;
        k < partners.length && !matched && misses < MOST_MISSES && work() < mostWork;
        k++) {
      matched =
          !right.isAlone(partners[k])
              && right.isolate(partners[k]) == trace
              && match(start, depth + 1);
      misses += matched ? 0 : 1;
      right.undo(mark);
    }
    left.undo(mark);
    return matched;
  }

  /** Lists the vertices whose cells differ. Each is in a new cell of one partition or the other. */
  private int listDiffering(int start) {
    BitSet listed = new BitSet();
    int count = 0;
    for (Partition partition : List.of(left, right)) {
      for (int k = start; k < partition.createdCount; k++) {
        int cell = partition.created[k];
        work += partition.end[cell] - cell;
        for (int at = cell; at < partition.end[cell]; at++) {
          int v = partition.vertexAt[at];
          if (left.cellOf[v] != right.cellOf[v] && !listed.get(v)) {
            listed.set(v);
            differing[count++] = v;
          }
        }
      }
    }
    return count;
  }

  private int imageOf(int v) {
    return left.cellOf[v] == right.cellOf[v] ? v : right.vertexAt[left.cellOf[v]];
  }

  /** Hashes only guide the search. What it finds is checked here, coefficient by coefficient. */
  private boolean keepIfSymmetry(int count) {
    long[] pairs = new long[count];
    int moved = 0;
    for (int k = 0; k < count; k++) {
      int v = differing[k];
      if (!right.isAlone(imageOf(v))
          || left.cellOf[imageOf(v)] == right.cellOf[imageOf(v)]
          || !keepsEdges(v)) {
        return false;
      }
      if (v < model.columnCount() && model.integer[v]) {
        pairs[moved++] = (long) v << Integer.SIZE | imageOf(v);
      }
    }
    Permutation symmetry = Permutation.of(Arrays.copyOf(pairs, moved));
    for (int k = 0; k < moved; k++) {
      orbits.join(symmetry.from()[k], symmetry.to()[k]);
    }
    found.add(symmetry);
    return true;
  }

  private boolean keepsEdges(int v) {
    int image = imageOf(v);
    int degree = graph.start[v + 1] - graph.start[v];
    work += 3L * degree;
    for (int edge = graph.start[image]; edge < graph.start[image + 1]; edge++) {
      weightTo[graph.neighbour[edge]] = graph.weight[edge];
    }
    boolean same = degree == graph.start[image + 1] - graph.start[image];
    for (int edge = graph.start[v]; edge < graph.start[v + 1] && same; edge++) {
      same = weightTo[imageOf(graph.neighbour[edge])] == graph.weight[edge];
    }
    for (int edge = graph.start[image]; edge < graph.start[image + 1]; edge++) {
      weightTo[graph.neighbour[edge]] = 0;
    }
    return same;
  }

  /**
   * A node uses only the listed symmetries that suit it. With the swaps of machines 1 and 2, and of
   * 2 and 3, a node that has used machine 2 also needs their conjugate, the swap of 1 and 3.
   */
  private void addConjugates() {
    int generators = found.size();
    Set<Long> known = new HashSet<>();
    long moved = 0;
    for (Permutation symmetry : found) {
      known.add(symmetry.hash());
      moved += symmetry.from().length;
    }
    long last = work + LEAST_WORK;
    for (int next = 0; next < found.size(); next++) {
      for (int k = 0; k < generators && moved < MOST_MOVED && work < last; k++) {
        Permutation conjugate = found.get(next).conjugatedBy(found.get(k));
        work += 10L * conjugate.from().length;
        if (known.add(conjugate.hash())) {
          found.add(conjugate);
          moved += conjugate.from().length;
        }
      }
    }
  }
}
