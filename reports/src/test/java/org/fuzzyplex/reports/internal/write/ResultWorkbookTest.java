package org.fuzzyplex.reports.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.fuzzyplex.reports.internal.table.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks, as POI reads them back. */
class ResultWorkbookTest {
  private static final String GRID =
      "Min|cost: (1, 2, 3) buy[a,x] + buy[a,y] + buy[b,x] + 3 buy[b,y]|st"
          + "|x: buy[a,x] + buy[b,x] >= (4, 6, 8)|y: buy[a,y] + buy[b,y] >= 2";

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("plan.xlsx");
  }

  private static Report report(String model, Settings settings) {
    String text = model.replace('|', '\n') + "\nEnd";
    return Report.of("m", Fuzzyplex.create().solve(ModelFiles.parse(text), settings));
  }

  private Map<String, List<String>> sheets(String model, Settings settings) throws IOException {
    report(model, settings).write(file());
    return sheets();
  }

  /** Returns the lines of each sheet, with a bar between cells. */
  private Map<String, List<String>> sheets() throws IOException {
    Map<String, List<String>> sheets = new LinkedHashMap<>();
    try (var workbook = new XSSFWorkbook(Files.newInputStream(file()))) {
      for (Sheet sheet : workbook) {
        sheets.put(
            sheet.getSheetName(), Streams.stream(sheet).map(ResultWorkbookTest::text).toList());
      }
    }
    return sheets;
  }

  private static String text(Row row) {
    return IntStream.range(0, row.getLastCellNum())
        .mapToObj(column -> new DataFormatter(Locale.ROOT).formatCellValue(row.getCell(column)))
        .collect(Collectors.joining("|"));
  }

  private String part(String prefix) throws IOException {
    try (ZipFile zip = new ZipFile(file().toFile())) {
      StringBuilder text = new StringBuilder();
      for (var entry :
          zip.stream()
              .filter(each -> each.getName().startsWith(prefix))
              .collect(Collectors.toList())) {
        text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
      return text.toString();
    }
  }

  @Test
  void aPlanIsASummaryAGridAndItsDetails() throws IOException {
    Map<String, List<String>> sheets = sheets(GRID, Settings.defaults().withSensitivity(true));
    assertThat(sheets.keySet())
        .containsExactly("Summary", "buy", "Variables", "Rows", "Sensitivity");
    assertThat(sheets.get("Summary")).contains("Status|optimal", "cost|8");
    assertThat(sheets.get("buy")).containsExactly("buy|x|y", "a||2", "b|6");
    assertThat(sheets.get("Variables"))
        .contains("Variable|Value|Reduced cost|Family|Key: 1|Key: 2", "buy[b,y]|0|2|buy|b|y");
    assertThat(sheets.get("Rows")).contains("x|6|0|1|1|0|6|6|6|6|1");
    assertThat(sheets.get("Sensitivity")).contains("x/rhs|4|6|6|8|1|1|4");
  }

  @Test
  void levelsAndFrontsAreToldApartByTheirFirstColumns() throws IOException {
    Map<String, List<String>> levels =
        sheets(GRID, Settings.defaults().withMethod("jimenez:levels=0,1"));
    assertThat(levels.get("Levels"))
        .containsExactly("Level|Status|cost", "0|optimal|7", "1|optimal|9");
    assertThat(levels.get("buy")).contains("Level|buy|x|y", "0|b|5", "1|b|7");

    String two = "Max|a: x[1]|Max|b: x[2]|st|x[1] + x[2] <= (0, 2, 4)";
    Settings front = Settings.defaults().withCompromise("pareto");
    assertThat(sheets(two, front).get("Front"))
        .containsExactly("Plan|Status|a|b", "1|optimal|2|0", "2|optimal|0|2");
    assertThat(sheets(two, front.withMethod("jimenez:levels=0,1")).get("x"))
        .containsExactly("Level|Plan|Index|x", "0|1|1|3", "0|2|2|3", "1|1|1|1", "1|2|2|1");
    assertThat(sheets(two, Settings.defaults().withCompromise("max-min")).get("Goals"))
        .contains("a|1|0|2|0.5|0.5");
  }

  @Test
  void aResultWithoutAPlanGivesItsCause() throws IOException {
    Map<String, List<String>> sheets =
        sheets("Min|x[1]|st|a: x[1] >= 2|b: x[1] <= 1", Settings.defaults());
    assertThat(sheets.get("Summary")).contains("Status|infeasible");
    assertThat(sheets.get("Conflict")).containsExactly("Row", "a", "b");
  }

  @Test
  void fuzzyVariablesHaveTheirPoints() throws IOException {
    String text = "Max|x[a,b]|st|x[a,b] <= (1, 2, 4)|Fuzzy|x[a,b]";
    assertThat(sheets(text, Settings.defaults()).get("x")).contains("a|b|2|1|2|2|4|1");
  }

  @Test
  void namesStayTextAndSheetsGetNamesThatSpreadsheetsAllow() throws IOException {
    List<String> names =
        List.of(
            "=1+1",
            "@SUM(A1)",
            "_x0041_",
            "<a&b>",
            "rows[007]",
            "ROWS[1]",
            "a/b:c'[1]",
            "History[1]",
            "n".repeat(40) + "[1]");
    String sum = names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(" + "));
    Map<String, List<String>> sheets =
        sheets(
            "Max|" + sum + " + \"\\u0001\"|st|r: " + sum + " + \"\\u0001\" <= 1",
            Settings.defaults());
    assertThat(sheets.keySet())
        .contains(
            "rows (indexed)",
            "ROWS (indexed) (2)",
            "a_b_c_",
            "History (2)",
            "n".repeat(31),
            "Rows");
    assertThat(sheets.get("Variables").stream().map(line -> line.split("\\|", -1)[0]))
        .containsAll(names)
        .contains("\\u0001");
    assertThat(part("xl/worksheets")).contains("<c ").doesNotContain("<f>", "<f ");
  }

  @Test
  void aFullSheetGoesOnInAnother() throws IOException {
    try (var workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file())) {
      new Sheets(workbook, 3)
          .add(Fields.<String>of().add("row", row -> row).table("Rows", List.of("a", "b", "c")));
      workbook.write(out);
    }
    assertThat(sheets())
        .isEqualTo(Map.of("Rows", List.of("Row", "a", "b"), "Rows (2)", List.of("Row", "c")));
  }

  @Test
  void aSheetDeclaresItsSizeAndTheWorkbookItsDefaultStyle() throws IOException {
    report(GRID, Settings.defaults()).write(file());
    assertThat(part("xl/worksheets/sheet2")).contains("<dimension ref=\"A1:C3\"");
    assertThat(part("xl/styles")).contains("<cellStyle name=\"Normal\"");
  }

  @Test
  void aWorkbookIsNoText() {
    assertThatThrownBy(() -> report(GRID, Settings.defaults()).toString(ReportFormat.XLSX))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theFrontAroundACompromiseDoesNotTakeThePlaceOfItsPlan() throws IOException {
    String model = "Max|a: x|Max|b: y|st|r: x + y <= 8";
    Settings maxMin = Settings.defaults().withCompromise("max-min");
    assertThat(sheets(model, maxMin.withFront(true)))
        .containsKey("Goals")
        .isEqualTo(sheets(model, maxMin));
  }
}
