package org.fuzzyplex.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script of the page on Python prints what that page shows. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the command on its PATH is a shell script")
class PythonScriptTest {
  private static final Path ROOT = Path.of(System.getProperty("fuzzyplex.root"));

  @Test
  void dataFramesGoInAndComeBack(@TempDir Path folder) throws Exception {
    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(PythonScriptTest::hasPandas).findFirst();
    assumeTrue(python.isPresent(), "Skipped the Python example: no python3 has pandas.");
    Path command =
        Files.writeString(
            folder.resolve("fuzzyplex"),
            "#!/bin/sh\nexec \"$JAVA\" org.fuzzyplex.cli.Main \"$@\"\n");
    assertThat(command.toFile().setExecutable(true)).isTrue();
    var script = new ProcessBuilder(python.get(), ROOT + "/examples/python/shipping.py");
    script.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    script.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    script.environment().put("PYTHONUTF8", "1");
    script
        .environment()
        .put(
            "CLASSPATH",
            System.getProperty("java.class.path")
                + File.pathSeparator
                + System.getProperty("jdk.module.path", ""));

    Process run = script.redirectErrorStream(true).start();
    String printed = new String(run.getInputStream().readAllBytes(), UTF_8);

    assertThat(run.waitFor()).as(printed).isZero();
    assertThat(printed).contains("Gdańsk");
    assertThat(Files.readString(ROOT.resolve("docs/tasks/from-python.md")))
        .containsIgnoringWhitespaces("```text" + printed + "```");
  }

  private static boolean hasPandas(String python) {
    try {
      return new ProcessBuilder(python, "-c", "import pandas").start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }
}
