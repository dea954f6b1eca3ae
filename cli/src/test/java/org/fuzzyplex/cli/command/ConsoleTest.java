package org.fuzzyplex.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConsoleTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Console on(Terminal terminal) {
    return new Console(InputStream.nullInputStream(), out, err, terminal);
  }

  @Test
  void onlyATerminalGetsItsOwnEncoding() throws IOException {
    Console console = on(new Terminal(false, true, ISO_8859_1));
    console.print(writer -> writer.write("größe"));
    console.error("größe");
    assertThat(out.toString(UTF_8)).isEqualTo("größe");
    assertThat(err.toString(ISO_8859_1)).isEqualTo("größe\n");
  }

  @Test
  void aTerminalWithoutAUsableEncodingGetsUtf8() {
    assertThat(Terminal.encoding("ANSI_X3.4-1968")).isEqualTo(UTF_8);
    assertThat(Terminal.encoding("no such")).isEqualTo(UTF_8);
    assertThat(Terminal.encoding("ISO-8859-1")).isEqualTo(ISO_8859_1);
  }

  @Test
  void progressMakesWayForAWarningAndLeavesNoTrace() throws InterruptedException {
    Console console = on(new Terminal(true, true, UTF_8));
    try (Progress progress = console.progress("Solving")) {
      progress.accept("level 3 of 11");
      awaitProgress("s: level 3 of 11");
      console.warn("careful");
    }
    assertThat(screen()).isEqualTo("warning: careful\n");
    assertThat(out.size()).isZero();
  }

  @Test
  void afterCtrlCTheResultStartsOnAFreshLine() throws InterruptedException {
    Console console = on(new Terminal(true, true, UTF_8));
    Progress progress = console.progress("Solving");
    awaitProgress("Solving");
    console.cancel();
    progress.close();
    assertThat(screen()).matches("Solving, \\d+ s\n");
  }

  private void awaitProgress(String text) throws InterruptedException {
    while (!err.toString(UTF_8).contains(text)) {
      Thread.sleep(20);
    }
  }

  /** Plays standard error as a terminal would, where a carriage return overwrites the line. */
  private String screen() {
    var screen = new StringBuilder();
    for (String line : err.toString(UTF_8).split("\n", -1)) {
      var shown = new StringBuilder();
      for (String drawn : line.split("\r")) {
        shown.replace(0, drawn.length(), drawn);
      }
      screen.append(shown.toString().stripTrailing()).append('\n');
    }
    return screen.substring(0, screen.length() - 1);
  }
}
