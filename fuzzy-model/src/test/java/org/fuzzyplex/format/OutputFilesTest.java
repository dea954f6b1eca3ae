package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfwayKeepsTheEarlierFileAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "earlier");
    OutputFiles.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFiles.write(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.txt", "No space left");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("plan.txt");
  }

  @Test
  void aLinkIsWrittenThroughAndCountsAsItsTarget() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "earlier");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    OutputFiles.write(link, OutputFiles.text(out -> out.write("later")));
    assertThat(file).hasContent("later");
    assertThat(link).isSymbolicLink();
    assertThatThrownBy(() -> OutputFiles.requireSafe(link, List.of(file)))
        .hasMessageContaining("overwrite the input");
  }
}
