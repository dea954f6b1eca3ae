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

  provides MethodProvider with
      org.fuzzyplex.internal.method.builtin.Chance,
      org.fuzzyplex.internal.method.builtin.Jimenez,
      org.fuzzyplex.internal.method.builtin.RankingMethod,
      org.fuzzyplex.internal.method.builtin.Rommelfanger,
      org.fuzzyplex.internal.method.builtin.Scenarios,
      org.fuzzyplex.internal.method.builtin.Tanaka,
      org.fuzzyplex.internal.method.builtin.ValueRangeMethod,
      org.fuzzyplex.internal.method.builtin.Verdegay,
      org.fuzzyplex.internal.method.builtin.Werners,
      org.fuzzyplex.internal.method.builtin.Zimmermann,
      org.fuzzyplex.internal.method.fullyfuzzy.Khalifa,
      org.fuzzyplex.internal.method.fullyfuzzy.Kumar,
      org.fuzzyplex.internal.method.fullyfuzzy.Lexicographic,
      org.fuzzyplex.internal.method.fullyfuzzy.LinearSystem,
      org.fuzzyplex.internal.method.tableau.FuzzySimplex;
}
