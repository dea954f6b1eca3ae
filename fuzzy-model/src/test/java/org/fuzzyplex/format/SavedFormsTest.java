package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.fuzzyplex.model.FuzzyModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model reads the same however its file was saved, and wherever it is read. */
class SavedFormsTest {
  private static final String LP =
      "MAXIMIZE\n wert: 2.5 größe - y\nSUBJECT TO\n r: größe + y <= 4\nINTEGERS\n y\nEND\n";
  private static final FuzzyModel MODEL = ModelFiles.parse(LP);
  private static final List<String> TEXTS = List.of(LP, Texts.write(MODEL, ModelFormat.MPS));

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsRecognised(String encoding) throws IOException {
    for (String text : TEXTS) {
      for (String mark : encoding.equals("UTF-8") ? List.of("", "\ufeff") : List.of("\ufeff")) {
        byte[] bytes = (mark + text).getBytes(encoding);
        assertThat(Texts.read(bytes)).isEqualTo(MODEL);
        assertThat(Texts.read(Texts.gzip(bytes))).isEqualTo(MODEL);
      }
    }
  }

  @Test
  void aCodePageIsDetectedHoweverLateOrStated() throws IOException {
    for (int lines : new int[] {0, 16_381, 16_382, 100_000}) {
      for (String encoding : List.of("windows-1252", "UTF-8")) {
        byte[] bytes = ("\\ c\n".repeat(lines) + "max Köln\nend").getBytes(encoding);
        assertThat(Texts.read(bytes).indexOf("Köln")).hasValue(0);
      }
    }
    Charset cyrillic = Charset.forName("windows-1251");
    var stream = new ByteArrayInputStream("max стол\nend".getBytes(cyrillic));
    assertThat(ModelFiles.read(stream, "model", cyrillic).indexOf("стол")).hasValue(0);
  }

  @Test
  void lineEndsSpacesAndSigns() {
    List<UnaryOperator<String>> changes =
        List.of(
            text -> text.replace("\n", "\r\n"),
            text -> text.replace('\n', '\r'),
            text -> text.replace("\n", " \n\n"),
            text -> text.replace(' ', '\u00a0'),
            text -> text.replace("\n ", "\n\t"),
            text -> text.replace('-', '−'),
            text -> text.strip() + "\u001a");
    for (String text : TEXTS) {
      changes.forEach(change -> assertThat(ModelFiles.parse(change.apply(text))).isEqualTo(MODEL));
    }
    assertThat(ModelFiles.parse(LP.replaceFirst("ö", "o\u0308"))).isEqualTo(MODEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      TEXTS.forEach(text -> assertThat(ModelFiles.parse(text)).isEqualTo(MODEL));
      assertThat(Texts.write(MODEL, ModelFormat.MPS)).isEqualTo(TEXTS.get(1));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void damagedAndBinaryFilesAreToldApart(@TempDir Path folder) throws IOException {
    byte[] packed = Texts.gzip(LP.getBytes(UTF_8));
    assertThatThrownBy(() -> Texts.read(Arrays.copyOf(packed, packed.length - 4)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> Texts.read(new byte[] {'P', 'K', 3, 4, 0, 0}))
        .hasMessageContaining("not a text file");
    assertThatThrownBy(() -> ModelFiles.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("none.lp")))
        .hasMessageContaining("no such file");
  }
}
