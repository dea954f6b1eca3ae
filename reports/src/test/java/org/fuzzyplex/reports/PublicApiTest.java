package org.fuzzyplex.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.NullPointerTester;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.RankTable;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.Differences;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.Trials;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every report, whatever its subject. */
class PublicApiTest {
  private static final FuzzyModel MODEL =
      ModelFiles.parse("Maximize\n z: (1, 2, 4) größe\nSubject To\n c: größe <= 3\nEnd");
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final Result RESULT = FUZZYPLEX.solve(MODEL);
  private static final Ranking YAGER = FUZZYPLEX.plugins().ranking("yager");

  @TempDir Path folder;

  @Test
  void nullIsRefused() {
    NullPointerTester tester =
        new NullPointerTester()
            .setDefault(Path.class, folder.resolve("plan.txt"))
            .setDefault(Result.class, RESULT)
            .setDefault(
                RankTable.Cell.class, RankTable.Cell.of(Map.of("a", FuzzyNumber.ONE), YAGER))
            .setDefault(
                Differences.class, Differences.between(YAGER, YAGER, new Trials(1, 1, false)))
            .setDefault(AxiomCheck.class, AxiomCheck.run(YAGER, 1, 1));
    List.of(Report.class, ReportFormat.class, TerminalText.class)
        .forEach(tester::testAllPublicStaticMethods);
    tester.testAllPublicInstanceMethods(Report.of("model", RESULT));
  }

  static Stream<Report> reports() {
    return Stream.of(
        Report.of("größe", RESULT),
        Report.of(Comparer.using(FUZZYPLEX).withRankings("yager").withDraws(10).compare(MODEL)),
        Report.ofRanks("yager", Order.of(YAGER).place(List.of(FuzzyNumber.triangle(1, 2, 4)))),
        Report.ofAxioms("yager", AxiomCheck.run(YAGER, 1, 1)),
        Report.ofPlugins("rankings", FUZZYPLEX.plugins().rankings(), List.of()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void aFileGetsTheFormatThatItsNameEndsIn(Report report) {
    for (String name : List.of("a.txt", "a.JSON", "a.csv", "a.htm", "a.tex")) {
      Path file = folder.resolve(name);
      ReportFormat format = ReportFormat.of(file).orElseThrow();
      report.write(file);
      assertThat(file).content(UTF_8).isNotBlank().isEqualTo(report.toString(format));
    }
  }

  @Test
  void jsonHasAReadTimeOnlyIfOneIsGiven() {
    Report report = Report.of("model", RESULT);
    assertThat(report.toString(ReportFormat.JSON)).doesNotContain("readMillis");
    assertThat(
            report.withReadTimes(Map.of("model", Duration.ofMillis(7))).toString(ReportFormat.JSON))
        .contains("\"readMillis\": 7,");
  }
}
