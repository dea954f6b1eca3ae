import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.SolverProvider;
import org.jspecify.annotations.NullMarked;

/** The fuzzy model, its file formats, the methods, and the orchestrator that composes them. */
@NullMarked
module org.fuzzyplex {
  requires transitive org.fuzzyplex.ranking;
  requires transitive org.fuzzyplex.solver;

  exports org.fuzzyplex;
  exports org.fuzzyplex.format;
  exports org.fuzzyplex.compare;
  exports org.fuzzyplex.model;
  exports org.fuzzyplex.plugin;
  exports org.fuzzyplex.result;

  uses RankingProvider;
  uses SolverProvider;
}
