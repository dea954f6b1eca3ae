package org.fuzzyplex.ranking.builtin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.AxiomCheck;
import org.junit.jupiter.api.Test;

/** Keeps the table of rankings against axioms in docs/reference/rankings.md true and complete. */
class AxiomTableTest {
  private static final Path PAGE =
      Path.of(System.getProperty("fuzzyplex.root"), "docs/reference/rankings.md");

  @Test
  void tableShowsWhatTheCheckerFinds() throws IOException {
    String header = row("Ranking", Stream.of(Axiom.values()).map(Axiom::id));
    List<String> rows =
        Files.readAllLines(PAGE).stream()
            .dropWhile(line -> !line.equals(header))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .toList();
    List<String> specs = rows.stream().map(line -> line.split("`")[1]).toList();
    assertThat(specs).containsAll(BuiltIns.ids());
    assertThat(rows).isEqualTo(specs.stream().map(AxiomTableTest::observed).toList());
  }

  private static String observed(String spec) {
    return row(
        "`" + spec + "`",
        AxiomCheck.run(BuiltIns.ranking(spec)).findings().stream()
            .map(finding -> finding.holds() ? "✓" : "–"));
  }

  private static String row(String first, Stream<String> cells) {
    return cells.collect(joining(" | ", "| " + first + " | ", " |"));
  }
}
