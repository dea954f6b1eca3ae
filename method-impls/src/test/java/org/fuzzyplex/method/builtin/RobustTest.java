package org.fuzzyplex.method.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.fuzzyplex.Choice;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.model.Variable.Kind;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;

class RobustTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final FuzzyModel SUPPLY =
      ModelFiles.parse("Minimize\n z: (1, 2, 5) x\nSubject To\n need: x >= (8, 10, 14)\nEnd");

  /** A unit costs 2.5 + 0.4 × 2.5 = 3.5. Necessity 0.5 asks for 12, and the worst need is 14. */
  @Test
  void protectsARowOnlyWhereThatIsCheaperThanThePenalty() {
    Result exposed = solve(SUPPLY, 0.4, 3, 0.5);
    assertThat(exposed.value("x")).isEqualTo(12);
    assertThat(exposed.objective().value()).isEqualTo(30);
    assertThat(exposed.figures().get("robustCost")).isCloseTo(48, within(1e-9));
    assertThat(exposed.constraint("need").necessity()).hasValue(0.5);
    Result covered = solve(SUPPLY, 0.4, 4, 0.5);
    assertThat(covered.value("x")).isEqualTo(14);
    assertThat(covered.constraint("need").slack()).isEqualTo(2);
    assertThat(covered.constraint("need").necessity()).hasValue(1);
  }

  @Test
  void ranksOnlyWhatIsFuzzyAndSaysWhereTheLevelIsIdle() {
    FuzzyModel model = ModelFiles.parse("Min\n3 x\nst\n0.01 x = 10\nbalance: y = (1, 2, 3)\nEnd");
    Settings settings = Settings.defaults().withMethod("robust:optimality=0:penalty=0");
    Result result = FUZZYPLEX.solve(model, settings.withRanking("thorani"));
    assertThat(result.objective().value()).isCloseTo(3000, within(1e-6));
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("changes nothing in balance"));
  }

  @Test
  void namesTheRowsThatConflict() {
    FuzzyModel tight =
        SUPPLY.toBuilder().require("cap", SUPPLY.variables().get(0).between(0, 11)).build();
    assertThat(solve(tight, 1, 1, 0.5).conflict()).containsExactly("need", "cap");
  }

  /** Signs, ranges and a shared parameter, against the formula evaluated on a grid of plans. */
  @Test
  void noPlanOnAGridIsBetterByTheFormula() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      FuzzyModel model = randomModel(random);
      double optimality = random.nextInt(3) / 2.0;
      double penalty = random.nextInt(3);
      double level = random.nextInt(5) / 4.0;
      Result result = solve(model, optimality, penalty, level);
      assertThat(result.warnings()).isEmpty();
      int sign = model.objectives().get(0).sense().sign();
      double found = sign * result.figures().get("robustCost");
      double[] plan = {result.value("x"), result.value("y")};
      assertThat(cost(model, plan, optimality, penalty, level)).isCloseTo(found, within(1e-7));
      for (int point = 0; point < 21 * 21; point++) {
        double[] other = {point / 21 * 0.5 - 5, point % 21 * 0.5 - 5};
        assertThat(cost(model, other, optimality, penalty, level)).isGreaterThan(found - 1e-7);
      }
    }
  }

  /** Returns the robust cost as a minimum, or infinity where a row lacks the necessity. */
  private static double cost(
      FuzzyModel model, double[] plan, double optimality, double penalty, double level) {
    int sign = model.objectives().get(0).sense().sign();
    FuzzyNumber value = model.objectives().get(0).expression().valueAt(plan).times(sign);
    double ranked = value.expectedInterval().midpoint();
    double cost = ranked + optimality * (value.d() - ranked);
    for (Constraint row : model.constraints()) {
      for (int side : new int[] {1, -1}) {
        Quantity bound = (side > 0 ? row.upperQuantity() : row.lowerQuantity()).orElseThrow();
        double excess =
            row.terms().quantityAt(plan).minus(bound).value().times(side).upperAt(1 - level);
        FuzzyNumber limit = bound.value().times(side);
        double shortfall = Math.max(0, excess + limit.lowerAt(1 - level) - limit.a());
        cost += excess > 1e-9 ? Double.POSITIVE_INFINITY : penalty * shortfall;
      }
    }
    return cost;
  }

  private static FuzzyModel randomModel(Random random) {
    ModelBuilder builder = FuzzyModel.builder();
    Variable x = builder.newVariable("x", Kind.CONTINUOUS, -5, 5);
    Variable y = builder.newVariable("y", Kind.CONTINUOUS, -5, 5);
    Parameter price = Parameter.of("price", near(1, random));
    Linear value = x.times(near(0, random)).plus(y.minus(x).times(price)).plus(near(3, random));
    builder.objective("z", random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE, value);
    Linear mixed = x.times(near(0, random)).plus(y.times(near(1, random)));
    builder.require("a", mixed.between(near(-8, random), near(8, random)));
    Quantity ceiling = price.times(0.5).plus(Quantity.of(near(9, random)));
    builder.require("b", x.plus(y).times(price).between(Quantity.of(near(-9, random)), ceiling));
    return builder.build();
  }

  private static FuzzyNumber near(double centre, Random random) {
    double mode = centre + 2 * random.nextDouble() - 1;
    return FuzzyNumber.lr(mode, mode + 0.25, random.nextDouble(), 2 * random.nextDouble());
  }

  private static Result solve(FuzzyModel model, double optimality, double penalty, double level) {
    Choice robust =
        Choice.of("robust")
            .with("optimality", optimality)
            .with("penalty", penalty)
            .with("level", level);
    return FUZZYPLEX.solve(model, Settings.defaults().withMethod(robust));
  }
}
