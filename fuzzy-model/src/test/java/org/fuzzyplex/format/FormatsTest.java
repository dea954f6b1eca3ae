package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a format, where no further jar is installed. */
class FormatsTest {
  private static final String LP = "Maximize\n z: x\nSubject To\n c: x <= 3\nEnd\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.csv, formats-tables", "a.XLSX, formats-tables", "a.mod, formats-mathprog"})
  void aMissingJarIsNamed(String name, String artifact) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "a,b\n1,2\n");
    assertThatThrownBy(() -> ModelFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, "org.fuzzyplex:" + artifact);
  }

  @Test
  void aNativeModelOpensUnderAnyNameUnlessAFormatIsStated() throws IOException {
    Path file = Files.writeString(folder.resolve("a.mod"), LP);
    assertThat(ModelFiles.read(file)).isEqualTo(ModelFiles.parse(LP));
    assertThatThrownBy(() -> ModelFiles.read(file, ReadOptions.defaults().withFormat("mathprog")))
        .hasMessageContaining("formats-mathprog");
  }

  @Test
  void anOptionThatCannotApplyIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.lp"), LP);
    ReadOptions none = ReadOptions.defaults();
    Map.of(
            none.withData(List.of(file)), "is for an indexed model",
            none.withMaximize(true), "is for a grid",
            none.withFormat("tabel"), "did you mean table?",
            none.withFormat("lp").withLayout(TableLayout.LP), "a layout is for a table")
        .forEach(
            (options, cause) ->
                assertThatThrownBy(() -> ModelFiles.read(file, options))
                    .hasMessageContaining(cause));
  }
}
