package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.learning.LearningSearch;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.parallel.Link;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.SearchState;

/** Looks for plans on the helper thread, from a relaxation of its own, until it is stopped. */
final class Scout {
  // The shares of the work that go to a search without the relaxation, where the model suits one.
  private static final double LEARNING_SHARE = 0.2;
  private static final double LEARNING_SHARE_WITHOUT_PLAN = 0.7;

  private static final long LEARNING_TURN = 10 * Deadline.TICK;

  private final SearchState state;
  private final Heuristics heuristics;
  private final Link<Report>.End link;
  private int plansSent;

  Scout(
      Model model,
      PseudoCosts learnt,
      Incumbent incumbent,
      SearchScope scope,
      Link<Report>.End link) {
    this.link = link;
    state = new SearchState(model, learnt, incumbent, Effort.ofHelper(link.deadline, incumbent), 2);
    heuristics =
        new Heuristics(
            state,
            new Search(incumbent, state.effort, scope, true, state.pseudoCosts)::searchBriefly);
    plansSent = incumbent.improvements();
  }

  void run() {
    link.deadline.spend(Deadline.TICK);
    if (!state.domain.propagate() || !exchangePlans()) {
      return;
    }
    heuristics.jump(60 * Deadline.TICK);
    if (exchangePlans()
        && state.relaxation.solveCold(POSITIVE_INFINITY) == RelaxationStatus.SOLVED) {
      search();
    }
  }

  private void search() {
    LearningSearch learning = LearningSearch.suits(state.model) ? new LearningSearch(state) : null;
    long start = link.deadline.work();
    long learnt = 0;
    while (exchangePlans()) {
      double share = state.incumbent.exists() ? LEARNING_SHARE : LEARNING_SHARE_WITHOUT_PLAN;
      if (learning != null && learning.isExhausted()) {
        link.send(
            Report.ofPlan(
                state.incumbent.exists() ? state.incumbent.plan() : null, SearchStatus.COMPLETE));
        return;
      } else if (learning != null && learnt <= share * (link.deadline.work() - start)) {
        learning.run(LEARNING_TURN);
        learnt += LEARNING_TURN;
      } else {
        heuristics.tryNext();
      }
      link.deadline.spend(Deadline.TICK / 10);
    }
  }

  /** Returns whether to go on. */
  private boolean exchangePlans() {
    if (state.incumbent.improvements() > plansSent) {
      link.send(Report.ofPlan(state.incumbent.plan(), null));
    }
    link.receive().forEach(report -> state.incumbent.adopt(report.plan()));
    plansSent = state.incumbent.improvements();
    return !link.deadline.hasPassed();
  }
}
