package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.ModelSource;
import org.fuzzyplex.format.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasesTest {
  @TempDir Path folder;

  private Report cases(String... varied) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.flp"),
            "Parameters\n need = 10\n price = 2\nMin\n cost: price x\nst\n enough: x >= need\n room: x <= 15\nEnd\n");
    return Report.ofComparisons(
        Comparer.using(Solves.FUZZYPLEX)
            .withRankings("yager")
            .compareEach(ModelSource.cases(model, ReadOptions.defaults(), varied)));
  }

  @Test
  void casesStandInOneTableWithTheirPlans() throws IOException {
    Report report = cases("need=-10%,+20%,+100%");
    assertThat(report.toString())
        .containsIgnoringWhitespaces(
            "cost runs from 18 (need=-10%) to 24 (need=+20%). There is no plan for need=+100%.",
            "need=+20% optimal 24 6",
            "need=+100% infeasible in conflict: enough and room",
            "Plan by case Case x need=-10% 9 need=+20% 12")
        .doesNotContain("distinct plan");
    assertThat(report.withUnabridgedText(true).toString()).contains("m.flp with need=+20%: ");
    assertThat(report.withComparisonTable(ComparisonTable.VARIABLES).toString(ReportFormat.CSV))
        .contains(",d,case\n", ",x,12,,,,,need=+20%\n");
  }

  @Test
  void theChartRunsAlongTheLongestListAndMarksACaseWithoutAPlan() throws IOException {
    ParsedPage page = ParsedPage.of(cases("need=20,5,10", "price=1,3").toString(ReportFormat.HTML));
    assertThat(page.charts()).containsExactly("How cost moves with need");
    assertThat(page.texts("//div[@class='legend']/span")).contains("price=1", "price=3");
    assertThat(page.texts("//figure/svg/path[@class='dot']")).hasSize(4);
    assertThat(page.texts("//figure/svg/path[@class='cross']")).hasSize(2);
  }
}
