package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedFilesTest {
  private static final String MODEL = "max x\nst\nx <= 4\nend\n";

  @Test
  void aZipArchiveStandsForItsOneFile(@TempDir Path folder) throws IOException {
    byte[] archive = zip("plans/", "__MACOSX/plans/._week.lp", "plans/week.lp", "plans/.DS_Store");
    Path file = Files.write(folder.resolve("plans.ZIP"), archive);
    assertThat(ModelFiles.read(file)).isEqualTo(ModelFiles.parse(MODEL));
  }

  @Test
  void theNameInsideTheArchiveDecidesTheFormat() {
    assertThatThrownBy(() -> read(zip("week.mps")))
        .hasMessageStartingWith("plans.zip/week.mps:1:1: expected an MPS section");
  }

  @Test
  void anArchiveMustHoldExactlyOneWholeFile() throws IOException {
    assertThatThrownBy(() -> read(zip("a.lp", "b.lp"))).hasMessageContaining("holds a.lp and b.lp");
    assertThatThrownBy(() -> read(MODEL.getBytes(UTF_8))).hasMessageContaining("no zip archive");
    byte[] cut = Arrays.copyOf(zip("a.lp"), 40);
    assertThatThrownBy(() -> read(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
    byte[] changed = zip("a.lp");
    changed[40] ^= 1;
    assertThatThrownBy(() -> read(changed)).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "fd377a585a000004e6d6, xz",
    "28b52ffd240d69000000, zstd",
    "504b0304140008080800, must end in .zip"
  })
  void otherPackingIsRefusedByName(String start, String name) {
    assertThatThrownBy(() -> Texts.read(HexFormat.of().parseHex(start)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }

  @Test
  void bzip2IsUnpacked(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.lp.bz2");
    try (var out = new BZip2CompressorOutputStream(Files.newOutputStream(file))) {
      out.write(MODEL.getBytes(UTF_8));
    }
    assertThat(ModelFiles.read(file)).isEqualTo(ModelFiles.parse(MODEL));
  }

  private static FuzzyModel read(byte[] archive) {
    return ModelFiles.read(new ByteArrayInputStream(archive), "plans.zip");
  }

  private static byte[] zip(String... names) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(name.endsWith("/") ? new byte[0] : MODEL.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
