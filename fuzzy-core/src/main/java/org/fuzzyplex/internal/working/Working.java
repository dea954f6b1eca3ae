package org.fuzzyplex.internal.working;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.result.Step;

/** The steps that a teaching method shows, up to as much as anyone could read. */
public final class Working {
  private static final int MOST_CELLS = 500_000;

  private record Table(String title, List<List<String>> table, String note) implements Step {}

  private final Run run;
  private final List<Step> steps = new ArrayList<>();
  private long cells;

  /** Starts with no steps. */
  public Working(Run run) {
    this.run = run;
  }

  /** Returns whether a further step would be shown, and so is worth building. */
  public boolean isWanted() {
    if (cells > MOST_CELLS) {
      run.warn("only the first " + steps.size() + " steps are shown, as the tables are large");
    }
    return run.wantsSteps() && cells <= MOST_CELLS;
  }

  /** Appends a table, its header first. */
  public void add(String title, List<List<String>> table, String note) {
    steps.add(new Table(title, table.stream().map(List::copyOf).toList(), note));
    cells += table.stream().mapToInt(List::size).sum();
  }

  /** Returns the steps so far. */
  public List<Step> steps() {
    return steps;
  }
}
