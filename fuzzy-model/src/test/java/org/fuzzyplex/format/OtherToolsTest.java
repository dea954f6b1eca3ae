package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.model.FuzzyModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files for other tools, and the public problems. */
class OtherToolsTest {
  @Test
  void namesThatHighsOrCbcCannotReadAreRespelt() {
    FuzzyModel model = Texts.read("max Inflow + nanny + km/h + info/day|st|infeed: km/h <= 1|end");
    assertThat(Texts.write(model, ModelFormat.LP))
        .contains("_Inflow + _nanny + km_h + _info_day", "_infeed: km_h");
  }

  @Test
  void whatOthersMisreadInMpsIsAWarningThatPointsToLp() {
    assertThat(ModelFormat.MPS.warningsFor(Texts.read("max x|end")))
        .singleElement()
        .asString()
        .contains("OBJSENSE", ".lp");
    assertThat(ModelFormat.MPS.warningsFor(Texts.read("min x + 3|end")))
        .singleElement()
        .asString()
        .contains("opposite sign", ".lp");
    assertThat(ModelFormat.MPS.warningsFor(Texts.read("min x|end"))).isEmpty();
    assertThat(ModelFormat.LP.warningsFor(Texts.read("max x + 3|end"))).isEmpty();
  }

  /** GLPK writes back what it read, so this checks its reading of ours and ours of its. */
  @Test
  void glpsolReadsOurLpFiles(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/glpsol")), "glpsol is not installed");
    Path ours = folder.resolve("ours.lp");
    Path theirs = folder.resolve("theirs.lp");
    for (long seed = 0; seed < 100; seed++) {
      FuzzyModel model = RandomModels.of(seed, false, RandomModels.AWKWARD_NAMES);
      ModelFiles.write(model, ours);
      Process glpsol =
          new ProcessBuilder(
                  "/usr/bin/glpsol", "--check", "--lp", ours.toString(), "--wlp", theirs.toString())
              .start();
      String log = new String(glpsol.getInputStream().readAllBytes(), UTF_8);
      assertThat(glpsol.waitFor()).as(log + Files.readString(ours)).isZero();
      FuzzyModel back = ModelFiles.read(theirs);
      // GLPK reads no file without rows, so such a model is given one.
      assertThat(back.constraints())
          .as(Files.readString(theirs))
          .hasSize(Math.max(1, model.constraints().size()));
      assertThat(back.objectives().get(0).sense()).isEqualTo(model.objectives().get(0).sense());
    }
  }

  @Test
  void everySharedProblemReads() throws IOException {
    Path shared = Path.of(System.getProperty("fuzzyplex.root"), "..", "shared", "lp");
    assumeTrue(Files.isDirectory(shared), "the public test problems are not beside the project");
    try (Stream<Path> walk = Files.walk(shared)) {
      List<Path> files = walk.filter(file -> ModelFormat.of(file).isPresent()).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        FuzzyModel model = ModelFiles.read(file);
        assertThat(model.constraints()).as(file.toString()).isNotEmpty();
        if (Files.size(file) < 5_000) {
          FuzzyModel back = ModelFiles.parse(Texts.write(model, ModelFormat.MPS));
          assertThat(back.constraints()).as(file.toString()).hasSameSizeAs(model.constraints());
          assertThat(ModelFiles.parse(Texts.write(model, ModelFormat.FLP))).isEqualTo(model);
        }
      }
    }
  }
}
