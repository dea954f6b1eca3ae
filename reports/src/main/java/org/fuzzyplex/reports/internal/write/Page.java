package org.fuzzyplex.reports.internal.write;

import com.google.common.collect.Ordering;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.table.Table;

/**
 * What people read: text, HTML or LaTeX. A {@link Document} says once what stands on its page, in
 * plain text and tables, and each kind of page escapes and lays that out as it comes.
 */
public abstract class Page {
  private final Appendable out;
  private final boolean unabridged;
  private boolean shortened;

  Page(Appendable out, boolean unabridged) {
    this.out = out;
    this.unabridged = unabridged;
  }

  /** Writes a whole document. */
  public final void write(Document document) throws IOException {
    try {
      document.write(this);
      finish();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Starts the part for one model, or one list of numbers, with its answer. */
  public void headline(String subject, String answer) {
    heading(subject);
    paragraph(answer);
  }

  /** Starts a part of the page. */
  public abstract void heading(String text);

  /** Writes some sentences, unless there are none. */
  public abstract void paragraph(String text);

  /** Writes one line that belongs to what stands above it. */
  public void line(String text) {
    paragraph(text);
  }

  /** Writes how the page was made, where that does not get in the reader's way. */
  public void colophon(String text) {
    paragraph(text);
  }

  /** Writes what a reader must not miss. */
  public void alert(String text) {
    paragraph(text);
  }

  /** Writes a table, unless it has no lines. */
  public final <T> void table(Table<T> table) {
    List<ShownColumn<T>> columns = ShownColumn.of(table);
    if (!columns.isEmpty()) {
      table(table, columns);
    }
  }

  abstract <T> void table(Table<T> table, List<ShownColumn<T>> columns);

  /** Returns this page if it has charts, so that no other pays for drawing them. */
  public Optional<HtmlPage> illustrated() {
    return Optional.empty();
  }

  /** Returns whether every line was asked for. */
  public final boolean isUnabridged() {
    return unabridged;
  }

  /** Returns the most lines that a table may have here, given the most that suit a terminal. */
  public int lines(int inTerminal) {
    return unabridged ? Integer.MAX_VALUE : inTerminal;
  }

  /** Returns whether so many things are shown in full. If not, the page says how to see them. */
  public final boolean fits(int count, int most) {
    boolean fits = unabridged || count <= most;
    shortened |= !fits;
    return fits;
  }

  /** Returns as many of the first items as the page has {@link #lines} for. */
  public final <T> List<T> first(List<T> items, int inTerminal) {
    int most = lines(inTerminal);
    return fits(items.size(), most) ? items : items.subList(0, most);
  }

  /** Returns the items as they are if they fit, and otherwise the first few in that order. */
  public final <T> List<T> first(List<T> items, int inTerminal, Comparator<T> order) {
    int most = lines(inTerminal);
    return fits(items.size(), most)
        ? items
        : Ordering.from(order).sortedCopy(items).subList(0, most);
  }

  /** Returns the items if they fit, and otherwise an evenly spaced few, with both ends. */
  public final <T> List<T> spaced(List<T> items, int inTerminal) {
    int most = lines(inTerminal);
    return fits(items.size(), most) ? items : EvenSubset.of(items, most);
  }

  /** Has the page say how to see everything. */
  public final void noteShortened() {
    shortened = true;
  }

  void finish() {
    if (shortened) {
      paragraph(whereTheRestIs());
    }
  }

  String whereTheRestIs() {
    return "This is a summary. Add --all, or --format csv or json, to see everything.";
  }

  final void print(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
