package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that change a model as it is read, and a model's own printing. */
class WhatIfTest {
  private static final String SHOP =
      """
      param price := 3; param room := 4;
      var x >= 0; var y >= 0;
      maximize gain: price * x + y;
      s.t. shelf: x <= room;
      s.t. back: y <= 1;
      solve;
      printf 'x %g\\n', x;
      check x < 5;
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aSpreadWidensTheValueThatWasSet() throws IOException {
    Run run =
        Run.of(
            "solve",
            file("m.mod", SHOP),
            "--spread",
            "price=10%,0%",
            "--set",
            "price=10",
            "--later",
            "y",
            "--format",
            "json");
    assertThat(run.json().at("/objective/fuzzy/points"))
        .map(point -> point.asDouble())
        .containsExactly(37.0, 41.0, 41.0, 41.0);
  }

  @Test
  void anEstimateDoesNotUndoAChange() throws IOException {
    Path estimates = file("e.csv", "row,column,value\nback,rhs,2\n");
    Run run =
        Run.of(
            "solve",
            file("m.mod", SHOP),
            "--uncertainty",
            estimates,
            "--set",
            "back/rhs=+50%",
            "--format",
            "json");
    assertThat(run.number("/variables/y/value")).isEqualTo(3);
  }

  @Test
  void casesComeInEveryCombination() throws IOException {
    Run run =
        Run.of(
            "compare",
            file("m.mod", SHOP),
            "--vary",
            "price=(1, 2, 3),+100%",
            "--vary",
            "back/rhs=0,7",
            "--format",
            "json");
    assertThat(run.json().at("/runs"))
        .map(each -> each.at("/case").asText() + ": " + each.at("/objective/value").asInt())
        .containsExactly(
            "price=(1, 2, 3), back/rhs=0: 8",
            "price=(1, 2, 3), back/rhs=7: 15",
            "price=+100%, back/rhs=0: 24",
            "price=+100%, back/rhs=7: 31");
    assertThat(Run.reading("max x\nend", "compare", "-", "--vary", "obj/x=1,2").err())
        .contains("save it as a file");
    assertThat(Run.of("compare", folder.resolve("m.mod"), "--vary", "room=1,1").err())
        .contains("each value once");
  }

  @Test
  void printingTakesThePlaceOfTheText() throws IOException {
    Path model = file("m.mod", SHOP);
    Path saved = folder.resolve("plan.json");
    Run run = Run.of("solve", model, "--print", "--set", "room=6", "--output", saved);
    assertThat(run.out()).isEqualTo("x 6\n");
    assertThat(run.err()).contains("m.mod:8:1: this check fails");
    assertThat(saved).content().contains("optimal");
    assertThat(Run.of("solve", model, "--print", "--set", "room=-1").out()).contains("infeasible");
    assertThat(Run.of("solve", model, "--print", "--format", "json").exit()).isEqualTo(2);
    assertThat(Run.reading("max x\nend", "solve", "-", "--print").err())
        .contains("for a MathProg model");
  }

  @Test
  void aTableThatTheModelReadsIsNeverWrittenOver() throws IOException {
    Path table = file("room.csv", "i,room\na,4\n");
    Path model =
        file(
            "t.mod",
            "set I; param room{I}; table t IN 'CSV' 'room.csv': I <- [i], room; var x{i in I} <="
                + " room[i]; maximize z: sum{i in I} x[i];");
    assertThat(Run.of("solve", model, "--output", table).exit()).isEqualTo(2);
    assertThat(table).hasContent("i,room\na,4\n");
  }
}
