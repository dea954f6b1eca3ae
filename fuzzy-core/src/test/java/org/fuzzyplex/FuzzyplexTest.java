package org.fuzzyplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.EXAMPLES;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Uncertainty;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyplexTest {
  private static final FuzzyModel FURNITURE = ModelFiles.read(EXAMPLES.resolve("furniture.flp"));
  private static final Settings DEFAULTS = Settings.defaults();

  private record Custom(ToDoubleFunction<FuzzyNumber> formula) implements Ranking {
    @Override
    public double rank(FuzzyNumber number) {
      return formula.applyAsDouble(number);
    }

    @Override
    public Set<Axiom> axioms() {
      return Set.of();
    }

    @Override
    public String toString() {
      return "custom";
    }
  }

  private static Settings ranked(ToDoubleFunction<FuzzyNumber> formula) {
    return DEFAULTS.withRanking(new Custom(formula));
  }

  @Test
  void solvesTheFurnitureExampleWithoutRoundingNoise() {
    Result result = FUZZYPLEX.solve(FURNITURE);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value("tables")).isEqualTo(4);
    assertThat(result.value("desks")).isEqualTo(6);
    assertThat(result.objective().value()).isEqualTo(36);
    assertThat(result.objective().fuzzy()).isEqualTo(FuzzyNumber.triangle(33.6, 36, 38.4));
    ConstraintResult assembly = result.constraint("assembly");
    assertThat(List.of(assembly.activity(), assembly.slack())).containsExactly(16.0, 4.0);
    assertThat(assembly.necessity().orElseThrow()).isCloseTo(20 / 21.0, CLOSE);
    assertThat(result.constraint("polish").dual()).hasValue(1);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Max|x|st|x <= 2.5, ranking, simplex",
    "Max|x|st|x <= 2.5|General|x, ranking, simplex",
    "Max|x|st|x <= 2.5 tolerance 1, werners, simplex"
  })
  void choosesByTheModelAndNamesItsChoice(String text, String method, String solver) {
    Result result = solve(text, DEFAULTS);
    assertThat(result.method()).isEqualTo(method);
    assertThat(result.ranking()).contains("yager");
    assertThat(result.solver()).contains(solver);
  }

  @Test
  void refusesASolverThatWouldDropIntegrality() {
    assertThatThrownBy(() -> solve("Max|n|st|n <= 2.5|General|n", DEFAULTS.withSolver("glop")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("glop has no integer variables", "n must be whole");
  }

  @Test
  void takesARankingByInstanceAndKeepsCrispZeroAtZero() {
    Result result =
        solve("Max|(1, 2, 3) x + 0 y|st|x + 0 y <= (1, 2, 3)", ranked(number -> number.d() + 1));
    assertThat(result.ranking()).contains("custom");
    assertThat(result.objective().value()).isEqualTo(8);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("outside its support", "2 more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Max|z: (-3, -2, -1) x|st|r: x <= 1; the coefficient of x in z",
        "Max|z: x|st|r: x - y <= (1, 2, 3); the coefficient of y in r",
        "Max|z: x|st|r: x >= (-3, -2, 0); the right side in r",
        "Max|z: x|st|r: -1 <= x <= (1, 2, 3); the lower end in r",
        "Max|z: (1, 2, 3) x - 4|st|r: x <= 1; the constant in z"
      })
  void refusesAnyRankingThatTurnsASign(String text, String place) {
    for (Settings settings :
        List.of(ranked(n -> Math.abs(n.mode())), DEFAULTS.withRanking("thorani"))) {
      assertThatThrownBy(() -> solve(text, settings))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(place, "opposite sign", settings.ranking().orElseThrow());
    }
  }

  @Test
  void aNumberThatStraddlesZeroMayRankOnEitherSide() {
    assertThat(solve("Max|(-3, -2, 1) x|st|x <= 1", ranked(FuzzyNumber::d)).value("x")).isOne();
  }

  @Test
  void blamesABrokenRankingAndNamesTheEntry() {
    assertThatThrownBy(() -> FUZZYPLEX.solve(FURNITURE, ranked(number -> Double.NaN)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("custom", "in assembly", "NaN");
    assertThatThrownBy(() -> FUZZYPLEX.solve(FURNITURE, ranked(number -> number.points()[9])))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("custom", "in assembly", "OutOfBounds");
    assertThatThrownBy(
            () -> solve("Max|z: (1, 2, 3, 4, 6) x|st|x <= 1", DEFAULTS.withRanking("cog")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cog does not apply to the coefficient of x in z", "trapezoid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Max|x|st|r: x <= 1 tolerance 1 # ranking # yager # does not use the tolerance of r",
        "Max|z: (1, 2, 3, 4; 0.5) x|st|x <= 1 # ranking # yager # yager ignores the height",
        "Max|x|st|x <= (1, 2, 3, 4; 0.5) # chance # yager # chance ignores the height",
        "Max|x|st|x <= 1 # value-range # cog # does not use the ranking cog",
        "Max|x|st|x <= 1 # werners # yager # no row has a tolerance",
        "Min|(1, 2, 4) x|st|x >= -1|Bounds|x free # ranking # liou-wang:optimism=1 # x may be"
            + " negative"
      })
  void warnsOfWhatItLeavesOut(String text, String method, String ranking, String warning) {
    assertThat(solve(text, by(method).withRanking(ranking)).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(1, 2, 3) x <= 3; 1; 1",
        "(1, 2, 3) x <= 2.5; 1; 0.5",
        "(1, 2, 3) x <= 2; 1; 0",
        "(1, 2, 5) x <= (0, 1, 3); 0.6666667; 0",
        "(1, 2, 3) x >= (0, 0.5, 2); 1; 0.6",
        "(1, 2, 3) x <= (1, 2, 3) y; 0; 0",
        "(-3, -2, -1) y <= 2.75; 1; 0.75",
        "[1, 3] x <= 2; 1; 0",
        "(0, 3, 4, 5, 8) x <= 1.5; 0.25; 0",
        "(0, 3, 4, 5, 8) x <= 6.5; 1; 0.75",
        "1.5 <= (1, 2, 3) x <= 2.75; 1; 0.5",
        "0.1 x - 0.2 y <= 0.3; 1; 1"
      })
  void measuresEachInequalityAtThePlan(String row, double possibility, double necessity) {
    // So wide a tolerance lets the plan stand, whether or not the row holds.
    String text = "Max|(1, 2, 3) x + 0 y|st|r: " + row + " tolerance 100|Bounds|x = 1|y = -1";
    ConstraintResult result = solve(text, "verdegay:levels=0").levels().get(0).constraint("r");
    assertThat(result.possibility().orElseThrow()).isCloseTo(possibility, CLOSE);
    assertThat(result.necessity().orElseThrow()).isCloseTo(necessity, CLOSE);
  }

  @Test
  void measuresWhereTheSidesOfAnEqualityMeetAndNoCrispModel() {
    ConstraintResult equality = solve("Max|x|st|r: x = (0, 0, 4)", DEFAULTS).constraint("r");
    assertThat(equality.possibility()).hasValue(0.75);
    assertThat(equality.necessity()).hasValue(0);
    assertThat(solve("Max|x|st|r: x <= 2", DEFAULTS).constraint("r").possibility()).isEmpty();
  }

  @Test
  void explainsWhyThereIsNoPlan() {
    assertThat(solve("Max|n|st|2 n = 3|General|n", DEFAULTS).reason().orElseThrow())
        .contains("not with whole values");
    assertThat(solve("Max|x|st|band: (4, 5, 6) <= x <= (1, 2, 9)", DEFAULTS).conflict())
        .containsExactly("band");
    assertThat(solve("Max|z: x|st|x - y <= 1", DEFAULTS).reason())
        .contains("z improves without end as x grows");
    assertThat(solve("Max|a: x|Max|b: y|st|x <= 1", DEFAULTS).reason().orElseThrow())
        .contains("b improves without end", "best for a");
  }

  @Test
  void aMissingValueSaysWhy() {
    assertThatThrownBy(() -> FUZZYPLEX.solve(FURNITURE).value("table"))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("tables");
    assertThatThrownBy(() -> solve("Max|x|st|x <= -1", DEFAULTS).value("x"))
        .hasMessageContaining("infeasible");
    assertThatThrownBy(() -> FUZZYPLEX.solve(FURNITURE, by("jimenez")).objective())
        .hasMessageContaining("levels()");
  }

  @Test
  void threadsShareOneInstanceAndOneModel() {
    FuzzyModel model = Uncertainty.tolerance(FURNITURE, Tolerance.percent(10));
    List<String> methods = List.of("ranking", "werners", "tanaka", "chance");
    List<String> alone = methods.stream().map(method -> plan(FUZZYPLEX, model, method)).toList();
    Fuzzyplex fresh = Fuzzyplex.create();
    List<CompletableFuture<String>> shared =
        IntStream.range(0, 64)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> plan(fresh, model, methods.get(i % 4)),
                        task -> new Thread(task).start()))
            .toList();
    for (int i = 0; i < shared.size(); i++) {
      assertThat(shared.get(i).join()).isEqualTo(alone.get(i % 4));
    }
  }

  private static String plan(Fuzzyplex fuzzyplex, FuzzyModel model, String method) {
    Result result = fuzzyplex.solve(model, by(method));
    return result + " " + result.variables() + result.constraints() + result.warnings();
  }
}
