package org.fuzzyplex.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.Run;
import org.fuzzyplex.cli.StubSolver;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.fuzzyplex.solver.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  /** The plan is the rank of the capacity. A unit is expected to bring 2.75. */
  private static final String CAPACITY =
      "Maximize\n z: (1, 2, 6) x\nSubject To\n cap: x <= (8, 10, 12)\nEnd\n";

  private static final String TWO = "--ranking yager --ranking cut:level=0:optimism=0";

  private static Run compare(String model, String options) {
    return Run.reading(model, (Object[]) ("compare - " + options).split(" "));
  }

  private static List<CSVRecord> csv(Run run) throws IOException {
    List<CSVRecord> lines =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(run.out()))
            .getRecords();
    assertThat(lines).as(run.err()).isNotEmpty().allMatch(CSVRecord::isConsistent);
    return lines;
  }

  private static List<String> cells(List<CSVRecord> lines, String... columns) {
    return lines.stream()
        .map(line -> String.join(" ", Stream.of(columns).map(line::get).toList()))
        .toList();
  }

  private static JsonNode timeless(JsonNode json) {
    json.findParents("timings").forEach(parent -> ((ObjectNode) parent).remove("timings"));
    return json;
  }

  @Test
  void theTextLeadsWithTheTradeOffAndStatesTheRule() {
    String text = compare(CAPACITY, TWO).out().replaceAll("\\s+", " ");
    assertThat(text)
        .contains("2 runs, 2 distinct plans Plan A has the best expected z, 27.5, but")
        .contains("plan B reaches 100% for 5.5 (20.0%) less z.")
        .contains("Regret Ranking A B yager 0 5.5 cut:level=0:optimism=0 -2 * 0")
        .contains("Simulation of 10,000 draws with seed 1. Each fuzzy number is drawn");
  }

  @Test
  void whereNoPlanIsSafeTheTextSaysWhatToTry() {
    assertThat(
            compare(CAPACITY, "--ranking cut:optimism=1 --ranking cut:optimism=0.9")
                .out()
                .replaceAll("\\s+", " "))
        .contains(
            "no plan is safe: the safest, B, meets every row in", "--method chance:level=0.5");
  }

  @Test
  void eachRunIsTheResultOfSolveWithItsModel() {
    ObjectNode run =
        (ObjectNode) timeless(compare(CAPACITY, TWO + " --format json").json()).at("/runs/0");
    assertThat(run.remove("model").textValue()).isNotEmpty();
    assertThat(run)
        .isEqualTo(timeless(Run.reading(CAPACITY, "solve", "-", "--format", "json").json()));
  }

  @Test
  void jsonGivesEachPlansFigures() {
    Run run = compare(CAPACITY, TWO + " --format json --draws 500 --seed 7");
    assertThat(run.text("/models/0/safest")).isEqualTo("B");
    String plan = "/models/0/plans/1/";
    assertThat(
            Stream.of(
                    "foundBy/0/run",
                    "objective/expected",
                    "necessity",
                    "regrets/yager/amount",
                    "simulation/draws",
                    "simulation/seed",
                    "simulation/feasible")
                .map(field -> run.number(plan + field)))
        .containsExactly(1.0, 22.0, 1.0, 5.5, 500.0, 7.0, 1.0);
  }

  @Test
  void nothingButTimesDependsOnJobs() {
    String options = "--method ranking --method jimenez --every-ranking --draws 300 --format json";
    JsonNode one = timeless(compare(CAPACITY, options + " --jobs 1").json());
    JsonNode five = timeless(compare(CAPACITY, options + " --jobs 5").json());
    assertThat(one.get("runs")).isEqualTo(five.get("runs"));
    assertThat(one.get("models")).isEqualTo(five.get("models"));
  }

  @Test
  void theComparisonSucceedsWhateverItsRunsDo(@TempDir Path folder) throws IOException {
    Path whole =
        Files.writeString(folder.resolve("whole.flp"), CAPACITY.replace("End", "General\n x\nEnd"));
    Path open = Files.writeString(folder.resolve("open.flp"), CAPACITY.replace("<=", ">="));
    Run run =
        Run.of("compare", whole, open, "--solver", "glop", "--solver", "scip", "--format", "json");
    assertThat(run.exit()).isEqualTo(Exit.OK);
    assertThat(run.json().get("runs").findValuesAsText("status"))
        .containsExactly("failed", "optimal", "unbounded", "unbounded");
    assertThat(run.json().at("/runs/0/refused").booleanValue()).isTrue();
    assertThat(run.text("/runs/0/reason")).contains("integer");
    assertThat(run.text("/runs/2/model")).isEqualTo(open.toString());
  }

  @Test
  void severalBackendsGetTheirTimes() {
    assertThat(compare(CAPACITY, "--solver simplex --solver glop").out())
        .containsPattern(
            "Total ms\n +simplex +1 +1 +[0-9.]+\n +glop +1 +1 +[0-9.]+\n +No two disagree");
  }

  @Test
  void aDisagreementShowsInEveryForm() throws IOException {
    List<Comparison> found =
        List.of(
            Comparer.using(Fuzzyplex.create())
                .withSolvers("simplex")
                .withSolver(new StubSolver("lazy", Answer.optimal(0, new double[] {0})))
                .compare(ModelFiles.parse(CAPACITY)));
    Report report = Report.ofComparisons(found);
    assertThat(List.of(ReportFormat.TEXT, ReportFormat.HTML, ReportFormat.JSON))
        .allSatisfy(
            format ->
                assertThat(report.toString(format).replaceAll("\\s+", " "))
                    .contains("simplex finds 27.5 and lazy finds 0")
                    .doesNotContain("No two disagree"));
    assertThat(cells(csv(new Run(0, report.toString(ReportFormat.CSV), "")), "backends_disagree"))
        .containsExactly("true", "true");
  }

  @Test
  void csvHasALineForEachRunAndLevel() throws IOException {
    String options = "--method jimenez:levels=0,1 --method ranking --method linear-system";
    assertThat(
            cells(
                csv(compare(CAPACITY, options + " --format csv")),
                "level",
                "status",
                "plan",
                "expected",
                "necessity"))
        .containsExactly(
            "0 optimal A 30.25 0", "1 optimal B 24.75 0.5", " optimal C 27.5 0", " refused   ");
  }

  @Test
  void csvHasTablesOfRegretsAndVariables() throws IOException {
    assertThat(
            cells(
                csv(compare(CAPACITY, TWO + " --format csv --table regrets")),
                "plan",
                "regret",
                "breaks_rows"))
        .containsExactly("A 0 false", "A -2 true", "B 5.5 false", "B 0 false");
    assertThat(
            cells(
                csv(compare(CAPACITY, TWO + " --format csv --table variables")),
                "plan",
                "variable",
                "value"))
        .containsExactly("A x 10", "B x 8");
  }

  @Test
  void namesAreNoFormulasAndNoControls() throws IOException {
    String model =
        "NAME\n"
            + "ROWS\n"
            + " N z\n"
            + " G @r\u009b\n"
            + "COLUMNS\n"
            + " =1+1 z 1 @r\u009b 1\n"
            + "RHS\n"
            + " rhs @r\u009b 4\n"
            + "ENDATA\n";
    String options = "--spread rhs=10% --ranking yager";
    assertThat(cells(csv(compare(model, options + " --format csv")), "weakest_row"))
        .containsExactly("'@r\\u009b");
    assertThat(cells(csv(compare(model, options + " --format csv --table variables")), "variable"))
        .containsExactly("'=1+1");
    assertThat(compare(model, options).out()).contains("@r\\u009b").doesNotContain("\u009b");
  }

  @ParameterizedTest
  @CsvSource({
    "--ranking yagr, yager",
    "--method chance:level=2, level",
    "--jobs 0, --jobs",
    "--draws many, --draws",
    "--table regrets, --format csv",
    "-, twice"
  })
  void aMistakeIsNamedAndNothingIsPrinted(String options, String named) {
    Run run = compare(CAPACITY, options);
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(named);
    assertThat(run.out()).isEmpty();
  }
}
