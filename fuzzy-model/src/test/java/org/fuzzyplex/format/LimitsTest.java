package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @ParameterizedTest
  @CsvSource({"'max ',x", "'max ',1", "'max (',1", "'max \"',x", "'ROWS| N ',x"})
  void anEndlessTokenIsRefused(String start, char repeated) {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return repeated;
          }
        };
    var head = new ByteArrayInputStream(start.replace('|', '\n').getBytes(UTF_8));
    assertThatThrownBy(() -> ModelFiles.read(new SequenceInputStream(head, endless), "model"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 65,536");
  }

  @Test
  void aLongLineOrCommentIsNoLongToken() {
    String text = "\\" + "c".repeat(200_000) + "|max x" + " + x".repeat(99_999) + "|end";
    assertThat(Texts.read(text).objectives().get(0).expression().coefficient(0).a())
        .isEqualTo(100_000);
  }

  @Test
  void aNumberHasAtMostAThousandPoints() {
    assertThat(Texts.read("max (0" + ", 1".repeat(999) + ") x|end").variables()).hasSize(1);
    assertThatThrownBy(() -> Texts.read("max (0" + ", 1".repeat(1000) + ") x|end"))
        .hasMessageContaining("at most 1000 points");
  }

  @Test
  void aFileThatUnpacksPastTheLimitIsRefusedBeforeItIsParsed() throws IOException {
    byte[] mebibyte = Texts.gzip("+ x ".repeat(1 << 18).getBytes(UTF_8));
    var members = new ByteArrayOutputStream();
    members.write(Texts.gzip("max x ".getBytes(UTF_8)));
    for (int count = 0; count < 1024; count++) {
      members.write(mebibyte);
    }
    assertThatThrownBy(() -> Texts.read(members.toByteArray()))
        .hasMessageContaining("limit of 1 GiB once decompressed");
  }

  @Test
  void warningsAreCountedPastTwenty() {
    String names = IntStream.range(0, 50).mapToObj(j -> "y" + j).collect(Collectors.joining(" "));
    assertThat(Texts.read("max x|General|" + names + "|end", "m.lp").warnings())
        .hasSize(21)
        .last()
        .asString()
        .contains("30 more");
  }
}
