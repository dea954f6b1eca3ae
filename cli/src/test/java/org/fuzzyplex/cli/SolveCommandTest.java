package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  private static Run solve(String model, Object... options) {
    return Run.reading(model, Stream.concat(Stream.of("solve", "-"), Stream.of(options)).toArray());
  }

  private static List<CSVRecord> csv(Run run) throws IOException {
    return CSVParser.parse(run.out(), CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
  }

  @Test
  void textLeadsWithTheOutcomeAndPointsToTheWeakestRows() {
    Run run = solve(Models.FURNITURE);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .isEqualTo(
            """
            Status       optimal
            Maximum      profit = 36
            Fuzzy value  (33.6, 36, 38.4)
            Using        method ranking, ranking yager, solver simplex
            Model        2 variables, 3 rows

            Plan
              Variable  Value
              tables        4
              desks         6

            Rows
              Row       Activity  Slack      Dual
              assembly        16      4  0
              paint           30      0  0.666667  binding
              polish          16      0  1         binding

            Weakest rows: how possible, and how certain, it is that each holds
              Row       Possibility  Necessity  Left side         Must be
              paint               1      0      30                <= (29, 30, 31)
              assembly            1      0.952  (12.8, 16, 19.2)  <= (19, 20, 21)
            """);
  }

  @Test
  void jsonHasTheDocumentedShape() {
    Run run = solve(Models.FURNITURE, "--format", "json");
    assertThat(run.json().fieldNames())
        .toIterable()
        .containsExactly(
            "schema",
            "version",
            "status",
            "method",
            "ranking",
            "solver",
            "objective",
            "variables",
            "constraints",
            "timings",
            "warnings");
    assertThat(run.json().get("objective"))
        .hasToString(
            "{\"name\":\"profit\",\"value\":36,\"fuzzy\":{\"points\":[33.6,36,36,38.4],\"height\":1}}");
    assertThat(run.json().at("/variables/desks")).hasToString("{\"value\":6,\"reducedCost\":0}");
    assertThat(run.number("/constraints/assembly/necessity")).isCloseTo(20 / 21.0, within(1e-9));
    assertThat(run.number("/timings/readMillis")).isNotNegative();
  }

  @Test
  void csvHasALineForEachObjectiveVariableAndRow() throws IOException {
    List<CSVRecord> lines = csv(solve(Models.FURNITURE, "--format", "csv"));
    assertThat(lines).allMatch(CSVRecord::isConsistent);
    assertThat(lines)
        .map(line -> line.get("kind") + " " + line.get("name") + " " + line.get("value"))
        .containsExactly(
            "objective profit 36",
            "variable tables 4",
            "variable desks 6",
            "constraint assembly 16",
            "constraint paint 30",
            "constraint polish 16");
    assertThat(lines.get(0).toMap())
        .containsEntry("high", "38.4")
        .containsEntry("solver", "simplex");
    assertThat(lines.get(3).toMap()).containsEntry("slack", "4").containsEntry("possibility", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void everyFormatNamesTheStatusThatTheExitCodeGives(String format) {
    Run infeasible = solve(Models.INFEASIBLE, "--format", format);
    assertThat(infeasible.exit()).isEqualTo(3);
    assertThat(infeasible.out())
        .contains("infeasible", "conflict", "low", "high")
        .doesNotContain("idle");
    Run unbounded = solve(Models.UNBOUNDED, "--format", format);
    assertThat(unbounded.exit()).isEqualTo(4);
    assertThat(unbounded.out()).contains("unbounded");
    Run stopped = solve(Models.FURNITURE, "--format", format, "--time-limit", "1e-9");
    assertThat(stopped.exit()).isEqualTo(5);
    assertThat(stopped.out()).contains("limit");
  }

  @Test
  void aLargeModelIsSummarisedUnlessAllIsAsked() {
    String model = Models.staircase(100);
    assertThat(solve(model).out())
        .contains("100 non-zero variables", " x100 ", " r100 ", "and 60 more variables", "--all")
        .doesNotContain(" x7 ", " r7 ");
    assertThat(solve(model, "--all").out()).contains(" x7 ", " r7 ").doesNotContain("--all");
  }

  @Test
  void levelsAppearInEveryFormat() throws IOException {
    String method = "verdegay:levels=0,0.5,1";
    assertThat(solve(Models.FLEXIBLE, "--method", method).out())
        .containsPattern("\n +0\\.5 +24\\b")
        .containsPattern("Level +x\n +0 +14\n +0\\.5 +12\n +1 +10\n");
    assertThat(solve(Models.FLEXIBLE, "--method", method, "--all").out()).contains("At level 0.5");
    Run json = solve(Models.FLEXIBLE, "--method", method, "--format", "json");
    assertThat(json.number("/levels/1/level")).isEqualTo(0.5);
    assertThat(json.number("/levels/1/objective/value")).isEqualTo(24);
    assertThat(csv(solve(Models.FLEXIBLE, "--method", method, "--format", "csv")))
        .filteredOn(line -> line.get("kind").equals("variable"))
        .map(line -> line.get("level") + ":" + line.get("value"))
        .containsExactly("0:14", "0.5:12", "1:10");
  }

  @Test
  void anUnreachableEndOfARangeIsNullWithItsReason() {
    String model = "Maximize\n z: x\nSubject To\n cap: (-1, 1, 2) x <= 4\nEnd\n";
    Run run = solve(model, "--method", "value-range:levels=0", "--format", "json");
    assertThat(run.json().at("/levels/0/range")).hasToString("[2,null]");
    assertThat(run.text("/levels/0/highReason")).contains("unbounded");
    assertThat(solve(model, "--method", "value-range:levels=0").out()).contains("unbounded");
  }

  @Test
  void stepsShowEachTableauOrSayThatThereAreNone() {
    Run json = solve(Models.FURNITURE, "--method", "fuzzy-simplex", "--steps", "--format", "json");
    assertThat(json.json().get("steps")).hasSizeGreaterThan(1);
    assertThat(solve(Models.FURNITURE, "--method", "fuzzy-simplex", "--steps").out())
        .startsWith(json.text("/steps/0/title"))
        .contains(json.text("/steps/0/note"), "profit = 36");
    assertThat(solve(Models.FURNITURE, "--steps").err()).contains("steps");
  }

  @Test
  void optionsAddUncertaintyToACrispModel() throws IOException {
    String crisp = "Maximize\n z: 4 x\nSubject To\n cap: x <= 10\nEnd\n";
    Run spread = solve(crisp, "--spread", "costs=25%,50%", "--format", "json");
    assertThat(spread.json().at("/objective/fuzzy/points")).hasToString("[30,40,40,60]");
    Run tolerant = solve(crisp, "--tolerance", "10%", "--format", "json");
    assertThat(tolerant.text("/method")).isEqualTo("werners");
    assertThat(tolerant.number("/objective/value")).isCloseTo(42, within(1e-6));
    Path table =
        Files.writeString(folder.resolve("e.csv"), "row,column,low,mode,high\ncap,rhs,8,10,20\n");
    assertThat(solve(crisp, "--uncertainty", table, "--format", "json").number("/objective/value"))
        .isEqualTo(48);
  }

  @Test
  void aGridIsShownAsAGrid() throws IOException {
    Path grid =
        Files.writeString(
            folder.resolve("g.csv"), ",Lyon,Nice,supply\nA,1,-,5\nB,9,2,7\ndemand,5,7,\n");
    assertThat(Run.of("solve", grid).out())
        .contains(
            """
            Plan (- is forbidden)
                     Lyon  Nice  Total
              A         5     -      5
              B         .     7      7
              Total     5     7     12
            """);
  }

  @Test
  void anAssignmentIsMaximisedOnRequest() throws IOException {
    Path grid = Files.writeString(folder.resolve("a.csv"), ",p,q\nA,1,5\nB,7,2\n");
    assertThat(Run.of("solve", grid, "--layout", "assignment").out()).contains("= 3\n");
    assertThat(Run.of("solve", grid, "--layout", "assignment", "--maximize").out())
        .contains("= 12\n");
  }

  @Test
  void optionsForTablesAreRefusedElsewhere() {
    Run run = solve(Models.FURNITURE, "--maximize");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--maximize");
  }

  @Test
  void warningsGoToStandardErrorOnce() {
    Run run = solve(Models.FURNITURE.replace("End\n", ""), "--format", "json");
    assertThat(run.err().lines()).containsExactly("warning: " + run.text("/warnings/0"));
  }

  @Test
  void aBadFileIsLocated() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.flp"), "Maximize\n z: (3, 1, 2) x\nEnd\n");
    Run run = Run.of("solve", file);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith(file + ":2:").hasLineCount(1);
  }
}
