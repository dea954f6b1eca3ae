package org.fuzzyplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Integer plans, their bounds and the choice of a backend, from the command line. */
class IntegerCommandTest {
  /** All four items overspend by 2. */
  private static final String BUDGET =
      """
      Maximize
       value: 4 a + 20 b + 13 c + 3 d
      Subject To
       budget: 6339362 a + 9366590 b + 6459095 c + 6197994 d <= 28363039
      Binary
       a b c d
      End
      """;

  @TempDir private Path folder;

  @Test
  void statisticsComeOnlyOnRequest() {
    Run run = Run.reading(BUDGET, "solve", "-", "--statistics", "--format", "json");
    assertThat(run.number("/statistics/nodes")).isPositive();
    assertThat(run.number("/statistics/seconds/presolve")).isPositive();
    assertThat(Run.reading(BUDGET, "solve", "-", "--statistics").out())
        .contains("Nodes", "Seconds, presolve");
    assertThat(Run.reading(BUDGET, "solve", "-").out()).doesNotContain("Nodes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip", "highs"})
  void everyBackendKeepsTheBudget(String solver) {
    Run run = Run.reading(BUDGET, "solve", "-", "--solver", solver, "--format", "json");
    assertThat(run.number("/objective/value")).isEqualTo(37);
    assertThat(run.number("/bound")).isEqualTo(37);
    assertThat(run.number("/gap")).isZero();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aMethodPluginsBoundIsOnItsOwnObjective() {
    String model = BUDGET.replace("4 a", "(1, 4, 9) a");
    Run run =
        Run.reading(model, "solve", "-", "--method=robust:optimality=1:penalty=1", "--format=json");
    assertThat(run.number("/gap")).isZero();
    assertThat(run.text("/boundOn")).startsWith("the method's ");
  }

  @Test
  void textGivesTheBoundAndASlackOfTwoInMillions() {
    String out = Run.reading(BUDGET.replace("28363039", "28363043"), "solve", "-").out();
    assertThat(out).containsPattern("Bound +40\nGap +0%").containsPattern("budget +\\S+ +2\n");
  }

  @ParameterizedTest
  @CsvSource({
    "1%, 0, ''",
    "0.01, 0, ''",
    "1, 2, did you mean 1%?",
    "-1%, 2, such as 1%",
    "x, 2, --gap"
  })
  void aGapIsAPercentageOrAShare(String gap, int exit, String says) {
    Run run = Run.reading(BUDGET, "solve", "-", "--gap=" + gap);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(says);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ortools-(linux|darwin|win32).*", "solver-ortools.*|ortools"})
  void aSmallProgramNeedsNoNativeCode(String without) throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Stream.of(entry.split("[/\\\\]")).noneMatch(n -> n.matches(without)))
            .collect(Collectors.joining(File.pathSeparator));
    Path model = Files.writeString(folder.resolve("budget.lp"), BUDGET);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", classPath, Main.class.getName(), "solve", model.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output.replaceAll("\\s+", " "))
        .contains("value = 37", "solver simplex")
        .doesNotContain("scip");
  }

  /** HiGHS 1.12 by itself calls a plan of 422,901,055 optimal. */
  @Test
  void aBigMOfABillionGetsASecondAnswer() throws Exception {
    Path model = Path.of(getClass().getResource("bottling.mod").toURI());

    assertThat(Run.of("solve", model, "--solver", "highs").out()).contains("cost = 396740980");
  }

  /** The program takes the simplex minutes. A busy machine may need longer to reach it at all. */
  @Test
  void aSimplexThatRunsOutOfTimeSuggestsTheInteriorPointMethod() throws IOException {
    Path model = Files.writeString(folder.resolve("packing.lp"), packing(5000));
    String warnings = "";
    for (double limit = 0.5; limit < 5 && !warnings.contains("interior"); limit *= 2) {
      warnings = Run.of("solve", model, "--time-limit", limit).err();
    }
    assertThat(warnings).contains("highs:algorithm=interior");
  }

  private static String packing(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("Maximize\n");
    for (int column = 0; column < 2 * rows; column++) {
      text.append(" + ").append(random.nextInt(50, 100)).append(" x").append(column).append('\n');
    }
    text.append("Subject To\n");
    for (int row = 0; row < rows; row++) {
      text.append(" x").append(2 * row).append(" + x").append(2 * row + 1);
      random
          .ints(18, 0, 2 * rows)
          .forEach(x -> text.append(" + ").append(1 + x % 9).append(" x").append(x));
      text.append(" <= ").append(random.nextInt(50, 150)).append('\n');
    }
    return text.append("End\n").toString();
  }
}
