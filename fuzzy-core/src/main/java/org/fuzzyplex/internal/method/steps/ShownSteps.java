package org.fuzzyplex.internal.method.steps;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.result.Step;

/** The steps that a teaching method shows, up to as much as anyone could read. */
public final class ShownSteps {
  private static final int MOST_CELLS = 500_000;

  private record Table(String title, List<List<String>> table, String note) implements Step {}

  private final SolveContext context;
  private final List<Step> steps = new ArrayList<>();
  private long cells;

  /** Starts with no steps. */
  public ShownSteps(SolveContext context) {
    this.context = context;
  }

  /** Returns whether a further step would be shown, and so is worth building. */
  public boolean isWanted() {
    if (cells > MOST_CELLS) {
      context
          .warnings()
          .inexact("only the first " + steps.size() + " steps are shown, as the tables are large");
    }
    return context.choices().steps && cells <= MOST_CELLS;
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
