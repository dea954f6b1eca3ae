package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compromises, fuzzy shipments and the choice of an objective, from the command line. */
class GoalsCommandTest {
  private static final Path HEATING =
      Path.of(System.getProperty("fuzzyplex.root"), "examples", "district-heating.flp");
  private static final String THREE =
      "Max\n a: x\nMax\n b: y\nMax\n c: z\nst\n r: x + y + z <= 9 tolerance 3\nEnd";
  private static final String SHIPMENTS =
      """
      ,North,South,supply
      Mill,"(2, 3, 4)","(5, 6, 8)","(20, 30, 40)"
      Yard,"(4, 5, 7)","(1, 2, 3)","(10, 20, 30)"
      demand,"(15, 25, 35)","(15, 25, 35)",
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void jsonHasEachGoal() {
    Run run =
        Run.of(
            "solve",
            HEATING,
            "--compromise",
            "weighted",
            "--weight",
            "cost=3",
            "--goal",
            "co2=120000,5e4",
            "--format",
            "json");
    assertThat(run.text("/compromise")).isEqualTo("weighted");
    assertThat(run.number("/goals/cost/weight")).isEqualTo(0.75);
    assertThat(run.number("/goals/co2/best")).isEqualTo(50_000);
    assertThat(run.number("/goals/co2/value")).isEqualTo(run.number("/furtherObjectives/0/value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--weight|cost|NAME=W",
        "--weight|cost=1,5|NAME=W",
        "--weight|cost=-1|at least 0",
        "--goal|cost=5|WORST,BEST",
        "--goal|cost=1,2|cost is minimised",
        "--method|max-min|that is a compromise"
      })
  void aMistakeNamesItsCause(String flag, String value, String cause) {
    Run run = Run.of("solve", HEATING, "--compromise", "max-min", flag, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void csvNumbersThePointsOfEachLevel() {
    List<String> lines =
        Run.of(
                "solve",
                HEATING,
                "--compromise",
                "pareto:points=2",
                "--method",
                "chance:levels=1",
                "--format",
                "csv")
            .out()
            .lines()
            .toList();
    assertThat(lines.get(0)).endsWith("solver,compromise,point,membership,worst,best,weight");
    assertThat(lines.subList(1, lines.size()))
        .allMatch(line -> line.matches(".*,1,optimal,.*,pareto:points=2,[12],,,,"));
  }

  @Test
  void aComparisonShowsEveryObjectiveAndBeatsNoPlanOfTheFront() throws IOException {
    Path model = file("two.flp", "Max\n a: x\nMax\n b: y\nst\n r: x + y <= 8\nEnd");
    Run run =
        Run.of(
            "compare",
            model,
            "--compromise",
            "pareto",
            "--compromise",
            "max-min",
            "--format",
            "json");
    assertThat(run.json().at("/models/0/plans").findValues("dominated"))
        .hasSize(3)
        .noneMatch(JsonNode::asBoolean);
    assertThat(run.number("/models/0/plans/1/foundBy/0/point")).isEqualTo(2);
    assertThat(run.number("/models/0/plans/2/furtherObjectives/0/expected")).isEqualTo(4);
    assertThat(run.json().at("/models/0/disagreements")).isEmpty();
    assertThat(Run.of("compare", model, "--compromise", "pareto", "--format", "csv").out())
        .contains(",pareto,1,", ",pareto,2,");
    assertThat(
            Run.of(
                    "compare",
                    model,
                    "--compromise",
                    "pareto",
                    "--format",
                    "csv",
                    "--table",
                    "objectives")
                .out())
        .contains(",B,b,8,");
  }

  @Test
  void theReportDrawsThePlanOnItsFront() throws IOException {
    Path page = folder.resolve("plan.html");
    Run.of("solve", HEATING, "--compromise", "max-min", "--report", page);
    assertThat(Files.readString(page))
        .contains("The Pareto front", "the chosen plan", "How far each goal is met");
    Run.of("solve", file("three.flp", THREE), "--compromise", "max-min", "--report", page);
    assertThat(Files.readString(page))
        .contains("What each plan gives each objective", "plans that no other beats");
    Run.of(
        "solve",
        HEATING,
        "--compromise",
        "pareto",
        "--method",
        "jimenez:levels=0,1",
        "--report",
        page);
    assertThat(Files.readString(page)).contains("Plan by point").doesNotContain("the chosen plan");
  }

  @Test
  void aReportAddsNoPlansToTheCsv() {
    Path page = folder.resolve("plan.html");
    assertThat(
            Run.of("solve", HEATING, "--compromise", "max-min", "--format", "csv", "--report", page)
                .out())
        .isEqualTo(Run.of("solve", HEATING, "--compromise", "max-min", "--format", "csv").out());
  }

  @Test
  void weightsUnderMaxMinAreSaidToBreakTiesOnly() {
    assertThat(Run.of("solve", HEATING, "--compromise", "max-min", "--weight", "cost=9").out())
        .contains("only break ties");
    assertThat(Run.of("solve", HEATING, "--compromise", "weighted", "--weight", "cost=9").out())
        .doesNotContain("only break ties");
  }

  @Test
  void aBalancedGridGetsEqualitiesForFuzzyShipments() throws IOException {
    Path grid = file("shipments.csv", SHIPMENTS);
    Run run = Run.of("solve", grid, "--fuzzy-variables", "--format", "json");
    assertThat(run.json().at("/objective/fuzzy/points")).hasToString("[65,145,145,270]");
    Path written = folder.resolve("written.flp");
    Run.of("export", grid, "--fuzzy-variables", "--to", written);
    assertThat(Files.readString(written)).doesNotContain("<=", ">=");
    Run.of(
        "export",
        file("ample.csv", SHIPMENTS.replace("40)", "45)")),
        "--fuzzy-variables",
        "--to",
        written);
    assertThat(Files.readString(written)).contains("<=");
    assertThat(Run.of("solve", grid, "--method", "kumar").err()).contains("--fuzzy-variables");
  }

  @Test
  void aVariableThatMayBeNegativeCannotBeMadeFuzzy() throws IOException {
    Run run =
        Run.of(
            "solve",
            file("free.flp", "Max\n x\nst\n x <= 3\nBounds\n x free\nEnd"),
            "--fuzzy-variables");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("x may be negative");
  }

  @Test
  void exportWritesTheChosenObjective() {
    Path target = folder.resolve("co2.lp");
    assertThat(Run.of("export", HEATING, "--to", target).err()).contains("--objective");
    assertThat(Run.of("export", HEATING, "--objective", "co3", "--to", target).err())
        .contains("cost and co2");
    Run.of("export", HEATING, "--objective", "co2", "--to", target);
    assertThat(Run.of("solve", target, "--format", "json").number("/objective/value"))
        .isCloseTo(39_479, within(0.5));
  }
}
