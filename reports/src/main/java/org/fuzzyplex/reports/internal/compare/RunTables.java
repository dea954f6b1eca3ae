package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;

/** The tables of a comparison's runs and backends. */
final class RunTables {
  private final Comparison comparison;
  private final int lines;
  private final SetMultimap<Run, String> labels = LinkedHashMultimap.create();

  /** Takes the most lines that a table may have. */
  RunTables(Comparison comparison, int lines) {
    this.comparison = comparison;
    this.lines = lines;
    for (Plan plan : comparison.plans()) {
      for (Plan.Source source : plan.sources()) {
        labels.put(source.run(), plan.label());
      }
    }
  }

  /** Returns the tables, of which any may be without rows. */
  List<Table<?>> all() {
    return List.of(runs(), backends(), skipped());
  }

  private Table<?> runs() {
    List<Run> runs = comparison.runs();
    List<Run> shown = new ArrayList<>(runs);
    // Runs that went wrong are the last to be left out.
    for (int index = runs.size() - 1; index >= 0 && shown.size() > lines; index--) {
      if (runs.get(index).status() == Status.OPTIMAL) {
        shown.remove(index);
      }
    }
    return ComparisonFields.RUN
        .add("status", ComparisonSummary::statusOf)
        .addOptional(
            Run::result,
            Fields.<Result>of()
                .add("value", RunTables::value)
                .add("satisfaction", Result::satisfaction)
                .rounded(Numbers::degree))
        .add("plan", run -> Phrases.list(List.copyOf(labels.get(run)), 3))
        .column("ms", run -> run.result().isEmpty() ? "" : millis(run.solveTime()))
        .add("note", Run::reason)
        .table("Runs", Iterables.limit(shown, lines))
        .noteIfFewer(runs.size(), "%,d of the %,d runs are shown.");
  }

  private static String value(Result result) {
    return result.objectives().isEmpty() || !result.levels().isEmpty()
        ? ""
        : Numbers.rounded(result.objective().value());
  }

  private Table<?> backends() {
    SetMultimap<String, Run> bySolver = LinkedHashMultimap.create();
    for (Run run : comparison.runs()) {
      run.solver().ifPresent(id -> bySolver.put(id, run));
    }
    return Fields.<String>of()
        .add("solver", id -> id)
        .add("runs", id -> bySolver.get(id).size())
        .add(
            "optimal",
            id -> bySolver.get(id).stream().filter(run -> run.status() == Status.OPTIMAL).count())
        .add(
            "totalMs",
            id ->
                millis(
                    bySolver.get(id).stream()
                        .map(Run::solveTime)
                        .reduce(Duration.ZERO, Duration::plus)))
        .table("Backends", bySolver.keySet().size() > 1 ? bySolver.keySet() : Set.of())
        .note(comparison.disagreements().isEmpty() ? "No two disagree on an optimum." : "")
        .note("Times include warming up, and runs share the cores unless --jobs is 1.");
  }

  private Table<?> skipped() {
    return Fields.<Map.Entry<String, String>>of()
        .add("ranking", Map.Entry::getKey)
        .add("why", Map.Entry::getValue)
        .table(
            "Rankings that do not apply",
            Iterables.limit(comparison.skippedRankings().entrySet(), lines));
  }

  private static String millis(Duration time) {
    return String.format(Locale.ROOT, "%.1f", Numbers.millis(time));
  }
}
