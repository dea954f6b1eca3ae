package org.fuzzyplex.internal.method.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method scenarios and the search for a safe share, against published and worked answers. */
class ScenariosTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  /** Birge and Louveaux's farmer. */
  private static final FuzzyModel FARM =
      observed(
          """
          Parameters
            w = 1
            c = 1
            b = 1
          Maximize
            profit: 170 sellW + 150 sellC + 36 sellB + 10 dumpB - 238 buyW - 210 buyC
              - 150 wheat - 230 corn - 260 beets
          Subject To
            land: wheat + corn + beets <= 500
            needW: w wheat + buyW - sellW >= 200
            needC: c corn + buyC - sellC >= 240
            needB: b beets - sellB - dumpB >= 0
            quota: sellB <= 6000
          Later
            sellW sellC sellB dumpB buyW buyC
          End
          """,
          Observations.of(
              List.of("w", "c", "b"), new double[][] {{3, 3.6, 24}, {2.5, 3, 20}, {2, 2.4, 16}}));

  private static final FuzzyModel KIOSK =
      model(
          "Maximize\n z: 10 sold - 4 ordered",
          "shelf: sold <= ordered",
          "market: sold <= [0, 200]",
          "Later\n sold");

  private static FuzzyModel model(String objective, String... rows) {
    return ModelFiles.parse(objective + "\nSubject To\n " + String.join("\n ", rows) + "\nEnd\n");
  }

  private static FuzzyModel observed(String text, Observations observations) {
    return ModelFiles.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        "model",
        ReadOptions.defaults().withObservations(observations));
  }

  private static Result solve(FuzzyModel model, String method) {
    return FUZZYPLEX.solve(model, Settings.defaults().withMethod(method));
  }

  @Test
  void theFarmerHasThePublishedPlanAndFigures() {
    Result result = solve(FARM, "scenarios");
    assertThat(result.objective().value()).isCloseTo(108_390, within(1e-6));
    assertThat(List.of(result.value("wheat"), result.value("corn"), result.value("beets")))
        .containsExactly(170.0, 80.0, 250.0);
    assertThat(result.value("sellW")).isCloseTo(225, within(1e-6));
    assertThat(result.figures().get("rankedPlan")).isCloseTo(107_240, within(1e-6));
    assertThat(result.figures().get("foresight")).isCloseTo(115_405.56, within(0.01));
    assertThat(result.constraint("land").dual().orElseThrow()).isCloseTo(275, within(1e-6));
    assertThat(solve(FARM, "ranking").objective().value()).isCloseTo(118_600, within(1e-6));
  }

  @Test
  void aTailIsPlannedForAndTheOtherDrawsStillDoTheirBest() {
    Result result = solve(FARM, "scenarios:tail=0.5");
    assertThat(result.figures().get("tail")).isCloseTo(77_033.33, within(0.01));
    assertThat(result.objective().value())
        .isCloseTo(result.figures().get("expected"), within(1e-6));
  }

  @Test
  void aKioskOrdersItsCriticalQuantile() {
    List<String> news = new ArrayList<>();
    Result result =
        FUZZYPLEX.solve(
            KIOSK, Settings.defaults().withMethod("scenarios:draws=2000").withProgress(news::add));
    assertThat(result.value("ordered")).isCloseTo(120, within(5.0));
    assertThat(result.figures().get("expected")).isCloseTo(360, within(15.0));
    assertThat(result.figures().get("foresight")).isCloseTo(600, within(15.0));
    assertThat(news).anyMatch(line -> line.endsWith("10000 of 10000 draws judged"));
  }

  @Test
  void aStartFromFewDrawsChangesNoOptimum() {
    Settings settings = Settings.defaults().withMethod("scenarios:draws=2000");
    List<String> rows = new ArrayList<>();
    IntStream.range(0, 6)
        .forEach(town -> rows.add("r%d: room + y%d >= [0, %d]".formatted(town, town, 10 + town)));
    rows.add("Later\n y0 y1 y2 y3 y4 y5");
    FuzzyModel model =
        model("Minimize\n z: 2 room + y0 + y1 + y2 + y3 + y4 + y5", rows.toArray(String[]::new));
    assertThat(FUZZYPLEX.solve(model, settings).objective().value())
        .isCloseTo(
            FUZZYPLEX.solve(FUZZYPLEX.crispModel(model, settings)).objective().value(),
            within(1e-7));
  }

  @Test
  void aRuleSeesOnlyItsOwnData() {
    FuzzyModel model =
        model(
            "Parameters\n d = [0, 10]\n e = [0, 1]\nMinimize\n z: x + s",
            "r: x - s = d + e",
            "Later\n s\n x after d");
    Result result = solve(model, "scenarios:draws=1000");
    Quantity rule = result.variable("x").rule().orElseThrow();
    assertThat(rule.parameterCount()).isEqualTo(1);
    assertThat(rule.parameter(0).name()).isEqualTo("d");
    assertThat(rule.factor(0)).isCloseTo(1, within(0.01));
    assertThat(rule.literal().a()).isCloseTo(1, within(0.03));
    assertThat(result.figures().get("feasible")).isGreaterThan(0.99);
  }

  @Test
  void wholeVariablesMayWaitAndObservationsHaveWeights() {
    FuzzyModel model =
        observed(
            "Parameters\n"
                + " d = 0\n"
                + "Minimize\n"
                + " z: 3 own + 5 hired\n"
                + "Subject To\n"
                + " r: 10 own + 10 hired >= d\n"
                + "General\n"
                + " own hired\n"
                + "Later\n"
                + " hired\n"
                + "End\n",
            Observations.of(
                List.of("d"), new double[][] {{5}, {15}, {35}}, new double[] {1, 2, 1}));
    Result result = solve(model, "scenarios");
    assertThat(result.value("own")).isEqualTo(2);
    assertThat(result.value("hired")).isEqualTo(0.5);
    assertThat(result.objective().value()).isCloseTo(8.5, within(1e-9));
  }

  @Test
  void itTakesACompromise() {
    FuzzyModel model =
        model(
            "Maximize\n sales: sold\nMinimize\n outlay: ordered",
            "shelf: sold <= ordered",
            "market: sold <= [0, 200]",
            "Later\n sold");
    Result result =
        FUZZYPLEX.solve(
            model, Settings.defaults().withMethod("scenarios:draws=500").withCompromise("max-min"));
    // With u the order over 200, the memberships are 2u − u² and 1 − u.
    assertThat(result.satisfaction().orElseThrow()).isCloseTo((Math.sqrt(5) - 1) / 2, within(0.02));
  }

  @Test
  void tooManyDrawsAreRefusedWithTheMostThatFit() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> solve(KIOSK, "scenarios:draws=2000000000"))
        .withMessageContaining("scenarios:draws=500000");
  }

  @Test
  void anEqualityThatNothingAbsorbsIsRefused() {
    FuzzyModel model = model("Minimize\n z: make", "week: make - stock = (80, 100, 120)");
    for (String method : List.of("scenarios", "chance:feasible=0.9")) {
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> solve(model, method))
          .withMessageContainingAll("week", "--later stock");
    }
  }

  @Test
  void theTrueShareIsAtLeastTheOneAskedFor() {
    FuzzyModel model = model("Minimize\n z: x", "r: x >= [0, 1]");
    for (String method : List.of("chance", "scenarios")) {
      for (double share : new double[] {0.5, 0.8, 0.95, 0.999}) {
        Result result =
            solve(
                model(
                    method.equals("chance") ? "Minimize\n z: x" : "Maximize\n z: -x",
                    "r: x >= (-1, 0, 1)"),
                method + ":feasible=" + share);
        double x = result.value("x");
        double truth =
            x == 0 ? 0.5 : 1 - (1 - Math.abs(x) + Math.abs(x) * Math.log(Math.abs(x))) / 2;
        assertThat(truth).as("%s at %s", method, share).isBetween(share, share + 0.02);
        assertThat(result.figures().get("feasible"))
            .isGreaterThanOrEqualTo(share)
            .isEqualTo(Simulation.of(result).orElseThrow().feasible());
      }
    }
    assertThat(solve(model, "scenarios:feasible=1").value("x")).isEqualTo(1);
  }

  @Test
  void riskGoesWhereSafetyIsDear() {
    FuzzyModel model =
        model("Minimize\n z: 20 x + y", "a: x >= (10, 20, 50)", "b: y >= (50, 100, 130)");
    Result uneven = solve(model, "scenarios:feasible=0.9");
    assertThat(uneven.objective().value())
        .isBetween(843.0, 860.0)
        .isLessThan(solve(model, "chance:feasible=0.9").objective().value() - 20);
    assertThat(uneven.figures().get("feasible")).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void chanceGoesOnWhereOnlyAnUnevenPlanIsSafeEnough() {
    // x alone holds in 92% of draws at most, so equal risks would give 85%.
    FuzzyModel model =
        model("Minimize\n z: x + y", "a: x >= (-1, 0, 1)", "b: y >= (-1, 0, 1)", "cap: x <= 0.49");
    Result result = solve(model, "chance:feasible=0.9");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.figures().get("feasible")).isGreaterThanOrEqualTo(0.9);
    Result none = solve(model, "chance:feasible=0.95");
    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.figures().get("feasible")).isCloseTo(0.92, within(0.01));
  }

  @Test
  void aShareOfObservationsIsMetExactly() {
    FuzzyModel model =
        observed(
            "Parameters\n d = 0\nMinimize\n z: x\nSubject To\n r: x >= d\nEnd\n",
            Observations.of(
                List.of("d"),
                IntStream.rangeClosed(1, 20)
                    .mapToObj(d -> new double[] {d * d})
                    .toArray(double[][]::new)));
    Result result = solve(model, "scenarios:feasible=0.9");
    assertThat(result.value("x")).isEqualTo(18 * 18);
    assertThat(result.figures()).containsEntry("feasible", 0.9);
  }

  /** One van holds 100 and the next costs far more, so the share decides how many there are. */
  @ParameterizedTest
  @CsvSource({"90, 0.8, 1", "105, 0.8, 1", "105, 0.99, 2", "160, 0.8, 2"})
  void wholeVansAreBoughtOnlyAsFarAsTheShareNeeds(double most, double share, int vans) {
    FuzzyModel model =
        model(
            "Minimize\n z: 500 vans + carried",
            "room: carried <= 100 vans",
            "need: carried >= [60, %s]".formatted(most),
            "General\n vans",
            "Later\n carried");
    Result result = solve(model, "scenarios:feasible=" + share);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value("vans")).isEqualTo(vans);
    assertThat(result.figures().get("feasible"))
        .isCloseTo(Math.min(1, (100 * vans - 60) / (most - 60)), within(0.01));
  }

  @Test
  void aRowsActivityAgreesWithTheMeansOfThePlan() {
    FuzzyModel model =
        model("Minimize\n z: 5 make + stock", "week: make - stock = [80, 120]", "Later\n stock");
    for (String method : List.of("scenarios", "scenarios:feasible=0.9")) {
      Result result = solve(model, method);
      assertThat(result.constraint("week").activity())
          .isCloseTo(result.value("make") - result.value("stock"), within(1e-6))
          .isCloseTo(100, within(3.0));
    }
  }

  @Test
  void aRowOfProductsHasTheNecessityThatItWasPlannedFor() {
    FuzzyModel model =
        model(
            "Parameters\n market = (0.8, 1, 1.2)\n need = (80, 100, 120)\nMinimize\n z: size",
            "r: size >= market * need");
    Result result = solve(model, "chance:level=0.3");
    assertThat(result.value("size")).isCloseTo(1.06 * 106, within(1e-6));
    assertThat(result.constraint("r").necessity().orElseThrow()).isCloseTo(0.3, within(1e-6));
  }

  @Test
  void aRuleMaySeeAQuantityThatIsNeitherUsedNorObserved() {
    FuzzyModel model =
        observed(
            "Parameters\n d = 0\n news = [0, 1]\nMinimize\n z: x\nSubject To\n r: x >= d\nLater\n x after d news\nEnd\n",
            Observations.of(List.of("d"), new double[][] {{10}, {30}}));
    assertThat(solve(model, "scenarios").figures().get("expected")).isCloseTo(20, within(0.5));
  }

  @Test
  void theMeanOfARuleGivesNoNecessity() {
    FuzzyModel model =
        model(
            "Parameters\n d = [0, 10]\nMinimize\n z: x + y",
            "r: x >= d",
            "s: y >= 1",
            "Later\n x after d");
    Plan plan = Comparer.using(FUZZYPLEX).withMethods("scenarios").compare(model).plans().get(0);
    assertThat(plan.result().constraint("r").necessity()).isEmpty();
    assertThat(plan.result().constraint("s").necessity()).hasValue(1);
    assertThat(plan.necessity()).isEmpty();
    assertThat(plan.safety()).hasValue(1);
  }

  @Test
  void aHighShareTakesMoreDrawsWhereWholeVariablesWait() {
    List<String> rows = new ArrayList<>();
    IntStream.range(0, 8).forEach(shop -> rows.add("r%1$d: x%1$d >= [0, 1]".formatted(shop)));
    rows.addAll(List.of("van: vans >= 0.5", "General\n vans", "Later\n vans"));
    IntStream.range(0, 30).forEach(spare -> rows.add(0, "s%d: vans <= 9".formatted(spare)));
    FuzzyModel model =
        model(
            "Minimize\n z: vans + x0 + x1 + x2 + x3 + x4 + x5 + x6 + x7",
            rows.toArray(String[]::new));
    Result result = solve(model, "scenarios:feasible=0.96");
    double truth =
        IntStream.range(0, 8)
            .mapToDouble(shop -> result.value("x" + shop))
            .reduce(1, (a, b) -> a * b);
    assertThat(truth).isBetween(0.96, 0.99);
  }
}
