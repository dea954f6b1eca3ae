import org.apache.logging.log4j.spi.Provider;
import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.tables.internal.QuietLog;
import org.fuzzyplex.tables.internal.TableFormat;
import org.jspecify.annotations.NullMarked;

/** Models and estimates from .csv, .tsv and .xlsx tables. */
@NullMarked
@SuppressWarnings("module") // The library that it exports to is built after it.
module org.fuzzyplex.tables {
  requires transitive org.fuzzyplex.model;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires java.xml;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.compress;
  requires org.apache.logging.log4j;
  requires org.apache.poi.ooxml;

  exports org.fuzzyplex.tables;
  exports org.fuzzyplex.tables.internal.members to
      org.fuzzyplex.mathprog;
  exports org.fuzzyplex.tables.internal.sheet to
      org.fuzzyplex.mathprog,
      org.fuzzyplex.solversheets;

  provides FormatProvider with
      TableFormat;
  provides Provider with
      QuietLog;
}
