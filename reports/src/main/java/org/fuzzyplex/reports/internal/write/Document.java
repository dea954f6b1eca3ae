package org.fuzzyplex.reports.internal.write;

import java.util.List;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;

/** The subject of a report, in the three forms from which every format is written. */
public interface Document {
  /** Returns what it is about, in a few words. */
  String title();

  /** Writes it for people: as text, HTML or LaTeX. */
  void write(Page page);

  /** Returns its JSON object. */
  Records.One<?> json();

  /** Returns its one table for CSV. */
  Csv csv();

  /** Returns the sheets of its workbook. */
  default Iterable<Table<?>> sheets() {
    return csv().tables();
  }

  /** Returns what a reader should know before trusting it, where no page shows that. */
  default List<String> warnings() {
    return List.of();
  }
}
