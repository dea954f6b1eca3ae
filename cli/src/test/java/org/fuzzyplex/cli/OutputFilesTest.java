package org.fuzzyplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.cli.command.Console;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is lost: not an input, and not an earlier output. */
class OutputFilesTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("model.flp"), Models.FURNITURE);
  }

  @Test
  void theNameOfTheOutputImpliesItsFormat() {
    Path result = folder.resolve("result.json");
    assertThat(Run.of("solve", model, "--output", result)).isEqualTo(new Run(0, "", ""));
    assertThat(result).content().startsWith("{");
    assertThat(Run.of("solve", model, "--output", result, "--format", "csv").exit()).isEqualTo(2);
    assertThat(result).content().startsWith("{");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.flp", "result.json");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"solve --output .txt", "solve --report .html", "export --to .flp"})
  void anInputIsNeverOverwrittenUnderAnyName(String usage) throws IOException {
    String[] words = usage.split(" ");
    Path hard = Files.createLink(folder.resolve("hard" + words[2]), model);
    Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic" + words[2]), model);
    for (Path alias : List.of(hard, folder.resolve("./hard" + words[2]), symbolic)) {
      Run run = Run.of(words[0], model, words[1], alias);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("input");
    }
    assertThat(model).hasContent(Models.FURNITURE);
  }

  @Test
  void theTableOfEstimatesIsAnInputToo() throws IOException {
    String estimates = "row,column,value\npolish,rhs,17\n";
    Path table = Files.writeString(folder.resolve("estimates.csv"), estimates);
    assertThat(Run.of("solve", model, "--uncertainty", table, "--output", table).exit())
        .isEqualTo(2);
    assertThat(table).hasContent(estimates);
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.flp", "other.MOD", "other.dat", "other.mps.gz"})
  void aResultNeverGetsTheNameOfAModel(String name) throws IOException {
    Path other = Files.writeString(folder.resolve(name), "kept");
    for (String option : List.of("--output", "--report")) {
      assertThat(Run.of("solve", model, option, other).err()).contains("a model's extension");
    }
    assertThat(other).hasContent("kept");
  }

  @Test
  void theReportAndTheResultCannotShareAFile() {
    Path both = folder.resolve("both.txt");
    assertThat(Run.of("solve", model, "--output", both, "--report", both).err())
        .contains("same file");
  }

  @Test
  void aFileThatCannotBeWrittenIsRefusedBeforeTheModelIsRead() {
    Path nowhere = folder.resolve("missing/result.txt");
    assertThat(Run.of("solve", "absent.flp", "--output", nowhere).err()).startsWith(nowhere + ":");
    assertThat(Run.of("solve", "absent.flp", "--output", folder).err()).contains("a folder");
  }

  @Test
  void aRunThatFailsOrIsCancelledKeepsTheEarlierOutput() throws IOException {
    Path result = Files.writeString(folder.resolve("result.txt"), "earlier");
    assertThat(Run.reading("prose", "solve", "-", "--output", result).exit()).isEqualTo(2);
    var discard = OutputStream.nullOutputStream();
    var console = new Console(InputStream.nullInputStream(), discard, discard);
    console.cancel();
    Cli.run(List.of("solve", model.toString(), "--output", result.toString()), console);
    assertThat(result).hasContent("earlier");
  }

  @Test
  void aStoppedComparisonGoesToANewFileOrElseToStandardOutput() throws IOException {
    Path result = folder.resolve("runs.json");
    var out = new ByteArrayOutputStream();
    var console = new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
    console.cancel();
    List<String> command = List.of("compare", model.toString(), "--output", result.toString());
    Cli.run(command, console);
    assertThat(result).content().contains("\"status\": \"optimal\"");
    assertThat(out.size()).isZero();

    Files.writeString(result, "earlier");
    console = new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
    console.cancel();
    Cli.run(command, console);
    assertThat(result).hasContent("earlier");
    assertThat(out.toString(UTF_8)).contains("\"status\": \"optimal\"");
  }

  @Test
  void aFullDiskIsAnError() {
    Run run = solveInto("No space left on device");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("No space left").hasLineCount(1);
  }

  @Test
  void aClosedPipeEndsQuietly() {
    assertThat(solveInto("Broken pipe")).isEqualTo(new Run(0, "", ""));
  }

  private Run solveInto(String failure) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    var err = new ByteArrayOutputStream();
    var console = new Console(InputStream.nullInputStream(), broken, err);
    int exit = Cli.run(List.of("solve", model.toString(), "--format", "json"), console);
    return new Run(exit, "", err.toString(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--output plan.xls",
        "--output plan.HTML",
        "--report plan.pdf",
        "--report plan.tex",
        "--output plan.md.gz"
      })
  void aNameThatPromisesAnotherFormatIsRefused(String usage) {
    String[] words = usage.split(" ", -1);
    Run run = Run.of("solve", model, words[0], folder.resolve(words[1]));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words[1] + ": this would be no .");
    assertThat(folder.toFile().list()).containsExactly("model.flp");
  }
}
