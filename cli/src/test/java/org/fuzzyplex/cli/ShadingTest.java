package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.Callable;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.plugin.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole product under a class loader that has lost lists of providers, as shading does. */
class ShadingTest {
  private static final String ADVICE = "a shaded jar must merge its service files";

  @TempDir Path folder;

  /** Runs inside the shaded loader, and returns the problems and each error's message. */
  public record Probe(Path folder) implements Callable<List<String>> {
    @Override
    public List<String> call() {
      Plugins plugins = Plugins.load();
      List<String> said = new ArrayList<>(plugins.problems());
      List<Runnable> uses =
          List.of(
              () -> plugins.solver("highs"),
              () -> ModelFiles.read(folder.resolve("model.mod")),
              () -> ModelFiles.read(folder.resolve("model.csv")));
      for (Runnable use : uses) {
        try {
          use.run();
        } catch (RuntimeException error) {
          said.add(error.getMessage());
        }
      }
      return said;
    }
  }

  @Test
  void everyLostArtifactIsNamedWithTheRemedy() throws Exception {
    assertThat(probe("no list at all"))
        .allMatch(line -> line.contains(ADVICE))
        .satisfiesExactly(
            line -> assertThat(line).contains("ranking-impls"),
            line -> assertThat(line).contains("solver-simplex and solver-ortools"),
            line -> assertThat(line).contains("method-impls"),
            line -> assertThat(line).contains("no solver 'highs' was loaded"),
            line -> assertThat(line).contains("model.mod", "formats-tables", "formats-mathprog"),
            line -> assertThat(line).contains("model.csv").doesNotContain("needs the jar"));
  }

  @Test
  void aListThatSurvivedIsNotBlamed() throws Exception {
    assertThat(probe("simplex"))
        .anyMatch(line -> line.startsWith("the classes of solver-ortools are"));
    assertThat(Plugins.load().problems()).isEmpty();
  }

  /** Keeps only the lists whose place ends in a module of that name. */
  @SuppressWarnings("unchecked")
  private List<String> probe(String kept) throws Exception {
    Files.writeString(folder.resolve("model.mod"), "");
    Files.writeString(folder.resolve("model.csv"), "");
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader shaded =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public Enumeration<URL> findResources(String name) throws IOException {
            List<URL> lists = Collections.list(super.findResources(name));
            lists.removeIf(list -> !list.getPath().matches(".*[/-]" + kept + "/.*"));
            return Collections.enumeration(lists);
          }
        }) {
      thread.setContextClassLoader(shaded);
      Class<?> probe = shaded.loadClass(Probe.class.getName());
      return ((Callable<List<String>>) probe.getConstructor(Path.class).newInstance(folder)).call();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
