package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.List;
import org.fuzzyplex.Settings;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Sensitivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slope is what the optimum really does when the model's text is changed a little. */
class TrueSlopesTest {
  private static final double SHIFT = 1e-4;
  private static final List<String> NAMES = List.of("p", "q", "r", "s");
  private static final double[][] POINTS = {{8, 10, 14}, {0.8, 1, 1.3}, {90, 100, 125}, {1, 2, 4}};
  private static final String PLAIN =
      "Max|z: p x + 2 p y - s y|st|a: q x + 3 y <= r + 5|b: x + s <= 0.4 r + s y";

  private static String model(String rows, int shifted, double shift) {
    StringBuilder text = new StringBuilder("Parameters|");
    for (int index = 0; index < NAMES.size(); index++) {
      double[] at = POINTS[index];
      double by = index == shifted ? shift : 0;
      text.append(
          NAMES.get(index)
              + " = "
              + FuzzyNumber.triangle(at[0] + by, at[1] + by, at[2] + by)
              + "|");
    }
    return text + rows;
  }

  private static void assertTrueSlopes(String rows, Settings settings) {
    Result result = first(solve(model(rows, -1, 0), settings.withSensitivity(true)));
    assertThat(result.sensitivity()).extracting(Sensitivity::name).hasSameElementsAs(NAMES);
    assertThat(result.sensitivity()).anyMatch(each -> each.slope() != 0);
    for (Sensitivity each : result.sensitivity()) {
      int index = NAMES.indexOf(each.name());
      double above = first(solve(model(rows, index, SHIFT), settings)).objective().value();
      double below = first(solve(model(rows, index, -SHIFT), settings)).objective().value();
      double slope = (above - below) / (2 * SHIFT);
      assertThat(each.slope())
          .as(each.name())
          .isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ranking, yager",
    "ranking, component-mean",
    "ranking, thorani",
    "ranking, liou-wang:optimism=0.9",
    "chance:level=0.8, component-mean",
    "chance:level=0.8:budget=1.5, yager",
    "jimenez:levels=0.7, yager",
    "rommelfanger:levels=0.5, yager"
  })
  void underEveryRankingAndReading(String method, String ranking) {
    assertTrueSlopes(PLAIN, by(method).withRanking(ranking));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranking", "chance:level=0.6"})
  void throughTheFactorsOfAProduct(String method) {
    assertTrueSlopes("Max|z: p * q * x + s y|st|a: q * s * x + y <= r|b: y <= 3 p", by(method));
  }

  @ParameterizedTest
  @ValueSource(strings = {"werners", "tanaka", "verdegay:levels=0.5"})
  void whereRowsGiveWay(String method) {
    assertTrueSlopes(PLAIN + " tolerance 20%", by(method));
  }

  @Test
  void ofACompromise() {
    assertTrueSlopes(
        PLAIN.replace("|st|", "|Min|w: x + 5 y|st|"), by("ranking").withCompromise("max-min"));
  }

  /** Reads the rows by their modes, with both sides doubled. */
  private static FuzzyModel doubled(MethodContext context, double level) {
    FuzzyModel model = context.model();
    ModelBuilder crisp = FuzzyModel.builder();
    crisp.maximize(
        "z", model.linear(model.objectives().get(0).expression()).defuzzified(FuzzyNumber::mode));
    for (Constraint row : model.constraints()) {
      Linear left = model.linear(row.terms()).defuzzified(FuzzyNumber::mode);
      crisp.require(row.name(), left.times(2).atMost(2 * row.upper().orElseThrow().mode()));
    }
    return crisp.build();
  }

  @Test
  void ofAPluginThatScalesItsRows() {
    String rows = "Max|z: p x + s y|st|a: q x <= r|b: y <= 7";
    Settings reading =
        Settings.defaults().withMethod(Method.of(TrueSlopesTest::doubled, Levels.at(1)));
    assertTrueSlopes(rows, reading);
    assertTrueSlopes(
        rows,
        Settings.defaults()
            .withMethod(context -> context.report(context.solve(doubled(context, 1)))));
    Result result = solve(model(rows, -1, 0), reading);
    assertThat(result.constraint("a").dual()).hasValue(10);
    assertThat(result.constraint("b").dual()).hasValue(2);
  }
}
