import org.jspecify.annotations.NullMarked;

/** Results, comparisons and checks as text, JSON, CSV, xlsx, LaTeX or HTML. */
@NullMarked
module org.fuzzyplex.reports {
  requires transitive org.fuzzyplex;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires com.google.common;
  requires org.apache.commons.compress;
  requires org.apache.commons.statistics.inference;
  requires org.apache.poi.ooxml;

  exports org.fuzzyplex.reports;
}
