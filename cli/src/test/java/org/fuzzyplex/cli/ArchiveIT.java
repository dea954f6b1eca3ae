package org.fuzzyplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the archive into a path with spaces, and runs it from a shell, through a link. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class ArchiveIT {
  private static final String VERSION = System.getProperty("fuzzyplex.version");
  private static final int EXECUTABLE = 0100;

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void install() throws IOException {
    Path tools = folder.resolve("my tools");
    try (ZipFile zip = ZipFile.builder().setFile(System.getProperty("fuzzyplex.archive")).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = tools.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & EXECUTABLE) != 0);
        }
      }
    }
    home = tools.resolve("fuzzyplex-" + VERSION);
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(
        bin.resolve("fuzzyplex"), bin.relativize(home.resolve("bin/fuzzyplex")));
    Files.writeString(folder.resolve("small.flp"), Models.FURNITURE);
    Files.writeString(folder.resolve("large.flp"), Models.staircase(100_000));
  }

  @Test
  void holdsTheManualTheExamplesAndAScriptForWindows() throws Exception {
    assertThat(shell("fuzzyplex --version"))
        .isEqualTo(new Run(0, "fuzzyplex " + VERSION + "\n", ""));
    assertThat(home.resolve("docs/reference/command-line.md")).exists();
    assertThat(home.resolve("examples/furniture.flp")).exists();
    assertThat(home.resolve("bin/fuzzyplex.cmd")).content().startsWith("@echo off\r\n");
  }

  /** A new dependency fails this until its licence is listed. */
  @Test
  void listsEveryThirdPartyJarWithItsLicence() throws IOException {
    Path notices = home.resolve("third-party");
    String list = Files.readString(notices.resolve("README.md"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString()))
          .filteredOn(jar -> !jar.startsWith("fuzzyplex.") && !jar.endsWith("-" + VERSION + ".jar"))
          .isNotEmpty()
          .allMatch(jar -> list.contains("`" + jar.replaceFirst("-\\d+\\..*", "") + "`"));
    }
    assertThat(Pattern.compile("]\\((.*?)\\)").matcher(list).results())
        .allMatch(link -> Files.exists(notices.resolve(link.group(1))));
    assertThat(notices.resolve("jars/jackson-core/META-INF/NOTICE")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip", "highs", "glop", "clp"})
  void everyBackendSolvesWithoutAWarning(String solver) throws Exception {
    Run run = shell("fuzzyplex solve small.flp --format json --solver " + solver);
    assertThat(run.err()).isEmpty();
    assertThat(run.number("/objective/value")).isCloseTo(36, within(1e-6));
  }

  @Test
  void aSmallSolveFindsItsClassesInTheSharedArchive() throws Exception {
    // Java 17 shares no class from a path that a URL must escape.
    assumeThat(folder.toString()).matches("[\\w/.-]+");
    shell(
        "cp -al 'my tools'/* plain && rm -f plain/lib/*.jsa &&"
            + " JAVA_OPTS=-Xlog:class+load:file=loaded.txt plain/bin/fuzzyplex solve small.flp");
    assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
        .noneMatch(line -> line.contains("com.google.ortools"))
        .filteredOn(line -> line.contains(".Fuzzyplex ") || line.contains(".SolveCommand "))
        .hasSize(2)
        .allMatch(line -> line.contains("shared objects file"));
  }

  @Test
  void aClassArchiveThatDoesNotFitIsPassedOver() throws Exception {
    Run run =
        shell(
            "JAVA_OPTS=-Xshare:off fuzzyplex --version && cp -al 'my tools'/* moved"
                + " && moved/bin/fuzzyplex --version && rm moved/lib/fuzzyplex.jsa"
                + " && echo damaged >moved/lib/fuzzyplex.jsa && moved/bin/fuzzyplex --version");
    assertThat(run).isEqualTo(new Run(0, ("fuzzyplex " + VERSION + "\n").repeat(3), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=POSIX", "LANG=", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8"})
  void namesInAnyScriptSurviveAnyLocale(String locale) throws Exception {
    Run run =
        shell(
            "sed s/desks/größe/ small.flp >'生産 é.flp' && unset LC_ALL LC_CTYPE && "
                + locale
                + " fuzzyplex solve '生産 é.flp' --output ответ.txt && cat ответ.txt; status=$?;"
                + " rm -f ответ.txt '生産 é.flp'; exit $status");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("größe");
  }

  /** Java 22 to 24 offer a console even to a pipe, which must not pass for a terminal. */
  @Test
  void aPipeGetsUtf8WithoutTheStartScript() throws Exception {
    Run run =
        shell(
            "sed s/desks/größe/ small.flp >wide.flp && \"$JAVA_HOME/bin/java\" "
                + " -Dstdout.encoding=ISO-8859-1 -Dsun.stdout.encoding=ISO-8859-1 -jar 'my"
                + " tools'/*/lib/fuzzyplex.jar solve wide.flp");
    assertThat(run.out()).contains("größe");
  }

  @Test
  void runningOutOfMemorySaysHowToRaiseTheHeap() throws Exception {
    Run run = shell("JAVA_OPTS=-Xmx16m fuzzyplex solve large.flp");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("out of memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  @Test
  void aFullDiskIsAnErrorAndAClosedPipeIsNot() throws Exception {
    Run full = shell("fuzzyplex solve small.flp >/dev/full");
    assertThat(full.exit()).isEqualTo(2);
    assertThat(full.err()).startsWith("standard output: cannot write").hasLineCount(1);
    assertThat(shell("{ fuzzyplex solve large.flp --format json; echo $? >&2; } | head -n 1"))
        .isEqualTo(new Run(0, "{\n", "0\n"));
  }

  @Test
  void aSignalEndsARunThatIsStillReading() throws Exception {
    // Opening the pipe for writing returns only once the command has opened it for reading.
    Run run =
        shell("mkfifo slow.flp; fuzzyplex solve slow.flp & exec 3>slow.flp; kill $!; wait $!");
    assertThat(run).isEqualTo(new Run(143, "", ""));
  }

  /** The script goes through a file, since this JVM's own locale may garble an argument. */
  private static Run shell(String script) throws IOException, InterruptedException {
    Path err = folder.resolve("err.txt");
    var builder =
        new ProcessBuilder(
            "/bin/sh", Files.writeString(folder.resolve("script"), script).toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT.*"));
    Process process = builder.directory(folder.toFile()).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }
}
