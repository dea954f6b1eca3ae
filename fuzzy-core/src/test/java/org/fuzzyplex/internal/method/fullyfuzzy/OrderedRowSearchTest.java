package org.fuzzyplex.internal.method.fullyfuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedRowSearchTest {
  private static final String IN_ORDER = "lexicographic:inequality=lexicographic";
  private static final List<Reference.Gauge> ORDER = Reference.KHALIFA_ORDER;

  @Test
  void agreesWithTryingEveryWayInWhichTheRowsCanHold() {
    int attained = 0;
    int approached = 0;
    for (int seed = 0; seed < 80; seed++) {
      RandomModels models = new RandomModels(seed, 3, Product.CORNER);
      FuzzyModel model = models.program(3, 1);
      Result result = solve(model, Solves.by(IN_ORDER));
      assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.OPTIMAL);
      Reference reference = new Reference(model, models.triangles, Product.CORNER);
      for (Reference.Sides sides : reference.inequalities) {
        assertThat(holds(sides, RandomModels.planOf(result))).as("seed %s", seed).isTrue();
      }
      double[] best = bestOfAllCases(model, models.triangles, reference.inequalities.size());
      boolean exact = result.warnings().isEmpty();
      for (int stage = 0; stage < (exact ? best.length : 1); stage++) {
        assertThat(ORDER.get(stage).of(result.objective().fuzzy()))
            .as("seed %s, stage %s", seed, stage)
            .isCloseTo(best[stage], within(exact ? 1e-5 : 1e-2));
      }
      attained += exact ? 1 : 0;
      approached += exact ? 0 : 1;
    }
    assertThat(Math.min(attained, approached)).isGreaterThan(5);
  }

  @Test
  void agreesWithTryingEveryWholePlan() {
    for (int seed = 0; seed < 40; seed++) {
      FuzzyModel model = wholeModel(new Random(seed));
      Objective objective = model.objectives().get(0);
      Reference reference = new Reference(model, true, Product.CORNER);
      double[] best = null;
      for (int code = 0; code < 125; code++) {
        List<FuzzyNumber> plan =
            Stream.of(code % 5, code / 5 % 5, code / 25).map(FuzzyNumber::crisp).toList();
        FuzzyNumber value = RandomModels.valueOf(objective.expression(), plan, Product.CORNER);
        double[] score = ORDER.stream().mapToDouble(gauge -> gauge.of(value)).toArray();
        if (reference.inequalities.stream().allMatch(sides -> holds(sides, plan))
            && (best == null || compare(score, best) > 0)) {
          best = score;
        }
      }
      Result result = solve(model, Solves.by(IN_ORDER));
      for (int stage = 0; stage < ORDER.size(); stage++) {
        assertClose(ORDER.get(stage).of(result.objective().fuzzy()), best[stage]);
      }
    }
  }

  @Test
  void aSlackOfMillionsIsNoObstacle() {
    String model =
        "Minimize|z: x|Subject To|a: x >= (499, 500, 501)|b: x <= (18e6, 19e6, 20e6)|Fuzzy|x";
    Result result = solve(model, IN_ORDER + ":criteria=mode,upper,lower");
    assertPoints(result, "x", "(499, 500, 501)");
    assertThat(result.solver()).contains("simplex");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void anOptimumThatIsOnlyApproachedKeepsAMarginAndSaysSo() {
    // At x = 5 the modes tie and the left side is the narrower, which makes it the greater.
    String model = "Maximize|z: x|Subject To|cap: x <= (4, 5, 6)";
    Result result = solve(model, IN_ORDER);
    assertThat(result.value("x")).isStrictlyBetween(4.9999, 5.0);
    assertThat(result.warnings())
        .satisfiesExactly(
            crisp -> assertThat(crisp).contains("--fuzzy-variables"),
            margin -> assertThat(margin).contains("cap", "margin"));
    assertClose(solve(model, IN_ORDER + ":margin=0.01").value("x"), 4.9);
  }

  @Test
  void aRowThatCanOnlyTieAndThenFailsIsInfeasible() {
    Result result = solve("Maximize|z: x|Subject To|cap: x <= (4, 5, 6)|Bounds|x >= 5", IN_ORDER);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reason().orElseThrow()).contains("cap");
  }

  @Test
  void aLaterCriterionOfARowCanBoundWhatLooksUnbounded() {
    Result result = solve("Minimize|z: x|Subject To|need: x >= (4, 5, 7)|Fuzzy|x", IN_ORDER);
    assertPoints(result, "x", "(4, 5, 7)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Maximize|z: x + y", "Minimize|z: x + y"})
  void aRayThatNoRowStopsIsUnbounded(String objective) {
    String rows = "|Subject To|need: x >= (4, 5, 7)|Fuzzy|x y";
    assertThat(solve(objective + rows, IN_ORDER).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void manyBindingRowsTakeFewBranches() {
    for (int seed = 0; seed < 4; seed++) {
      FuzzyModel model = new RandomModels(seed, 20, Product.CORNER).program(24, 1);
      List<String> branches = new ArrayList<>();
      Result result = solve(model, Solves.by(IN_ORDER).withProgress(branches::add));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(branches.size()).isBetween(1, 200);
    }
  }

  @Test
  void aTimeLimitEndsTheSearch() {
    FuzzyModel model = new RandomModels(1, 4, Product.CORNER).program(4, 1);
    Result result = solve(model, Solves.by(IN_ORDER).withTimeLimit(Duration.ofNanos(1)));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
  }

  /** Each row ties in its first 0, 1 or 2 criteria, and then holds strictly unless none is left. */
  private static double[] bestOfAllCases(FuzzyModel model, boolean triangles, int rows) {
    int sign = -model.objectives().get(0).sense().sign();
    double[] best = null;
    for (int code = 0; code < Math.pow(3, rows); code++) {
      Reference reference = new Reference(model, triangles, Product.CORNER);
      int rest = code;
      for (Reference.Sides sides : reference.inequalities) {
        int ties = rest % 3;
        rest /= 3;
        ORDER.subList(0, ties).forEach(gauge -> reference.require(sides, gauge, 0, 0));
        reference.require(sides, ORDER.get(ties), ties == 2 ? 0 : 1e-4, Double.POSITIVE_INFINITY);
      }
      double[] optima = reference.optimize(ORDER).orElse(null);
      if (optima != null && (best == null || sign * compare(optima, best) > 0)) {
        best = optima;
      }
    }
    return best;
  }

  /** Small whole data make ties common. */
  private static FuzzyModel wholeModel(Random random) {
    ModelBuilder builder = FuzzyModel.builder();
    for (int row = 0; row < 4; row++) {
      Sum sum = Sum.empty();
      for (int variable = 0; variable < 3; variable++) {
        builder.integer("x" + variable).bounds("x" + variable, 0, 4);
        sum.plus(triangle(random, random.nextInt(3), 2), "x" + variable);
      }
      if (row == 0) {
        builder.maximize("z", sum);
      } else {
        builder.atMost("r" + row, sum, triangle(random, random.nextInt(2, 8), 8));
      }
    }
    return builder.build();
  }

  private static FuzzyNumber triangle(Random random, int mode, int spread) {
    return FuzzyNumber.lr(mode, mode, random.nextInt(spread), random.nextInt(spread));
  }

  private static boolean holds(Reference.Sides sides, List<FuzzyNumber> plan) {
    FuzzyNumber lesser = sides.lesser().at(plan);
    FuzzyNumber greater = sides.greater().at(plan);
    return compare(
            ORDER.stream().mapToDouble(gauge -> gauge.of(lesser)).toArray(),
            ORDER.stream().mapToDouble(gauge -> gauge.of(greater)).toArray())
        <= 0;
  }

  private static int compare(double[] first, double[] second) {
    for (int index = 0; index < first.length; index++) {
      if (Math.abs(first[index] - second[index]) > 1e-7) {
        return Double.compare(first[index], second[index]);
      }
    }
    return 0;
  }
}
