package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line makes of a Solver workbook, whose best plan of 10 and 16 earns 1,100. */
class SolverWorkbookTest {
  private static final Map<String, String> MODEL =
      Map.of(
          "adj", "Plan!$B$1:$C$1",
          "opt", "Plan!$D$2",
          "typ", "1",
          "neg", "1",
          "num", "1",
          "lhs1", "Plan!$D$3:$D$4",
          "rel1", "1",
          "rhs1", "Plan!$E$3:$E$4");

  @TempDir Path folder;

  private Path book(String extension, double chairs, double desks) throws IOException {
    Path file = folder.resolve("mix." + extension);
    XSSFWorkbookType type =
        extension.equals("xlsm") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX;
    try (Workbook book = extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook(type);
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Plan");
      String[] labels = {"Make", "Profit", "Wood", "Hours"};
      double[][] numbers = {{chairs, desks}, {30, 50}, {2, 5, 100}, {3, 2, 62}};
      for (int line = 0; line < labels.length; line++) {
        Row row = sheet.createRow(line);
        row.createCell(0).setCellValue(labels[line]);
        row.createCell(1).setCellValue(numbers[line][0]);
        row.createCell(2).setCellValue(numbers[line][1]);
        if (line > 0) {
          row.createCell(3).setCellFormula("SUMPRODUCT(B#:C#,B1:C1)".replace("#", "" + (line + 1)));
        }
        if (line > 1) {
          row.createCell(4).setCellValue(numbers[line][2]);
        }
      }
      sheet.getRow(0).getCell(1).setCellStyle(book.createCellStyle());
      sheet.getRow(0).getCell(1).getCellStyle().setDataFormat((short) 2);
      MODEL.forEach(
          (setting, formula) -> {
            Name name = book.createName();
            name.setSheetIndex(0);
            name.setNameName("solver_" + setting);
            name.setRefersToFormula(formula);
          });
      book.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({"xlsx, xlsx", "xlsm, xlsm", "xlsm, xlsx", "xls, xls"})
  void aCopyHasThePlanAndIsStillASolverModel(String from, String to) throws IOException {
    Path original = book(from, 5, 10);
    byte[] before = Files.readAllBytes(original);
    Path copy = folder.resolve("copy." + to);

    assertThat(Run.of("solve", original, "--output", copy).exit()).isZero();

    assertThat(original).hasBinaryContent(before);
    try (Workbook book = WorkbookFactory.create(copy.toFile(), null, true)) {
      Sheet plan = book.getSheetAt(0);
      assertThat(plan.getRow(0).getCell(1).getNumericCellValue()).isCloseTo(10, within(1e-9));
      assertThat(plan.getRow(0).getCell(1).getCellStyle().getDataFormatString()).isEqualTo("0.00");
      assertThat(plan.getRow(1).getCell(3).getCellFormula()).isEqualTo("SUMPRODUCT(B2:C2,B1:C1)");
      assertThat(plan.getRow(1).getCell(3).getNumericCellValue()).isCloseTo(1100, within(1e-9));
      assertThat(book.getSheetName(1)).isEqualTo("Summary");
    }
    Run again = Run.of("solve", copy, "--format", "json");
    assertThat(again.number("/savedPlan/value")).isCloseTo(1100, within(1e-9));
  }

  @Test
  void theOriginalIsNeverTheOutput() throws IOException {
    Path original = book("xlsx", 5, 10);
    byte[] before = Files.readAllBytes(original);

    assertThat(Run.of("solve", original, "--output", original).exit()).isEqualTo(2);
    assertThat(Run.of("solve", original, "--output", folder.resolve("copy.xls")).err())
        .contains("must end in .xlsx");
    assertThat(original).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "flp"})
  void anExportHasTheSameOptimum(String extension) throws IOException {
    Path model = folder.resolve("mix." + extension);

    assertThat(Run.of("export", book("xlsx", 5, 10), "--set", "E3=90", "--to", model).err())
        .isEmpty();

    assertThat(Run.of("solve", model, "--format", "json").number("/objective/value"))
        .isCloseTo(11_200 / 11.0, within(1e-9));
  }

  @Test
  void aSavedPlanThatHoldsIsSetAgainstTheBest() throws IOException {
    Path book = book("xlsx", 5, 10);

    assertThat(Run.of("solve", book).out())
        .contains("Plan in the file  holds, with 650, which is 450 worse");
    assertThat(Run.of("solve", book, "--format", "json").json().get("savedPlan"))
        .hasToString("{\"holds\":true,\"broken\":{},\"value\":650,\"shortfall\":450}");
  }

  @Test
  void aSavedPlanThatBreaksARowSaysWhich() throws IOException {
    Path book = book("xlsx", 0, 25);

    assertThat(Run.of("solve", book).out()).containsPattern("Plan in the file +breaks .*D3");
    assertThat(Run.of("solve", book, "--format", "json").json().get("savedPlan"))
        .hasToString("{\"holds\":false,\"broken\":{\"D3\":25},\"value\":1250}");
  }
}
