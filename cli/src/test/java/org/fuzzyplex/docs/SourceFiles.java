package org.fuzzyplex.docs;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The blocks of a page that are whole source files, compiled together. */
final class SourceFiles implements AutoCloseable {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "package ([\\w.]+);.*?^(?:\\w+ )*(?:class|record|interface|enum) (\\w+)",
          Pattern.MULTILINE | Pattern.DOTALL);

  private final Path classes = Files.createTempDirectory(Path.of("").toAbsolutePath(), "classes");
  private final URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()});

  SourceFiles(List<Block> blocks) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes.toString()));
    for (Block block : blocks) {
      Path file = classes.resolve(className(block).replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, block.text()).toString());
    }
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors);
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (!blocks.isEmpty() && javac.run(out, out, arguments.toArray(String[]::new)) != 0) {
      throw new AssertionError(blocks.get(0).place() + " or below does not compile: " + errors);
    }
  }

  Path classes() {
    return classes;
  }

  /** Runs the block's main method, or its tests if its name ends in "Test". */
  void run(Block block) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(className(block));
    if (type.getName().endsWith("Test")) {
      runTests(block, type);
    } else if (block.text().contains("static void main(")) {
      Method main = type.getMethod("main", String[].class);
      main.setAccessible(true);
      try {
        main.invoke(null, (Object) new String[0]);
      } catch (InvocationTargetException thrown) {
        throw new AssertionError(block.place() + ": " + thrown.getCause(), thrown);
      }
    }
  }

  private static void runTests(Block block, Class<?> type) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request().selectors(selectClass(type)).build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    if (!summary.getFailures().isEmpty()) {
      throw new AssertionError(block.place() + ": " + summary.getFailures().get(0).getException());
    }
    if (summary.getTestsSucceededCount() == 0) {
      throw new AssertionError(block.place() + ": no test ran");
    }
  }

  private static String className(Block block) {
    Matcher declaration = DECLARATION.matcher(block.text());
    if (!declaration.find()) {
      throw new AssertionError(block.place() + ": this file declares no type");
    }
    return declaration.group(1) + "." + declaration.group(2);
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
