package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait, and the memory that they and their ancestors take. It hands out the best
 * estimate and the best bound in turn. When the memory is used up it hands out the newest node,
 * which makes the search depth-first, so that the count stops growing.
 */
final class OpenNodes {
  private static final int MOST_SHARED = 16;

  private final NavigableSet<Node> byBound =
      new TreeSet<>((a, b) -> compare(a.bound, b.bound, a, b));
  private final NavigableSet<Node> byEstimate;

  /** The nodes that were queued while the memory was used up. */
  private final Deque<Node> overflow = new ArrayDeque<>();

  private final long mostBytes;
  private long bytes;
  private long queued;
  private long taken;

  /** Nodes below the given depth wait for those above, so that no endless path takes every turn. */
  OpenNodes(long mostBytes, int deep) {
    byEstimate =
        new TreeSet<>((a, b) -> compare(Math.max(deep, a.depth), Math.max(deep, b.depth), a, b));
    this.mostBytes = mostBytes;
  }

  private static int compare(double first, double second, Node a, Node b) {
    int order = Double.compare(first, second);
    order = order != 0 ? order : Double.compare(a.estimate, b.estimate);
    return order != 0 ? order : Long.compare(b.number, a.number);
  }

  void add(Node node) {
    node.number = queued++;
    byBound.add(node);
    if (isFull()) {
      overflow.push(node);
    } else {
      byEstimate.add(node);
    }
    bytes += waitingBytes(node);
  }

  /** Removes the next node, or returns null if there is none. */
  @Nullable Node take() {
    if (byBound.isEmpty()) {
      return null;
    }
    Node node;
    if (!overflow.isEmpty()) {
      node = overflow.pop();
    } else {
      node = taken++ % 2 == 0 ? byBound.first() : byEstimate.first();
      byEstimate.remove(node);
    }
    byBound.remove(node);
    bytes -= waitingBytes(node);
    return node;
  }

  /** Removes a node out of turn, and returns whether that was allowed. */
  boolean takeEarly(Node node) {
    if (!overflow.isEmpty() || !byEstimate.remove(node)) {
      return false;
    }
    byBound.remove(node);
    bytes -= waitingBytes(node);
    return true;
  }

  /** Removes every other one of the best few nodes, as far as their bounds are below a limit. */
  List<Node> takeEveryOther(double limit) {
    List<Node> best =
        byBound.stream().limit(2 * MOST_SHARED).filter(node -> node.bound < limit).toList();
    List<Node> shared = new ArrayList<>();
    for (int at = limit == POSITIVE_INFINITY ? 0 : 1; at < best.size(); at += 2) {
      if (takeEarly(best.get(at))) {
        shared.add(best.get(at));
      }
    }
    return shared;
  }

  int size() {
    return byBound.size();
  }

  private static long waitingBytes(Node node) {
    return node.bytes() + (node.basis == null ? 0 : node.basis.bytes());
  }

  /** Notes that a node now has two children, and so stays in memory. */
  void branched(Node node) {
    node.liveChildren = 2;
    bytes += node.bytes();
  }

  /** Notes that a node is done with, and so is each ancestor that has no other live child. */
  void closed(Node node) {
    for (Node up = node.parent; up != null && --up.liveChildren == 0; up = up.parent) {
      bytes -= up.bytes();
    }
  }

  boolean isFull() {
    return bytes > mostBytes;
  }

  /** Returns whether even a depth-first search has outgrown the memory. */
  boolean isExhausted() {
    return bytes > 2 * mostBytes;
  }

  double leastBound() {
    return byBound.isEmpty() ? POSITIVE_INFINITY : byBound.first().bound;
  }
}
