import org.jspecify.annotations.NullMarked;

/** The crisp linear program, the solver contract, the answer checker and the conformance checks. */
@NullMarked
module org.fuzzyplex.solver {
  requires static transitive org.jspecify;
  requires transitive org.fuzzyplex.option;

  exports org.fuzzyplex.solver;
  exports org.fuzzyplex.solver.conformance;
}
