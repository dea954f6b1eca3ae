package org.fuzzyplex.simplex.mip.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Replaces rows that each allow at most one of some binaries by one row over a larger clique: x + y
 * ≤ 1, y + z ≤ 1 and x + z ≤ 1 become x + y + z ≤ 1. A literal is the {@link SearchDomain} number
 * of the bound that makes it true. See Achterberg and others, "Presolve reductions in mixed integer
 * programming", 2020.
 */
final class CliqueMerging {
  private static final long MOST_WORK = 5_000_000;

  private final Revision revision;
  private final SparseRow[] rows;

  /** By row: the literals of which it allows at most one; none if it is of another form. */
  private final int[][] cliques;

  /** By literal: the rows that hold it. */
  private final int[][] rowsOf;

  /** By literal: the last mark that it was given. */
  private final int[] marks;

  /** By row: a count, which is 0 between uses. */
  private final int[] covered;

  private int mark;
  private long work;

  private CliqueMerging(Revision revision) {
    this.revision = revision;
    rows = revision.model.rows;
    cliques = new int[rows.length][];
    covered = new int[rows.length];
    marks = new int[2 * revision.lower.length];
    rowsOf = new int[marks.length][];
    for (int i = 0; i < rows.length; i++) {
      int[] literals = literals(rows[i], 1);
      cliques[i] = literals.length > 0 ? literals : literals(rows[i], -1);
      for (int literal : cliques[i]) {
        marks[literal]++;
      }
    }
    Arrays.setAll(rowsOf, literal -> new int[marks[literal]]);
    for (int i = 0; i < rows.length; i++) {
      for (int literal : cliques[i]) {
        rowsOf[literal][--marks[literal]] = i;
      }
    }
  }

  static void apply(Revision revision) {
    CliqueMerging rule = new CliqueMerging(revision);
    for (int i = 0; i < rule.rows.length && rule.work < MOST_WORK; i++) {
      if (rule.isReplaceable(i)) {
        rule.merge(i, rule.extended(rule.cliques[i]));
      }
    }
  }

  private int[] literals(SparseRow row, int sign) {
    int[] literals = new int[row.side(sign) <= 1 ? row.length() : 0];
    double room = row.side(sign);
    for (int k = 0; k < literals.length; k++) {
      int j = row.column()[k];
      if (Math.abs(row.value()[k]) != 1
          || !revision.integer[j]
          || revision.lower[j] != 0
          || revision.upper[j] != 1) {
        return new int[0];
      }
      boolean negated = sign * row.value()[k] < 0;
      literals[k] = negated ? SearchDomain.upperOf(j) : SearchDomain.lowerOf(j);
      room += negated ? 1 : 0;
    }
    return room == 1 && row.error() <= NEGLIGIBLE ? literals : new int[0];
  }

  private boolean isReplaceable(int i) {
    return cliques[i].length > 1
        && rows[i].equals(revision.row(i))
        && Math.max(rows[i].side(1), rows[i].side(-1)) == POSITIVE_INFINITY;
  }

  /** Adds literals that exclude every member, for as long as there are any. */
  private int[] extended(int[] clique) {
    IntStream.Builder members = IntStream.builder();
    int[] candidates =
        Arrays.stream(rowsOf[clique[0]]).flatMap(i -> Arrays.stream(cliques[i])).toArray();
    for (int at = 0; at < clique.length || candidates.length > 0; at++) {
      int literal = at < clique.length ? clique[at] : candidates[0];
      members.add(literal);
      candidates = candidates.length == 0 ? candidates : excludedBy(literal, candidates);
    }
    return members.build().sorted().toArray();
  }

  private int[] excludedBy(int literal, int[] candidates) {
    mark++;
    for (int i : rowsOf[literal]) {
      for (int other : cliques[i]) {
        marks[other] = mark;
      }
      work += cliques[i].length;
    }
    int kept = 0;
    for (int other : candidates) {
      if (marks[other] == mark && SearchDomain.columnOf(other) != SearchDomain.columnOf(literal)) {
        marks[other] = 0;
        candidates[kept++] = other;
      }
    }
    return Arrays.copyOf(candidates, kept);
  }

  /** Puts the clique in a row's place, if that makes any other row needless. */
  private void merge(int i, int[] clique) {
    boolean pays = false;
    for (int literal : clique) {
      for (int other : rowsOf[literal]) {
        if (++covered[other] == cliques[other].length && other != i && isReplaceable(other)) {
          revision.removeRow(other);
          pays = true;
        }
      }
    }
    for (int literal : clique) {
      for (int other : rowsOf[literal]) {
        covered[other] = 0;
      }
      work += rowsOf[literal].length;
    }
    if (pays) {
      int[] columns = Arrays.stream(clique).map(SearchDomain::columnOf).toArray();
      double[] values =
          Arrays.stream(clique)
              .mapToDouble(literal -> SearchDomain.isUpper(literal) ? -1 : 1)
              .toArray();
      double side = 1.0 - Arrays.stream(clique).filter(SearchDomain::isUpper).count();
      revision.setRow(i, new SparseRow(columns, values, NEGATIVE_INFINITY, side, 0));
    }
  }
}
