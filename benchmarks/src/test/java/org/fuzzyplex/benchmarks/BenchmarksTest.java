package org.fuzzyplex.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Runs each command at a tiny size, for what it checks and saves. No time is asserted. */
class BenchmarksTest {
  @TempDir private Path folder;
  private final StringWriter output = new StringWriter();

  @Test
  void solversWritesATableCsvAndChart() throws Exception {
    assertThat(run("solvers packing:10,20 --solver simplex,highs,ojalgo --warm-up 0.01 --shuffle"))
        .isZero();
    assertThat(output.toString())
        .contains("problems shuffled", "ratio to highs")
        .containsPattern("ojalgo +2/2");
    assertThat(saved("solvers.csv").stream().skip(1))
        .hasSize(6)
        .allMatch(row -> row.contains(",right,"));
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("solvers.svg").toFile());
    assertThat(chart.getDocumentElement().getTextContent()).contains("simplex", "highs", "ojalgo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one.lp | "/objective/value": 2.5    | 0 | 1 of 1 right, shuffled and rescaled
          one.lp | "/objective/value": 2.5001 | 1 | one, as given: wrong: 2.5 in place of 2.5001
          one.lp | "/status": "infeasible"    | 1 | in place of infeasible
          two.lp | "/objective/value": 2.5    | 2 | has no answer for
          """)
  void verifyHoldsAFolderToItsKnownAnswers(String file, String expect, int exit, String says)
      throws IOException {
    Path models = Files.createDirectory(folder.resolve("models"));
    Files.writeString(models.resolve("one.lp"), "Maximize\n x\nSubject To\n 2 x <= 5\nEnd\n");
    Files.writeString(models.resolve("notes.txt"), "not a model");
    Path known = folder.resolve("known.json");
    Files.writeString(
        known,
        "[{\"args\": [\"solve\", \"a/models/%s\"], \"expect\": {%s}}]".formatted(file, expect));
    assertThat(run("verify", models.toString(), "--expected", known.toString())).isEqualTo(exit);
    assertThat(output.toString()).contains(says);
  }

  @Test
  void enumerationCountsEachGrade() throws IOException {
    assertThat(run("enumeration --count 6 --solver simplex")).isZero();
    assertThat(saved("enumeration.csv")).contains("simplex,6,0,0,0");
  }

  @Test
  void verifyWantsProofsUnlessToldOtherwise() {
    assertThat(run("verify packing:10 --solver ojalgo --seeds 0")).isOne();
    assertThat(output.toString()).contains("but without proof");
    assertThat(run("verify packing:10 --solver ojalgo --seeds 0 --unproved")).isZero();
  }

  @Test
  void sweepCountsEveryLevel() throws IOException {
    assertThat(run("sweep packing:20 covering:20 --levels 4 --warm-up 0")).isZero();
    assertThat(saved("sweep.csv").get(3)).startsWith("sum of all,8,");
  }

  @Test
  void growthRunsEverySize() throws IOException {
    assertThat(run("growth --family planning --rows 20,40 --warm-up 0 --repeats 1")).isZero();
    assertThat(saved("growth.csv")).hasSize(5);
    assertThat(output.toString()).containsPattern("planning +-?\\d");
  }

  @Test
  void verdegayAgreesWithColdSolves() {
    assertThat(run("verdegay --rows 10 --columns 20 --density 0.3 --warm-up 0 --repeats 1"))
        .isZero();
    assertThat(output.toString()).contains("agree at 21 of 21 levels");
  }

  @Test
  void readingCoversEverySize() throws IOException {
    assertThat(run("reading --side 5,10 --repeats 1")).isZero();
    assertThat(saved("reading.csv").subList(1, 3))
        .map(row -> row.split(",")[0])
        .containsExactly("25", "100");
  }

  @Test
  void theStudyTellsEqualRankingsFromOthers() throws IOException {
    assertThat(run("study --models 3 --draws 20")).isZero();
    assertThat(output.toString())
        .containsPattern("\n +liou-wang +1.000 +1.000")
        .containsPattern("\n +liou-wang:optimism=1 +0\\.");
    assertThat(saved("study.csv")).hasSizeGreaterThan(10);
  }

  @Test
  void theStudysMemoryIsMeasuredAtEachSize() throws IOException {
    assertThat(run("study-memory --models 1,2 --rows 2")).isZero();
    assertThat(saved("study-memory.csv").get(2)).matches("2,6,[1-9].*");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void transportNoticesBackendsThatDisagree() throws IOException {
    String launcher =
        launcher(
            """
            [ "$4" = highs ] && value=7 || value=8
            echo '{"objective": {"value": '$value'}, "variables": {"x0_0": {}}}'
            """);
    assertThat(run("transport --side 1 --repeats 1 --launcher", launcher)).isOne();
    assertThat(output.toString()).contains("The optima DIFFER.");
  }

  @ParameterizedTest
  @CsvSource({"7, 0, agree", "8, 1, DIFFER"})
  @DisabledOnOs(OS.WINDOWS)
  void coldComparesTheOptimaOfBothCommands(int ours, int exitCode, String verdict)
      throws IOException {
    String both =
        launcher(
            """
            [ "$2" = -solve ] && echo 'Optimal objective 7 - 1 iterations' && exit
            echo '{"objective": {"value": %d}}'
            """
                .formatted(ours));
    String model = Files.writeString(folder.resolve("tiny.mps"), "").toString();
    assertThat(run("cold --repeats 1", model, "--launcher", both, "--clp", both))
        .isEqualTo(exitCode);
    assertThat(saved("cold.csv").get(1)).startsWith("tiny,").endsWith(verdict);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void startupDoesNotTimeACommandThatFails() throws IOException {
    assertThat(run("startup --launcher", launcher("echo broken >&2; exit 3"))).isOne();
    assertThat(output.toString()).contains("exited with 3", "broken");
  }

  @ParameterizedTest
  @CsvSource({
    "solvers nowhere, nowhere is no file",
    "solvers knapsack:10, no family is named knapsack",
    "solvers packing:10 --only zzz, no problem to solve",
    "solvers packing:10 --solver simplx, simplex",
    "sweep packing:10 --levels 1, --levels must be at least 2"
  })
  void badUsageIsExplained(String words, String says) {
    assertThat(run(words)).isEqualTo(2);
    assertThat(output.toString()).contains(says).doesNotContain("\tat ");
  }

  private String launcher(String script) throws IOException {
    Path file = Files.writeString(folder.resolve("launcher"), "#!/bin/sh\n" + script);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"))
        .toString();
  }

  private List<String> saved(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private int run(String words, String... further) {
    String[] arguments =
        Stream.of(words.split(" "), further, new String[] {"--output", folder.toString()})
            .flatMap(Stream::of)
            .toArray(String[]::new);
    PrintWriter writer = new PrintWriter(output, true);
    return Benchmarks.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }
}
