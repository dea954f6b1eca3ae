package org.fuzzyplex.reports.internal.write;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.WordWrap;
import org.fuzzyplex.reports.internal.table.Table;

/** A page for a terminal. Numbers line up on their decimal points, and other cells on the left. */
public final class TextPage extends Page {
  private static final int WIDTH = 96;
  private static final String GAP = "  ";

  /** A longer cell pushes its own line out, rather than widening every line. */
  private static final int WIDEST_COLUMN = 60;

  private boolean started;
  private boolean underHeading;

  public TextPage(Appendable out, boolean unabridged) {
    super(out, unabridged);
  }

  @Override
  public void heading(String text) {
    startBlock();
    line(text);
    underHeading = true;
  }

  /** In a terminal, the command stands just above. */
  @Override
  public void colophon(String text) {}

  @Override
  public void paragraph(String text) {
    if (!text.isBlank()) {
      startBlock();
      wrap("", text);
    }
  }

  @Override
  public void line(String text) {
    if (!text.isEmpty()) {
      print(DisplayText.printable(text) + "\n");
    }
  }

  @Override
  <T> void table(Table<T> table, List<ShownColumn<T>> columns) {
    if (!underHeading || !table.title().isEmpty()) {
      startBlock();
    }
    underHeading = false;
    line(table.title());
    String indent = table.title().isEmpty() ? "" : GAP;
    int[] widths = new int[columns.size()];
    Arrays.setAll(widths, index -> width(columns.get(index)));
    if (ShownColumn.haveHeadings(columns)) {
      row(indent, columns, widths, ShownColumn::heading);
    }
    for (T item : table.items()) {
      row(indent, columns, widths, column -> aligned(column, column.cell(item)));
    }
    wrap(GAP, table.note());
  }

  private <T> void row(
      String indent,
      List<ShownColumn<T>> columns,
      int[] widths,
      Function<ShownColumn<T>, String> cells) {
    StringBuilder line = new StringBuilder(indent);
    for (int index = 0; index < widths.length; index++) {
      String cell = cells.apply(columns.get(index));
      String padding = " ".repeat(Math.max(0, widths[index] - DisplayText.width(cell)));
      line.append(columns.get(index).isNumeric() ? padding + cell : cell + padding).append(GAP);
    }
    print(line.toString().stripTrailing() + "\n");
  }

  private static int width(ShownColumn<?> column) {
    return Math.max(Math.min(WIDEST_COLUMN, column.width()), DisplayText.width(column.heading()));
  }

  private static String aligned(ShownColumn<?> column, String cell) {
    return column.isNumeric() ? cell + " ".repeat(column.spacesAfter(cell)) : cell;
  }

  private void wrap(String indent, String text) {
    for (String line : WordWrap.wrap(DisplayText.printable(text), WIDTH)) {
      print(indent + line + "\n");
    }
  }

  private void startBlock() {
    print(started ? "\n" : "");
    started = true;
    underHeading = false;
  }
}
