package org.fuzzyplex.internal.method.fullyfuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.refusal;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fuzzyplex.Settings;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSystemTest {
  @ParameterizedTest
  @CsvSource({"LR,5,5,1", "LR,8,4,1", "LR,5,5,-40", "LR,7,4,-40", "CORNER,5,5,1", "CORNER,6,5,-40"})
  void aSystemBuiltFromASolutionReturnsIt(Product product, int rows, int variables, int least) {
    for (int seed = 0; seed < 40; seed++) {
      assertReturnsItsPlan(new RandomModels(seed, variables, product), rows, least);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,-40"})
  void soDoesADenseSystemOf200By200(int seed, int least) {
    assertReturnsItsPlan(new RandomModels(seed, 200, Product.LR), 200, least);
  }

  @Test
  void withFewerEquationsTheSolutionGivesTheRightSides() {
    for (int seed = 0; seed < 40; seed++) {
      FuzzyModel model = new RandomModels(seed, 6, Product.LR).system(3, seed % 4 < 2 ? 1 : -40);
      Result result = Solves.FUZZYPLEX.solve(model);
      assertThat(result.warnings()).singleElement().asString().contains("system has many");
      for (Constraint row : model.constraints()) {
        FuzzyNumber left =
            RandomModels.valueOf(row.left(), RandomModels.planOf(result), Product.LR);
        assertPoints(left, row.right().constant());
      }
    }
  }

  @Test
  void theVerdictIsThatOfALinearProgram() {
    Map<Status, Integer> verdicts = new HashMap<>();
    for (int seed = 0; seed < 300; seed++) {
      FuzzyModel model = smallWholeSystem(new Random(seed * 31L));
      Status status = Solves.FUZZYPLEX.solve(model).status();
      assertThat(status)
          .as("seed %s", seed)
          .isEqualTo(solve(model, Solves.by("kumar:product=lr")).status());
      verdicts.merge(status, 1, Integer::sum);
    }
    assertThat(verdicts.values()).hasSize(2).allMatch(count -> count > 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a: (2, 1, 1)LR x = (8, 1, 1)LR; x the negative left spread -1.5",
        "a: (2, 0, 1)LR x = (8, 1, 1)LR; x the negative right spread -1.5",
        "a: [1, 4] x = [2, 4]; x a core that runs backwards, from 2 to 1",
        "a: x = (-1, 1, 2); x a support that reaches -1, below its bound of 0",
        "a: x = (1, 2, 5)|Bounds|x <= 4; x a support that reaches 5, above its bound of 4",
        "a: x = (1, 2, 5)|b: 2 n = 3|General|n; n the value 1.5, which is not whole",
        "a: (2, 0, 1)LR x = (2e9, 0, 999999000)LR; x the negative right spread -500",
        "a: x + y = (-1, 1, 2); many solutions, but in none",
        "a: x = (1, 2, 3)|b: 2 x = (2, 4, 7); in the right spread",
        "a: 0 x = 1; a cannot hold"
      })
  void eachWayOfFailingHasItsReason(String rows, String reason) {
    Result result = system(rows + "|Fuzzy|x" + (rows.contains("y") ? " y" : ""));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reason().orElseThrow()).contains(reason);
  }

  @Test
  void anInconsistentSystemNamesOnlyTheRowsInConflict() {
    Result result = system("a: x + y = (1, 2, 3)|b: w = 4|c: 2 x + 2 y = (2, 5, 6)|Fuzzy|x y w");
    assertThat(result.conflict()).containsExactly("a", "c");
    assertThat(result.reason().orElseThrow()).contains("inconsistent", "by 1 in the mode");
  }

  @Test
  void theSpreadsCanFixWhatTheCoresLeaveFree() {
    Result result = system("a: (1, 2, 3) x + (0, 2, 3) y = (1, 6, 9)");
    assertThat(List.of(result.value("x"), result.value("y"))).containsExactly(1.0, 2.0);
    assertThat(result.warnings()).singleElement().asString().contains("--fuzzy-variables");
    assertThat(result.solver()).isEmpty();
  }

  @Test
  void signsCanLeaveOneOfManySolutions() {
    Result result = system("a: x + y = 0|Fuzzy|x y");
    assertPoints(result, "x", "0");
    assertThat(result.warnings()).singleElement().asString().contains("only this one");
  }

  @Test
  void rowsOfVeryDifferentSizeAndDecimalsAreNoObstacle() {
    Result result =
        system("a: 1e9 x + 1e9 y = (3e8, 5e8, 5e8)|b: 1e-9 x = (1e-10, 3e-10, 3e-10)|Fuzzy|x y");
    assertPoints(result, "y", "0.2");
  }

  @Test
  void theStepsEndAtTheContradiction() {
    FuzzyModel model = Solves.model("Subject To|a: x + y = 2|b: 2 x + 2 y = 5|Fuzzy|x y");
    List<Step> steps = solve(model, Settings.defaults().withSteps(true)).steps();
    assertThat(steps).hasSize(2);
    assertThat(steps.get(1).table())
        .endsWith(List.of("1", "1", "1", "0"), List.of("2", "0", "0", "1"));
    assertThat(Solves.FUZZYPLEX.solve(model).steps()).isEmpty();
  }

  @Test
  void inequalitiesAreRefusedAndAnObjectiveIsWarnedOf() {
    assertThat(refusal("Subject To|cap: x <= 1|Fuzzy|x", Solves.by("linear-system")))
        .contains("cap", "kumar");
    assertThat(solve("Maximize|z: x|Subject To|a: x = 1|Fuzzy|x", "linear-system").warnings())
        .singleElement()
        .asString()
        .contains("ignores the objective z");
  }

  @Test
  void aTimeLimitEndsTheReduction() {
    FuzzyModel model = new RandomModels(1, 5, Product.LR).system(5, 1);
    Settings settings = Settings.defaults().withTimeLimit(Duration.ofNanos(1));
    assertThat(solve(model, settings).status()).isEqualTo(Status.LIMIT);
  }

  private static Result system(String rows) {
    return solve("Subject To|" + rows, "linear-system");
  }

  private static void assertReturnsItsPlan(RandomModels models, int rows, int least) {
    String method = "linear-system:product=" + models.product;
    Result result = solve(models.system(rows, least), Solves.by(method));
    assertThat(result.warnings()).isEmpty();
    for (int variable = 0; variable < models.plan.size(); variable++) {
      assertPoints(result, "x" + variable, models.plan.get(variable).toString());
    }
  }

  /** Coefficients from −1 to 2 make singular matrices common. */
  private static FuzzyModel smallWholeSystem(Random random) {
    ModelBuilder builder = FuzzyModel.builder().fuzzy("x0");
    int variables = random.nextInt(1, 4);
    for (int row = random.nextInt(1, 4); row > 0; row--) {
      Sum sum = Sum.empty();
      for (int variable = 0; variable < variables; variable++) {
        int mode = random.nextInt(-1, 3);
        sum.plus(FuzzyNumber.lr(mode, mode, random.nextInt(3) / 2, 0), "x" + variable);
      }
      int mode = random.nextInt(5);
      builder.equalTo(
          "r" + row, sum, FuzzyNumber.lr(mode, mode, random.nextInt(4), random.nextInt(2)));
    }
    return (variables > 1 ? builder.fuzzy("x1") : builder).build();
  }
}
