package org.fuzzyplex.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.result.VariableResult;
import org.junit.jupiter.api.Test;

/** Keeps the figures of the pages on comparing true. */
class WorkedExampleTest {
  private static final Path ROOT = Path.of(System.getProperty("fuzzyplex.root"));

  private static String page(String name) throws IOException {
    return Files.readString(ROOT.resolve("docs").resolve(name)).replace("\r", "");
  }

  @Test
  void thePriceOfSafetyIsAsTabled() throws IOException {
    List<Plan> plans =
        Comparer.using(Fuzzyplex.create())
            .withRankings("cut:level=1")
            .withMethods(
                "ranking",
                "chance:level=0.25",
                "chance:level=0.5",
                "chance:level=0.75",
                "chance:level=1")
            .withSolvers("simplex", "glop")
            .compare(
                ModelFiles.read(
                    ROOT.resolve("examples/feed-mill.mod"),
                    ReadOptions.defaults()
                        .withData(List.of(ROOT.resolve("examples/feed-mill.xlsx")))))
            .plans();
    // GLPK finds these optima for the five programs, written out apart from our methods.
    assertThat(plans)
        .extracting(plan -> Math.round(plan.result().objective().value()))
        .containsExactly(168_651L, 174_580L, 181_807L, 188_772L, 195_004L);
    for (Plan plan : plans) {
      String line =
          String.format(
              Locale.ROOT,
              "| %.1f%% | %.1f%% | %.0f | %.0f | %.0f | %.0f |",
              100 * plan.safety().orElseThrow(),
              100 * (plan.expected().orElseThrow() / plans.get(0).expected().orElseThrow() - 1),
              tonnes(plan, "maize"),
              tonnes(plan, "barley"),
              tonnes(plan, "bran"),
              tonnes(plan, "soy"));
      assertThat(page("start/worked-example.md")).contains(line);
    }
  }

  @Test
  void thePagesShowTheirModelsAsTheyStand() throws IOException {
    List<String> excerpt =
        page("start/worked-example.md")
            .lines()
            .dropWhile(line -> !line.equals("```"))
            .skip(1)
            .takeWhile(line -> !line.equals("..."))
            .toList();
    assertThat(excerpt).isNotEmpty();
    assertThat(Files.readAllLines(ROOT.resolve("examples/feed-mill.mod")))
        .containsSubsequence(excerpt);
    List<String> transport = Files.readAllLines(ROOT.resolve("examples/transport.mod"));
    assertThat(page("reference/indexed-models.md")).contains(String.join("\n", transport));
  }

  private static double tonnes(Plan plan, String ingredient) {
    return plan.result().variables().stream()
        .filter(variable -> variable.name().startsWith("use[" + ingredient + ","))
        .mapToDouble(VariableResult::value)
        .sum();
  }
}
