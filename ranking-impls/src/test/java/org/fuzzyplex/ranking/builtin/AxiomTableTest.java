package org.fuzzyplex.ranking.builtin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.OrderProperty;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.Trials;
import org.junit.jupiter.api.Test;

/** Keeps the tables of axioms and properties in docs/reference/rankings.md true and complete. */
class AxiomTableTest {
  private static final Path PAGE =
      Path.of(System.getProperty("fuzzyplex.root"), "docs/reference/rankings.md");

  @Test
  void tablesShowWhatTheCheckerFinds() throws IOException {
    List<String> rows = new ArrayList<>();
    for (Axiom axiom : Axiom.values()) {
      // The contract checks each claim against the trials.
      rows.add(row(axiom.id(), axiom.statement(), ranking -> !ranking.axioms().contains(axiom)));
    }
    for (OrderProperty property : OrderProperty.values()) {
      rows.add(
          row(
              property.id(),
              property.statement(),
              ranking -> AxiomCheck.run(ranking, property, Trials.DEFAULT).holds()));
    }
    assertThat(Files.readAllLines(PAGE)).containsAll(rows);
  }

  private static String row(String name, String statement, Predicate<Ranking> listed) {
    List<String> ids = BuiltIns.ids().stream().filter(id -> !id.equals("formula")).toList();
    List<String> in = ids.stream().filter(id -> listed.test(BuiltIns.ranking(id))).toList();
    List<String> out = ids.stream().filter(id -> !in.contains(id)).toList();
    String rankings = out.size() < ids.size() / 3 ? "all but " + names(out) : names(in);
    return "| `" + name + "` | " + statement + " | " + rankings + " |";
  }

  private static String names(List<String> ids) {
    return ids.isEmpty() ? "none" : ids.stream().map(id -> "`" + id + "`").collect(joining(", "));
  }
}
