import org.jspecify.annotations.NullMarked;

/** How a ranking, a backend or a method declares its options. */
@NullMarked
module org.fuzzyplex.option {
  requires static transitive org.jspecify;

  exports org.fuzzyplex.option;
}
