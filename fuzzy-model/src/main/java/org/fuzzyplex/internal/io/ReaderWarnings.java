package org.fuzzyplex.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.text.Phrases;

/** The warnings about one file: the first few are kept, and the rest counted. */
public final class ReaderWarnings {
  private static final int MOST_LISTED = 20;

  private final List<String> listed = new ArrayList<>();
  private int unlisted;

  /** Returns whether a further warning would be shown, and so is worth the work of wording it. */
  public boolean hasRoom() {
    return listed.size() < MOST_LISTED;
  }

  /** Keeps the warning if there is room, and otherwise counts it. */
  public void add(String warning) {
    if (hasRoom()) {
      listed.add(warning);
    } else {
      unlisted++;
    }
  }

  /** Keeps the warning, however many came before. */
  public void addAlways(String warning) {
    listed.add(warning);
  }

  /** Returns the kept warnings, and then the count of any others that the source gave. */
  public List<String> list(String source) {
    List<String> all = new ArrayList<>(listed);
    if (unlisted > 0) {
      all.add(source + " gave " + Phrases.count(unlisted, "more warning"));
    }
    return all;
  }
}
