package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the translation of a Solver workbook against the time that POI takes to open it. */
@Command(
    name = "solver-sheet",
    description = "Times reading a Solver workbook against opening it with POI.")
public final class SolverSheetCommand extends Benchmark {
  private static final int PLANTS = 10;

  @Option(
      names = "--rows",
      paramLabel = "N",
      split = ",",
      description = "Rows of ten decisions each.")
  private List<Integer> sizes = List.of(1000, 10_000);

  @Option(names = "--repeats", paramLabel = "N", description = "The best of this many counts.")
  private int repeats = 5;

  @Override
  boolean run(PrintWriter out) throws IOException {
    requireAtLeast(1, repeats, "--repeats");
    Table table =
        Table.printed(
            out,
            List.of("running total", "rows", "variables", "terms", "POI ms", "read ms", "ratio"));
    for (boolean byRange : List.of(false, true)) {
      for (int rows : sizes) {
        Path file = write(rows, byRange);
        double opening = Double.POSITIVE_INFINITY;
        double reading = Double.POSITIVE_INFINITY;
        FuzzyModel model = ModelFiles.read(file);
        for (int round = 0; round < repeats; round++) {
          long start = System.nanoTime();
          WorkbookFactory.create(file.toFile(), null, true).close();
          long opened = System.nanoTime();
          model = ModelFiles.read(file);
          reading = Math.min(reading, (System.nanoTime() - opened) / 1e6);
          opening = Math.min(opening, (opened - start) / 1e6);
        }
        int terms =
            model.constraints().stream()
                .mapToInt(row -> row.left().size() + row.right().size())
                .sum();
        table.add(
            List.of(
                byRange ? "growing range" : "row before",
                rows,
                model.variables().size(),
                terms,
                opening,
                reading,
                reading / opening));
      }
    }
    table.save(result("solver-sheet.csv"));
    return true;
  }

  /** Each row is a period: ten plants' output, the demand, the stock, and what the period costs. */
  private Path write(int rows, boolean byRange) throws IOException {
    Path file = result("solver-sheet.xlsx");
    Random random = new Random(1);
    try (Workbook book = new SXSSFWorkbook();
        OutputStream bytes = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Plan");
      Row costs = sheet.createRow(0);
      for (int plant = 0; plant < PLANTS; plant++) {
        costs.createCell(plant).setCellValue(random.nextInt(10, 20));
      }
      int last = rows + 1;
      costs.createCell(PLANTS + 3).setCellFormula("SUM(M2:M" + last + ")");
      for (int line = 2; line <= last; line++) {
        Row row = sheet.createRow(line - 1);
        for (int plant = 0; plant < PLANTS; plant++) {
          row.createCell(plant).setCellValue(0);
        }
        row.createCell(PLANTS).setCellValue(random.nextInt(20, 80));
        String stock = byRange ? "SUM(A$2:J#)-SUM(K$2:K#)" : "L" + (line - 1) + "+SUM(A#:J#)-K#";
        row.createCell(PLANTS + 1).setCellFormula(stock.replace("#", String.valueOf(line)));
        row.createCell(PLANTS + 2)
            .setCellFormula("SUMPRODUCT(A$1:J$1,A#:J#)+L#/2".replace("#", String.valueOf(line)));
      }
      String decisions = "Plan!$A$2:$J$" + last;
      define(
          book, Map.of("opt", "Plan!$N$1", "typ", "2", "adj", decisions, "neg", "1", "num", "2"));
      define(
          book,
          Map.of(
              "lhs1",
              "Plan!$L$2:$L$" + last,
              "rel1",
              "3",
              "rhs1",
              "0",
              "lhs2",
              decisions,
              "rel2",
              "1",
              "rhs2",
              "9"));
      book.write(bytes);
    }
    return file;
  }

  private static void define(Workbook book, Map<String, String> settings) {
    settings.forEach(
        (setting, formula) -> {
          Name name = book.createName();
          name.setSheetIndex(0);
          name.setNameName("solver_" + setting);
          name.setRefersToFormula(formula);
        });
  }
}
