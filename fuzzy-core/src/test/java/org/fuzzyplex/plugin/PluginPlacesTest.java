package org.fuzzyplex.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.SolverProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins are found on the class path, on the module path and in folders. */
class PluginPlacesTest {
  /** Prints what a program that has only the pure-Java libraries finds. */
  private static final String MAIN =
      """
      public class Main {
        public static void main(String[] folders) {
          var plugins = org.fuzzyplex.plugin.Plugins.load(
              Arrays.stream(folders).map(java.nio.file.Path::of).toList());
          for (String id : List.of("yager", "top", "bottom")) {
            System.out.println(id + " " + plugins.ranking(id).rank(FuzzyNumber.triangle(1, 2, 7)));
          }
          plugins.solvers().forEach(solver -> System.out.println(solver.id()));
          plugins.problems().forEach(System.out::println);
        }
      }
      """;

  @TempDir Path scratch;

  @Test
  void classPathWithABrokenPluginOnIt() throws Exception {
    Path jar =
        application().register(PluginJar.RANKINGS, "Gone").writeTo(scratch.resolve("app.jar"));
    assertThat(java("--class-path", jar, "demo.Main"))
        .hasSize(5)
        .startsWith("yager 3.0", "top 7.0", "bottom 1.0", "simplex")
        .last()
        .asString()
        .contains("demo.Gone", "of the application");
  }

  @Test
  void modulePath() throws Exception {
    Path jar = modular(application()).writeTo(scratch.resolve("app.jar"), PluginJar.RANKINGS);
    assertThat(java("--module-path", jar, "--module=demo/demo.Main"))
        .containsExactly("yager 3.0", "top 7.0", "bottom 1.0", "simplex");
  }

  @Test
  void folderWithLibrariesBesideOrBelowThePlugin() throws IOException {
    for (String place : List.of(".", "lib", "dependency")) {
      Path folder = Files.createTempDirectory(scratch, "plugins");
      library(5).writeTo(folder.resolve(place).resolve("library.jar"));
      library(0)
          .ranking("User", "user", "Library.value()", "")
          .writeTo(folder.resolve("user.jar"), "demo/Library.class");
      assertThat(rank(Plugins.load(List.of(folder)), "user")).isEqualTo(5);
    }
  }

  @Test
  void eachPluginKeepsItsOwnVersionOfALibrary() throws IOException {
    Path folder = scratch.resolve("plugins");
    library(1).ranking("One", "one", "Library.value()", "").writeTo(folder.resolve("one.jar"));
    library(2).ranking("Two", "two", "Library.value()", "").writeTo(folder.resolve("two.jar"));
    Plugins plugins = Plugins.load(List.of(folder));
    assertThat(List.of(rank(plugins, "one"), rank(plugins, "two"))).containsExactly(1.0, 2.0);
  }

  @Test
  void sameJarMetTwiceIsNoDuplicate() throws IOException {
    Path folder = scratch.resolve("target");
    Path jar = new PluginJar(scratch).ranking("A", "a", "4", "").writeTo(folder.resolve("a.jar"));
    for (String byProduct : List.of("a-sources.jar", "original-a.jar", "._a.jar")) {
      Files.copy(jar, folder.resolve(byProduct));
    }
    assertThat(rank(Plugins.load(List.of(folder, folder.resolve("."), jar)), "a")).isEqualTo(4);
    assertThat(rank(Plugins.load(List.of(jar, folder)), "a")).isEqualTo(4);
  }

  @Test
  void folderSaysWhyItGivesNothing() throws IOException {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> Plugins.load(List.of(scratch.resolve("absent"))))
        .withMessageEndingWith("absent: no such folder of plugins");
    assertThat(Plugins.load(List.of(scratch)).problems().get(0)).contains("holds no plugin");
    modular(application()).writeTo(scratch.resolve("app.jar"), PluginJar.RANKINGS);
    assertThat(Plugins.load(List.of(scratch)).problems().get(0))
        .contains("app.jar names its providers only in module-info");
  }

  @Test
  void threadWithAForeignLoaderStillFindsTheBuiltIns() {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThat(rank(Plugins.load(), "yager")).isOne();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private PluginJar application() throws IOException {
    return new PluginJar(scratch).ranking("Top", "top", "x.d()", "").source("Main", MAIN);
  }

  private static PluginJar modular(PluginJar jar) throws IOException {
    return jar.source(
        "module-info",
        """
        module demo {
          requires org.fuzzyplex;
          provides org.fuzzyplex.ranking.RankingProvider with demo.Top;
        }
        """);
  }

  private PluginJar library(int value) throws IOException {
    String text = "public class Library { public static double value() { return %s; } }";
    return new PluginJar(scratch).source("Library", text.formatted(value));
  }

  private static double rank(Plugins plugins, String id) {
    assertThat(plugins.problems()).isEmpty();
    return plugins.ranking(id).rank(FuzzyNumber.ONE);
  }

  /** Runs the application in a JVM of its own, with a folder that holds the ranking "bottom". */
  private List<String> java(String pathOption, Path application, String main) throws Exception {
    Path folder = scratch.resolve("plugins");
    new PluginJar(scratch)
        .ranking("Bottom", "bottom", "x.a()", "")
        .writeTo(folder.resolve("b.jar"));
    String libraries =
        PluginJar.corePath()
            + File.pathSeparator
            + PluginJar.pathOf(
                ServiceLoader.load(RankingProvider.class).findFirst().orElseThrow().getClass(),
                simplexProvider());
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                pathOption,
                libraries + File.pathSeparator + application,
                main,
                folder.toString())
            .redirectError(scratch.resolve("errors").toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output + Files.readString(scratch.resolve("errors"))).isZero();
    return output.lines().toList();
  }

  private static Class<?> simplexProvider() {
    return ServiceLoader.load(SolverProvider.class).stream()
        .filter(provider -> provider.get().id().equals("simplex"))
        .findFirst()
        .orElseThrow()
        .type();
  }
}
