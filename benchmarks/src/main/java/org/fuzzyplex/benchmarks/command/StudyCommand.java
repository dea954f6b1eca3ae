package org.fuzzyplex.benchmarks.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.ModelGenerator;
import org.fuzzyplex.compare.ModelSource;
import org.fuzzyplex.reports.ComparisonTable;
import org.fuzzyplex.reports.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Compares every ranking over generated production problems. Only the times depend on the machine.
 */
@Command(name = "study", description = "Shows how the plans of the rankings differ.")
public final class StudyCommand extends Benchmark {
  @Option(names = "--models", paramLabel = "N", description = "The count of models.")
  private int count = 200;

  @Option(names = "--rows", paramLabel = "N", description = "Each has twice as many variables.")
  private int rows = 6;

  @Option(names = "--draws", paramLabel = "N", description = "Random draws of each model's data.")
  private int draws = 1000;

  @Override
  boolean run(PrintWriter out) {
    requireAtLeast(1, count, "--models");
    // On their defaults the rankings are all neutral, so liou-wang's ends show what an attitude
    // does.
    Comparer comparer =
        Comparer.using(Fuzzyplex.create())
            .withRankings("yager", "liou-wang:optimism=0,1")
            .withEveryRanking()
            .withDraws(draws);
    Report report = Report.of(comparer.study(models(count, rows)));
    out.print(report);
    report.withComparisonTable(ComparisonTable.SUMMARY).write(result("study.csv"));
    return true;
  }

  static List<ModelSource> models(int count, int rows) {
    ModelGenerator generator =
        new ModelGenerator(
            ModelGenerator.Family.PRODUCTION, rows, ModelGenerator.Shape.TRAPEZOID, 0.3, 1);
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> ModelSource.of("model " + number, () -> generator.model(number)))
        .toList();
  }
}
