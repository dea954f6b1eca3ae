package org.fuzzyplex.benchmarks.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.benchmarks.measure.Score.Verdict.FAILED;
import static org.fuzzyplex.benchmarks.measure.Score.Verdict.LIMIT;
import static org.fuzzyplex.benchmarks.measure.Score.Verdict.RIGHT;
import static org.fuzzyplex.benchmarks.measure.Score.Verdict.WRONG;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyplex.benchmarks.problem.Expected;
import org.fuzzyplex.benchmarks.problem.Problem;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

class MeasuringTest {
  private static final double LIMIT_MILLIS = 990;
  private static final Problem UP_TO_FIVE = upToFive();
  private static final Answer BEST = Answer.optimal(5, new double[] {5});
  private static final Answer POOR = Answer.optimal(4, new double[] {4});
  private static final Answer OUTSIDE = Answer.optimal(6, new double[] {6});

  private record Stub(Supplier<Answer> answer) implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      return answer.get();
    }
  }

  @Test
  void theBestVerifiedPlanRefutesTheOtherAnswers() {
    List<Score> scores =
        judge(
            UP_TO_FIVE,
            Answer.infeasible(),
            POOR,
            OUTSIDE,
            BEST,
            Answer.limit(),
            Answer.failed("x"));
    assertThat(scores)
        .extracting(Score::verdict)
        .containsExactly(WRONG, WRONG, WRONG, RIGHT, LIMIT, FAILED);
    assertThat(scores)
        .extracting(Score::millis)
        .containsExactly(990.0, 990.0, 990.0, 1.0, 990.0, 990.0);
    assertThat(scores.get(1).explanation()).isEqualTo("wrong: 4.0 in place of 5.0");
  }

  @Test
  void twoProvedAnswersThatAgreeCountAgainstASlightlyBetterOne() {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);
    program.addColumn(1000, 0, 5);
    program.addColumn(-1000, 5, 5);
    Problem touchy = new Problem("touchy", program.build(), null);
    Answer exact = Answer.optimal(0, new double[] {5, 5}, new double[0]);
    Answer better = Answer.optimal(5e-6, new double[] {5 + 5e-9, 5}, new double[0]);
    assertThat(judge(touchy, exact, better))
        .extracting(Score::verdict)
        .containsExactly(WRONG, RIGHT);
    assertThat(judge(touchy, exact, exact, better)).extracting(Score::verdict).containsOnly(RIGHT);
    assertThat(judge(UP_TO_FIVE, POOR, POOR, BEST))
        .extracting(Score::verdict)
        .containsExactly(WRONG, WRONG, RIGHT);
  }

  @Test
  void aKnownAnswerOverrulesAllRuns() {
    Problem known = new Problem("known", UP_TO_FIVE.program(), new Expected(Status.OPTIMAL, 5));
    assertThat(judge(known, POOR, POOR)).extracting(Score::verdict).containsOnly(WRONG);
  }

  @Test
  void standingsFollowTheirFormulas() {
    Standings standings = new Standings(List.of(race(30, 10), race(150, 70), race(-1, 790)));
    assertThat(standings.rightCount(0)).isEqualTo(2);
    assertThat(standings.shiftedMean(0)).isCloseTo(Math.cbrt(40 * 160 * 1000) - 10, within(1e-9));
    assertThat(standings.worstHard(0, 1)).contains(standings.races().get(1));
    assertThat(new Standings(List.of(race(30, 10))).asStudy(List.of("a", "b")).standings())
        .extracting(backend -> backend.timeRatios()[0])
        .containsExactly(2.0, 1.0);
  }

  @Test
  void aColdMissDoesNotFlatterTheWarmBackend() {
    Sweep sweep = new Sweep(List.of(race(2, 10), race(-1, -1)));
    assertThat(sweep.warmMillis()).isEqualTo(2 + LIMIT_MILLIS);
    assertThat(sweep.coldMillis(0)).isEqualTo(10 + 1);
  }

  @Test
  void aWrongRepeatCountsHoweverQuickTheOthersWere() throws InterruptedException {
    Queue<Answer> answers = new ArrayDeque<>(List.of(BEST, OUTSIDE, BEST));
    Backend backend = new Backend("flaky", new Stub(answers::remove), Duration.ofMinutes(1));
    assertThat(backend.bestOf(3, UP_TO_FIVE.program()).answer()).isSameAs(OUTSIDE);
  }

  @Test
  void theLimitHoldsForABackendThatIgnoresIt() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    Solver deaf =
        new Stub(
            () -> {
              gate.acquireUninterruptibly();
              return BEST;
            });
    Backend backend = new Backend("deaf", deaf, Duration.ofMillis(1));
    assertThat(backend.solve(UP_TO_FIVE.program()).answer().status()).isEqualTo(Status.LIMIT);
    assertThat(backend.abandoned()).isOne();
    gate.release();
  }

  @Test
  void aBackendThatThrowsHasFailed() throws InterruptedException {
    Solver greedy =
        new Stub(
            () -> {
              throw new OutOfMemoryError("dense");
            });
    Run run = new Backend("greedy", greedy, Duration.ofMinutes(1)).solve(UP_TO_FIVE.program());
    assertThat(run.answer().message()).contains("OutOfMemoryError: dense");
  }

  @Test
  void aPlanFoundWithinTheLimitRefutesAnIntegerOptimumOrBound() {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);
    program.addIntegerColumn(1, 0, 5);
    List<Score> scores =
        judge(
            new Problem("whole", program.build(), null),
            Answer.optimal(3, new double[] {3}),
            Answer.limit().withBound(3.5),
            Answer.limit(4.5, new double[] {4.5}),
            Answer.limit(4, new double[] {4}).withBound(5));
    assertThat(scores)
        .extracting(score -> score.verdict().toString())
        .containsExactly("wrong", "wrong", "wrong", "limit");
  }

  private static List<Score> judge(Problem problem, Answer... answers) {
    return Referee.judge(
        problem, Stream.of(answers).map(a -> new Run(a, 1)).toList(), LIMIT_MILLIS);
  }

  /** A negative time stands for a wrong answer, given in 1 ms. */
  private static Race race(double... millis) {
    List<Run> runs =
        Arrays.stream(millis)
            .mapToObj(t -> t < 0 ? new Run(OUTSIDE, 1) : new Run(BEST, t))
            .toList();
    return new Race(UP_TO_FIVE, Referee.judge(UP_TO_FIVE, runs, LIMIT_MILLIS));
  }

  private static Problem upToFive() {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);
    program.addColumn(1, 0, 5);
    return new Problem("up to five", program.build(), null);
  }
}
