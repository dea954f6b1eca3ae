package org.fuzzyplex.simplex.mip.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;

/** The nodes whose bounds the domain holds. It moves to another by way of their common ancestor. */
final class NodePath {
  private final SearchDomain domain;
  private final List<Node> nodes = new ArrayList<>();

  /** By depth: the domain's mark before that node's bounds. */
  private int[] marks = new int[16];

  NodePath(SearchDomain domain) {
    this.domain = domain;
  }

  /** Sets the domain to a node's, and returns whether it may hold a plan. */
  boolean moveTo(Node target) {
    Deque<Node> below = new ArrayDeque<>();
    Node shared = target;
    while (shared != null && !(shared.depth < nodes.size() && nodes.get(shared.depth) == shared)) {
      below.push(shared);
      shared = shared.parent;
    }
    int firstNew = shared == null ? 0 : shared.depth + 1;
    shortenTo(firstNew);
    for (Node node : below) {
      marks = node.depth < marks.length ? marks : Arrays.copyOf(marks, 2 * marks.length);
      marks[node.depth] = domain.mark();
      nodes.add(node);
      node.changes.applyTo(domain);
    }
    // The deductions of the ancestors are on record, so one propagation does for them all.
    boolean feasible = domain.propagate();
    if (!feasible) {
      shortenTo(firstNew);
    }
    return feasible;
  }

  /** Records in the last node what has been deduced there, for the search to come back to. */
  void record(Node last, boolean[] integer) {
    last.changes = domain.changesSince(marks[last.depth], j -> integer[j]);
  }

  /** Keeps only so many nodes. With none, the domain is the global one. */
  void shortenTo(int length) {
    if (length < nodes.size()) {
      domain.undo(marks[length]);
      nodes.subList(length, nodes.size()).clear();
    }
  }
}
