package org.fuzzyplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Terminal;

/**
 * Goes once through the common commands. The start script runs this on first use, and has the JVM
 * archive the classes that it loads.
 */
public final class ClassArchiveTraining {
  private static final String MODEL =
      """
      Maximize
        gain: (1, 2, 4) x + (2, 3, 3.5) y
      Subject To
        first: (1, 1.5, 2) x + y <= (6, 7, 9)
        second: x + 3 y <= 10
        third: x + y >= 1
      Bounds
        x <= 5
      End
      """;

  private static final int LARGE_ROWS = 1200;
  private static final int ITEMS = 30;

  private ClassArchiveTraining() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    train(OutputStream.nullOutputStream());
    Main.main(new String[] {"--version"});
  }

  /** Returns the highest exit code. */
  static int train(OutputStream err) throws IOException {
    Path folder = Files.createTempDirectory("fuzzyplex");
    Path flp = Files.writeString(folder.resolve("model.flp"), MODEL, UTF_8);
    Path csv =
        Files.writeString(
            folder.resolve("grid.csv"), ",a,supply\nb,\"(1, 2, 3)\",4\ndemand,4,\n", UTF_8);
    Path fuzzy =
        Files.writeString(
            folder.resolve("fuzzy.flp"), MODEL.replace("End", "Fuzzy\n y\nEnd"), UTF_8);
    String model = flp.toString();
    Path mps = folder.resolve("model.mps");
    Path large = Files.writeString(folder.resolve("large.mps"), largeModel(), UTF_8);
    Path whole = Files.writeString(folder.resolve("whole.lp"), integerModel(), UTF_8);
    List<List<String>> commands =
        List.of(
            List.of("solve", model),
            List.of("solve", model, "--format", "json", "--time-limit", "60"),
            List.of("solve", model, "--format", "csv", "--tolerance", "10%"),
            List.of("solve", model, "--method", "jimenez:levels=0.5,1", "--ranking", "cog"),
            List.of("solve", csv.toString()),
            List.of("export", model, "--to", mps.toString()),
            List.of("solve", mps.toString(), "--spread", "costs=5%"),
            List.of("solve", model, "--method", "fuzzy-simplex", "--steps"),
            List.of("solve", fuzzy.toString()),
            List.of("solve", large.toString(), "--format", "json"),
            List.of("export", whole.toString(), "--to", mps.toString()),
            List.of("solve", mps.toString(), "--solver", "simplex", "--format", "json"),
            List.of("compare", model),
            List.of("rank", "(1, 2, 4)", "2"),
            List.of("list", "rankings"),
            List.of("solve", "--help"));
    int worst = 0;
    try {
      for (List<String> command : commands) {
        Console console =
            new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                err,
                new Terminal(true, true, UTF_8));
        worst = Math.max(worst, Cli.run(command, console));
      }
    } finally {
      for (Path made : List.of(flp, fuzzy, csv, mps, large, whole, folder)) {
        Files.deleteIfExists(made);
      }
    }
    return worst;
  }

  /** Returns an MPS file that is hard enough to take the simplex through all of its stages. */
  private static String largeModel() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder rows = new StringBuilder("NAME\nROWS\n N cost\n");
    StringBuilder columns = new StringBuilder("COLUMNS\n");
    StringBuilder sides = new StringBuilder("RHS\n");
    StringBuilder bounds = new StringBuilder("BOUNDS\n");
    for (int row = 0; row < LARGE_ROWS; row++) {
      rows.append(row % 2 == 0 ? " E r" : " G r").append(row).append('\n');
      sides.append(" side r").append(row).append(" 10\n");
    }
    for (int column = 0; column < 10 * LARGE_ROWS; column++) {
      String name = " x" + column;
      columns.append(name).append(" cost ").append(random.nextInt(100, 999) / 8.0).append('\n');
      for (int row : random.ints(1 + column % 6, 0, LARGE_ROWS).distinct().toArray()) {
        columns.append(name).append(" r").append(row).append(' ').append(random.nextInt(1, 9));
        columns.append('\n');
      }
      bounds.append(column % 3 == 0 ? " UP most" + name + " 2\n" : "");
    }
    return rows.append(columns).append(sides).append(bounds).append("ENDATA\n").toString();
  }

  /** Returns a model that takes branch and cut through its presolve, cuts, heuristics and tree. */
  private static String integerModel() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder gain = new StringBuilder("Maximize\n");
    StringBuilder rows = new StringBuilder("\nSubject To\n");
    StringBuilder[] loads = {new StringBuilder(), new StringBuilder(), new StringBuilder()};
    StringBuilder binaries = new StringBuilder("Binary\n");
    for (int item = 0; item < ITEMS; item++) {
      gain.append(" + " + random.nextInt(90, 99) + " x" + item + " + y" + item);
      rows.append(" y" + item + " - 9 x" + item + " <= 0\n");
      rows.append(item % 4 == 1 ? " x" + item + " + x" + (item - 1) + " <= 1\n" : "");
      for (int load = 0; load < loads.length; load++) {
        loads[load].append(
            " + " + random.nextInt(10, 99) + " x" + item + (load == 0 ? " + y" + item : ""));
      }
      binaries.append(" x" + item);
    }
    for (StringBuilder load : loads) {
      rows.append(load).append(" <= ").append(15 * ITEMS).append('\n');
    }
    return gain.append(rows).append(binaries).append("\nEnd\n").toString();
  }
}
