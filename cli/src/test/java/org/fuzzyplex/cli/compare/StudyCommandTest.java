package org.fuzzyplex.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code generate}, and {@code compare} over a folder. */
class StudyCommandTest {
  @TempDir Path folder;
  private Path models;
  private Path store;

  /** In model k the safe x earns 10, and y earns up to 20 but 10 − k/2 on average. */
  @BeforeEach
  void writeModels() throws IOException {
    models = Files.createDirectory(folder.resolve("models"));
    store = folder.resolve("runs");
    for (int k = 1; k <= 6; k++) {
      Files.writeString(
          models.resolve("m" + k + ".flp"),
          "Maximize\n z: 10 x + [" + -k + ", 20] y\nSubject To\n r: x + y <= 1\nEnd\n");
    }
  }

  @Test
  void sumsUpEachContenderAndTestsItAgainstTheFirst() {
    Run run = study();
    assertThat(run.json().findValuesAsText("contender")).containsExactly("yager", "cut:optimism=1");
    assertThat(run.number("/summary/0/best")).isEqualTo(6);
    assertThat(run.number("/summary/1/best")).isZero();
    assertThat(run.number("/summary/1/meanLoss")).isCloseTo(0.175, within(1e-12));
    // All six differences have one sign, as two of the 64 ways to sign them do.
    assertThat(run.number("/summary/1/pLoss")).isCloseTo(2.0 / 64, within(1e-12));
    assertThat(run.number("/summary/1/pFeasible")).isEqualTo(1);
    assertThat(study("--all").json().get("summary").findValues("meanLoss"))
        .isEqualTo(run.json().get("summary").findValues("meanLoss"));
  }

  @Test
  void recordsWhatIsNeededToRepeatIt() throws IOException {
    Files.writeString(models.resolve("m1.flp"), "max x\nst\nx<=1\nend\n");
    JsonNode provenance = study("--seed", "7").json().get("provenance");
    assertThat(provenance.get("seed").asInt()).isEqualTo(7);
    assertThat(provenance.at("/options/ranking").toString()).contains("cut:optimism=1:level=0.5");
    assertThat(provenance.get("inputs").get(models.resolve("m1.flp").toString()).asText())
        .isEqualTo("8b2610515e422bd6d7a08a6c619416a326ba73696bafee89b2ad3c14e92b656e");
  }

  @Test
  void resumesWithTheSameSummaryAfterRunsAreLostOrDamaged() throws IOException {
    JsonNode whole = study("--store", store).json();
    assertThat(study("--store", store, "--jobs", "1").json().get("summary"))
        .isEqualTo(whole.get("summary"));
    List<Path> kept;
    try (Stream<Path> files = Files.list(store)) {
      kept = files.toList();
    }
    Files.delete(kept.get(0));
    Files.writeString(kept.get(1), "status=OPTIMAL\n");
    Run resumed = study("--store", store);
    assertThat(resumed.number("/reused")).isEqualTo(10);
    assertThat(resumed.json().findValues("loss")).isEqualTo(whole.findValues("loss"));
  }

  @Test
  void reusesARunOnlyForTheSameModelAndOptions() throws IOException {
    study("--store", store);
    assertThat(study("--store", store, "--ranking", "centroid").number("/reused")).isEqualTo(12);
    for (String change :
        List.of("--seed=2", "--draws=50", "--gap=1%", "--spread=rhs=5%", "--time-limit=9")) {
      assertThat(study("--store", store, change).number("/reused")).as(change).isZero();
    }
    Files.writeString(models.resolve("m1.flp"), "max x\nst\nx<=1\nend\n");
    assertThat(study("--store", store).number("/reused")).isEqualTo(10);
  }

  @Test
  void shardsCoverEveryRunOnce() {
    for (int shares : new int[] {4, 7}) {
      Path own = folder.resolve("runs" + shares);
      int runs = 0;
      for (int share = 1; share <= shares; share++) {
        Run part = study("--store", own, "--shard", share + "/" + shares);
        assertThat(part.number("/reused")).isZero();
        runs += part.json().get("runs").size();
      }
      assertThat(runs).isEqualTo(12);
      assertThat(study("--store", own).number("/reused")).isEqualTo(12);
    }
    assertThat(study("--shard", "1/2").err()).contains("needs --store");
    assertThat(study("--store", store, "--shard", "0/2").err()).contains("from 1 to N");
  }

  @Test
  void goesOnPastModelsThatAreUnreadableOrHaveNoPlan() throws IOException {
    Files.writeString(models.resolve("bad.flp"), "Maximize\n z: (3, 2) x\nEnd\n");
    Files.writeString(models.resolve("none.flp"), "max x\nst\nx<=-1\nend\n");
    Files.writeString(models.resolve("notes.md"), "No model.");
    Run run = study();
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("bad.flp:2").doesNotContain("notes");
    assertThat(List.of(run.number("/modelCount"), run.number("/solvedByAll")))
        .containsExactly(7.0, 6.0);
    assertThat(Run.of("compare", models).out()).contains("Runs without a plan", "none.flp");
  }

  @Test
  void writesOverNoModelOfTheFolder() throws IOException {
    Path table = Files.writeString(models.resolve("depots.csv"), ",a,supply\np,1,2\ndemand,2,\n");
    assertThat(Run.of("compare", models, "--output", table).exit()).isEqualTo(2);
    assertThat(table).content().startsWith(",a,supply");
  }

  @Test
  void generatesSolvableModelsOfEveryFamilyAndShape() {
    for (String family : List.of("production", "diet", "transport", "knapsack")) {
      for (String shape : List.of("interval", "triangle", "trapezoid", "hexagon", "nested")) {
        Path to = folder.resolve(family + shape);
        Run.of(
            "generate",
            family,
            "--to",
            to,
            "--shape",
            shape,
            "--count",
            "2",
            "--size",
            "3",
            "--spread",
            "99%");
        assertThat(
                Run.of("compare", to, "--ranking", "yager", "--draws", "0", "--format", "json")
                    .number("/summary/0/solved"))
            .as("%s %s", family, shape)
            .isEqualTo(2);
      }
    }
  }

  @Test
  void generatingAgainKeepsTheSameModelsAndOverwritesNoOther() throws IOException {
    Run.of("generate", "diet", "--to", models, "--count", "2");
    String first = Files.readString(models.resolve("diet-0001.flp"));
    assertThat(models.resolve("diet-0002.flp")).content().isNotEqualTo(first);
    assertThat(Run.of("generate", "diet", "--to", models, "--count", "3").exit()).isZero();
    assertThat(Run.of("generate", "diet", "--to", models, "--seed", "2").err())
        .contains("would overwrite");
    assertThat(models.resolve("diet-0001.flp")).hasContent(first);
  }

  private Run study(Object... more) {
    Stream<Object> usual =
        Stream.of(
            "compare",
            models,
            "--ranking",
            "yager",
            "--ranking",
            "cut:optimism=1",
            "--format",
            "json");
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }
}
