package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.FuzzyModels;
import org.fuzzyplex.benchmarks.study.OrderAgreement;
import org.fuzzyplex.benchmarks.study.PlanTally;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.plugin.Description;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares rankings over generated production problems. Nothing here depends on the machine. */
@Command(name = "study", description = "Shows how far rankings agree, and how their plans differ.")
public final class StudyCommand extends Benchmark {
  private static final double DENSITY = 0.5;

  /** On their defaults the rankings are all neutral, so these show what an attitude changes. */
  private static final List<String> ATTITUDES =
      List.of("liou-wang:optimism=0", "liou-wang:optimism=1");

  @Option(
      names = "--ranking",
      paramLabel = "ID",
      description = "A ranking to compare with the baseline; repeatable. Without any: all.")
  private @Nullable List<String> chosen;

  @Option(names = "--baseline", paramLabel = "ID", description = "What the others are set against.")
  private String baseline = "yager";

  @Option(names = "--models", paramLabel = "N", description = "The count of models.")
  private int count = 200;

  @Option(names = "--rows", paramLabel = "N", description = "Each has twice as many variables.")
  private int rows = 6;

  @Option(names = "--draws", paramLabel = "N", description = "Random draws of each model's data.")
  private int draws = 1000;

  @Override
  boolean run(PrintWriter out) throws IOException {
    requireAtLeast(1, Math.min(count, Math.min(rows, draws)), "--models, --rows and --draws");
    Fuzzyplex fuzzyplex = Fuzzyplex.create();
    Stream<String> others =
        chosen == null
            ? Stream.concat(
                fuzzyplex.plugins().rankings().stream().map(Description::id), ATTITUDES.stream())
            : chosen.stream();
    List<String> rankings = Stream.concat(Stream.of(baseline), others).distinct().toList();
    List<FuzzyModel> models =
        IntStream.range(0, count)
            .mapToObj(seed -> FuzzyModels.production(rows, 2 * rows, DENSITY, seed))
            .toList();

    OrderAgreement agreement = new OrderAgreement(models);
    List<double[]> orders =
        rankings.stream().map(fuzzyplex.plugins()::ranking).map(agreement::orders).toList();
    Table matrix = Table.unprinted(Table.row("ranking", rankings));
    Comparer comparer =
        Comparer.using(fuzzyplex).withRankings(rankings.toArray(String[]::new)).withDraws(draws);
    List<Comparison> comparisons = models.stream().map(comparer::compare).toList();

    out.printf(
        "%d models of %d by %d, with %d pairs of overlapping costs; set against %s%n",
        count, rows, 2 * rows, agreement.pairCount(), baseline);
    Table plans =
        Table.printed(out, Table.row("ranking", Table.row("same order %", PlanTally.HEADER)));
    for (int index = 0; index < rankings.size(); index++) {
      double[] own = orders.get(index);
      List<Double> percents =
          orders.stream().map(other -> OrderAgreement.percent(own, other)).toList();
      matrix.add(Table.<Object>row(rankings.get(index), percents));
      List<Object> figures = new PlanTally(comparisons, index, 0).figures();
      plans.add(
          Table.<Object>row(rankings.get(index), Table.<Object>row(percents.get(0), figures)));
    }
    plans.save(result("study-plans.csv"));
    matrix.save(result("study-order.csv"));
    out.printf("%nThe agreement of every pair is in %s%n", result("study-order.csv"));
    return true;
  }
}
