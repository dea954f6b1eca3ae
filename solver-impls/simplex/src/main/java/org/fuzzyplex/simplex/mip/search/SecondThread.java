package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.Consumer;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.parallel.Link;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.jspecify.annotations.Nullable;

/**
 * The helper thread of a search. It starts once the search has proved long, looks for plans, and
 * later takes a part of the tree. All of this is timed by work, so the cores change no result.
 */
final class SecondThread implements AutoCloseable {

  /** Looking for plans takes longer for its work, and must leave the JVM time to compile. */
  private static final double SCOUT_PACE = 2;

  private final Effort effort;
  private final Incumbent incumbent;
  private final SearchScope scope;
  private @Nullable Link<Report> link;
  private @Nullable Consumer<Link<Report>.End> waitingJob;
  private boolean scouting;
  private int plansSent;

  /** The work at which the scout started, or last found a better plan. */
  private long lastSuccess;

  SecondThread(Effort effort, Incumbent incumbent, SearchScope scope) {
    this.effort = effort;
    this.incumbent = incumbent;
    this.scope = scope;
    if (scope.main()) {
      effort.deadline.onTick(this::tick);
    }
  }

  private void tick() {
    if (link != null) {
      link.near.tick();
    } else if (waitingJob != null && effort.deadline.work() >= scope.soloWork()) {
      link = new Link<>(effort.deadline, scope.cores(), SCOUT_PACE, waitingJob);
      waitingJob = null;
      scouting = true;
      plansSent = 0;
      lastSuccess = effort.deadline.work();
    }
  }

  /** Has a model searched for plans, unless that is going on already. */
  void scout(Model model, PseudoCosts learnt) {
    if (!scouting && scope.main()) {
      close();
      PseudoCosts copy = learnt.copyFor(model);
      Incumbent start = incumbent.copy(effort.deadline);
      waitingJob = end -> new Scout(model, copy, start.copy(end.deadline), scope, end).run();
    }
  }

  /** Trades plans with the scout. */
  void exchangePlans() {
    if (link != null && scouting) {
      for (Report report : link.near.receive()) {
        if (incumbent.adopt(report.plan())) {
          lastSuccess = effort.deadline.work();

          effort.report();
        }
        if (report.ending() == SearchStatus.COMPLETE) {
          effort.raiseBound(POSITIVE_INFINITY);
        }
      }
      if (incumbent.improvements() > plansSent) {
        plansSent = incumbent.improvements();
        link.near.send(Report.ofPlan(incumbent.plan(), null));
      }
    }
  }

  /** Returns whether the thread would do more good in the tree than by looking for plans. */
  boolean isFreeForTree() {
    long fruitless = effort.deadline.work() - lastSuccess;
    return scouting && fruitless > (incumbent.exists() ? 1 : 8) * scope.soloWork();
  }

  /** Gives the thread another job, and returns the search's end of the link to it. */
  Link<Report>.End assign(Consumer<Link<Report>.End> job) {
    close();
    link = new Link<>(effort.deadline, scope.cores(), 1, job);
    return link.near;
  }

  @Override
  public void close() {
    if (link != null) {
      link.close();
    }
    link = null;
    scouting = false;
  }
}
