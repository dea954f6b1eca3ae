package org.fuzzyplex.internal.compromise.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every compromise, on seeded random models. */
class GoalPropertiesTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final List<String> COMPROMISES =
      List.of("max-min", "weighted", "torabi-hassini:gamma=0.4", "fuzzy-and:gamma=0.8");

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  private static GoalModel model(long seed) {
    return GoalModel.random(seed, 2 + (int) (seed % 3), seed % 2 == 0, seed % 5 == 0);
  }

  private static Result solve(GoalModel model, Settings settings) {
    Result result = FUZZYPLEX.solve(model.build(), settings);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    return result;
  }

  private static Result solve(GoalModel model, String compromise) {
    return solve(model, by(compromise));
  }

  private static Settings by(String compromise) {
    return Settings.defaults().withCompromise(compromise).withWeight("z0", 2.5);
  }

  private static void assertSameGoals(Result one, Result other) {
    assertThat(one.satisfaction().orElseThrow())
        .isCloseTo(other.satisfaction().orElseThrow(), within(1e-6));
    for (int goal = 0; goal < one.objectives().size(); goal++) {
      assertThat(one.goals().get(goal).membership())
          .isCloseTo(other.goals().get(goal).membership(), within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withOneObjectiveMaxMinIsWerners(long seed) {
    GoalModel model = GoalModel.random(seed, 1, true, false);
    assertSameGoals(
        solve(model, "max-min"), solve(model, Settings.defaults().withMethod("werners")));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void torabiHassiniRunsFromWeightedToMaxMin(long seed) {
    assertSameGoals(solve(model(seed), "torabi-hassini:gamma=1"), solve(model(seed), "max-min"));
    assertSameGoals(solve(model(seed), "torabi-hassini:gamma=0"), solve(model(seed), "weighted"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rescalingAnObjectiveChangesNoPlan(long seed) {
    GoalModel model = model(seed);
    String compromise = COMPROMISES.get((int) (seed % 4));
    Result plain = solve(model, compromise);
    for (double factor : new double[] {1e-4, 1e6}) {
      Result scaled = solve(model.withObjectiveTimes(1, factor), compromise);
      assertSameGoals(plain, scaled);
      assertThat(model.gains(scaled)).containsExactly(model.gains(plain), within(1e-4));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyBackendAgreesWhateverTheSizeOfThePlan(long seed) {
    GoalModel model = GoalModel.random(seed, 2 + (int) (seed % 2), seed % 3 == 0, false);
    Settings settings = by(COMPROMISES.get((int) (seed % 4)));
    Result plain = solve(model, settings);
    String solver = List.of("simplex", "highs", "glop", "clp", "scip").get((int) (seed % 5));
    for (double factor : new double[] {1, 1e7}) {
      assertSameGoals(plain, solve(model.withPlanTimes(factor), settings.withSolver(solver)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noCompromiseIsDominated(long seed) {
    GoalModel model = model(seed);
    Settings settings = by(COMPROMISES.get((int) (seed / 2 % 4)));
    for (Settings each :
        List.of(settings, settings.withWeight("z1", 0), settings.withGoal("z0", -100, -50))) {
      assertThat(model.roomForImprovement(solve(model, each))).isLessThan(1e-4);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noMethodForTolerancesIsDominated(long seed) {
    GoalModel model = GoalModel.random(seed, (int) (seed % 3), true, seed % 7 == 0);
    String goal = seed % 3 == 0 ? "" : ":goal=0:tolerance=5";
    for (String method :
        List.of("werners", "tanaka", "zimmermann" + goal, "verdegay", "verdegay:levels=0.3")) {
      Result result = solve(model, Settings.defaults().withMethod(method));
      for (Result plan : result.levels().isEmpty() ? List.of(result) : result.levels()) {
        assertThat(model.roomForImprovement(plan)).as(method).isLessThan(1e-4);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noPlanOfAFrontIsDominatedOrRepeated(long seed) {
    GoalModel model = GoalModel.random(seed, 2 + (int) (seed % 2), false, seed % 5 == 0);
    List<Result> front = solve(model, "pareto:points=4").front();
    assertThat(front).isNotEmpty().allMatch(plan -> model.roomForImprovement(plan) < 1e-4);
    assertThat(
            front.stream()
                .map(
                    plan ->
                        Arrays.toString(
                            Arrays.stream(model.gains(plan))
                                .map(gain -> Math.round(1e5 * gain))
                                .toArray())))
        .doesNotHaveDuplicates();
    assertThat(front).extracting(plan -> -plan.objective().value()).isSorted();
  }

  /**
   * Each edge is optimal for the weights that tie its ends, and those weights change at every
   * corner.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void theExactFrontHasEveryCornerAndNothingElse(long seed) {
    GoalModel model = GoalModel.random(seed, 2, false, false);
    List<double[]> corners = solve(model, "pareto").front().stream().map(model::gains).toList();
    assertThat(corners.get(0)[0]).isCloseTo(model.bestWeighted(1, 0), within(1e-7));
    assertThat(corners.get(corners.size() - 1)[1])
        .isCloseTo(model.bestWeighted(0, 1), within(1e-7));
    double slope = 0;
    for (int edge = 1; edge < corners.size(); edge++) {
      double[] left = corners.get(edge - 1);
      double[] right = corners.get(edge);
      double next = (left[0] - right[0]) / (right[1] - left[1]);
      assertThat(next).isGreaterThan(slope + 1e-7);
      assertThat(left[0] + next * left[1]).isCloseTo(model.bestWeighted(1, next), within(1e-6));
      slope = next;
    }
  }
}
