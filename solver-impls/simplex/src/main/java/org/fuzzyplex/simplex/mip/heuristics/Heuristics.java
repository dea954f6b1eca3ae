package org.fuzzyplex.simplex.mip.heuristics;

import static org.fuzzyplex.simplex.engine.Tolerances.CUT_DEPTH;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.simplex.mip.state.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to look for plans. Dives and neighbourhoods each get a share of the work, which
 * grows when they succeed. Every method leaves the domain and the relaxation as it found them.
 */
public final class Heuristics {
  private static final double DIVING_SHARE = 0.05;
  private static final double NEIGHBOURHOOD_SHARE = 0.1;

  /** One attempt may take so much work, and a share of all the work so far. */
  private static final long LEAST_WORK = 15 * Deadline.TICK;

  private static final double ATTEMPT_SHARE = 0.1;

  /** The work of the first jumps, in passes over the coefficients. */
  private static final long JUMP_PASSES = 300;

  private static final DivingRule[] RULES = DivingRule.values();

  /** A short search of a smaller model. */
  public interface SmallSearch {
    /** Offers the plans that it finds within some work, and returns whether it got to the end. */
    boolean run(Model model, long work);
  }

  private final SearchState state;
  private final Deadline deadline;
  private final long startWork;
  private final @Nullable SmallSearch smallSearch;
  private final List<Neighbourhood> kinds = new ArrayList<>();
  private final History roundings = new History();
  private final History dives = new History();
  private final History neighbourhoods = new History();

  private static final class History {
    int calls;
    int successes;
    long work;

    boolean isDue(double share, long allWork) {
      return work <= share * allWork * (1 + 3.0 * successes) / (1 + 0.1 * calls + successes);
    }
  }

  /** Without a small search, it tries no neighbourhoods. */
  public Heuristics(SearchState state, @Nullable SmallSearch smallSearch) {
    this.state = state;
    this.smallSearch = smallSearch;
    deadline = state.effort.deadline;
    startWork = smallSearch == null ? deadline.work() : 0;
    for (Neighbourhood.Kind kind : Neighbourhood.Kind.values()) {
      kinds.add(new Neighbourhood(kind, state));
    }
  }

  /** Looks for a first plan without the relaxation. */
  public void jump(long work) {
    if (!state.incumbent.exists()) {
      attempt(roundings, () -> FeasibilityJump.search(state, work));
    }
  }

  /** Tries the quick roundings. */
  public void round() {
    Rounding.byLocks(state, state.fractional());
    fromHere(roundings, () -> Rounding.byPropagation(state, 0.5));
    if (!state.incumbent.exists()) {
      fromHere(roundings, () -> Rounding.byPropagation(state, CUT_DEPTH));
    }
  }

  /** Tries what is worth trying once, for the root. */
  public void atRoot() {
    round();
    dive();
    if (smallSearch != null) {
      search(kinds.get(0));
      jump(Math.min(LEAST_WORK, JUMP_PASSES * state.model.matrix.entryCount()));
      if (state.incumbent.exists()) {
        search(kinds.get(1));
      }
    }
  }

  /** Tries what is due at a node. */
  public void atNode() {
    long work = deadline.work() - startWork;
    if (dives.isDue(state.incumbent.exists() ? DIVING_SHARE : 4 * DIVING_SHARE, work)) {
      dive();
    } else if (neighbourhoods.isDue(NEIGHBOURHOOD_SHARE, work)) {
      searchNext();
    }
  }

  /** Tries one thing, for a thread that has nothing else to do. */
  public void tryNext() {
    if (dives.work * (state.incumbent.exists() ? 5 : 1) <= neighbourhoods.work
        && dives.calls < 2 * RULES.length) {
      dive();
    } else {
      searchNext();
    }
  }

  private boolean isPointless() {
    return state.relaxation.objective() > state.cutoff()
        || state.effort.mustStop()
        || state.model.integers.length == 0;
  }

  private long allowedWork() {
    return LEAST_WORK + (long) (ATTEMPT_SHARE * (deadline.work() - startWork));
  }

  private void dive() {
    DivingRule rule = RULES[dives.calls % RULES.length];
    long allowed = allowedWork() * (state.incumbent.exists() || smallSearch == null ? 1 : 4);
    fromHere(dives, () -> Diving.dive(state, rule, allowed));
  }

  private void searchNext() {
    int[] turns = {1, 2, 1, 0, 1, 2};
    search(kinds.get(state.incumbent.exists() ? turns[neighbourhoods.calls % turns.length] : 0));
  }

  private void search(Neighbourhood neighbourhood) {
    SmallSearch search = smallSearch;
    if (search != null && !isPointless()) {
      attempt(
          neighbourhoods,
          () -> {
            int plans = state.incumbent.improvements();

            boolean complete =
                neighbourhood
                    .build()
                    .map(smaller -> search.run(smaller, allowedWork()))
                    .orElse(true);
            if (state.incumbent.improvements() == plans) {
              neighbourhood.failed(complete);
            }
          });
    }
  }

  private void fromHere(History history, Runnable heuristic) {
    if (!isPointless()) {
      state.relaxation.mark();
      attempt(history, heuristic);
      state.relaxation.rollBack();
    }
  }

  private void attempt(History history, Runnable heuristic) {
    Tally.Phase phase = state.effort.tally.enter(Tally.Phase.HEURISTICS);
    long before = deadline.work();
    double value = state.incumbent.value();
    heuristic.run();
    history.calls++;
    history.work += Deadline.TICK / 100 + deadline.work() - before;
    history.successes += state.incumbent.value() < value ? 1 : 0;
    state.effort.tally.enter(phase);
  }
}
