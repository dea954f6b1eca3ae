package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.simplex.mip.heuristics.Heuristics;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.LinearSum;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.presolve.IntegerPresolve;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.simplex.mip.state.Tally;
import org.fuzzyplex.simplex.mip.symmetry.Permutation;
import org.fuzzyplex.simplex.mip.symmetry.SymmetrySearch;

/** Presolves a model and searches it, starting again whenever enough integers have been fixed. */
public final class Search {
  private static final int HEURISTIC_NODES = 500;

  private final Incumbent incumbent;
  private final Effort effort;
  private final SearchScope scope;
  private final boolean presolve;
  private PseudoCosts learnt;

  /** Prepares a search that offers its plans to the incumbent. */
  public Search(
      Incumbent incumbent, Effort effort, SearchScope scope, boolean presolve, PseudoCosts learnt) {
    this.incumbent = incumbent;
    this.effort = effort;
    this.scope = scope;
    this.presolve = presolve;
    this.learnt = learnt;
  }

  /** Searches the model, and returns why it ended. */
  public SearchStatus run(Model start) {
    try (SecondThread second = new SecondThread(effort, incumbent, scope)) {
      return run(start, second);
    }
  }

  private SearchStatus run(Model start, SecondThread second) {
    Model before = start;
    Model next = start;
    List<SparseRow> cuts = List.of();
    double uncut = POSITIVE_INFINITY;
    while (true) {
      effort.tally.enter(Tally.Phase.PRESOLVE);
      Optional<Model> reduced =
          presolve
              ? IntegerPresolve.reduce(next, scope.main(), effort.deadline)
              : Optional.of(next);
      if (effort.deadline.hasPassed() || reduced.isEmpty()) {
        return reduced.isEmpty() ? SearchStatus.COMPLETE : SearchStatus.STOPPED;
      }

      if (presolve && scope.main()) {
        reduced = Optional.of(IndependentParts.fixed(reduced.get(), incumbent, effort, scope));
      }

      effort.tally.enter(Tally.Phase.RELAXATION);

      SearchState state = new SearchState(reduced.get(), learnt, incumbent, effort, 1);
      learnt = state.pseudoCosts;
      Heuristics heuristics = new Heuristics(state, scope.main() ? this::searchBriefly : null);
      second.scout(state.model, learnt);
      Root root = new Root(state, scope, heuristics, second::exchangePlans);
      SearchStatus ending =
          root.solve(translated(cuts, before, state.model), uncut)
              .orElseGet(
                  () ->
                      new Tree(state, scope, root, heuristics, symmetries(state.model))
                          .lead(second));
      effort.tally.iterations += state.relaxation.iterations();
      if (ending != SearchStatus.RESTART) {
        return ending;
      }
      before = state.model;
      cuts = root.cuts();
      uncut = root.uncutObjective();
      next = state.narrowed().apply();
    }
  }

  private List<Permutation> symmetries(Model model) {
    effort.tally.enter(Tally.Phase.PRESOLVE);
    List<Permutation> found = scope.main() ? SymmetrySearch.of(model, effort.deadline) : List.of();
    return found;
  }

  private static List<SparseRow> translated(List<SparseRow> cuts, Model from, Model to) {
    LinearSum sum = new LinearSum(from.columnCount());
    return cuts.stream()
        .map(cut -> to.origin.translate(cut, from.origin, sum))
        .filter(cut -> cut.length() > 0)
        .toList();
  }

  /** Searches a smaller model for some work, and returns whether that was enough. */
  boolean searchBriefly(Model smaller, long work) {
    Effort own = effort.forHeuristic();

    SearchScope brief = scope.brief(effort.deadline.work() + work, HEURISTIC_NODES);
    SearchStatus ending = new Search(incumbent, own, brief, presolve, learnt).run(smaller);
    effort.tally.iterations += own.tally.iterations;

    return ending == SearchStatus.COMPLETE;
  }
}
