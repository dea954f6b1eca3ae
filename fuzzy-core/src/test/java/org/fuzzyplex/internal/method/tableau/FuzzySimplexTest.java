package org.fuzzyplex.internal.method.tableau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.refusal;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzySimplexTest {
  private static final Settings TABLEAU = Solves.by("fuzzy-simplex");
  private static final String SMALL = "Maximize|z: (1, 2, 4) x|Subject To|cap: 2 x <= 3";

  @ParameterizedTest
  @ValueSource(strings = {"yager", "magnitude", "liou-wang:optimism=0.9", "cut:level=0:optimism=0"})
  void reachesTheVerdictAndTheOptimaOfRanking(String ranking) {
    Map<Status, Integer> verdicts = new HashMap<>();
    for (int seed = 0; seed < 250; seed++) {
      FuzzyModel model = randomModel(new Random(seed * 101L));
      Result expected = solve(model, Solves.by("ranking").withRanking(ranking));
      Result actual = solve(model, TABLEAU.withRanking(ranking).withSteps(seed % 8 == 0));
      assertThat(actual.status())
          .as("seed %s: %s", seed, actual.reason())
          .isEqualTo(expected.status());
      for (int index = 0; index < expected.objectives().size(); index++) {
        assertClose(
            actual.objectives().get(index).value(), expected.objectives().get(index).value());
      }
      for (Step step : actual.steps()) {
        assertThat(step.table()).allMatch(row -> row.size() == step.table().get(0).size());
      }
      verdicts.merge(actual.status(), 1, Integer::sum);
    }
    assertThat(verdicts.values()).hasSize(3).allMatch(count -> count > 10);
  }

  @Test
  void aLongRunOfDegeneratePivotsStaysAccurate() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      ModelBuilder builder = FuzzyModel.builder().maximize("z", terms(random, 30));
      for (int row = 0; row < 27; row++) {
        Sum sum = Sum.empty();
        for (int term = 0; term < 7; term++) {
          double coefficient = random.nextInt(-999, 1000) / Math.pow(10, random.nextInt(1, 5));
          sum.plus(coefficient, "x" + random.nextInt(30));
        }
        builder.atMost("r" + row, sum, FuzzyNumber.crisp(row % 9 == 0 ? 10 : 0));
        builder.bounds("x" + row, 0, 100).bounds("x" + (29 - row), 0, 100);
      }
      FuzzyModel model = builder.build();
      assertClose(
          solve(model, TABLEAU).objective().value(),
          Solves.FUZZYPLEX.solve(model).objective().value());
    }
  }

  @Test
  void bealesExampleDoesNotCycle() {
    FuzzyModel model =
        Solves.model(
            """
            Minimize
              z: (-1, -0.75, -0.5) a + (140, 150, 160) b - 0.02 c + (5, 6, 7) d
            Subject To
              r1: 0.25 a - 60 b - 0.04 c + 9 d <= 0
              r2: 0.5 a - 90 b - 0.02 c + 3 d <= 0
              r3: c <= 1\
            """);
    Result result = solve(model, TABLEAU.withSteps(true));
    assertClose(result.objective().value(), -0.05);
  }

  /** Hall and McKinnon's example, which cycles even when ties go to the largest pivot. */
  @Test
  void blandsRuleBreaksACycle() {
    FuzzyModel model =
        Solves.model(
            """
            Maximize
              z: (2, 2.3, 2.6) a + 2.15 b - 13.55 c - 0.4 d
            Subject To
              r1: 0.4 a + 0.2 b - 1.4 c - 0.2 d <= 0
              r2: -7.8 a - 1.4 b + 7.8 c + 0.4 d <= 0
              r3: a + b + c + d <= 1\
            """);
    Result result = solve(model, TABLEAU.withSteps(true));
    assertClose(result.objective().value(), Solves.FUZZYPLEX.solve(model).objective().value());
    assertThat(result.steps()).anyMatch(step -> step.note().contains("Bland"));
  }

  @Test
  void aRedundantEquationKeepsItsArtificialColumnAtZero() {
    FuzzyModel model = Solves.model("Maximize|z: x|Subject To|a: x + y = 2|b: 0.3 x + 0.3 y = 0.6");
    Result result = solve(model, TABLEAU.withSteps(true));
    assertClose(result.value("x"), 2);
    assertThat(result.steps())
        .anyMatch(step -> step.note().contains("follows from the other rows"));
  }

  @Test
  void theReducedCostsAreFuzzyNumbers() {
    List<Step> steps = solve(Solves.model(SMALL), TABLEAU.withSteps(true)).steps();
    assertThat(steps.get(1).table().get(1))
        .containsExactly("cap.slack", "0", "[2]", "1", "3", "1.5");
    assertThat(steps.get(2).table().get(1))
        .containsExactly("x", "0", "(1, 2, 4)", "(-4, -2, -1)", "-2.25");
    assertThat(steps.get(2).note()).contains("x enters", "cap.slack leaves");
    assertThat(steps.get(4).table().get(1))
        .containsExactly("cap.slack", "(0.5, 1, 2)", "0", "(0.5, 1, 2)", "1.125");
  }

  @Test
  void boundsAndFreeVariablesAreExplained() {
    FuzzyModel model =
        Solves.model(
            "Maximize|z: x + y - f|Subject To|r: f >= -3|Bounds|2 <= x <= 5|-inf <= y <= 1|f free");
    Result result = solve(model, TABLEAU.withSteps(true));
    assertClose(result.objective().value(), 9);
    assertThat(result.steps().get(0).note()).contains("x = 2 + x'", "y = 1 - y'", "f = f' - f''");
  }

  @Test
  void namesTheRowsInConflictAndNoBackend() {
    Result result = solve(SMALL + "|other: y <= 1|need: x >= 2", "fuzzy-simplex");
    assertThat(result.conflict()).containsExactly("cap", "need");
    assertThat(result.solver()).isEmpty();
  }

  @Test
  void refusesWhatItCannotTeach() {
    assertThat(refusal(SMALL, TABLEAU.withRanking("cog"))).contains("linear", "cog");
    assertThat(refusal(SMALL + "|General|x", TABLEAU)).contains("x must be whole", "ranking");
    assertThat(solve(SMALL + "|x <= 9".repeat(99), "fuzzy-simplex").value("x")).isEqualTo(1.5);
    assertThat(refusal(SMALL + "|x <= 9".repeat(100), TABLEAU)).contains("100 rows", "ranking");
  }

  @Test
  void aTimeLimitEndsIt() {
    Result result = solve(Solves.model(SMALL), TABLEAU.withTimeLimit(Duration.ofNanos(1)));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
  }

  /** Small whole data, so that ties, degenerate pivots and redundant rows are common. */
  private static FuzzyModel randomModel(Random random) {
    ModelBuilder builder = FuzzyModel.builder();
    int variables = random.nextInt(1, 7);
    for (int variable = 0; variable < variables; variable++) {
      double[] lower = {0, 0, 0, -2, 1, Double.NEGATIVE_INFINITY};
      double upper = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(1, 6);
      builder.bounds("x" + variable, lower[random.nextInt(lower.length)], upper);
    }
    for (int objective = random.nextInt(1, 3); objective > 0; objective--) {
      Sense sense = Sense.values()[random.nextInt(2)];
      builder.objective("z" + objective, sense, terms(random, variables).plus(number(random)));
    }
    for (int row = random.nextInt(6); row > 0; row--) {
      Sum sum = terms(random, variables);
      FuzzyNumber limit = number(random);
      switch (random.nextInt(6)) {
        case 0 -> builder.equalTo("r" + row, sum, limit);
        case 1 -> builder.between("r" + row, limit, sum, limit.plus(4));
        case 2 -> builder.atLeast("r" + row, sum, limit);
        default -> builder.atMost("r" + row, sum, limit.plus(2));
      }
    }
    return builder.build();
  }

  private static Sum terms(Random random, int variables) {
    Sum sum = Sum.empty();
    for (int variable = 0; variable < variables; variable++) {
      sum.plus(number(random), "x" + variable);
    }
    return sum;
  }

  private static FuzzyNumber number(Random random) {
    int mode = random.nextInt(-2, 4);
    return random.nextBoolean()
        ? FuzzyNumber.crisp(mode)
        : FuzzyNumber.lr(mode, mode + random.nextInt(2), random.nextInt(3), random.nextInt(3));
  }
}
