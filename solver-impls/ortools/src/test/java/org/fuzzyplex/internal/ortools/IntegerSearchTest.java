package org.fuzzyplex.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.ortools.Programs.INF;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The market split takes hours to prove, so a search that ignores its limit fails. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IntegerSearchTest {
  @Test
  void aBigMShrinksToWhatAnotherRowAllows() {
    LinearProgram tight = CoefficientTightening.of(link(12), Double.NaN);
    assertThat(tight.matrix().value(tight.matrix().start(1))).isBetween(-14.0, -12.0);
    assertThat(tight.columnUpper(0)).isBetween(12.0, 13.0);
  }

  @Test
  void orToWhatAKnownPlanAllows() {
    assertThat(Tolerances.largestIntegerEntry(CoefficientTightening.of(link(INF), Double.NaN)))
        .isEqualTo(1e9);
    assertThat(Tolerances.largestIntegerEntry(CoefficientTightening.of(link(INF), 30)))
        .isBetween(30.0, 32.0);
  }

  @Test
  void anOrdinaryProgramGoesOverUnchanged() {
    LinearProgram program = Programs.marketSplit();
    assertThat(CoefficientTightening.of(program, 100)).isSameAs(program);
  }

  /** With one fewer of the first column, the second row misses by 5, or under one part in 10⁹. */
  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void aRowOfBillionsHoldsToTheUnit(String id) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    program.addIntegerColumn(98, 0, INF);
    program.addIntegerColumn(-360.9, 0, 2);
    program.addIntegerColumn(248, 0, INF);
    program.addColumn(-47, 0, 7865636.35);
    program.addRow(4218049347.6416, 4218049347.6416, new double[] {1, -0.4, 0, 536.16});
    program.addRow(-6550690799.6104, INF, new double[] {9.35, 8, 0, -833.79});

    Answer answer = Programs.backend(id).solve(program.build(), Limits.none());

    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.values())
        .containsExactly(new double[] {812224, 2, 0, 7865631.76}, within(1e-6));
  }

  /** HiGHS's feasibility jump reads past an array on this program, and takes the JVM with it. */
  @Test
  void highsSurvivesAnIntegerWithoutAnUpperBound() {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    program.addIntegerColumn(451.98, 0, INF);
    program.addColumn(724.7, 316.22, INF);
    program.addColumn(0, 0, 7.88);
    program.addRow(-INF, -425.7345, new double[] {1, -5.15, 94});
    program.addRow(-INF, -425.7345, new double[] {1, -5.15, 94});
    program.addRow(374806.723, INF, new double[] {785.3, -35.9, 0});

    assertThat(Programs.backend("highs").solve(program.build(), Limits.none()).objective())
        .isCloseTo(451.98 * 492 + 724.7 * 316.22, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void aGapEndsTheSearchAsOptimal(String id) {
    // No plan misses by a million, so the first one is within half of the best.
    LinearProgram program = Programs.marketSplit().toBuilder().constant(1e6).build();
    Answer answer = Programs.backend(id).solve(program, Limits.none().withGap(0.5));
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.gap().orElseThrow()).isPositive().isLessThanOrEqualTo(0.5);
    assertThat(answer.bound().orElseThrow()).isLessThanOrEqualTo(1e6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void aNodeLimitKeepsAnOfferedPlanOrABetterOne(String id) {
    LinearProgram program = Programs.marketSplit();
    double[] nothingChosen = new double[program.columnCount()];
    double missed = 0;
    for (int row = 0; row < program.rowCount(); row++) {
      missed += program.rowLower(row);
    }
    Answer answer =
        Programs.backend(id)
            .resolve(program, Answer.limit(0, nothingChosen), Limits.none().withNodes(1));
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(answer.objective()).isLessThanOrEqualTo(missed);
    assertThat(answer.bound().orElseThrow()).isLessThan(answer.objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void anOfferedPlanOutlivesALimitOfZero(String id) {
    Answer plan = Answer.limit(22, new double[] {12, 1});
    Answer answer = Programs.backend(id).resolve(link(12), plan, Limits.ofTime(Duration.ZERO));
    assertThat(answer).hasToString("LIMIT: 22.0");
  }

  /** With y fixed, 2y − x = 0 is all that is left, which takes one quick solve. */
  @Test
  void aPointIsStillCompletedAfterAnInterruption() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    builder.addColumn(1, 0, INF);
    builder.addIntegerColumn(0, 0, 1);
    builder.addRow(0, 0, new double[] {-1, 2});
    Solver solver = Programs.backend("highs");
    Answer answer = Answer.limit();
    // A busy machine may miss the short time that is allowed.
    while (!answer.hasValues()) {
      Thread.currentThread().interrupt();
      answer = solver.resolve(builder.build(), Answer.limit(0, new double[] {9, 1}), Limits.none());
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(answer).hasToString("LIMIT: 2.0");
  }

  /** The listener interrupts as soon as it hears of a plan. */
  @Test
  void aPlanThatTheListenerHeardOfSurvivesAnInterruption() {
    LinearProgram program = Programs.marketSplit();
    Thread caller = Thread.currentThread();
    List<Double> heard = new ArrayList<>();
    Limits limits =
        Limits.none()
            .withListener(
                (value, bound) -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  if (!Double.isNaN(value)) {
                    assertThat(bound).isLessThan(value);
                    heard.add(value);
                    caller.interrupt();
                  }
                });
    Answer answer = Programs.backend("highs").solve(program, limits);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(answer.objective()).isLessThanOrEqualTo(heard.get(0) + 1e-6);
    assertThat(AnswerChecker.fault(program, answer)).isEmpty();
  }

  @Test
  void aRunThatWillNotStopStillGivesItsBestPlan() {
    ScaledProgram translation = new ScaledProgram(link(12), /* careful= */ false);
    SearchMonitor monitor = new SearchMonitor(translation, Limits.none());
    monitor.notePlan(22, () -> new double[] {12, 1});
    monitor.noteBound(14);
    assertThat(Arrays.toString(monitor.bestSoFar().values())).isEqualTo("[12.0, 1.0]");
    assertThat(monitor.bestSoFar().bound()).isEqualTo(14);
  }

  /** The books leave 0.3 in cash, which as doubles is 0.299999997, and so no whole coin. */
  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void centsBesideMillionsAreExact(String id) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    program.addColumn(1, 0, INF);
    program.addColumn(0, 23456789.6, 23456789.6);
    program.addIntegerColumn(5, 0, INF);
    program.addRow(23456789.9, 23456789.9, new double[] {1, 1});
    program.addRow(0, 0, new double[] {1, 0, -0.1});

    assertThat(Programs.backend(id).solve(program.build(), Limits.none()).objective())
        .isCloseTo(15.3, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void twoEquationsInHugeIntegersHaveNoPlan(String id) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    program.addIntegerColumn(1, 0, INF);
    program.addIntegerColumn(1, 0, INF);
    program.addRow(9000000004111.0, 9000000004111.0, new double[] {83, 29});
    program.addRow(9000000007523.0, 9000000007523.0, new double[] {31, 71});

    assertThat(Programs.backend(id).solve(program.build(), Limits.none()))
        .hasToString("INFEASIBLE");
  }

  /** From such a bound HiGHS would search for ever. The bound counts all the same if it binds. */
  @ParameterizedTest
  @CsvSource({"scip, 0, 0", "highs, 0, 0", "highs, 1, -1e11"})
  void aHugeBoundIsLeftOutUnlessItBinds(String id, double cost, double optimum) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    program.addIntegerColumn(cost, cost == 0 ? -1e15 : -1e11, INF);
    program.addColumn(0, 0, 1e15);
    program.addIntegerColumn(0, 0, INF);
    program.addRow(13.8, 13.8, new double[] {2, 1, -3});

    assertThat(Programs.backend(id).solve(program.build(), Limits.none()).objective())
        .isEqualTo(optimum);
  }

  /** Returns min x + 10y with x ≤ 10⁹y and x ≤ most, the last as a row. */
  private static LinearProgram link(double most) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    program.addColumn(1, 0, INF);
    program.addIntegerColumn(10, 0, 1);
    program.addRow(-INF, 0, new double[] {1, -1e9});
    program.addRow(0, most, new double[] {1});
    return program.build();
  }
}
