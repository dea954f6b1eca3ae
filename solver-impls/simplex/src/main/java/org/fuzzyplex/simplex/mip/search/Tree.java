package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.relaxation.NodeBasis;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound below a root. It plunges from a node into a child while that looks promising,
 * since the simplex then goes on from where it stands, and otherwise takes an open node.
 */
final class Tree {
  /** A plunge ends at a bound this far from the least bound towards the cutoff. */
  private static final double PLUNGE_SHARE = 0.5;

  /** A plunge backtracks until it has taken this share of all the nodes so far. */
  private static final double BACKTRACK_SHARE = 0.02;

  private static final int HEURISTIC_NODES = 500;

  private final SearchState state;
  private final SearchScope scope;
  private final Root root;
  private final NodeSolver solver;
  private final OpenNodes open;
  private final NodePath path;

  /** A depth that only general integers lead to. */
  private final int deep;

  private double cutoffAtRoot = POSITIVE_INFINITY;
  private long nodes;
  private long plungeStart;

  /** The nodes that the present plunge has queued, the deepest first. */
  private final Deque<Node> passed = new ArrayDeque<>();

  Tree(SearchState state, SearchScope scope, Root root, Heuristics heuristics) {
    this.state = state;
    this.scope = scope;
    this.root = root;
    solver =
        new NodeSolver(
            state,
            heuristics,
            new Branching(state, scope.main()),
            new TreeCuts(state, root, scope.main()));
    deep = 2 * state.model.integers.length + 50;
    open = new OpenNodes(scope.bytes(), deep);
    path = new NodePath(state.domain);
  }

  SearchStatus search() {
    Node node = new Node(null);
    boolean plunging = true;
    while (node != null) {
      if (scope.main()) {
        double least = Math.min(node.bound, Math.min(open.leastBound(), solver.unsettledBound));
        state.effort.raiseBound(state.roundedUp(least));
      }
      if (node.bound <= state.cutoff() && mustStop(node)) {
        return open.isExhausted() ? SearchStatus.TOO_DEEP : SearchStatus.STOPPED;
      }
      if (!plunging && state.cutoff() < cutoffAtRoot) {
        cutoffAtRoot = state.cutoff();
        path.shortenTo(0);
        if (!root.fixByReducedCosts()) {
          return SearchStatus.COMPLETE;
        }
        if (root.wantsRestart(nodes)) {
          return SearchStatus.RESTART;
        }
      }
      Node child = visit(node, plunging);
      if (solver.interrupted) {
        return SearchStatus.STOPPED;
      }
      plunging = child != null;
      node = plunging ? child : next();
    }
    return solver.unsettledBound <= state.cutoff() && solver.unsettledBound < POSITIVE_INFINITY
        ? SearchStatus.UNSETTLED
        : SearchStatus.COMPLETE;
  }

  /** Goes back to a node that this plunge passed by, which is near, or else starts a new plunge. */
  private @Nullable Node next() {
    while (!passed.isEmpty() && nodes - plungeStart < BACKTRACK_SHARE * nodes) {
      Node near = passed.pop();
      if (keepsPlunging(near) && open.takeEarly(near)) {
        return near;
      }
    }
    passed.clear();
    plungeStart = nodes;
    return open.take();
  }

  private boolean mustStop(Node node) {
    Effort effort = state.effort;
    boolean spent =
        scope.main()
            ? node.parent != null && effort.nodes >= effort.nodeLimit()
            : nodes >= HEURISTIC_NODES || state.relaxation.iterations() > scope.iterations();
    return spent || open.isExhausted() || effort.mustStop();
  }

  /** Solves a node, and returns the child to plunge into, if any. */
  private @Nullable Node visit(Node node, boolean plunging) {
    NodeBasis basis = node.basis;
    node.basis = null;
    Branching.Split split = null;
    if (node.bound <= state.cutoff()) {
      nodes++;
      state.effort.nodes += scope.main() && node.parent != null ? 1 : 0;
      int mark = state.domain.mark();
      boolean feasible = path.moveTo(node);
      int implied = state.domain.mark() - mark;
      if (feasible && basis != null) {
        state.relaxation.load(basis);
      }
      split = feasible ? solver.solve(node, !plunging) : null;
      if (plunging && node.parent != null) {
        state.pseudoCosts.recordOutcome(node.changes.bound(0), split == null, implied);
      }
    }
    if (split == null) {
      open.closed(node);
      return null;
    }
    return branch(node, split);
  }

  private @Nullable Node branch(Node node, Branching.Split split) {
    int j = split.column();
    double x = split.value();
    PseudoCosts costs = state.pseudoCosts;
    double estimate = state.relaxation.objective();
    for (int other : state.fractional()) {
      double value = state.relaxation.point()[other];
      estimate +=
          other == j ? 0 : Math.min(costs.gainDown(other, value), costs.gainUp(other, value));
    }
    Node down =
        child(node, SearchDomain.upperOf(j), Math.floor(x), estimate + costs.gainDown(j, x));
    Node up =
        child(node, SearchDomain.lowerOf(j), Math.floor(x) + 1, estimate + costs.gainUp(j, x));
    path.record(node, state.model.integer);
    open.branched(node);
    boolean upFirst = root.goesUpFirst(j, x);
    Node first = upFirst ? up : down;
    Node second = upFirst ? down : up;
    second.basis = state.relaxation.basis();
    open.add(second);
    if (!open.isFull()) {
      passed.push(second);
    }
    if (keepsPlunging(node)) {
      return first;
    }
    first.basis = second.basis;
    open.add(first);
    return null;
  }

  private Node child(Node parent, int direction, double value, double estimate) {
    Node child = new Node(parent);
    child.changes.add(direction, value);
    child.bound = parent.bound;
    child.estimate = estimate;
    child.parentObjective = state.relaxation.objective();
    child.distance = Math.abs(value - state.relaxation.point()[SearchDomain.columnOf(direction)]);
    return child;
  }

  /** A plunge along an unbounded integer would never end, so the depth is limited too. */
  private boolean keepsPlunging(Node node) {
    double least = open.leastBound();
    return open.isFull()
        || (node.depth < deep && !(node.bound - least > PLUNGE_SHARE * (state.cutoff() - least)));
  }
}
