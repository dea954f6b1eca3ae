package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.parallel.Link;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.solver.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * One thread's side of a tree that two threads search. They trade plans and pseudo-costs, and hand
 * over open nodes so that both work on those with the best bounds.
 */
final class TreeSharing {
  private static final long REPORT_EVERY = 4 * Deadline.TICK;

  private final SearchState state;
  private final OpenNodes open;
  private final Link<Report>.End link;

  /** The bounds of the nodes that were given away, and that no report has confirmed yet. */
  private final Deque<Double> underWay = new ArrayDeque<>();

  private Report last = Report.ofPlan(null, null);
  private long received;
  private long nextReport;

  TreeSharing(SearchState state, OpenNodes open, Link<Report>.End link) {
    this.state = state;
    this.open = open;
    this.link = link;
    state.pseudoCosts.takeNewGains();
  }

  /**
   * Takes in the other's reports and sends one, if that is due.
   *
   * @param current the node that this thread has taken, if any
   */
  void exchange(@Nullable Node current, double unsettledBound) {
    if (link.deadline.work() < nextReport) {
      return;
    }
    nextReport = link.deadline.work() + REPORT_EVERY;
    for (Report report : link.receive()) {
      state.incumbent.adopt(report.plan());
      report.gift().forEach(open::add);
      received += report.gift().size();
      report.gains().forEach(state.pseudoCosts::adopt);
      for (long k = last.received(); k < report.received(); k++) {
        underWay.removeFirst();
      }
      state.effort.tally.helperNodes += report.tally().nodes() - last.tally().nodes();
      state.effort.tally.iterations += report.tally().iterations() - last.tally().iterations();
      last = report;
    }
    send(current, unsettledBound, null);
  }

  /** Sends a report, with the ending of the whole search if there is one. */
  void send(@Nullable Node current, double unsettledBound, @Nullable SearchStatus ending) {
    List<Node> gift = new ArrayList<>();
    if (current != null && underWay.isEmpty()) {
      for (Node node :
          open.takeEveryOther(last.open() < 2 ? POSITIVE_INFINITY : last.leastBound())) {
        gift.add(node.detached());
        open.closed(node);
        underWay.add(node.bound);
      }
    }
    link.send(
        new Report(
            state.incumbent.exists() ? state.incumbent.plan() : null,
            gift,
            state.pseudoCosts.takeNewGains(),
            open.size() + (current == null ? 0 : 1),
            Math.min(open.leastBound(), current == null ? POSITIVE_INFINITY : current.bound),
            unsettledBound,
            received,
            new Statistics(
                state.effort.tally.nodes, state.relaxation.iterations(), Map.of(), Map.of()),
            ending));
  }

  /** Lets the clock run on, for a thread that has no node. */
  void idle() {
    link.deadline.spend(Math.max(0, nextReport - link.deadline.work()));
  }

  /** Returns whether the other thread has no node, and none is on its way there. */
  boolean isOtherIdle() {
    return last.open() == 0 && underWay.isEmpty();
  }

  /** Returns the least bound of the other thread's nodes. */
  double leastBound() {
    double least = Math.min(last.leastBound(), last.unsettledBound());
    for (double bound : underWay) {
      least = Math.min(least, bound);
    }
    return least;
  }

  double unsettledBound() {
    return last.unsettledBound();
  }

  @Nullable SearchStatus ending() {
    return last.ending();
  }
}
