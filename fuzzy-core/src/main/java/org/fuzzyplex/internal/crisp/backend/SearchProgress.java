package org.fuzzyplex.internal.crisp.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.solver.ProgressListener;

/** Puts the progress of a search into words: "best 120, bound 126.5, gap 5.4%". */
final class SearchProgress implements ProgressListener {
  /** The bound can move at every node, which is more often than anyone reads. */
  private static final long PAUSE_NANOS = 100_000_000;

  private static final int GAP_DIGITS = 2;

  private final Consumer<String> reader;
  private final Thread solving = Thread.currentThread();
  private long toldAt = System.nanoTime() - PAUSE_NANOS;
  private double toldValue = Double.NaN;

  SearchProgress(Consumer<String> reader) {
    this.reader = reader;
  }

  @Override
  public void progress(double value, double bound) {
    // A user's listener is only called on the solving thread, even if a plugin uses another.
    if (Thread.currentThread() != solving
        || (Double.compare(value, toldValue) == 0 && System.nanoTime() - toldAt < PAUSE_NANOS)) {
      return;
    }
    toldAt = System.nanoTime();
    toldValue = value;
    List<String> parts = new ArrayList<>();
    parts.add(Double.isFinite(value) ? "best " + Rounding.text(value) : "no plan yet");
    if (Double.isFinite(bound)) {
      parts.add("bound " + Rounding.text(bound));
    }
    if (Double.isFinite(value) && Double.isFinite(bound)) {
      parts.add(
          "gap " + Decimals.rounded(100 * new Bound("", value, bound).gap(), GAP_DIGITS) + "%");
    }
    reader.accept(String.join(", ", parts));
  }
}
