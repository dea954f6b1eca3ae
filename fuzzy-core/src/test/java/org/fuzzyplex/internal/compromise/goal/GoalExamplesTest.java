package org.fuzzyplex.internal.compromise.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Warning;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compromises on models that can be solved by hand, and what is said when there is none. */
class GoalExamplesTest {
  /** The example of Zimmermann (1978). */
  private static final String TRADE =
      """
      Maximize
        z1: -x1 + 2 x2
      Maximize
        z2: 2 x1 + x2
      Subject To
        r1: -x1 + 3 x2 <= 21
        r2: x1 + 3 x2 <= 27
        r3: 4 x1 + 3 x2 <= 45
        r4: 3 x1 + x2 <= 30
      End
      """;

  private static final String ROWS_ALONE =
      """
      Subject To
        jam_goal: jam >= 20 tolerance 20
        juice_goal: juice >= 20 tolerance 20
        cider_goal: cider >= 20 tolerance 20
        kettle: jam + juice <= 20
        press: cider <= 18
      End
      """;

  private static final String ENDLESS =
      "Maximize\n sales: x\nMinimize\n waste: w\nSubject To\n r: w - x >= 0\nEnd";
  private static final String ONE_RISK =
      "Minimize\n cost: stock\nSubject To\n need: stock >= (100, 100, 200)\nEnd";

  /** Its objectives conflict only above a necessity of 0.75. */
  private static final String TIGHTENING =
      "Max\n a: x\nMax\n b: y\nst\n r: x + y <= (4, 12, 14)\nBounds\n x <= 3\n y <= 3\nEnd";

  private static final Settings MAX_MIN = Settings.defaults().withCompromise("max-min");

  private static Result solve(String model, Settings settings) {
    return Fuzzyplex.create().solve(ModelFiles.parse(model), settings);
  }

  private static Settings method(String spec) {
    return Settings.defaults().withMethod(spec);
  }

  @Test
  void maxMinGivesEachGoalWithItsRange() {
    Result result = solve(TRADE, MAX_MIN.withWeight("z1", 3));
    assertThat(result.compromise()).contains("max-min");
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(23.0 / 31, within(1e-9));
    assertThat(result.goals()).extracting(GoalResult::worst).containsExactly(-3.0, 7.0);
    assertThat(result.goals()).extracting(GoalResult::best).containsExactly(14.0, 21.0);
    assertThat(result.goals()).extracting(GoalResult::weight).containsExactly(0.75, 0.25);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aConstantMovesTheRangeAndNotThePlan() {
    Result result =
        solve(TRADE.replace("2 x1 + x2", "2 x1 + x2 + 1000"), MAX_MIN.withGoal("z2", 1007, 1021));
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(23.0 / 31, within(1e-9));
    assertThat(result.goals().get(1).best()).isEqualTo(1021);
  }

  @Test
  void modestGoalsLeaveNoGainUnused() {
    Result result = solve(TRADE, MAX_MIN.withGoal("z1", 0, 2).withGoal("z2", 5, 14));
    assertThat(result.objectives()).extracting(ObjectiveResult::value).containsExactly(13.0, 14.0);
  }

  @Test
  void theFrontIsGivenByItsCorners() {
    Result result = solve(TRADE, Settings.defaults().withCompromise("pareto"));
    assertThat(result.front())
        .extracting(plan -> plan.objective().value())
        .containsExactly(14.0, 13.0, 8.0, -3.0);
    assertThatThrownBy(result::objective).hasMessageContaining("front()");
  }

  @ParameterizedTest
  @CsvSource({
    "werners,",
    "zimmermann,",
    "tanaka,",
    "ranking,max-min",
    "jimenez:levels=1,max-min",
    "chance,max-min"
  })
  void rowsAloneAreGoals(String method, String compromise) {
    Result whole =
        solve(
            ROWS_ALONE,
            compromise == null ? method(method) : method(method).withCompromise(compromise));
    Result result = whole.levels().isEmpty() ? whole : whole.levels().get(0);
    assertThat(result.goals()).extracting(GoalResult::membership).containsExactly(0.5, 0.5, 0.9);
    assertThat(result.value("cider")).isEqualTo(18);
  }

  @Test
  void anEqualityGivesWayOnEitherSide() {
    Result result =
        solve("Subject To\n a: x = 10 tolerance 4\n b: x = 16 tolerance 8\nEnd", MAX_MIN);
    assertThat(result.value("x")).isEqualTo(12);
    assertThat(result.goals()).extracting(GoalResult::worst).containsExactly(14.0, 8.0);
  }

  @Test
  void theLevelOfVerdegayFixesTheRows() {
    String model = "Maximize\n a: x\nMaximize\n b: y\nSubject To\n r: x + y <= 10 tolerance 4\nEnd";
    Result result = solve(model, MAX_MIN.withMethod("verdegay:levels=0,0.5"));
    assertThat(result.levels()).extracting(level -> level.value("x")).containsExactly(7.0, 6.0);
    assertThat(result.levels().get(0).goals()).hasSize(2);
  }

  @Test
  void fuzzyVariablesTakeACompromise() {
    String model =
        "Maximize\n a: x\nMaximize\n b: y\nSubject To\n r: x + y <= (8, 10, 16)\nFuzzy\n x y\nEnd";
    Result result = solve(model, MAX_MIN);
    assertThat(result.method()).isEqualTo("kumar");
    assertThat(result.goals()).extracting(GoalResult::value).containsExactly(5.5, 5.5);
    assertThat(solve(model, Settings.defaults().withCompromise("pareto")).front()).hasSize(2);
    Result tolerant = solve(model.replace("16)", "16) tolerance 11"), MAX_MIN);
    assertThat(tolerant.satisfaction().orElseThrow()).isCloseTo(0.4, within(1e-9));
  }

  @Test
  void anUnboundedObjectiveAsksForAGoal() {
    Result result = solve(ENDLESS, MAX_MIN);
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.reason().orElseThrow())
        .contains("sales improves without end", "--goal sales=");
    assertThat(solve(ENDLESS, MAX_MIN.withGoal("sales", 0, 10)).value("x")).isEqualTo(5);
  }

  @Test
  void aGainWithoutEndAtNoCostIsAWarning() {
    Result result =
        solve(ENDLESS.replace("w - x >= 0", "w >= 1"), MAX_MIN.withGoal("sales", 0, 10));
    assertThat(result.satisfaction()).hasValue(1);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.startsWith("sales can still improve"));
  }

  @Test
  void goalsOutOfReachAreExplained() {
    assertThat(solve(TRADE, MAX_MIN.withGoal("z1", 15, 20)).reason().orElseThrow())
        .contains("z1 of at least 15", "gives is 14");
    Result together = solve(TRADE, MAX_MIN.withGoal("z1", 13, 14).withGoal("z2", 20, 21));
    assertThat(together.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(together.reason().orElseThrow()).contains("together", "z2 of at least 20");
  }

  @Test
  void rowsInConflictAreNotBlamedOnTheGoals() {
    Result result =
        solve(
            TRADE.replace("End", " r5: x1 >= 11\nEnd"),
            MAX_MIN.withGoal("z1", 0, 1).withGoal("z2", 0, 1));
    assertThat(result.conflict()).contains("r5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-min", "pareto"})
  void objectivesThatAgreeAreSaidTo(String compromise) {
    Result result =
        solve(
            TRADE.replace("2 x1 + x2", "x2 - x1"), Settings.defaults().withCompromise(compromise));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("z1 and z2 do not conflict");
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-min", "pareto"})
  void aWarningBelongsToTheLevelsThatItIsTrueOf(String compromise) {
    assertThat(
            solve(TIGHTENING, method("chance:levels=0,0.5,1").withCompromise(compromise))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("at levels 0 and 0.5, a and b do not conflict");
    assertThat(
            solve(TIGHTENING, method("chance:levels=0,0.5").withCompromise(compromise)).warnings())
        .singleElement()
        .asString()
        .startsWith("a and b do not conflict");
  }

  @Test
  void aLevelThatWasOnlyTriedLeavesNoWarning() {
    Result result = solve(TIGHTENING, MAX_MIN.withMethod("chance:feasible=0.999"));
    assertThat(result.satisfaction().orElseThrow()).isLessThan(1);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e8, 1e9})
  void aLargeFixedCostHidesNoTradeOff(double fixed) {
    String model =
        "Min\n cost: %s site + 10 x + 20 y\nMin\n co2: 5 x + y\nst\n r: x + y >= 5\n s: site >= 1\nEnd"
            .formatted(fixed);
    assertThat(solve(model, MAX_MIN).satisfaction().orElseThrow()).isCloseTo(0.5, within(1e-6));
    assertThat(
            solve(model.replace("End", "General\n x y\nEnd"), MAX_MIN.withCompromise("pareto"))
                .front())
        .extracting(plan -> plan.value("x"))
        .containsExactly(5.0, 4.0, 3.0, 2.0, 1.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-min", "pareto:points=3"})
  void aGapThatIsUsedIsAWarning(String compromise) {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<String> sum =
        () ->
            IntStream.range(0, 14)
                .mapToObj(item -> random.nextInt(100, 1000) + " x" + item)
                .collect(Collectors.joining(" + "));
    String model =
        "Max\n a: %s\nMax\n b: %s\nst\n %s <= 3000\n %s <= 3000\nBinary\n %s\nEnd"
            .formatted(
                sum.get(),
                sum.get(),
                sum.get(),
                sum.get(),
                sum.get().replaceAll("\\b\\d+ |\\+", ""));
    Settings exact = MAX_MIN.withCompromise(compromise).withSolver("simplex");
    assertThat(solve(model, exact).warnings()).isEmpty();
    assertThat(solve(model, exact.withGap(0.5)).warnings())
        .anyMatch(warning -> warning.contains("only to the gap"));
  }

  @Test
  void aSingleGoalIsSaidToBeAlone() {
    assertThat(solve(ONE_RISK, MAX_MIN).warnings())
        .containsExactly("cost is the only goal, so it is held at its best");
  }

  @Test
  void rowsThatNeedTheirTolerancesAreSaidTo() {
    String model = "Max\n z: x\nst\n a: x <= 10 tolerance 4\n b: x >= 11\nEnd";
    assertThat(solve(model, MAX_MIN).warnings())
        .singleElement()
        .asString()
        .startsWith("the rows cannot hold without their tolerances")
        .endsWith("0.75");
  }

  @Test
  void aStopDuringThePayoffTableKeepsItsPlansAndSaysWhatTheyAre() {
    Result one = stoppedAtSecondObjective(MAX_MIN);
    assertThat(one.status()).isEqualTo(Status.LIMIT);
    assertThat(one.reason().orElseThrow()).contains("payoff table", "no compromise");
    assertThat(one.objective().value()).isEqualTo(14);
    Result many = stoppedAtSecondObjective(MAX_MIN.withCompromise("pareto"));
    assertThat(many.status()).isEqualTo(Status.LIMIT);
    assertThat(many.front()).extracting(plan -> plan.objective().value()).containsExactly(14.0);
  }

  private static Result stoppedAtSecondObjective(Settings settings) {
    try {
      return solve(
          TRADE,
          settings.withProgress(
              news -> {
                if (news.endsWith("z2")) {
                  Thread.currentThread().interrupt();
                }
              }));
    } finally {
      Thread.interrupted();
    }
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(MAX_MIN.withWeight("zl", 2), "did you mean z1"),
        Arguments.of(MAX_MIN.withWeight("r1", 2), "no objective or row with a tolerance"),
        Arguments.of(
            MAX_MIN.withWeight("z1", 0).withWeight("z2", 0), "every goal has the weight 0"),
        Arguments.of(MAX_MIN.withGoal("z1", 14, 0), "z1 is maximised"),
        Arguments.of(MAX_MIN.withMethod("werners"), "werners does not take the compromise max-min"),
        Arguments.of(MAX_MIN.withMethod("rommelfanger"), "rommelfanger does not take"),
        Arguments.of(MAX_MIN.withMethod("verdegay"), "only at given levels"),
        Arguments.of(MAX_MIN.withCompromise("maxmin"), "did you mean max-min"),
        Arguments.of(MAX_MIN.withCompromise("pareto:points=2.5"), "whole number"),
        Arguments.of(method("zimmermann"), "zimmermann:goal=VALUE"),
        Arguments.of(method("chance:level=0.5:feasible=0.9"), "only one of"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsRefusedByName(Settings settings, String cause) {
    assertThatThrownBy(() -> solve(TRADE, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void weightsNeedACompromise() {
    Settings weighed = Settings.defaults().withWeight("z1", 2);
    assertThatThrownBy(() -> solve(TRADE, weighed)).hasMessageContaining("--compromise");
    assertThat(solve(TRADE, weighed.withCompromise("priority")).warningsByKind())
        .extracting(Warning::kind)
        .containsExactly(Warning.Kind.UNUSED);
  }

  @Test
  void chanceGivesThePriceOfEachLevel() {
    assertThat(solve(ONE_RISK, method("chance:levels=0.9,0.2")).levels())
        .extracting(level -> level.value("stock"))
        .containsExactly(120.0, 190.0);
  }

  /** A draw stays below 100 + 100u with probability u(1 − ln u), which is 0.9 at u = 0.5875. */
  @Test
  void chanceFindsTheLeastLevelThatIsSafeEnough() {
    Result result = solve(ONE_RISK, method("chance:feasible=0.9"));
    assertThat(result.level().orElseThrow()).isCloseTo(0.5875, within(0.02));
    assertThat(result.value("stock"))
        .isCloseTo(100 + 100 * result.level().orElseThrow(), within(1e-6));
    assertThat(result.figures().get("feasible"))
        .isCloseTo(0.9, within(0.015))
        .isEqualTo(Simulation.of(result).orElseThrow().feasible());
  }

  @Test
  void chanceGivesTheBestShareWhereNoLevelIsSafeEnough() {
    Result result =
        solve(ONE_RISK.replace("End", " room: stock <= 145\nEnd"), method("chance:feasible=0.9"));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.figures().get("feasible"))
        .isCloseTo(0.45 * (1 - Math.log(0.45)), within(0.015));
  }
}
