import org.fuzzyplex.method.MethodProvider;
import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.SolverProvider;
import org.jspecify.annotations.NullMarked;

/** The methods, comparisons, and the orchestrator that composes them. */
@NullMarked
module org.fuzzyplex {
  requires transitive org.fuzzyplex.model;
  requires com.google.common;

  exports org.fuzzyplex;
  exports org.fuzzyplex.compare;
  exports org.fuzzyplex.method;
  exports org.fuzzyplex.method.conformance;
  exports org.fuzzyplex.plugin;
  exports org.fuzzyplex.result;

  uses MethodProvider;
  uses RankingProvider;
  uses SolverProvider;
}
