package org.fuzzyplex.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every {@code java} block of the README and the docs, beside a copy of
 * examples/.
 *
 * <ul>
 *   <li>A block that starts with {@code package} is a source file; its main method or tests run.
 *   <li>A block under {@code <!-- from: FILE -->} must be an excerpt of that file.
 *   <li>A page's other blocks run in one JShell session, with the public packages imported.
 *   <li>An {@code output} block must equal what the block before it printed.
 * </ul>
 */
class DocSnippetsTest {
  private static final Path ROOT = Path.of(System.getProperty("fuzzyplex.root"));

  @TempDir Path scratch;

  @Test
  void everySnippetRuns() throws Exception {
    List<Path> pages = new ArrayList<>();
    for (Path folder : List.of(ROOT, ROOT.resolve("docs"))) {
      try (Stream<Path> files = Files.walk(folder, folder.equals(ROOT) ? 1 : 2)) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    assertThat(Block.allIn(ROOT.resolve("docs/extending/java-api.md"))).anyMatch(Block::isJava);
    copyExamples();
    assertThat(faultsOf(pages, 0)).isEmpty();
  }

  @Test
  void everyKindOfFaultIsFound() throws Exception {
    Map<String, String> pages =
        Map.of(
            "does not compile: cannot find symbol", "```java\nFuzzyNumber.ONE.nonsense();\n```",
            "FuzzyFormatException", "```java\nFuzzyNumber.parse(\"(\");\n```",
            "this is incomplete", "```java\nif (true) {\n```",
            "the code printed\n2", "```java\nSystem.out.println(1 + 1);\n```\n```output\n3\n```",
            "or below does not compile", "```java\npackage a;\nclass A { int i = \"\"; }\n```",
            "no test ran", "```java\npackage a;\nclass ATest {}\n```",
            "does not stand in pom.xml", "<!-- from: pom.xml -->\n```java\nint i;\n```");
    List<Path> files = new ArrayList<>();
    for (String text : pages.values()) {
      files.add(Files.writeString(Files.createTempFile(scratch, "page", ".md"), text));
    }
    assertThat(faultsOf(files, 1)).contains(pages.keySet());
  }

  private void copyExamples() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, scratch.resolve(ROOT.relativize(file)));
      }
    }
  }

  private String faultsOf(List<Path> pages, int expectedStatus) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Duser.language=en", "-Duser.country=US"));
    command.addAll(List.of("--class-path", System.getProperty("java.class.path")));
    command.addAll(List.of(PageRunner.class.getName(), ROOT.toString()));
    pages.forEach(page -> command.add(page.toString()));
    Path faults = scratch.resolve("faults.txt");
    Path errors = scratch.resolve("errors.txt");
    int status =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(faults.toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    String found = Files.readString(faults);
    assertThat(status).as(found + Files.readString(errors)).isEqualTo(expectedStatus);
    return found;
  }
}
