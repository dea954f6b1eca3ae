package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fuzzyplex.simplex.mip.domain.BoundChanges;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.parallel.Link;
import org.fuzzyplex.simplex.mip.relaxation.NodeBasis;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.simplex.mip.state.Tally;
import org.fuzzyplex.simplex.mip.symmetry.Decision;
import org.fuzzyplex.simplex.mip.symmetry.OrbitalFixing;
import org.fuzzyplex.simplex.mip.symmetry.Permutation;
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

  private final SearchState state;
  private final SearchScope scope;
  private final Root root;
  private final NodeSolver solver;
  private final OpenNodes open;
  private final NodePath path;
  private final List<Permutation> symmetries;
  private final OrbitalFixing orbits;

  /** A depth that only general integers lead to. */
  private final int deep;

  private double cutoffAtRoot = POSITIVE_INFINITY;
  private @Nullable TreeSharing sharing;
  private @Nullable SearchStatus ending;
  private boolean plunging = true;
  private long nodes;
  private long plungeStart;

  /** The nodes that the present plunge has queued, the deepest first. */
  private final Deque<Node> passed = new ArrayDeque<>();

  Tree(
      SearchState state,
      SearchScope scope,
      Root root,
      Heuristics heuristics,
      List<Permutation> symmetries) {
    this.symmetries = symmetries;
    orbits = new OrbitalFixing(state.model, symmetries, state.effort.deadline);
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
    open = new OpenNodes(scope.bytes() / 2, deep);
    path = new NodePath(state.domain);
  }

  /** Searches the whole tree, with the second thread's help once that is free. */
  SearchStatus lead(SecondThread second) {
    state.effort.tally.enter(Tally.Phase.NODES);
    for (Node node = new Node(null); node != null || !isOtherIdle(); node = step(node)) {
      if (scope.main()) {
        double least = Math.min(open.leastBound(), solver.unsettledBound);
        least = Math.min(least, node == null ? POSITIVE_INFINITY : node.bound);
        state.effort.raiseBound(
            state.roundedUp(Math.min(least, sharing == null ? least : sharing.leastBound())));
      }
      if (ending == null && (node == null || node.bound <= state.cutoff()) && mustStop(node)) {
        return open.isExhausted() ? SearchStatus.TOO_DEEP : SearchStatus.STOPPED;
      }
      second.exchangePlans();
      if (!plunging && sharing == null && open.size() > 1 && second.isFreeForTree()) {
        share(second);
      }
      if (endsAtRoot(true)) {
        break;
      }
    }
    if (ending != null) {
      return ending;
    }
    double unsettled =
        Math.min(
            solver.unsettledBound, sharing == null ? POSITIVE_INFINITY : sharing.unsettledBound());
    return unsettled <= state.cutoff() && unsettled < POSITIVE_INFINITY
        ? SearchStatus.UNSETTLED
        : SearchStatus.COMPLETE;
  }

  private boolean isOtherIdle() {
    return ending == null && (sharing == null || sharing.isOtherIdle());
  }

  /** Starts a copy of this tree, without nodes, on the second thread. */
  private void share(SecondThread second) {

    path.shortenTo(0);
    BoundChanges global = state.domain.changesSince(0);
    Relaxation.Snapshot snapshot = state.relaxation.snapshot();
    PseudoCosts learnt = state.pseudoCosts.copyFor(state.model);
    Incumbent best = state.incumbent.copy(state.effort.deadline);
    double uncut = root.uncutObjective();
    Link<Report>.End link =
        second.assign(
            end -> {
              Incumbent incumbent = best.copy(end.deadline);
              SearchState own =
                  new SearchState(
                      state.model, learnt, incumbent, Effort.ofHelper(end.deadline, incumbent), 3);
              global.applyTo(own.domain);
              Heuristics heuristics =
                  new Heuristics(
                      own,
                      new Search(incumbent, own.effort, scope, true, own.pseudoCosts)
                          ::searchBriefly);
              Root ownRoot = new Root(own, scope, heuristics, () -> {});
              ownRoot.resume(snapshot, uncut);
              new Tree(own, scope, ownRoot, heuristics, symmetries).follow(end);
            });
    sharing = new TreeSharing(state, open, link);
  }

  /** Searches the nodes that the leading thread hands over, until it is stopped. */
  private void follow(Link<Report>.End link) {
    TreeSharing shared = new TreeSharing(state, open, link);
    sharing = shared;
    Node node = null;
    while (!link.deadline.hasPassed() && !open.isExhausted() && !endsAtRoot(false)) {
      node = step(node);
    }
    if (!link.deadline.hasPassed()) {
      shared.send(node, solver.unsettledBound, ending == null ? SearchStatus.TOO_DEEP : ending);
    }
  }

  /** Between plunges it uses a better plan at the root. Returns whether the tree has ended. */
  private boolean endsAtRoot(boolean mayRestart) {
    if (ending == null && !plunging && state.cutoff() < cutoffAtRoot) {
      cutoffAtRoot = state.cutoff();
      path.shortenTo(0);
      if (!root.fixByReducedCosts()) {
        ending = SearchStatus.COMPLETE;
      } else if (mayRestart && root.wantsRestart(nodes)) {
        ending = SearchStatus.RESTART;
      }
    }
    return ending != null;
  }

  /** Works on a node, or waits for one, and returns the next. */
  private @Nullable Node step(@Nullable Node node) {
    Node child = node == null ? null : visit(node);
    if (solver.interrupted) {
      ending = SearchStatus.STOPPED;
      return node;
    }
    plunging = child != null;
    Node next = plunging ? child : next();
    if (sharing == null) {
      return next;
    }
    if (next == null) {
      sharing.idle();
    }
    sharing.exchange(next, solver.unsettledBound);
    ending = sharing.ending();
    return next == null ? next() : next;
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

  private boolean mustStop(@Nullable Node node) {
    Effort effort = state.effort;
    boolean spent =
        scope.main()
            ? (node == null || node.parent != null) && effort.hasSpentItsNodes()
            : nodes >= scope.nodes() || effort.deadline.work() > scope.lastWork();
    return spent || open.isExhausted() || effort.mustStop();
  }

  /** Solves a node, and returns the child to plunge into, if any. */
  private @Nullable Node visit(Node node) {
    NodeBasis basis = node.basis;
    node.basis = null;
    Branching.Split split = null;
    if (node.bound <= state.cutoff()) {
      nodes++;
      state.effort.tally.nodes += scope.main() && node.parent != null ? 1 : 0;
      int mark = state.domain.mark();
      boolean feasible = path.moveTo(node);
      if (feasible) {
        orbits.apply(node.decision, state.domain);
        feasible = state.relaxation.proofs.propagate(state.cutoff());
      }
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
    child.decision = new Decision(direction, parent.decision);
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
