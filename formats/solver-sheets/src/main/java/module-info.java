import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.solversheets.internal.SolverSheetFormat;
import org.jspecify.annotations.NullMarked;

/** Models of Excel's Solver, from .xlsx, .xlsm and .xls workbooks. */
@NullMarked
module org.fuzzyplex.solversheets {
  requires transitive org.fuzzyplex.model;
  requires org.fuzzyplex.tables;
  requires com.google.common;
  requires org.apache.poi.ooxml;

  exports org.fuzzyplex.solversheets;

  provides FormatProvider with
      SolverSheetFormat;
}
