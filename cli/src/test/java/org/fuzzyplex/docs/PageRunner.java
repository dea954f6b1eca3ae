package org.fuzzyplex.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the Java of Markdown pages, in a JVM whose working folder the snippets may write to. */
final class PageRunner {
  private PageRunner() {}

  /** Takes the project's root and the pages. Prints each page's first fault, and then exits 1. */
  public static void main(String[] arguments) throws Exception {
    PrintStream console = System.out;
    int status = 0;
    for (String page : List.of(arguments).subList(1, arguments.length)) {
      try {
        run(Path.of(arguments[0]), Block.allIn(Path.of(page)));
      } catch (AssertionError fault) {
        console.println(fault.getMessage());
        status = 1;
      }
    }
    System.exit(status);
  }

  private static void run(Path root, List<Block> blocks) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (SourceFiles files = new SourceFiles(blocks.stream().filter(Block::isWholeFile).toList());
        Statements statements = new Statements(files.classes())) {
      for (Block block : blocks) {
        if (block.language().equals("output")) {
          requireOutput(block, printed.toString(UTF_8));
        } else if (block.isJava()) {
          printed.reset();
          if (block.source() != null) {
            requireExcerpt(block, Files.readString(root.resolve(block.source())));
          } else if (block.isWholeFile()) {
            files.run(block);
          } else {
            statements.run(block);
          }
        }
      }
    }
  }

  private static void requireOutput(Block block, String printed) {
    if (!lines(printed.stripTrailing()).equals(lines(block.text().stripTrailing()))) {
      throw new AssertionError(block.place() + ": the code printed\n" + printed);
    }
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::stripTrailing).toList();
  }

  /** Spacing aside, the parts between lines of "// ..." must stand in the file in their order. */
  private static void requireExcerpt(Block block, String file) {
    String parts =
        Stream.of(block.text().split("// \\.\\.\\."))
            .map(part -> Pattern.quote(part.replaceAll("\\s", "")))
            .collect(Collectors.joining(".*"));
    if (!Pattern.compile(parts).matcher(file.replaceAll("\\s", "")).find()) {
      throw new AssertionError(block.place() + ": this does not stand in " + block.source());
    }
  }
}
