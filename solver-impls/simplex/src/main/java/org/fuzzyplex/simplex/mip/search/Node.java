package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.relaxation.NodeBasis;
import org.fuzzyplex.simplex.mip.symmetry.Decision;
import org.jspecify.annotations.Nullable;

/** A part of the search space: its parent's, with one more bound. */
final class Node {
  private static final int OWN_BYTES = 275;

  final @Nullable Node parent;
  final int depth;

  /** The branching bound. Once the node is split, every bound of an integer that moved here. */
  BoundChanges changes = new BoundChanges();

  /** The branchings that lead here. */
  @Nullable Decision decision;

  /** No plan here has a lower objective. */
  double bound = NEGATIVE_INFINITY;

  /** A guess at the objective of the best plan here. */
  double estimate = NEGATIVE_INFINITY;

  /** The parent's objective, and how far the branching moves its point, for the pseudo-costs. */
  double parentObjective;

  double distance;

  /** The parent's basis, while the node waits. */
  @Nullable NodeBasis basis;

  /** Its place in the order of queueing, which breaks ties. */
  long number;

  /** The count of children that are open or have open descendants. */
  int liveChildren;

  Node(@Nullable Node parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Returns roughly the memory that it takes without its basis. */
  long bytes() {
    return OWN_BYTES + 24L * changes.size();
  }

  /** Returns a copy that holds its ancestors' bounds itself, for another thread's tree. */
  Node detached() {
    Node copy = new Node(new Node(null));
    for (Node node = this; node != null; node = node.parent) {
      for (int k = 0; k < node.changes.size(); k++) {
        copy.changes.add(node.changes.bound(k), node.changes.value(k));
      }
    }
    copy.decision = decision;
    copy.bound = bound;
    copy.estimate = estimate;
    copy.parentObjective = parentObjective;
    copy.distance = distance;
    copy.basis = basis;
    return copy;
  }
}
