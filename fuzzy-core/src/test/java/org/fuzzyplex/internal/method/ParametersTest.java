package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;
import static org.fuzzyplex.number.FuzzyNumber.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A parameter is one quantity to every method, or the method refuses it. */
class ParametersTest {
  private static final String PRICE = "Parameters|price = (8, 10, 14)|";
  private static final String TRADE =
      PRICE + "Maximize|gain: price sold - price bought + 3 bought|st|sold <= 50|bought = 40";
  private static final String BUDGET =
      PRICE + "Maximize|bought|st|cash: price bought - price sold <= 100|sold <= 50";

  @Test
  void onlyTheDifferenceIsAtRisk() {
    Result result = FUZZYPLEX.solve(Solving.model(TRADE));
    assertThat(result.objective().fuzzy()).isEqualTo(triangle(200, 220, 260));
    assertThat(result.warnings()).isEmpty();
    Simulation draws = Simulation.of(result).orElseThrow();
    assertThat(draws.percentile(0)).isBetween(200.0, 203.0);
    assertThat(draws.percentile(100)).isBetween(255.0, 260.0);
  }

  @Test
  void necessityIsExactForANetWeight() {
    Result result = solve(BUDGET, "chance:level=1");
    assertThat(result.value("bought")).isCloseTo(50 + 100.0 / 14, CLOSE);
    assertThat(result.constraint("cash").necessity()).hasValue(1);
    assertThat(result.warnings()).isEmpty();
    assertThat(Simulation.of(result).orElseThrow().feasible()).isEqualTo(1);
  }

  @Test
  void aParameterOnBothSidesIsDrawnAndMeasuredOnce() {
    Result result = FUZZYPLEX.solve(Solving.model(PRICE + "Maximize|x|st|r: price x <= 3 price"));
    assertThat(result.constraint("r").necessity()).hasValue(1);
    assertThat(Simulation.of(result).orElseThrow().feasible()).isEqualTo(1);
  }

  @Test
  void rowsThatShareAParameterBreakTogether() {
    String text = "Parameters|d = [0, 2]|Minimize|x + y|st|a: x >= d|b: y >= d";
    Simulation draws = Simulation.of(FUZZYPLEX.solve(Solving.model(text))).orElseThrow();
    assertThat(draws.feasible()).isCloseTo(0.5, within(0.02));
    assertThat(draws.brokenRows().get("a")).isEqualTo(draws.brokenRows().get("b"));
  }

  @Test
  void possibilityIsExactWhereBoundsFixTheSign() {
    Result result =
        solve(BUDGET + "|Bounds|bought >= 50|sold <= 50", "chance:measure=possibility:level=0.5");
    assertThat(result.value("bought")).isCloseTo(50 + 100.0 / 9, CLOSE);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void expectedIntervalsNetAParameterFromTheLevelAtWhichThatIsLinear() {
    Result result = solve(BUDGET, "jimenez:levels=0.5,1");
    assertThat(result.levels().get(1).value("bought")).isCloseTo(50 + 100.0 / 12, CLOSE);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "jimenez:levels=0, ''",
    "chance:measure=possibility, ''",
    "kumar, |Fuzzy|bought sold",
    "fuzzy-simplex, ''"
  })
  void aMethodThatCannotBeExactRefusesTheParameter(String method, String section) {
    assertThatThrownBy(() -> solve(BUDGET + section, method))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parameter price", "cash");
  }

  @ParameterizedTest
  @CsvSource({
    "ranking, liou-wang:optimism=0",
    "ranking, cut:level=0:optimism=1",
    "rommelfanger:levels=0, yager"
  })
  void aGainThatNoPriceChangesIsTheSameUnderEveryReading(String method, String ranking) {
    String resale = PRICE + "Max|price sold - price bought + sold|st|sold - bought = 0|sold <= 100";
    Result result = solve(resale, by(method).withRanking(ranking));
    assertThat(first(result).objective().value()).isCloseTo(100, CLOSE);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aParameterThatIsUsedOnceNeedsNoWarning() {
    assertThat(solve(PRICE + "Maximize|price x|st|x <= 2", "value-range").warnings()).isEmpty();
  }

  /** A row holds with necessity p when it holds at every corner of the cuts at 1 − p. */
  @Test
  void necessityAgreesWithARowForEveryCorner() {
    int solved = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      double level = (1 + random.nextInt(4)) / 4.0;
      FuzzyModel model = randomModel(random);
      Result found = first(FUZZYPLEX.solve(model, by("chance:level=" + level)));
      Result expected = FUZZYPLEX.solve(corners(model, 1 - level));
      assertThat(found.status()).as("seed " + seed).isEqualTo(expected.status());
      if (found.status() == Status.OPTIMAL) {
        solved++;
        assertThat(found.objective().value()).isCloseTo(expected.objective().value(), CLOSE);
        for (ConstraintResult row : found.constraints()) {
          assertThat(row.necessity().orElse(1)).as("seed " + seed).isGreaterThan(level - 1e-6);
        }
      }
    }
    assertThat(solved).isGreaterThan(75);
  }

  private static FuzzyModel randomModel(Random random) {
    List<Parameter> parameters =
        List.of(
            Parameter.of("p", triangle(1, 2, 4)),
            Parameter.of("q", FuzzyNumber.trapezoid(-1, 0, 1, 3)));
    ModelBuilder builder = FuzzyModel.builder();
    parameters.forEach(builder::parameter);
    Sum costs = Sum.empty();
    for (int column = 0; column < 3; column++) {
      costs.plus(random.nextInt(7) - 3, "x" + column);
      builder.bounds("x" + column, -4 * random.nextInt(2), 5 * random.nextInt(3));
    }
    builder.maximize("z", costs);
    for (int row = 0; row < 3; row++) {
      Sum terms = Sum.empty();
      for (int column = 0; column < 3; column++) {
        terms.plus(entry(random, parameters, 0), "x" + column);
      }
      Quantity low = entry(random, parameters, -8);
      Quantity high = entry(random, parameters, 8);
      switch (random.nextInt(3)) {
        case 0 -> builder.atMost("r" + row, terms, high);
        case 1 -> builder.atLeast("r" + row, terms, low);
        default -> builder.between("r" + row, low, terms, high);
      }
    }
    return builder.build();
  }

  private static Quantity entry(Random random, List<Parameter> parameters, int around) {
    List<Quantity> parts = new ArrayList<>(List.of(Quantity.of(around + random.nextInt(5) - 2)));
    for (Parameter parameter : parameters) {
      parts.add(parameter.times(random.nextBoolean() ? 0 : random.nextInt(5) - 2));
    }
    return Quantity.sum(parts);
  }

  private static FuzzyModel corners(FuzzyModel model, double cut) {
    ModelBuilder builder = FuzzyModel.builder();
    model.variables().forEach(each -> builder.bounds(each.name(), each.lower(), each.upper()));
    Sum costs = Sum.empty();
    for (int column = 0; column < 3; column++) {
      costs.plus(model.objectives().get(0).expression().coefficient(column), "x" + column);
    }
    builder.maximize("z", costs);
    for (Constraint row : model.constraints()) {
      for (int each = 0; each < 4; each++) {
        int corner = each;
        Sum terms = Sum.empty();
        for (int column = 0; column < 3; column++) {
          terms.plus(at(row.terms().quantity(column), corner, cut), "x" + column);
        }
        String name = row.name() + "." + corner;
        row.upperQuantity()
            .ifPresent(bound -> builder.atMost(name + "u", terms, at(bound, corner, cut)));
        row.lowerQuantity()
            .ifPresent(bound -> builder.atLeast(name + "l", terms, at(bound, corner, cut)));
      }
    }
    return builder.build();
  }

  private static double at(Quantity entry, int corner, double cut) {
    double value = entry.literal().a();
    for (int index = 0; index < entry.parameterCount(); index++) {
      Parameter parameter = entry.parameter(index);
      boolean high = (corner & (parameter.name().equals("p") ? 1 : 2)) != 0;
      FuzzyNumber number = parameter.value();
      value += entry.factor(index) * (high ? number.upperAt(cut) : number.lowerAt(cut));
    }
    return value;
  }
}
