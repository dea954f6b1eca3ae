package org.fuzzyplex.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every {@code $ fuzzyplex} command in a {@code console} block of the README and the docs. It
 * must print what stands under it.
 *
 * <ul>
 *   <li>A backslash continues a command on the next line.
 *   <li>A line of three dots stands for any number of lines.
 *   <li>Warnings come first, and a transcript may leave them all out.
 *   <li>A file that a command writes goes to a temporary folder.
 *   <li>A command with {@code --plugins} is not run, since it needs a jar that is built apart.
 * </ul>
 */
class TranscriptsTest {
  private static final Path ROOT = Path.of(System.getProperty("fuzzyplex.root"));
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("(?ms)^\\$ (?:\\./)?fuzzyplex (.*?[^\\\\])\n(.*?)(?=^\\$ |\\z)");
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\\\\])+");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{10,}");
  private static final Set<String> BEFORE_OUTPUT = Set.of("--output", "--report", "--to");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatThePageShows(Path page) throws IOException {
    check(Files.readString(page).replace("\r", ""));
  }

  @Test
  void aWrongTranscriptIsFound() {
    String page =
        "```console\n$ fuzzyplex rank 1\n...\n$ ./fuzzyplex solve \\\n  examples/oven.flp\n%s```\n";
    check(page.formatted("Status   optimal\n...\nPlan\n...\n"));
    for (String wrong :
        List.of("Status   optimal\n", "...\nStatus   failed\n...\n", "Plan\n...\n")) {
      assertThatThrownBy(() -> check(page.formatted(wrong))).isInstanceOf(AssertionError.class);
    }
  }

  private void check(String page) {
    BLOCK
        .matcher(page)
        .results()
        .flatMap(block -> COMMAND.matcher(block.group(1)).results())
        .filter(command -> !command.group(1).contains("--plugins"))
        .forEach(command -> check(command.group(1), steady(command.group(2))));
  }

  private void check(String command, String shown) {
    Run run = Run.of(arguments(command).toArray());
    String shownErr = shown.startsWith("warning:") || run.out().isEmpty() ? run.err() : "";
    String printed =
        steady(
            (shownErr + run.out())
                .replace(ROOT + File.separator, "")
                .replace(folder + File.separator, ""));
    String pattern =
        Stream.of(shown.split("(?m)^ *\\.\\.\\.\n", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("(?ms:.*?^|.*\\z)"));
    if (!printed.matches(pattern)) {
      assertThat(printed).as(command).isEqualTo(shown);
    }
  }

  private List<Object> arguments(String command) {
    List<Object> arguments = new ArrayList<>();
    String previous = "";
    for (MatchResult match : WORD.matcher(command).results().toList()) {
      String word = match.group().replaceAll("[\"']", "");
      arguments.add(
          BEFORE_OUTPUT.contains(previous)
              ? folder.resolve(word)
              : word.replaceFirst(
                  "^(\\w+=)?examples/", "$1" + Matcher.quoteReplacement(ROOT + "/examples/")));
      previous = word;
    }
    return arguments;
  }

  /** Drops the timings, and the last digits, which depend on the order of a sum. */
  private static String steady(String output) {
    return LONG_NUMBER
        .matcher(output.replaceAll("(Millis\": )[\\d.]+", "$1"))
        .replaceAll(
            number ->
                new BigDecimal(number.group(), new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString());
  }
}
