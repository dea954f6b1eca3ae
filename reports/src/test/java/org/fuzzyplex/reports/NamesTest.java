package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.reports.Solves.FUZZYPLEX;
import static org.fuzzyplex.reports.Solves.compare;
import static org.fuzzyplex.reports.Solves.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keys apart from names for programs, and labels beside names for people. */
class NamesTest {
  private static final String INDEXED =
      """
      Max
        z: (1, 2, 3) "serve['St. Helens, OR',3]" + "stock['007']" + plain
      st
        cap[north]: "serve['St. Helens, OR',3]" + "stock['007']" + plain <= 4
      End
      """;

  @Test
  void jsonHasTheKeysWithTheirTypes() {
    assertThat(solve(INDEXED).toString(ReportFormat.JSON))
        .contains(
            "\"family\": \"serve\", \"keys\": [\"St. Helens, OR\", 3]}",
            "\"keys\": [\"007\"]}",
            "\"family\": \"cap\", \"keys\": [\"north\"]}",
            "\"plain\": {\"value\": 0, \"reducedCost\": -1}");
  }

  @Test
  void csvHasAColumnForEachKeyAfterItsOthers() {
    assertThat(solve(INDEXED).toString(ReportFormat.CSV))
        .contains(
            ",solver,family,key_1,key_2\n",
            "simplex,serve,\"St. Helens, OR\",3\n",
            "simplex,cap,north,\n",
            "simplex,,,\n");
    assertThat(
            compare(INDEXED, "ranking")
                .withComparisonTable(ComparisonTable.VARIABLES)
                .toString(ReportFormat.CSV))
        .startsWith("model,plan,variable,value,a,b,c,d,family,key_1,key_2\n")
        .contains(",stock,007,\n");
    assertThat(solve(Solves.FLEXIBLE).toString(ReportFormat.CSV)).doesNotContain("key_1");
  }

  @Test
  void aGridsHeadingsAreItsKeys(@TempDir Path folder) throws IOException {
    Path grid =
        Files.writeString(folder.resolve("grid.csv"), ",b -> c,supply\na -> b,2,5\ndemand,4,\n");
    assertThat(Report.of("m", FUZZYPLEX.solve(ModelFiles.read(grid))).toString(ReportFormat.JSON))
        .contains("\"keys\": [\"a -> b\", \"b -> c\"]");
  }

  @Test
  void aLabelStandsBeforeItsName() {
    FuzzyModel model =
        ModelFiles.parse("Max\n E4: (1, 2, 4) B3\nst\n E9: (1, 2, 3) B3 <= 8\nEnd").toBuilder()
            .labelVariable("B3", "Make, Chairs")
            .labelRow("E9", "Wood")
            .labelRow("E4", "Profit")
            .build();
    Report report = Report.of("m", FUZZYPLEX.solve(model));
    assertThat(report.toString()).contains("Profit (E4) = 9", "Make, Chairs (B3)  ", "Wood (E9)  ");
    assertThat(report.toString(ReportFormat.HTML))
        .contains(
            "brings Profit (E4) to",
            "weakest row is Wood (E9).",
            ">Make, Chairs (B3)<",
            ">Wood (E9): left");
    assertThat(report.toString(ReportFormat.JSON))
        .contains("\"B3\": {", "\"label\": \"Make, Chairs\"", "\"label\": \"Profit\"");
    assertThat(report.toString(ReportFormat.CSV)).contains("variable,B3,4,", ",\"Make, Chairs\"\n");
    assertThat(Report.of(Comparer.using(FUZZYPLEX).withRankings("yager").compare(model)).toString())
        .contains("Expected Profit (E4)", "Wood (E9)", "Make, Chairs (B3)");
  }
}
