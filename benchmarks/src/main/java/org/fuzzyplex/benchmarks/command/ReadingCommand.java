package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.benchmarks.measure.Timed;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.FuzzyModels;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows whether the work before a solve is linear, on transportation problems of growing size. */
@Command(name = "reading", description = "Shows how reading and ranking grow with the model.")
public final class ReadingCommand extends Benchmark {
  private static final int WARM_UP_SIDE = 100;

  @Option(names = "--side", split = ",", paramLabel = "N", description = "Sources, and sinks.")
  private List<Integer> sides = List.of(175, 250, 350, 500, 700, 1000);

  @Option(names = "--repeats", paramLabel = "N", description = "The best of this many counts.")
  private int repeats = 3;

  private record Times(double reading, double ranking) {}

  @Override
  boolean run(PrintWriter out) throws IOException {
    requireAtLeast(1, repeats, "--repeats");
    sides.forEach(side -> requireAtLeast(1, side, "--side"));
    measure(WARM_UP_SIDE, 5 * repeats);
    out.printf("Best of %d%n", repeats);
    Table table =
        Table.printed(
            out,
            List.of("variables", "reading ms", "ranking ms", "reading ns each", "ranking ns each"));
    SimpleRegression reading = new SimpleRegression();
    SimpleRegression ranking = new SimpleRegression();
    for (int side : sides) {
      int size = side * side;
      Times times = measure(side, repeats);
      reading.addData(Math.log(size), Math.log(times.reading));
      ranking.addData(Math.log(size), Math.log(times.ranking));
      table.add(
          List.of(
              size,
              times.reading,
              times.ranking,
              1e6 * times.reading / size,
              1e6 * times.ranking / size));
    }
    table.add(List.of("power; 1 is linear", reading.getSlope(), ranking.getSlope(), "", ""));
    table.save(result("reading.csv"));
    return true;
  }

  private Times measure(int side, int count) {
    Path file = result("reading.flp");
    ModelFiles.write(FuzzyModels.transport(side), file);
    Fuzzyplex fuzzyplex = Fuzzyplex.create();
    Timed<FuzzyModel> read = Timed.bestOf(count, () -> ModelFiles.read(file));
    Timed<FuzzyModel> ranked =
        Timed.bestOf(count, () -> fuzzyplex.crispModel(read.result(), Settings.defaults()));
    return new Times(read.millis(), ranked.millis());
  }
}
