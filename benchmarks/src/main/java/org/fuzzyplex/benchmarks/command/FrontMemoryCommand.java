package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.benchmarks.measure.Processes;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.FuzzyModels;
import org.fuzzyplex.format.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the whole command on a large front in a bounded heap, and fails if that runs out. */
@Command(name = "front-memory", description = "Writes a large Pareto front in a small heap.")
public final class FrontMemoryCommand extends Benchmark {
  @Mixin private Launcher launcher = new Launcher();

  @Option(names = "--sources", paramLabel = "N", description = "Each has 10 sinks and 50 routes.")
  private int sources = 200;

  @Option(names = "--heap", paramLabel = "SIZE", description = "The value for -Xmx.")
  private String heap = "256m";

  @Option(names = "--format", split = ",", paramLabel = "F", description = "The formats to write.")
  private List<String> formats = List.of("text", "json");

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(5, sources, "--sources");
    Path model = result("front.flp");
    Path output = result("front.out");
    ModelFiles.write(FuzzyModels.costAgainstTime(sources), model);
    launcher.prepare(output);
    out.printf("%d routes, with -Xmx%s%n", 50 * sources, heap);
    Table table = Table.printed(out, List.of("format", "command ms", "kB written"));
    for (String format : formats) {
      List<String> command =
          launcher.command("solve", model.toString(), "--compromise", "pareto", "--format", format);
      double millis = Processes.time(command, "-Xmx" + heap, output);
      table.add(List.of(format, millis, Files.size(output) / 1000));
      Files.delete(output);
    }
    table.save(result("front-memory.csv"));
    return true;
  }
}
