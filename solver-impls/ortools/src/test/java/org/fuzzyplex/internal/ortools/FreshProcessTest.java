package org.fuzzyplex.internal.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.solver.SolverProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loading, printing and signals belong to a process, so each test starts a {@link Probe}. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FreshProcessTest {
  private static final String EVERY_JAR = "no jar has this name";

  @TempDir private Path folder;
  @TempDir private Path current;

  private final List<String> options = new ArrayList<>();
  private Process process;

  @AfterEach
  void endProcess() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  @Test
  void listingLoadsNoNativeCodeAndSolvingLeavesNoFile() throws Exception {
    List<String> lines = run(folder, EVERY_JAR, "list", "unpacked", "solve highs");
    assertThat(lines.subList(0, 4))
        .extracting(line -> line.split(" ")[0])
        .containsExactlyInAnyOrder("scip", "highs", "glop", "clp");
    assertThat(lines.subList(4, 6)).containsExactly("unpacked 0", solved("highs"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void nothingIsPrinted() throws Exception {
    List<String> ids = List.of("highs", "scip", "glop", "clp");
    String[] steps = ids.stream().map(id -> "solve " + id).toArray(String[]::new);
    assertThat(run(folder, EVERY_JAR, steps))
        .isEqualTo(ids.stream().map(FreshProcessTest::solved).toList());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void onlyNativeOutputIsMutedAndOnlyForAWhile() throws Exception {
    assertThat(run(folder, EVERY_JAR, "stray")).containsExactly("Java, meanwhile", "C, afterwards");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void clpPrintsNothingAndNeverTakesCtrlC() throws Exception {
    assertThat(run(folder, EVERY_JAR, "sift", "signals clp"))
        .containsExactly("OPTIMAL", "handler kept");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void scipSolvesAKnapsackWithoutATableOfItsBudget() throws Exception {
    List<String> lines = run(folder, EVERY_JAR, "knapsack");

    assertThat(lines.get(0)).isEqualTo("OPTIMAL: 2634340.0");
    assertThat(Integer.parseInt(lines.get(1))).as("peak kilobytes").isLessThan(600_000);
  }

  /** A JVM that has already linked these itself passes either way. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void librariesInTheCurrentFolderAreIgnored() throws Exception {
    for (String name : List.of("libstdc++.so.6", "libgcc_s.so.1", "libjniortools.so")) {
      Files.createFile(current.resolve(name));
    }
    assertThat(run(folder, EVERY_JAR, "solve highs")).containsExactly(solved("highs"));
  }

  /** The adapter is a named module there, and OR-Tools' native jars stay on the class path. */
  @Test
  void highsWorksWithTheAdapterOnTheModulePath() throws Exception {
    Path jar = current.resolve("adapter.jar");
    String[] contents = {
      "cf", jar.toString(), "-C", home(Engine.class), ".", "-C", home(Probe.class), "org"
    };
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, contents))
        .isZero();
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Path services = Files.createDirectories(inside.getPath("META-INF", "services"));
      Files.writeString(
          services.resolve(SolverProvider.class.getName()), OrToolsProvider.Highs.class.getName());
    }
    options.addAll(List.of("--module-path", jar.toString(), "--add-modules", "adapter"));
    options.add("--enable-native-access=adapter");
    assertThat(run(folder, EVERY_JAR, "solve highs")).containsExactly(solved("highs"));
  }

  private static String home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  @Test
  void anUnusableTemporaryFolderIsNamed() throws Exception {
    Path file = Files.createFile(folder.resolve("not a folder"));
    List<String> lines = run(file, EVERY_JAR, "solve scip", "solve glop", "solve highs");
    assertThat(lines.stream().filter(line -> !line.startsWith("WARNING: java.io.tmpdir")))
        .hasSize(3)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains("cannot be loaded", file + ", which must have room")
                    .endsWith("-Djava.io.tmpdir"));
  }

  @Test
  void aMissingNativeJarIsNamed() throws Exception {
    assertThat(run(folder, "ortools-(linux|darwin|win32).*", "solve scip", "solve highs"))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains("jars is missing", "was not found"));
  }

  @Test
  void withoutAnyJarOfOrToolsTheBackendsAreStillListed() throws Exception {
    List<String> lines =
        run(folder, "(ortools-|jna|protobuf).*jar", "list", "solve scip", "solve highs");
    assertThat(lines).hasSize(6);
    assertThat(lines.subList(4, 6))
        .allSatisfy(line -> assertThat(line).contains("one of its jars is missing"));
  }

  /** Left to themselves, SCIP and CLP catch the signal, and the JVM never sees it. */
  @ParameterizedTest
  @ValueSource(strings = {"scip", "clp"})
  @EnabledOnOs(OS.LINUX)
  void ctrlCReachesTheJvm(String id) throws Exception {
    BufferedReader output = start(folder, EVERY_JAR, "endless " + id);
    assumeFalse(ignoresCtrlC(), "this build runs with SIGINT ignored, which the probe inherits");
    assertThat(output.readLine()).isEqualTo("at work");
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    assertThat(output.lines()).containsExactly("shutting down");
    assertThat(process.waitFor()).isEqualTo(130);
  }

  private static boolean ignoresCtrlC() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("SigIgn:"))
        .anyMatch(line -> (Character.digit(line.charAt(line.length() - 1), 16) & 2) != 0);
  }

  private static String solved(String id) {
    return id + " OPTIMAL INFEASIBLE UNBOUNDED LIMIT";
  }

  /** Returns all that the probe wrote, to either stream. */
  private List<String> run(Path temporary, String withoutJars, String... steps) throws Exception {
    List<String> lines = start(temporary, withoutJars, steps).lines().toList();
    assertThat(process.waitFor()).as("exit after %s", lines).isZero();
    return lines;
  }

  private BufferedReader start(Path temporary, String withoutJars, String... steps)
      throws IOException {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().matches(withoutJars))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-Dsun.misc.unsafe.memory.access=allow");
    command.addAll(options);
    command.add("-Djava.io.tmpdir=" + temporary);
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath, Probe.class.getName()));
    command.addAll(List.of(steps));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(current.toFile()).redirectErrorStream(true);
    // The JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    process = builder.start();
    return process.inputReader(UTF_8);
  }
}
