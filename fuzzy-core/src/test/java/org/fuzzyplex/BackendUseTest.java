package org.fuzzyplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SparseMatrix;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a solve treats its backend: it checks, limits and warm-starts it. */
class BackendUseTest {
  private static final String SMALL = "Max|z: x|st|cap: x <= 4";
  private static final String RICH =
      "Max|(1, 5, 9) a + (2, 2.2, 2.3) b|Min|b|st|2 a + b <= 40 tolerance 10|a <= 12 tolerance 18|a"
          + " + b >= (30, 31, 32)";

  /** The simplex, with a record of its calls and a way to tamper with the answer to each. */
  private static final class Spy implements Solver {
    private final Solver simplex = FUZZYPLEX.plugins().solver("simplex");
    private final BiFunction<Integer, Answer, Answer> tamper;
    final List<LinearProgram> programs = new ArrayList<>();
    final List<Limits> limits = new ArrayList<>();
    int coldSolves;

    Spy(BiFunction<Integer, Answer, Answer> tamper) {
      this.tamper = tamper;
    }

    static Spy honest() {
      return new Spy((call, answer) -> answer);
    }

    @Override
    public Set<Capability> capabilities() {
      return simplex.capabilities();
    }

    @Override
    public Answer solve(LinearProgram program, Limits allowed) {
      coldSolves++;
      return pass(program, allowed, simplex.solve(program, allowed));
    }

    @Override
    public Answer resolve(LinearProgram program, Answer earlier, Limits allowed) {
      return pass(program, allowed, simplex.resolve(program, earlier, allowed));
    }

    private Answer pass(LinearProgram program, Limits allowed, Answer answer) {
      programs.add(program);
      limits.add(allowed);
      return tamper.apply(programs.size(), answer);
    }
  }

  static Stream<String> methods() {
    return Stream.of(
        "ranking",
        "verdegay",
        "verdegay:levels=0,0.5",
        "zimmermann:goal=120:tolerance=30",
        "werners",
        "tanaka",
        "jimenez:levels=0,0.5",
        "chance",
        "value-range:levels=0,0.5",
        "rommelfanger:levels=0,0.5");
  }

  private static Result answered(Answer answer) {
    return solve(SMALL, Settings.defaults().withSolver(new Spy((call, real) -> answer)));
  }

  @Test
  void aWrongAnswerIsNeverOptimal() {
    assertFailed(answered(Answer.optimal(5, new double[] {5})), "row cap");
    assertFailed(answered(Answer.optimal(-1, new double[] {-1})), "variable x");
    assertFailed(answered(Answer.optimal(9, new double[] {4})), "objective");
    assertFailed(answered(Answer.optimal(3, new double[] {3}, new double[] {1})), "is wrong");
    assertFailed(answered(Answer.optimal(4, new double[] {Double.NaN})), "NaN");
    assertFailed(answered(Answer.infeasible(new double[] {-1})), "is wrong");
    assertFailed(answered(null), "null");
    Solver thrower =
        new Spy(
            (call, real) -> {
              throw new IllegalStateException("no licence");
            });
    assertFailed(solve(SMALL, Settings.defaults().withSolver(thrower)), "no licence");
  }

  private static void assertFailed(Result result, String cause) {
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.reason().orElseThrow()).contains("the solver Spy failed", cause);
    assertThat(result.variables()).isEmpty();
  }

  @Test
  void anUnprovedInfeasibleThatCanBeRefutedIsAFailure() {
    Result result = answered(Answer.infeasible());

    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.reason().orElseThrow()).contains("simplex finds a plan");
  }

  @Test
  void aLimitKeepsTheBestPlanSoFar() {
    Result result = answered(Answer.limit(3, new double[] {3}));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.value("x")).isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aBackendThatStopsAtAnyCallLeavesATraceOrTheSameAnswer(String method) {
    Spy honest = Spy.honest();
    Result whole = solve(RICH, by(method).withSolver(honest));
    assertThat(whole.status()).isEqualTo(Status.OPTIMAL);
    for (Answer stop : List.of(Answer.limit(), Answer.optimal(1e9, new double[0]))) {
      Status expected = stop.status() == Status.LIMIT ? Status.LIMIT : Status.FAILED;
      for (int last = 0; last < honest.programs.size(); last++) {
        int good = last;
        Spy spy = new Spy((call, answer) -> call <= good ? answer : stop);
        Result result = solve(RICH, by(method).withSolver(spy));
        if (result.status() == Status.OPTIMAL && result.levels().isEmpty()) {
          assertThat(result.variables()).isEqualTo(whole.variables());
          assertThat(result.satisfaction()).isEqualTo(whole.satisfaction());
        } else if (!result.levels().isEmpty()
            && result.levels().stream().allMatch(level -> level.status() == Status.OPTIMAL)) {
          // Only the search among the optima failed, so the optima themselves stand.
          assertThat(expected).isEqualTo(Status.FAILED);
          assertThat(result.levels())
              .map(Result::objective)
              .isEqualTo(whole.levels().stream().map(Result::objective).toList());
          assertThat(result.warnings())
              .anyMatch(warning -> warning.contains("more of the tolerances"));
        } else if (result.status() != expected) {
          assertThat(result.levels())
              .as("after call %d", last)
              .map(Result::status)
              .contains(expected);
          assertThat(result.warnings()).anyMatch(warning -> warning.contains("is not solved"));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void noTimeMeansLimitAndNoSolve(String method) {
    Spy spy = Spy.honest();
    Result result = solve(RICH, by(method).withSolver(spy).withTimeLimit(Duration.ZERO));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.reason().orElseThrow()).contains("time limit");
    assertThat(spy.programs).isEmpty();
  }

  @Test
  void oneTimeLimitCoversAllLevels() {
    Spy spy = Spy.honest();
    solve(RICH, by("jimenez").withSolver(spy).withTimeLimit(Duration.ofHours(1)));
    List<Duration> left = spy.limits.stream().map(limits -> limits.time().orElseThrow()).toList();
    assertThat(left).isSortedAccordingTo((a, b) -> b.compareTo(a));
    assertThat(left.get(left.size() - 1)).isLessThan(left.get(0));
  }

  @Test
  void anInterruptEndsTheSweepAndStaysSet() {
    Settings settings =
        by("verdegay:levels=0,0.25,0.5")
            .withProgress(
                activity -> {
                  if (activity.equals("level 2 of 3")) {
                    Thread.currentThread().interrupt();
                  }
                });
    Result result = solve(RICH, settings);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.levels())
        .map(Result::status)
        .containsExactly(Status.OPTIMAL, Status.LIMIT, Status.LIMIT);
    assertThat(result.warnings()).singleElement().asString().contains("interrupted");
  }

  @Test
  void levelsStartFromEachOtherAndShareOneMatrix() {
    for (String method : List.of("verdegay", "verdegay:levels=0,0.3,0.6,1", "jimenez")) {
      Spy spy = Spy.honest();
      solve(
          "Max|5 a + 2 b|st|2 a + b <= (30, 40, 50) tolerance 10|a <= 12 tolerance 18",
          by(method).withSolver(spy));
      assertThat(spy.coldSolves).isOne();
      // The search for the least use of the tolerances has further columns, and a matrix of its
      // own.
      assertThat(spy.programs).hasSizeGreaterThan(2);
      Map<Integer, SparseMatrix> byWidth = new HashMap<>();
      for (LinearProgram sent : spy.programs) {
        assertThat(byWidth.computeIfAbsent(sent.columnCount(), width -> sent.matrix()))
            .isSameAs(sent.matrix());
      }
    }
  }

  @Test
  void aLevelThatTheBackendStopsShortOfIsRaised() {
    // z(h) = 20 − 10h meets Werners' goal line 10 + 10h at one half.
    Answer early = Answer.optimal(0.4, new double[] {14, 0.4});
    Spy spy = new Spy((call, answer) -> answer.values().length == 2 ? early : answer);
    Result result = solve("Max|x|st|x <= 10 tolerance 10", by("werners").withSolver(spy));
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(0.5, CLOSE);
    assertThat(result.value("x")).isCloseTo(15, CLOSE);
  }

  @Test
  void aFailedWarmStartIsTriedAgainCold() {
    Spy spy = new Spy((call, answer) -> call == 2 ? Answer.failed("singular") : answer);
    Result result = solve(SMALL + " tolerance 2", by("verdegay:levels=0,1").withSolver(spy));
    assertThat(result.levels()).map(at -> at.value("x")).containsExactly(6.0, 4.0);
    assertThat(spy.coldSolves).isEqualTo(2);
  }

  @Test
  void anOptimumThatTheBackendCannotReachAgainIsEased() {
    Spy spy = new Spy((call, answer) -> call == 2 || call == 3 ? Answer.infeasible() : answer);
    Result result = solve("Max|x + y|Max|y|st|x + y <= 4", Settings.defaults().withSolver(spy));
    assertThat(result.value("y")).isCloseTo(4, CLOSE);
    assertThat(spy.programs.get(3).rowLower(1)).isLessThan(4).isGreaterThan(4 - 1e-9);
  }
}
