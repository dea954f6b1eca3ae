package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.EXAMPLES;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each file in examples/methods as its own comment says, against answers worked by hand. */
@ParameterizedClass
@ValueSource(strings = {"simplex", "scip", "highs", "glop", "clp"})
record MethodExamplesTest(String solver) {
  private Result solve(String id) throws IOException {
    Path file = EXAMPLES.resolve("methods/" + id + ".flp");
    String command = Files.readAllLines(file).get(1);
    assertThat(command).contains("fuzzyplex solve examples/methods/" + id + ".flp");
    String method = command.contains("--method") ? command.split("--method ")[1] : id;
    Result result = FUZZYPLEX.solve(ModelFiles.read(file), by(method).withSolver(solver));
    assertThat(result.method()).startsWith(id);
    assertThat(result.solver()).contains(solver);
    return result;
  }

  private static double[] each(Result result, ToDoubleFunction<Result> figure) {
    return result.levels().stream().mapToDouble(figure).toArray();
  }

  @Test
  void ranking() throws IOException {
    Result result = solve("ranking");
    assertThat(Trial.plan(result)).containsExactly(new double[] {4, 6}, CLOSE);
    assertThat(result.objectives().get(1).value()).isCloseTo(18, CLOSE);
    assertThat(result.objective().fuzzy().points())
        .containsExactly(FuzzyNumber.triangle(16, 20, 24).points(), CLOSE);
  }

  @Test
  void verdegay() throws IOException {
    Result result = solve("verdegay");
    double[] levels = each(result, at -> at.level().orElseThrow());
    if (result.warnings().isEmpty()) {
      assertThat(levels).containsExactly(new double[] {0, 5 / 13.0, 1}, CLOSE);
    } else {
      assertThat(result.warnings()).singleElement().asString().contains("no duals", "sampled");
      assertThat(levels).hasSize(11);
    }
    for (Result at : result.levels()) {
      double level = at.level().orElseThrow();
      assertThat(at.objective().value())
          .isCloseTo(Math.min(125 - 25 * level, 130 - 38 * level), CLOSE);
    }
  }

  @Test
  void zimmermann() throws IOException {
    assertCompromise(solve("zimmermann"), 17 / 29.0, 44 - 6 * 17 / 29.0);
  }

  @Test
  void werners() throws IOException {
    assertCompromise(solve("werners"), 4 / 7.0, 20_000 / 7.0);
  }

  @Test
  void tanaka() throws IOException {
    assertCompromise(solve("tanaka"), 9 / 19.0, -18 - 20 * 9 / 19.0);
  }

  private static void assertCompromise(Result result, double satisfaction, double objective) {
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(satisfaction, CLOSE);
    assertThat(result.objective().value()).isCloseTo(objective, CLOSE);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void jimenez() throws IOException {
    assertThat(each(solve("jimenez"), at -> at.objective().value()))
        .containsExactly(new double[] {47_500 / 53.0, 25_600 / 23.0, 55_100 / 39.0}, CLOSE);
  }

  @Test
  void chance() throws IOException {
    Result result = solve("chance");
    assertThat(Trial.plan(result)).containsExactly(new double[] {80 / 9.0, 50 / 3.0}, CLOSE);
    assertThat(result.constraint("weight").necessity().orElseThrow()).isCloseTo(0.8, CLOSE);
  }

  @Test
  void valueRange() throws IOException {
    Result result = solve("value-range");
    assertThat(each(result, at -> at.range().orElseThrow().low().orElseThrow()))
        .containsExactly(new double[] {160, 272.5, 400}, CLOSE);
    assertThat(each(result, at -> at.range().orElseThrow().high().orElseThrow()))
        .containsExactly(new double[] {600, 1490 / 3.0, 400}, CLOSE);
  }

  @Test
  void rommelfanger() throws IOException {
    assertThat(each(solve("rommelfanger"), at -> at.satisfaction().orElseThrow()))
        .containsExactly(new double[] {17 / 28.0, 45 / 73.0, 1}, CLOSE);
  }
}
