package org.fuzzyplex.benchmarks.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows that are printed as they come, which shows a long run's progress, and saved as CSV. */
public final class Table {
  private static final int NAME_WIDTH = 22;
  private static final int CELL_WIDTH = 8;

  private final PrintWriter out;
  private final List<String> header;
  private final List<List<?>> rows = new ArrayList<>();

  private Table(PrintWriter out, List<String> header) {
    this.out = out;
    this.header = List.copyOf(header);
    print(header);
  }

  /** Starts a table and prints its header. */
  public static Table printed(PrintWriter out, List<String> header) {
    return new Table(out, header);
  }

  /** Starts a table that is only saved. */
  public static Table unprinted(List<String> header) {
    return new Table(new PrintWriter(Writer.nullWriter()), header);
  }

  /** Returns a first cell followed by the rest. */
  public static <T> List<T> row(T first, List<? extends T> rest) {
    List<T> cells = new ArrayList<>(rest);
    cells.add(0, first);
    return cells;
  }

  /** Appends a row. A double is printed rounded and saved in full; NaN is left blank. */
  public void add(List<?> cells) {
    rows.add(cells);
    print(cells);
  }

  /** Writes the header and the rows. */
  public void save(Path file) throws IOException {
    try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      csv.printRecord(header);
      for (List<?> row : rows) {
        csv.printRecord(row.stream().map(cell -> cell.equals(Double.NaN) ? "" : cell));
      }
    }
  }

  /** Returns three significant digits, or all of a longer whole part. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : Double.toString(value);
    }
    return Math.abs(value) >= 100
        ? Long.toString(Math.round(value))
        : String.format(Locale.ROOT, Math.abs(value) < 1e-3 ? "%.3f" : "%.3g", value);
  }

  private void print(List<?> cells) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      String text = cell instanceof Double number ? rounded(number) : cell.toString();
      int width = Math.max(column == 0 ? NAME_WIDTH : CELL_WIDTH, header.get(column).length());
      String padding = " ".repeat(Math.max(0, width - text.length()));
      line.append(column == 0 ? text + padding : "  " + padding + text);
    }
    out.println(line.toString().stripTrailing());
    out.flush();
  }
}
