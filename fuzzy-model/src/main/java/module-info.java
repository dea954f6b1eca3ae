import org.fuzzyplex.format.FormatProvider;
import org.jspecify.annotations.NullMarked;

/** What a fuzzy model is, and its LP, MPS and lp_solve files. It knows no method or backend. */
@NullMarked
@SuppressWarnings("module") // The libraries that it exports to are built after it.
module org.fuzzyplex.model {
  requires transitive org.fuzzyplex.ranking;
  requires transitive org.fuzzyplex.solver;
  requires com.github.albfernandez.juniversalchardet;
  requires com.google.common;
  requires org.apache.commons.compress;

  exports org.fuzzyplex.format;
  exports org.fuzzyplex.model;
  exports org.fuzzyplex.internal.io to
      org.fuzzyplex,
      org.fuzzyplex.tables,
      org.fuzzyplex.reports,
      org.fuzzyplex.mathprog,
      org.fuzzyplex.solversheets;
  exports org.fuzzyplex.internal.text to
      org.fuzzyplex,
      org.fuzzyplex.tables,
      org.fuzzyplex.reports,
      org.fuzzyplex.mathprog,
      org.fuzzyplex.solversheets;

  uses FormatProvider;
}
