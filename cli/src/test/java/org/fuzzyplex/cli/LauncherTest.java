package org.fuzzyplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs both shell scripts in a copy of the checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo "$LC_ALL" >>builds; echo chatter; cat >/dev/null; sleep 0.1
      [ ! -f broken ] && mkdir -p cli/target/quick/app/lib && : >cli/target/quick/app/lib/fuzzyplex.jar
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;
  private Path link;

  @BeforeEach
  void copyTheScripts() throws IOException {
    Path root = Path.of(System.getProperty("fuzzyplex.root"));
    checkout = folder.resolve("my checkout");
    for (String script : List.of("fuzzyplex", "cli/src/dist/bin/fuzzyplex")) {
      Files.createDirectories(checkout.resolve(script).getParent());
      Files.copy(root.resolve(script), checkout.resolve(script), COPY_ATTRIBUTES);
    }
    source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("Main.java");
    Files.createFile(source);
    standIn("tools/mvn", MAVEN);
    standIn("my jdk/bin/java", "printf '%s\\n' \"$@\" \"$LC_ALL\"; cat; exit 3");
    link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/fuzzyplex"));
    Files.writeString(folder.resolve("input"), "from standard input\n");
  }

  @Test
  void passesEverythingThroughAndAddsNothing() throws Exception {
    Run run = finish(start());
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .containsSequence("-Xmx1g", "*", "-jar")
        .endsWith("rank", "(1, 2, 3)", "C.UTF-8", "from standard input")
        .doesNotContain("chatter");
  }

  @Test
  void buildsOnceForTwoStartsAndAgainAfterAnEdit() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertThat(finish(process).exit()).isEqualTo(3);
    }
    finish(start());
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    finish(start());
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void showsTheLogOfAFailedBuildAndTriesAgainNextTime() throws Exception {
    Files.createFile(checkout.resolve("broken"));
    assertThat(finish(start())).isEqualTo(new Run(1, "", "chatter\nfuzzyplex: the build failed\n"));
    Files.delete(checkout.resolve("broken"));
    assertThat(finish(start()).exit()).isEqualTo(3);
  }

  @Test
  void buildsInALocaleThatCanSpellAnyPath() throws Exception {
    finish(start());
    assertThat(checkout.resolve("builds")).hasContent("C.UTF-8");
  }

  @Test
  void buildsAgainAfterASourceIsDeleted() throws Exception {
    finish(start());
    Files.delete(source);
    finish(start());
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  private void standIn(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    var builder = new ProcessBuilder(link.toString(), "rank", "(1, 2, 3)");
    builder.directory(folder.toFile()).redirectInput(folder.resolve("input").toFile());
    builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g *");
    builder.environment().put("LC_ALL", "C");
    return builder.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
