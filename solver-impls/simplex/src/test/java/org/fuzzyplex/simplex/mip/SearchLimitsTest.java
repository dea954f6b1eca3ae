package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fuzzyplex.simplex.Solvers;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.search.Search;
import org.fuzzyplex.simplex.mip.search.SearchScope;
import org.fuzzyplex.simplex.mip.search.SearchStatus;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.Tally;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Statistics;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchLimitsTest {
  private static final LinearProgram HARD = knapsacks(60, 8);

  /** Knapsacks whose worths follow their weights, which leaves bounds little to work with. */
  private static LinearProgram knapsacks(int items, int rows) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] weights = new double[rows][items];
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE).constant(100);
    for (int item = 0; item < items; item++) {
      double worth = random.nextInt(100);
      for (double[] row : weights) {
        row[item] = random.nextInt(1, 1000);
        worth += row[item];
      }
      builder.addIntegerColumn(worth, 0, 1);
    }
    for (double[] row : weights) {
      builder.addRow(Double.NEGATIVE_INFINITY, 250 * items, row);
    }
    return builder.build();
  }

  @Test
  void aNodeLimitGivesTheSamePlanAndBoundEachTime() {
    Answer first = Solvers.DEFAULT.solve(HARD, Limits.none().withNodes(200));
    Answer second = Solvers.DEFAULT.solve(HARD, Limits.none().withNodes(200));
    assertStoppedWithAPlan(first);
    assertThat(second.values()).isEqualTo(first.values());
    assertThat(second.bound()).isEqualTo(first.bound());
    assertThat(second.iterations()).isEqualTo(first.iterations());
  }

  @Test
  void aLimitOnWorkGivesTheSamePlanAndBoundEachTime() {
    Answer first = Solvers.DEFAULT.solve(HARD, Limits.none().withWork(5_000_000));
    Answer second = Solvers.DEFAULT.solve(HARD, Limits.none().withWork(5_000_000));
    assertStoppedWithAPlan(first);
    assertThat(second.values()).isEqualTo(first.values());
    assertThat(second.bound()).isEqualTo(first.bound());
  }

  @Test
  void anInterruptionKeepsTheBestPlanAndTheFlag() {
    Limits limits =
        Limits.none()
            .withListener(
                (value, bound) -> {
                  if (Double.isFinite(value) && Double.isFinite(bound)) {
                    Thread.currentThread().interrupt();
                  }
                });
    Answer answer = Solvers.DEFAULT.solve(HARD, limits);
    assertThat(Thread.interrupted()).isTrue();
    assertStoppedWithAPlan(answer);
  }

  private static void assertStoppedWithAPlan(Answer answer) {
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(AnswerChecker.fault(HARD, answer)).isEmpty();
    assertThat(answer.bound().orElseThrow()).isGreaterThan(answer.objective());
  }

  @Test
  void aGapEndsTheSearchAsOptimalWhileValueAndBoundCloseIn() {
    List<Double> values = new ArrayList<>();
    List<Double> bounds = new ArrayList<>();
    Limits limits =
        Limits.none()
            .withGap(0.02)
            .withListener(
                (value, bound) -> {
                  values.add(Double.isNaN(value) ? 0 : value);
                  bounds.add(-bound);
                });
    Answer answer = Solvers.DEFAULT.solve(HARD, limits);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.gap().orElseThrow()).isPositive().isLessThanOrEqualTo(0.02);
    assertThat(values).isSorted().endsWith(answer.objective());
    assertThat(bounds).isSorted();
  }

  @Test
  void aStartingPlanIsKeptIfItHoldsAndIgnoredIfNot() {
    Answer good = Solvers.DEFAULT.solve(HARD, Limits.none().withNodes(500));
    Limits noTime = Limits.ofTime(Duration.ZERO);
    Answer kept = Solvers.DEFAULT.resolve(HARD, good, noTime);
    assertStoppedWithAPlan(kept);
    assertThat(kept.objective()).isEqualTo(good.objective());
    double[] everything = new SplittableRandom(1).doubles(HARD.columnCount(), 1, 2).toArray();
    assertThat(Solvers.DEFAULT.resolve(HARD, Answer.limit(0, everything), noTime).hasValues())
        .isFalse();
  }

  @Test
  void withLittleMemoryTheSearchGoesDepthFirstToTheSameOptimum() {
    LinearProgram program = knapsacks(22, 4);
    Incumbent incumbent = incumbentFor(program);
    assertThat(search(program, incumbent, 20_000)).isEqualTo(SearchStatus.COMPLETE);
    assertThat(-incumbent.value())
        .isEqualTo(Solvers.DEFAULT.solve(program, Limits.none()).objective());
  }

  @Test
  void aPathThatOutgrowsTheMemoryEndsTheSearch() {
    assertThat(search(HARD, incumbentFor(HARD), 500)).isEqualTo(SearchStatus.TOO_DEEP);
  }

  @ParameterizedTest
  @ValueSource(ints = {34, 36, 38})
  void twoThreadsFindTheSameOptimumInTheSameWayOnAnyCores(int items) {
    LinearProgram program = knapsacks(items, 4);
    Incumbent onOne = incumbentFor(program);
    Incumbent onMany = incumbentFor(program);
    Tally first = searchWithHelper(program, onOne, 1);
    Tally second = searchWithHelper(program, onMany, 64);

    assertThat(first.helperNodes).isPositive().isEqualTo(second.helperNodes);
    assertThat(first.iterations).isEqualTo(second.iterations);
    assertThat(onOne.plan()).isEqualTo(onMany.plan());
    Incumbent alone = incumbentFor(program);
    assertThat(search(program, alone, 1 << 24)).isEqualTo(SearchStatus.COMPLETE);
    assertThat(onOne.value()).isEqualTo(alone.value());
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("fuzzyplex-search"));
  }

  private static Tally searchWithHelper(LinearProgram program, Incumbent incumbent, int cores) {
    Model model = Model.of(program);
    Effort effort =
        new Effort(Limits.none(), new Deadline(Limits.none()), program.sense(), incumbent);
    SearchScope scope = new SearchScope(true, Long.MAX_VALUE, Long.MAX_VALUE, 1 << 24, 0, cores);
    assertThat(new Search(incumbent, effort, scope, true, new PseudoCosts(model)).run(model))
        .isEqualTo(SearchStatus.COMPLETE);
    return effort.tally;
  }

  @Test
  void theStatisticsCountNodesCutsAndTime() {
    Statistics statistics = Solvers.DEFAULT.solve(HARD, Limits.none().withNodes(50)).statistics();
    assertThat(statistics.nodes()).isEqualTo(50);
    assertThat(statistics.iterations()).isGreaterThan(50);
    assertThat(statistics.cuts()).containsKey("Gomory");
    assertThat(statistics.seconds().get("nodes")).isPositive();
  }

  private static Incumbent incumbentFor(LinearProgram program) {
    return new Incumbent(
        program,
        Model.of(program),
        (rest, deadline) -> Solvers.DEFAULT.solve(rest, Limits.none()),
        new Deadline(Limits.none()));
  }

  private static SearchStatus search(LinearProgram program, Incumbent incumbent, long bytes) {
    Model model = Model.of(program);
    Limits limits = Limits.none();
    Effort effort = new Effort(limits, new Deadline(limits), program.sense(), incumbent);
    SearchScope scope =
        new SearchScope(true, Long.MAX_VALUE, Long.MAX_VALUE, 2 * bytes, Long.MAX_VALUE, 1);
    return new Search(incumbent, effort, scope, true, new PseudoCosts(model)).run(model);
  }
}
