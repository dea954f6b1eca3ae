package org.fuzzyplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.model;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the core makes of a backend's word on an integer program. */
class IntegerPlansTest {
  private static final Solver SIMPLEX = FUZZYPLEX.plugins().solver("simplex");

  /** Its optimum is 20 at (4, 0), and its relaxation reaches 21. */
  private static final String WHOLE =
      "Max|z: 5 x + 4 y|st|a: 6 x + 4 y <= 24|b: x + 2 y <= 6|General|x y";

  private static final String TWO_GOALS =
      "Max|p: (4, 5, 7) x + 4 y|Max|q: 3 y|st|a: 6 x + 4 y <= (22, 24, 25) tolerance 9|b: x + 2 y"
          + " <= 6|General|x y";

  private record Fake(BiFunction<LinearProgram, Limits, Answer> behaviour) implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGER_VARIABLES);
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      return behaviour.apply(program, limits);
    }

    @Override
    public String toString() {
      return "fake";
    }
  }

  private static Settings saying(Answer answer) {
    return Settings.defaults().withSolver(new Fake((program, limits) -> answer));
  }

  @Test
  void aWrongOptimumIsReplacedWithAWarning() {
    Result result = solve(WHOLE, saying(Answer.optimal(19, new double[] {3, 1})));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().value()).isEqualTo(20);
    assertThat(result.bound()).hasValue(20);
    assertThat(result.warnings()).singleElement().asString().contains("fake called z = 19 optimal");
  }

  @Test
  void soIsAWrongInfeasible() {
    Result result = solve(WHOLE, saying(Answer.infeasible()));
    assertThat(result.objective().value()).isEqualTo(20);
    assertThat(result.warnings()).singleElement().asString().contains("infeasible");
  }

  @Test
  void aPlanWithinTheGapIsNotRefuted() {
    Answer near = Answer.optimal(19, new double[] {3, 1}).withBound(21);
    Result result = solve(WHOLE, saying(near).withGap(0.2));
    assertThat(result.objective().value()).isEqualTo(19);
    assertThat(result.gap()).hasValue(2.0 / 19);
    assertThat(result.boundOn()).isEmpty();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aPlanAtALimitGetsABoundIfTheBackendGivesNone() {
    Result result = solve(WHOLE, saying(Answer.limit(19, new double[] {3, 1})));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.bound().orElseThrow()).isGreaterThanOrEqualTo(21);
  }

  @Test
  void aNearlyWholePlanIsSolvedAgainWithItsIntegersFixed() {
    Answer sloppy = Answer.optimal(1000.001, new double[] {1000.001, 1.000001});
    Solver fake =
        new Fake((p, limits) -> p.columnLower(1) == 0 ? sloppy : SIMPLEX.solve(p, limits));
    Result result =
        solve("Max|x|st|x - 1000 y <= 0|Binary|y", Settings.defaults().withSolver(fake));
    assertThat(List.of(result.value("x"), result.value("y"))).containsExactly(1000.0, 1.0);
  }

  @Test
  void aBinaryThatIsAllButZeroOpensNothing() {
    Answer cheat = Answer.optimal(4.000004, new double[] {4, 4e-7});
    Result result = solve("Min|x + 10 y|st|x - 10000000 y <= 0|x >= 4|Binary|y", saying(cheat));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.reason().orElseThrow()).contains("exactly whole");
  }

  @Test
  void slacksBesideABigMAreExactWhateverTheirSign() {
    String model = "Max|x + y|st|link: x + 1000000000 y <= 1000000005|x >= 1|Binary|y";
    for (double over : new double[] {0x1p-21, -0x1p-8}) {
      Result result = solve(model, saying(Answer.limit(6 + over, new double[] {5 + over, 1})));
      assertThat(result.constraint("link").slack()).isCloseTo(-over, within(1e-12));
    }
  }

  /** The ranked price fits the budget. The real one is at least 1 more, so it never does. */
  @Test
  void aPlanThatOverspendsMillionsByOneIsNeverFeasible() {
    String model = "Max|x|st|(50000000, 50000001, 50000002) x <= 50000000|Binary|x";
    Plan plan =
        Comparer.using(FUZZYPLEX)
            .withRankings("cut:level=0:optimism=0")
            .withSolvers("simplex")
            .compare(model(model))
            .plans()
            .get(0);
    assertThat(plan.simulation().orElseThrow().feasible()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "ranking, priority, ''",
    "werners, , ''",
    "chance, , ''",
    "ranking, max-min, satisfaction"
  })
  void aBoundSaysWhatItIsOn(String method, String compromise, String on) {
    Settings settings = by(method).withSolver("simplex");
    Result result =
        solve(TWO_GOALS, compromise == null ? settings : settings.withCompromise(compromise));
    assertThat(result.gap()).hasValue(0);
    assertThat(result.boundOn().orElse("")).isEqualTo(on);
    if (on.isEmpty()) {
      assertThat(result.bound()).hasValue(result.objective().value());
    }
  }

  @Test
  void aSatisfactionThatRestsOnAGapIsCalledApproximate() {
    Solver content =
        new Fake(
            (program, limits) -> {
              Answer best = SIMPLEX.solve(program, Limits.none());
              return best.withBound(best.objective() + 0.1);
            });
    String model = "Max|z: x|st|x <= 4 tolerance 4|General|x";
    assertThat(solve(model, by("werners").withSolver(content).withGap(0.2)).warnings())
        .anyMatch(warning -> warning.contains("approximate"));
    assertThat(solve(model, by("werners").withSolver("simplex")).warnings()).isEmpty();
  }

  @Test
  void aContinuousResultHasNoBoundAndNoUseForAGap() {
    Result result = solve("Max|x|st|x <= 4", Settings.defaults().withGap(0.1));
    assertThat(result.bound()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("the gap changed nothing");
  }

  @Test
  void eachLevelIsOfferedThePlanOfTheOneBefore() {
    List<Double> offered = new ArrayList<>();
    Solver spy =
        new Solver() {
          @Override
          public Set<Capability> capabilities() {
            return SIMPLEX.capabilities();
          }

          @Override
          public Answer solve(LinearProgram program, Limits limits) {
            return SIMPLEX.solve(program, limits);
          }

          @Override
          public Answer resolve(LinearProgram program, Answer earlier, Limits limits) {
            offered.add(earlier.values()[0]);
            return solve(program, limits);
          }
        };
    String model = "Max|x|st|x <= (2, 10, 18)|General|x";
    List<Result> levels = solve(model, by("jimenez:levels=0,0.5,1").withSolver(spy)).levels();
    assertThat(offered).containsExactly(14.0, 10.0);
    assertThat(levels).map(level -> level.bound().orElseThrow()).containsExactly(14.0, 10.0, 6.0);
  }

  @Test
  void progressGivesTheBestValueTheBoundAndTheGap() {
    Solver talkative =
        new Fake(
            (program, limits) -> {
              limits.listener().progress(Double.NaN, 21);
              limits.listener().progress(20, 21);
              return SIMPLEX.solve(program, Limits.none());
            });
    List<String> news = new ArrayList<>();
    solve(WHOLE, by("jimenez:levels=0,1").withSolver(talkative).withProgress(news::add));
    assertThat(news)
        .startsWith(
            "level 1 of 2",
            "level 1 of 2, no plan yet, bound 21",
            "level 1 of 2, best 20, bound 21, gap 5%");
  }
}
