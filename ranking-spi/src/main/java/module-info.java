import org.jspecify.annotations.NullMarked;

/** Fuzzy numbers, the ranking contract and the axioms. */
@NullMarked
module org.fuzzyplex.ranking {
  requires static transitive org.jspecify;
  requires transitive org.fuzzyplex.option;

  exports org.fuzzyplex.number;
  exports org.fuzzyplex.ranking;
}
