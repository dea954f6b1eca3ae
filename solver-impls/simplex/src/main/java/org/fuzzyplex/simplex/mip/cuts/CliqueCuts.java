package org.fuzzyplex.simplex.mip.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * At most one holds of a set of literals that exclude each other in pairs. From each fractional
 * literal it grows such a clique greedily, and extends a violated one by literals that are 0. See
 * Atamtürk, Nemhauser and Savelsbergh, "Conflict graphs in solving integer programming problems",
 * 2000.
 */
final class CliqueCuts {
  private static final int MOST_BINARIES = 500;
  private static final int MOST_EXTENSIONS = 30;
  private static final double LEAST_VIOLATION = 0.02;

  private final Variables variables;
  private final Implications implications;

  /** The fractional literals, the truest first. */
  private final int[] literals;

  private final BitSet[] excludes;

  /** By literal: a count, which is 0 between uses. */
  private final int[] tally;

  CliqueCuts(Variables variables, Implications implications) {
    this.variables = variables;
    this.implications = implications;
    int[] all =
        Arrays.stream(variables.fractional)
            .filter(variables::isBinary)
            .limit(MOST_BINARIES)
            .flatMap(j -> IntStream.of(SearchDomain.lowerOf(j), SearchDomain.upperOf(j)))
            .toArray();
    literals = IndexSort.descending(all, literal -> Implications.truth(literal, variables.value));
    tally = new int[2 * variables.columns];
    excludes = new BitSet[literals.length];
    Arrays.setAll(excludes, at -> new BitSet());
    for (int at = 0; at < literals.length; at++) {
      tally[literals[at]] = at + 1;
    }
    for (int at = 0; at < literals.length; at++) {
      BoundChanges implied = implications.of(literals[at]);
      for (int k = 0; k < implied.size(); k++) {
        int other = tally[implied.bound(k) ^ 1] - 1;
        if (other >= 0 && other != at && excludes(implied, k)) {
          excludes[at].set(other);
          excludes[other].set(at);
        }
      }
    }
    Arrays.fill(tally, 0);
  }

  void separate(CutCleaner cleaner, CutPool pool) {
    LinearSum sum = new LinearSum(variables.columns);
    BitSet covered = new BitSet();
    for (int seed = 0; seed < literals.length; seed++) {
      BitSet clique = covered.get(seed) ? new BitSet() : grow(seed);
      double total = 0;
      for (int at = clique.nextSetBit(0); at >= 0; at = clique.nextSetBit(at + 1)) {
        total += Implications.truth(literals[at], variables.value);
      }
      if (total > 1 + LEAST_VIOLATION) {
        covered.or(clique);
        sum.clear();
        sum.addConstant(-1);
        for (int literal : extended(clique.stream().map(at -> literals[at]).toArray())) {
          Implications.addTo(sum, literal, 1);
        }
        SparseRow cut = cleaner.clean(sum);
        if (cut != null) {
          pool.add(cut, "clique");
        }
      }
    }
  }

  private BitSet grow(int seed) {
    BitSet clique = new BitSet();
    BitSet candidates = (BitSet) excludes[seed].clone();
    clique.set(seed);
    for (int at = candidates.nextSetBit(0); at >= 0; at = candidates.nextSetBit(at + 1)) {
      clique.set(at);
      candidates.and(excludes[at]);
    }
    return clique;
  }

  private List<Integer> extended(int[] clique) {
    List<Integer> members = new ArrayList<>();
    for (int literal : clique) {
      join(literal, members);
    }
    BoundChanges candidates = implications.of(clique[0]);
    int most = clique.length + MOST_EXTENSIONS;
    for (int k = 0; k < candidates.size() && members.size() < most; k++) {
      int literal = candidates.bound(k) ^ 1;
      if (tally[literal] == members.size()
          && variables.isBinary(SearchDomain.columnOf(literal))
          && !members.contains(literal)) {
        join(literal, members);
      }
    }
    for (int member : members) {
      BoundChanges implied = implications.of(member);
      for (int k = 0; k < implied.size(); k++) {
        tally[implied.bound(k) ^ 1] = 0;
      }
    }
    return members;
  }

  /** A column that is binary now may have had a wider range when the implication was found. */
  private static boolean excludes(BoundChanges implied, int k) {
    return implied.value(k) == (SearchDomain.isUpper(implied.bound(k)) ? 0 : 1);
  }

  /** A literal's tally keeps up with the members only as long as each of them excludes it. */
  private void join(int literal, List<Integer> members) {
    BoundChanges implied = implications.of(literal);
    for (int k = 0; k < implied.size(); k++) {
      int excluded = implied.bound(k) ^ 1;
      tally[excluded] += excludes(implied, k) && tally[excluded] == members.size() ? 1 : 0;
    }
    members.add(literal);
  }
}
