package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.reports.Solves.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the writers together: every number of a result's JSON is in each of the other formats. */
class EveryFormatTest {
  private static final Set<String> ONLY_IN_JSON = Set.of("schema", "timings");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  /** No two of its figures are alike, so that none can stand in for another. */
  private static final String MODEL =
      """
      Maximize
        profit: (2.17, 3.01, 4.43) x + (3.29, 4.07, 6.61) y + 0.13 idle
      Subject To
        wood: (1.03, 2.11, 3.37) x + 1.19 y + idle <= (9.23, 10.31, 11.59)
        time: 1.07 x + (1.13, 2.03, 3.47) y + idle <= 8.71
      End
      """;

  private static final String SHARED =
      """
      Parameters
        use = (1.03, 2.11, 3.37)
      Maximize
        profit: 1.7 * use * x + 1.13 y
      Subject To
        wood: use * x + 1.19 y <= 10.31
        cap: x <= 2.93
      End
      """;

  static Stream<Report> reports() {
    Settings defaults = Settings.defaults();
    String twoAims = MODEL.replace("Subject To", "Minimize\n waste: 1.7 x + 0.3 y\nSubject To");
    return Stream.of(
        solve(MODEL, defaults.withSensitivity(true)),
        solve(MODEL, "ranking:fuzziness=0.7"),
        solve(MODEL, "value-range:levels=0.3"),
        solve(SHARED, "value-range:levels=0.3"),
        solve(MODEL, "chance:levels=0.3,0.7"),
        solve(MODEL, "chance:feasible=0.83"),
        solve(SHARED.replace("End", "Later\n y after use\nEnd"), "scenarios:tail=0.3:draws=9"),
        solve(MODEL.replace("End", "Later\n idle\nEnd"), "chance:level=0.9"),
        solve(MODEL.replace("End", "Report\n part: (1.3, 1.9, 2.9) y + x\nEnd")),
        solve(MODEL.replace("(3.29, 4.07, 6.61)", "(3.29, 4.07, 6.61; 3.11, 4.07, 7.77)")),
        solve(MODEL.replace("End", "Bounds\n x >= 7.37\nEnd"), defaults.withRelaxed("all")),
        solve(twoAims, defaults.withCompromise("pareto")),
        solve(MODEL.replace("End", "General\n x\nEnd")),
        solve(MODEL.replace("8.71", "8.71 tolerance 1.37"), "werners"),
        solve(twoAims, defaults.withCompromise("weighted").withWeight("waste", 0.37)),
        solve(
            "Max\n"
                + " z: (1.1, 2.3, 3.7) x\n"
                + "st\n"
                + " (1.3, 2.9, 3.1) x <= (2.1, 6.7, 12.7)\n"
                + "Fuzzy\n"
                + " x\n"
                + "End",
            "khalifa"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void everyNumberIsInEveryFormat(Report report) throws IOException {
    Map<String, Double> fields = new LinkedHashMap<>();
    collect("", new ObjectMapper().readTree(report.toString(ReportFormat.JSON)), fields);
    assertThat(fields).hasSizeGreaterThan(5);
    Report whole = report.withUnabridgedText(true);
    List<String> missing = new ArrayList<>();
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.JSON))) {
      List<Double> written = numbers(whole, format);
      boolean exact = format == ReportFormat.CSV || format == ReportFormat.XLSX;
      fields.forEach(
          (path, value) -> {
            if (belongsIn(format, path)
                && written.stream()
                    .noneMatch(
                        number -> Math.abs(number - Math.abs(value)) <= (exact ? 0 : 5.1e-4))) {
              missing.add(path + " in " + format);
            }
          });
    }
    assertThat(missing).isEmpty();
  }

  /**
   * A page shows a row's fuzzy left side only where the row may break, and HTML details only one of
   * several plans. A workbook has a rule in words.
   */
  private static boolean belongsIn(ReportFormat format, String path) {
    return switch (format) {
      case CSV -> true;
      case XLSX -> !path.contains("/rule/");
      case HTML ->
          !path.contains("fuzzyActivity")
              && !path.matches("/(levels|front)/\\d/(constraints/.*|.*/(reducedCost|fuzzy/.*))");
      default -> !path.contains("fuzzyActivity");
    };
  }

  private static void collect(String path, JsonNode node, Map<String, Double> numbers) {
    // A page leaves out a height of 1, and a reduced cost of 0.
    if (node.isNumber() && node.asDouble() != 0 && node.asDouble() != 1) {
      numbers.put(path, node.asDouble());
    }
    for (int index = 0; node.isArray() && index < node.size(); index++) {
      collect(path + "/" + index, node.get(index), numbers);
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (!ONLY_IN_JSON.contains(field.getKey())) {
        collect(path + "/" + field.getKey(), field.getValue(), numbers);
      }
    }
  }

  /** Returns the sizes of the numbers that a reader finds. */
  private static List<Double> numbers(Report report, ReportFormat format) throws IOException {
    if (format != ReportFormat.XLSX) {
      String text = report.toString(format);
      String read =
          format == ReportFormat.HTML
              ? String.join(" ", ParsedPage.of(text).texts("//td | //b | //h1 | //h2"))
              : text;
      return NUMBER.matcher(read).results().map(match -> Double.valueOf(match.group())).toList();
    }
    var bytes = new ByteArrayOutputStream();
    report.write(format, bytes);
    try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      return Streams.stream(workbook)
          .flatMap(Streams::stream)
          .flatMap(Streams::stream)
          .filter(cell -> cell.getCellType() == CellType.NUMERIC)
          .map(cell -> Math.abs(cell.getNumericCellValue()))
          .toList();
    }
  }
}
