package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.reports.Solves.FUZZYPLEX;
import static org.fuzzyplex.reports.Solves.compare;
import static org.fuzzyplex.reports.Solves.each;
import static org.fuzzyplex.reports.Solves.solve;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {
  private static final String FUZZY =
      """
      Maximize
        profit: (2, 3, 4) x + (3, 4, 6) y
      Subject To
        wood: (1, 2, 3) x + y <= (9, 10, 11)
        time: x + (1, 2, 3) y <= 8
      End
      """;
  private static final String FLEXIBLE =
      "Maximize\n z: 2 x + y\nSubject To\n cap: x + y <= 10 tolerance 4\nEnd\n";
  private static final String FULLY_FUZZY =
      "Maximize\n z: (1, 2, 3) x\nSubject To\n cap: (1, 2, 3) x <= (2, 6, 12)\nFuzzy\n x\nEnd\n";
  private static final String SYSTEM = "Subject To\n e: 2 x = (2, 6, 12)\nFuzzy\n x\nEnd\n";

  private static Report rank(String ranking, String... numbers) {
    Order order = Order.of(FUZZYPLEX.plugins().ranking(ranking));
    return Report.ofRanks(
        ranking, order.place(Stream.of(numbers).map(FuzzyNumber::parse).toList()));
  }

  private static boolean takes(String method, String model) {
    try {
      return solve(model, method).toString(ReportFormat.JSON).contains("optimal");
    } catch (InputException refused) {
      return false;
    }
  }

  /** Returns a report's page, after checking what holds of every page. */
  private static ParsedPage page(Report report) {
    String html = report.toString(ReportFormat.HTML);
    assertThat(html.length()).isLessThan(1_000_000);
    ParsedPage page = ParsedPage.of(html);
    assertThat(page.answer()).endsWith(".");
    assertThat(page.texts("//script | //link | //img | //@src | //@href")).isEmpty();
    assertThat(page.texts("//style").get(0))
        .doesNotContain("@import")
        .doesNotContainPattern("url\\([^#]");
    assertThat(page.texts("//@d | //@x | //@y"))
        .allMatch(place -> place.matches("[-0-9. MLmahvlz]*"));
    assertThat(page.texts("//body").get(0)).doesNotContain("NaN", "Infinity", "Optional", "null");
    assertThat(page.texts("//figure/svg/text[starts-with(@class, 'title')]"))
        .as("two axis titles each")
        .hasSize(2 * page.charts().size());
    assertThat(
            report.figures().values().stream()
                .map(svg -> ParsedPage.of(svg).texts("/svg/title").get(0)))
        .containsExactlyElementsOf(page.charts());
    return page;
  }

  static Stream<String> methods() {
    Map<String, String> requiredOptions =
        Map.of("zimmermann", ":goal=5", "robust", ":optimality=1:penalty=1");
    return Fuzzyplex.create().methods().stream()
        .map(Description::id)
        .map(id -> id + requiredOptions.getOrDefault(id, ""));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodGetsAPageWithCharts(String method) {
    List<String> taken =
        Stream.of(FUZZY, FLEXIBLE, FULLY_FUZZY, SYSTEM)
            .filter(model -> takes(method, model))
            .toList();
    assertThat(taken).isNotEmpty();
    for (String model : taken) {
      assertThat(page(solve(model, method)).charts()).isNotEmpty();
      assertThat(page(compare(model, method)).answer()).doesNotStartWith("No run");
    }
  }

  @Test
  void aSolveLeadsWithItsAnswerThenShowsItsRisk() {
    ParsedPage page = page(solve(FUZZY));
    assertThat(page.answer())
        .isEqualTo("The best plan brings profit to about 20, between 14 and 28.");
    assertThat(page.charts())
        .containsExactlyInAnyOrder(
            "What profit can be",
            "The spread of profit over the draws",
            "The feasible region",
            "wood: left ≤ right",
            "time: left ≤ right");
    assertThat(page.texts("//div[@class='legend']/span"))
        .contains("level 0", "level 0.5", "level 1", "certain");
    assertThat(page.texts("//p[@class='note']"))
        .anyMatch(note -> note.startsWith("Simulation of 10,000 draws"));
  }

  @Test
  void aRunOverLevelsShowsItsCurveAndTheTolerance() {
    ParsedPage page = page(solve(FLEXIBLE, "verdegay:levels=0,0.5"));
    assertThat(page.answer()).isEqualTo("The best z is 28 at level 0, and 24 at level 0.5.");
    assertThat(page.charts())
        .contains("The best z at each level, by verdegay", "cap: left ≤ right");
    assertThat(page.texts("//div[@class='legend']/span")).contains("tolerance");
  }

  @Test
  void aLevelWithoutOptimumIsMarked() {
    String model = "Maximize\n z: x\nSubject To\n a: x <= 1 tolerance 4\n b: x >= 3\nEnd\n";
    ParsedPage page = page(solve(model, "verdegay:levels=0,0.5,1"));
    assertThat(page.answer()).endsWith("not every level has an optimum.");
    assertThat(page.texts("//figure/svg/path[@class='cross']")).hasSize(1);
  }

  @Test
  void everyStatusIsPutInWords() {
    ParsedPage infeasible =
        page(solve("Minimize\n z: x\nSubject To\n a: x + y <= 1\n b: x + y >= 2\nEnd\n"));
    assertThat(infeasible.answer()).contains("infeasible");
    assertThat(infeasible.texts("(//table)[last()]//td[1]")).containsExactly("a", "b");
    assertThat(page(solve("Maximize\n z: x\nSubject To\n a: x - y <= 1\nEnd\n")).answer())
        .contains("z can grow without end");
    assertThat(page(solve(FUZZY, Settings.defaults().withTimeLimit(Duration.ZERO))).answer())
        .contains("reached its limit");
    assertThat(
            page(Report.of(
                    Comparer.using(FUZZYPLEX)
                        .withRankings("cog")
                        .withTimeLimit(Duration.ZERO)
                        .compare(ModelFiles.parse(FUZZY))))
                .answer())
        .isEqualTo("No run gave a plan to compare: 1 reached the limit.");
  }

  @Test
  void aFailedSolveSaysWhy() {
    Solver liar =
        new Solver() {
          @Override
          public Set<Capability> capabilities() {
            return Set.of();
          }

          @Override
          public Answer solve(LinearProgram program, Limits limits) {
            return Answer.optimal(1, new double[] {99, 99});
          }
        };
    ParsedPage page =
        ParsedPage.of(
            solve(FUZZY, Settings.defaults().withSolver(liar)).toString(ReportFormat.HTML));
    assertThat(page.answer()).startsWith("The solve failed");
    assertThat(page.texts("//p[@class='lead']")).singleElement().asString().startsWith("Why: ");
  }

  @Test
  void fuzzyVariablesShowTheirMembership() {
    assertThat(page(solve(FULLY_FUZZY)).charts()).contains("What z can be", "x");
    assertThat(page(solve(SYSTEM)).charts()).containsExactly("x");
  }

  @Test
  void aComparisonShowsValueAgainstSafety() {
    ParsedPage page = page(compare(FUZZY, "ranking", "chance:level=1"));
    assertThat(page.answer())
        .startsWith("Plan A has the best expected profit, 20.5, but meets every row in 2")
        .contains("plan B reaches 100% for");
    assertThat(page.charts())
        .startsWith("Value against safety", "What profit can be, plan by plan");
    assertThat(page.texts("(//figure)[1]/svg/text[starts-with(@class, 'label')]"))
        .containsExactly("A", "B");
  }

  @Test
  void rankedNumbersStandInTheirOrder() {
    ParsedPage page = page(rank("cog", "(1, 2, 3)", "(1, 2, 3, 5, 9)", "[4, 6]"));
    assertThat(page.answer()).isEqualTo("By cog, [4, 6] is the greatest, with rank 5.");
    assertThat(page.texts("//text[@class='label']"))
        .containsExactly("#1 [4, 6]", "#2 (1, 2, 3)", "(1, 2, 3, 5, 9)");
    assertThat(page(rank("yager", "2", "(1, 2, 3)")).answer()).contains("tie for the greatest");
  }

  @Test
  void namesStayText() {
    String model =
        """
        Min
          "<b>&lt;": (1, 2, 3) "<img/src=x>" + 3 "]]>'\u009by"
        st
          "></svg><script>": "<img/src=x>" + "]]>'\u009by" >= (3, 4, 5)
        End
        """;
    for (Report report : List.of(solve(model), compare(model, "ranking"))) {
      ParsedPage page = page(report);
      assertThat(page.answer()).contains("<b>&lt;");
      assertThat(page.texts("//text"))
          .contains("<img/src=x>", "↑ ]]>'\\u009by", "value of ></svg><script>");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1e-200, 2e-200, 3e-200)",
        "(-1e300, 0, 1e300)",
        "[1e15, 1.0000000000000002e15]",
        "0"
      })
  void extremeNumbersStillGetAnAxis(String number) {
    assertThat(page(rank("yager", number)).texts("//text[@class='middle']")).isNotEmpty();
  }

  @Test
  void aHundredThousandVariablesGiveASmallPage() {
    String model =
        "Maximize\n z: "
            + each(100_000, "(1, 2, 4) x#", " + ")
            + "\nSubject To\n"
            + each(1_000, " r#: x# <= (1, 2, 4)", "\n")
            + "\nBounds\n"
            + each(100_000, " x# <= 5", "\n")
            + "\nEnd\n";
    assertThat(solve(model).toString(ReportFormat.HTML))
        .contains("100,000 non-zero variables")
        .hasSizeLessThan(200_000);
  }

  @Test
  void manyModelsGiveABoundedPage() {
    Comparison one =
        Comparer.using(FUZZYPLEX)
            .withRankings("yager")
            .withDraws(100)
            .compare(ModelFiles.parse(FUZZY));
    assertThat(page(Report.ofComparisons(Collections.nCopies(100, one))).texts("//h2"))
        .contains("Further models");
  }

  @Test
  void aPlanNearAnAxisDoesNotCropTheRegion() {
    String model =
        """
        Maximize
          z: 210 wheat + 290 corn
        Subject To
          land: wheat + corn <= 100
          water: (2, 3, 4) wheat + (4, 5, 7) corn <= (380, 400, 450)
        End
        """;
    ParsedPage page = page(solve(model, "chance:level=0.8"));
    assertThat(page.texts("//figure[h3='The feasible region']//*[local-name()='text']"))
        .contains("land", "water");
  }
}
