package org.fuzzyplex.benchmarks.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.benchmarks.measure.Race;
import org.fuzzyplex.benchmarks.measure.Score;
import org.fuzzyplex.benchmarks.measure.Standings;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.solver.LinearProgram;

/** Shows races with a column for each backend, and saves them with a row for each run. */
public final class RaceReport {
  private final List<String> backends;
  private final PrintWriter out;
  private final Table shown;
  private final Table saved =
      Table.unprinted(
          List.of(
              "problem,rows,columns,entries,solver,verdict,millis,iterations,objective,detail"
                  .split(",", -1)));
  private final List<String> misses = new ArrayList<>();

  /** Prints the header. */
  public RaceReport(List<String> backends, PrintWriter out) {
    this.backends = backends;
    this.out = out;
    Stream<String> sizes = Stream.of("problem", "rows", "columns", "entries");
    shown = Table.printed(out, Stream.concat(sizes, backends.stream()).toList());
  }

  /** Prints one race. */
  public void add(Race race) {
    String name = race.problem().name();
    LinearProgram program = race.problem().program();
    List<Object> sizes =
        List.of(name, program.rowCount(), program.columnCount(), program.matrix().entryCount());
    List<Object> line = new ArrayList<>(sizes);
    for (int backend = 0; backend < backends.size(); backend++) {
      Score score = race.scores().get(backend);
      line.add(score.isRight() ? score.millis() : score.verdict());
      List<Object> row = new ArrayList<>(sizes);
      row.addAll(List.of(backends.get(backend), score.verdict(), score.run().millis()));
      row.addAll(List.of(score.run().answer().iterations(), score.run().answer().objective()));
      row.add(score.detail());
      saved.add(row);
      if (!score.detail().isEmpty()) {
        misses.add(name + ", " + backends.get(backend) + ": " + score.explanation());
      }
    }
    shown.add(line);
  }

  /** Prints why answers were refused, between empty lines. */
  public void explainMisses() {
    out.println();
    misses.forEach(out::println);
    if (!misses.isEmpty()) {
      out.println();
    }
  }

  /** Prints each backend's totals against the baseline's. */
  public void summarise(Standings standings, int baseline) {
    String name = backends.get(baseline);
    out.printf(
        "Geometric mean shifted by %.0f ms, a miss counted as the limit.%n"
            + "The worst ratio is over problems that take %s more than %.0f ms.%n",
        Standings.SHIFT_MILLIS, name, Standings.HARD_MILLIS);
    Table totals =
        Table.printed(
            out, List.of("solver", "right", "mean ms", "ratio to " + name, "worst ratio", "on"));
    for (int backend = 0; backend < backends.size(); backend++) {
      Optional<Race> worst = standings.worstHard(backend, baseline);
      boolean compared = worst.isPresent() && backend != baseline;
      totals.add(
          List.of(
              backends.get(backend),
              standings.rightCount(backend) + "/" + standings.races().size(),
              standings.shiftedMean(backend),
              standings.shiftedMean(backend) / standings.shiftedMean(baseline),
              compared ? worst.get().millis(backend) / worst.get().millis(baseline) : Double.NaN,
              compared ? worst.get().problem().name() : ""));
    }
  }

  /** Writes every run as CSV. */
  public void save(Path file) throws IOException {
    saved.save(file);
  }

  /** Returns the performance profile as SVG. */
  public String chart(Standings standings) {
    return Objects.requireNonNull(
        Report.of(standings.asStudy(backends)).figures().get("performance-profile.svg"));
  }
}
