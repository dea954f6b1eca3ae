package org.fuzzyplex.internal.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts the cases of one doubt and keeps the first, so that a huge model gets one warning. */
public final class WarningTally {
  private @Nullable String first;
  private long count;

  /** Counts a case, and returns whether it is the first and so needs {@link #describe}. */
  public boolean count() {
    return ++count == 1;
  }

  /** Keeps the words for the first case. */
  public void describe(String firstCase) {
    first = firstCase;
  }

  /** Returns the first case and the count of the others, if there was any. */
  public Optional<String> summary() {
    if (first == null) {
      return Optional.empty();
    }
    return Optional.of(count == 1 ? first : first + " (and " + (count - 1) + " more like it)");
  }
}
