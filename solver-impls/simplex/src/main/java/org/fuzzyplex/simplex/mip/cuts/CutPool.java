package org.fuzzyplex.simplex.mip.cuts;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * The cuts found so far, of which the deepest that differ enough enter the relaxation. See
 * Achterberg, "Constraint integer programming", 2007.
 */
final class CutPool {
  /** A cut is forgotten after so many rounds in which it removed nothing. */
  private static final int OLDEST = 30;

  private static final long MOST_COEFFICIENTS = 500_000;

  /** The greatest cosine between two cuts of one round. */
  private static final double MOST_PARALLEL = 0.9;

  private static final class Entry {
    final SparseRow cut;
    final String kind;
    final double norm;
    final long key;
    int age;

    Entry(SparseRow cut, String kind) {
      this.kind = kind;
      this.cut = cut;
      norm = cut.norm();
      long hash = Float.floatToIntBits((float) (cut.upper() / norm));
      for (int k = 0; k < cut.length(); k++) {
        hash = 1_000_003 * hash + cut.column()[k];
        hash = 1_000_003 * hash + Float.floatToIntBits((float) (cut.value()[k] / norm));
      }
      key = hash;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Set<Long> keys = new HashSet<>();
  private final Map<String, Long> counts;
  private final double[] dense;
  private long coefficients;

  CutPool(int columns, Map<String, Long> counts) {
    this.counts = counts;
    dense = new double[columns];
  }

  int size() {
    return entries.size();
  }

  /** Returns the cuts that came after there were so many, if none was selected since. */
  List<SparseRow> addedSince(int size) {
    return entries.subList(size, entries.size()).stream().map(entry -> entry.cut).toList();
  }

  long coefficients() {
    return coefficients;
  }

  /** Keeps a cut if it is new, and there is room for it. */
  void add(SparseRow cut, String kind) {
    Entry entry = new Entry(cut, kind);
    if (coefficients < MOST_COEFFICIENTS && keys.add(entry.key)) {
      coefficients += cut.length();
      entries.add(entry);
    }
  }

  /** Returns cuts that remove the point, within a count and a total of coefficients. */
  List<SparseRow> select(double[] point, int most, long mostCoefficients) {
    double[] score = new double[entries.size()];
    for (int at = 0; at < score.length; at++) {
      Entry entry = entries.get(at);
      double depth = (entry.cut.activity(point) - entry.cut.upper()) / entry.norm;
      entry.age = depth > CUT_DEPTH ? 0 : entry.age + 1;
      score[at] = depth > CUT_DEPTH ? score(entry, depth) : 0;
    }
    List<Entry> chosen = new ArrayList<>();
    long total = 0;
    int[] violated = IntStream.range(0, score.length).filter(at -> score[at] > 0).toArray();
    for (int at : IndexSort.descending(violated, at -> score[at])) {
      if (chosen.size() == most || total > mostCoefficients) {
        break;
      }
      if (differs(entries.get(at), chosen)) {
        chosen.add(entries.get(at));
        counts.merge(entries.get(at).kind, 1L, Long::sum);
        total += entries.get(at).cut.length();
      }
    }
    entries.removeIf(this::forgetIfOld);
    return chosen.stream().map(entry -> entry.cut).toList();
  }

  /** A sparse cut is worth more than its depth, as it keeps the simplex quick. */
  private static double score(Entry entry, double depth) {
    return depth / Math.pow(entry.cut.length() + 10, 0.25);
  }

  private boolean forgetIfOld(Entry entry) {
    if (entry.age > OLDEST) {
      keys.remove(entry.key);
      coefficients -= entry.cut.length();
    }
    return entry.age > OLDEST;
  }

  private boolean differs(Entry candidate, List<Entry> chosen) {
    SparseRow cut = candidate.cut;
    for (int k = 0; k < cut.length(); k++) {
      dense[cut.column()[k]] = cut.value()[k];
    }
    boolean differs = true;
    for (int at = 0; at < chosen.size() && differs; at++) {
      Entry other = chosen.get(at);
      differs = other.cut.activity(dense) <= MOST_PARALLEL * candidate.norm * other.norm;
    }
    for (int j : cut.column()) {
      dense[j] = 0;
    }
    return differs;
  }
}
