package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.compare.Comparer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the heap that is still in use after a collection, at ten moments of a study. */
@Command(
    name = "study-memory",
    description = "Shows that a study's memory does not follow its size.")
public final class StudyMemoryCommand extends Benchmark {
  private static final int MOMENTS = 10;

  @Option(names = "--models", paramLabel = "N", split = ",", description = "The counts of models.")
  private List<Integer> counts = List.of(100, 1000);

  @Option(names = "--rows", paramLabel = "N", description = "Each has twice as many variables.")
  private int rows = 30;

  @Override
  boolean run(PrintWriter out) throws IOException {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    Table table = Table.printed(out, List.of("models", "runs", "most MB in use"));
    for (int count : counts) {
      requireAtLeast(1, count, "--models");
      LongSummaryStatistics used = new LongSummaryStatistics();
      int runs =
          Comparer.using(Fuzzyplex.create())
              .withRankings("yager", "centroid", "graded-mean")
              .withDraws(200)
              .withProgress(
                  (ended, total) -> {
                    if (ended % Math.max(1, total / MOMENTS) == 0) {
                      memory.gc();
                      used.accept(memory.getHeapMemoryUsage().getUsed());
                    }
                  })
              .study(StudyCommand.models(count, rows))
              .scores()
              .size();
      table.add(List.of(count, runs, used.getMax() / 1e6));
    }
    table.save(result("study-memory.csv"));
    return true;
  }
}
