package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import org.fuzzyplex.Settings;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slopes and reduced costs, against the optimum of a model that is shifted a little. */
class SensitivityTest {
  private static final Settings ASKED = Settings.defaults().withSensitivity(true);
  private static final double STEP = 1e-5;

  @ParameterizedTest
  @ValueSource(strings = {"ranking", "chance:level=0.8", "jimenez:levels=0.7", "verdegay:levels=1"})
  void aSlopeIsTheOptimumsChange(String method) {
    Settings settings = by(method).withSensitivity(true);
    int moving = 0;
    for (int seed = 0; seed < 40; seed++) {
      Result result = first(solve(randomModel(seed, 0), settings));
      if (result.status() == Status.OPTIMAL) {
        double up = first(solve(randomModel(seed, STEP), settings)).objective().value();
        double down = first(solve(randomModel(seed, -STEP), settings)).objective().value();
        double slope = named(result, "p").slope();
        assertThat(slope).as("seed " + seed).isCloseTo((up - down) / (2 * STEP), within(1e-3));
        assertThat(result.sensitivity())
            .isSortedAccordingTo(Comparator.comparing(Sensitivity::swing).reversed());
        moving += slope != 0 ? 1 : 0;
      }
    }
    assertThat(moving).isGreaterThan(20);
  }

  /** The parameter p stands in costs, in coefficients of both signs, and in each kind of bound. */
  private static String randomModel(int seed, double shift) {
    Object[] values = new Random(seed).doubles(15, 0.5, 2).boxed().toArray();
    String rows =
        "|%f p x - %f y + %f z - p y + p|st|a: %f p x - p y + %f z <= %f p + 6"
            + "|b: %f p <= %f x + %f y + z <= 9 + %f p|c: %f x + %f p z >= %f p - 2"
            + "|d: %f y - z = %f p - 1|Bounds|x <= 7|y <= 7|z <= 7";
    return "Parameters|p = (%s, %s, %s)|".formatted(0.9 + shift, 1 + shift, 1.3 + shift)
        + (seed % 2 == 0 ? "Maximize" : "Minimize")
        + String.format(Locale.ROOT, rows, values);
  }

  private static Sensitivity named(Result result, String name) {
    return result.sensitivity().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void literalsAreNamedByTheirEntries() {
    String text =
        "Maximize|z: [2, 4] x - y + [0, 1]|st|a: [1, 3] x <= [6, 10]|b: [0, 2] <= y <= [5, 9]";
    assertThat(solve(text, ASKED).sensitivity())
        .extracting(Sensitivity::name, Sensitivity::slope, Sensitivity::swing)
        .containsExactly(
            tuple("a/x", -6.0, 12.0),
            tuple("z/x", 4.0, 8.0),
            tuple("a/rhs", 1.5, 6.0),
            tuple("b/lower", -1.0, 2.0),
            tuple("z/constant", 1.0, 1.0),
            tuple("b/upper", 0.0, 0.0));
    assertThat(solve(text, Settings.defaults()).sensitivity()).isEmpty();
  }

  @Test
  void integerVariablesAreHeld() {
    String text =
        "Parameters|d = [6, 8]|fee = [9, 11]|Minimize|2 x + fee open|st|x >= d|x <= 100"
            + " open|Binary|open";
    Result result = solve(text, ASKED);
    assertThat(named(result, "d").slope()).isCloseTo(2, CLOSE);
    assertThat(named(result, "fee").slope()).isCloseTo(1, CLOSE);
    assertThat(result.variable("x").reducedCost()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Maximize|x|st|x <= 2; has no fuzzy number",
        "Maximize|x|st|x <= (1, 2, 3)|Fuzzy|x; needs crisp variables",
        "Subject To|x <= (1, 2, 3); needs an objective"
      })
  void aWarningSaysWhyThereIsNone(String text, String cause) {
    Result result = solve(text, ASKED);
    assertThat(result.sensitivity()).isEmpty();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains(cause));
  }

  @Test
  void aFrontHasNoSlopes() {
    String text = "Maximize|a: x|Maximize|b: y|st|x + y <= (1, 2, 3)";
    assertThat(solve(text, ASKED.withCompromise("pareto")).warnings())
        .anyMatch(warning -> warning.contains("one proved optimum"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranking", "fuzzy-simplex", "ranking:fuzziness=1", "chance:level=1"})
  void aReducedCostIsTheChangePerUnitOfAVariableAtABound(String method) {
    Result most = first(solve("Maximize|3 x + 2 y + 5 z|st|x + y + z <= 4|Bounds|z <= 1", method));
    assertThat(most.variable("x").reducedCost()).hasValue(0);
    assertThat(most.variable("y").reducedCost()).hasValue(-1);
    assertThat(most.variable("z").reducedCost()).hasValue(2);
    Result least = first(solve("Minimize|3 x + 2 y|st|x + y >= 4", method));
    assertThat(least.variable("x").reducedCost()).hasValue(1);
  }
}
