package org.fuzzyplex.simplex.mip.symmetry;

import java.util.BitSet;
import java.util.List;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Spares the search the mirror images of what another branch covers. Take the symmetries that keep
 * the set of binaries that were branched to 1, and move no other integer that was branched on. If
 * they send a binary that was branched to 0 to another, that one can be 0 too: any plan in which it
 * is 1 has an image under an earlier branch to 1. See Ostrowski, Linderoth, Rossi and Smriglio,
 * "Orbital branching", 2011.
 */
public final class OrbitalFixing {
  private final Model model;
  private final Deadline deadline;

  /** By column: where its moves start. */
  private final int[] start;

  // By move: the symmetry that makes it, and where it leads.
  private final int[] symmetryOf;
  private final int[] image;

  private final BitSet ones = new BitSet();
  private final BitSet unsuited = new BitSet();
  private final BitSet zeros = new BitSet();
  private final int[] queue;

  public OrbitalFixing(Model model, List<Permutation> symmetries, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    start = new int[model.columnCount() + 1];
    for (Permutation symmetry : symmetries) {
      for (int j : symmetry.from()) {
        start[j]++;
      }
    }
    for (int j = 1; j < start.length; j++) {
      start[j] += start[j - 1];
    }
    image = new int[start[start.length - 1]];
    symmetryOf = new int[image.length];
    for (int index = 0; index < symmetries.size(); index++) {
      Permutation symmetry = symmetries.get(index);
      for (int k = 0; k < symmetry.from().length; k++) {
        int move = --start[symmetry.from()[k]];
        image[move] = symmetry.to()[k];
        symmetryOf[move] = index;
      }
    }
    queue = new int[model.integers.length];
  }

  /** Tightens the domain of the node that these decisions lead to, without propagating. */
  public void apply(@Nullable Decision last, SearchDomain domain) {
    if (image.length == 0) {
      return;
    }
    ones.clear();
    zeros.clear();
    unsuited.clear();
    int count = 0;
    for (Decision each = last; each != null; each = each.earlier()) {
      int j = SearchDomain.columnOf(each.bound());
      if (isBinary(j) && !SearchDomain.isUpper(each.bound())) {
        ones.set(j);
      } else if (isBinary(j) && !zeros.get(j)) {
        zeros.set(j);
        queue[count++] = j;
      }
    }
    long work = 0;
    for (Decision each = last; each != null; each = each.earlier()) {
      int j = SearchDomain.columnOf(each.bound());
      for (int move = start[j]; move < start[j + 1] && !zeros.get(j); move++, work++) {
        if (!ones.get(image[move])) {
          unsuited.set(symmetryOf[move]);
        }
      }
    }
    for (int next = 0; next < count; next++) {
      for (int move = start[queue[next]]; move < start[queue[next] + 1]; move++, work++) {
        if (!unsuited.get(symmetryOf[move]) && !zeros.get(image[move])) {
          zeros.set(image[move]);
          queue[count++] = image[move];
          domain.tighten(SearchDomain.upperOf(image[move]), 0);
        }
      }
    }
    deadline.spend(work);
  }

  private boolean isBinary(int j) {
    return model.lower[j] == 0 && model.upper[j] == 1;
  }
}
