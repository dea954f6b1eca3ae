package org.fuzzyplex.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.fuzzyplex.compare.Fixtures.CAPACITY;
import static org.fuzzyplex.compare.Fixtures.COMPARER;
import static org.fuzzyplex.compare.Fixtures.FUZZYPLEX;
import static org.fuzzyplex.compare.Fixtures.LOWEST;
import static org.fuzzyplex.compare.Fixtures.SIMPLEX;
import static org.fuzzyplex.compare.Fixtures.model;
import static org.fuzzyplex.compare.Fixtures.solver;
import static org.fuzzyplex.compare.Fixtures.values;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

/** Which runs are made, and how they end. */
class ComparerTest {
  private record Own(String name, ToDoubleFunction<FuzzyNumber> formula) implements Ranking {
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
      return name;
    }
  }

  private static List<String> rankings(Comparison comparison) {
    return comparison.runs().stream().flatMap(run -> run.ranking().stream()).toList();
  }

  @Test
  void withNoChoiceEveryRankingIsTriedOrSaidNotToApply() {
    Comparison found = COMPARER.compare(model("Maximize\n z: (1, 2, 3, 5, 9) x", "r: x <= 4"));
    assertThat(rankings(found)).startsWith("yager").contains("centroid").doesNotContain("cog");
    assertThat(found.skippedRankings().get("cog")).contains("trapezoid");
    assertThat(found.runs()).allMatch(run -> run.status() == Status.OPTIMAL);
    assertThat(Stream.concat(rankings(found).stream(), found.skippedRankings().keySet().stream()))
        .containsExactlyInAnyOrderElementsOf(
            FUZZYPLEX.plugins().rankings().stream()
                .map(Description::id)
                .filter(
                    id -> !id.equals("formula") && !FUZZYPLEX.plugins().ranking(id).isRelative())
                .toList());
  }

  @Test
  void aCrispModelNeedsOneRun() {
    assertThat(COMPARER.compare(model("Maximize\n z: x", "r: x <= 4")).runs()).hasSize(1);
  }

  @Test
  void aMethodThatUsesNoRankingRunsOnce() {
    assertThat(COMPARER.withMethods("value-range").withEveryRanking().compare(CAPACITY).runs())
        .extracting(Run::status, run -> run.result().orElseThrow().warnings())
        .containsExactly(tuple(Status.OPTIMAL, List.of()));
  }

  @Test
  void fuzzyVariablesAreComparedByTheLinearRankings() {
    FuzzyModel model =
        model("Maximize\n z: (1, 2, 6) x + 3 y", "r: x + y <= (8, 10, 12)", "\nFuzzy\n x y");
    Comparison found = COMPARER.compare(model);
    assertThat(found.skippedRankings().get("cog")).contains("linear");
    assertThat(found.plans()).isNotEmpty().allMatch(plan -> plan.simulation().isEmpty());
    assertThat(found.plans().stream().flatMap(plan -> plan.regrets().stream()))
        .isNotEmpty()
        .allMatch(regret -> regret.amount() >= 0);
  }

  @Test
  void aMethodThatRefusesEveryRankingSaysWhyOnce() {
    FuzzyModel model = model("Maximize\n z: x", "r: (1, 2, 3) x = 4");
    Comparison found = COMPARER.withMethods("value-range").withEveryRanking().compare(model);
    assertThat(found.runs()).singleElement().matches(Run::isRefused);
    assertThat(found.skippedRankings()).doesNotContainKey("yager");
    assertThat(found.best()).isEmpty();
  }

  @Test
  void runsAreOrderedByModelMethodRankingAndSolver() {
    Map<String, FuzzyModel> models = new LinkedHashMap<>();
    models.put("second", CAPACITY);
    models.put("first", CAPACITY);
    List<Comparison> found =
        COMPARER
            .withMethods("ranking", "jimenez")
            .withRankings("cog", "yager")
            .withSolver(solver("other", SIMPLEX::solve))
            .withSolvers("simplex")
            .withDraws(0)
            .compare(models);
    assertThat(found).extracting(Comparison::name).containsExactly("second", "first");
    assertThat(found.get(1).runs())
        .extracting(
            run -> run.method().get() + " " + run.ranking().get() + " " + run.solver().get())
        .containsExactly(
            "ranking cog other",
            "ranking cog simplex",
            "ranking yager other",
            "ranking yager simplex",
            "jimenez cog other",
            "jimenez cog simplex",
            "jimenez yager other",
            "jimenez yager simplex");
    assertThat(found.get(1).disagreements()).isEmpty();
  }

  @Test
  void aMistakeIsRefusedBeforeAnyRun() {
    List<Integer> heard = new ArrayList<>();
    Comparer comparer = COMPARER.withProgress((ended, total) -> heard.add(ended));
    assertThatThrownBy(() -> comparer.withRankings("cog", "yagr").compare(CAPACITY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("yager");
    assertThat(heard).isEmpty();
    assertThatThrownBy(() -> comparer.withJobs(0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> comparer.withDraws(-1)).isInstanceOf(InputException.class);
  }

  @Test
  void progressCountsEveryRun() {
    List<String> heard = new ArrayList<>();
    COMPARER
        .withRankings("cog", "yager", LOWEST)
        .withJobs(3)
        .withProgress((ended, total) -> heard.add(ended + "/" + total))
        .compare(CAPACITY);
    assertThat(heard).containsExactly("0/3", "1/3", "2/3", "3/3");
  }

  @Test
  void aBackendThatThrowsOrRunsOutOfTimeStopsNoOther() {
    Solver throwing =
        solver(
            "throwing",
            (program, limits) -> {
              throw new IllegalStateException("no licence");
            });
    Solver greedy =
        solver(
            "greedy",
            (program, limits) -> {
              throw new OutOfMemoryError("heap");
            });
    Solver slow =
        solver(
            "slow",
            (program, limits) ->
                limits.time().isPresent() ? Answer.limit() : Answer.failed("no limit"));
    Comparison found =
        COMPARER
            .withSolver(throwing)
            .withSolver(greedy)
            .withSolver(slow)
            .withSolvers("simplex")
            .withTimeLimit(Duration.ofHours(1))
            .withJobs(1)
            .compare(CAPACITY);
    assertThat(found.runs())
        .extracting(Run::status)
        .containsExactly(Status.FAILED, Status.FAILED, Status.LIMIT, Status.OPTIMAL);
    assertThat(found.runs().get(0).reason().orElseThrow()).contains("throwing", "no licence");
    assertThat(values(found, "x")).containsExactly(10.0);
    assertThat(found.disagreements()).isEmpty();
  }

  @Test
  void aRankingGivenAsAnInstanceIsComparedLikeAnyOther() {
    Comparison found =
        COMPARER
            .withRanking(new Own("broken", number -> Double.NaN))
            .withRanking(new Own("upper", FuzzyNumber::d))
            .withRankings("yager")
            .compare(CAPACITY);
    assertThat(found.runs().get(0).status()).isEqualTo(Status.FAILED);
    assertThat(found.runs().get(0).isRefused()).isFalse();
    assertThat(found.plans().get(1).regrets())
        .extracting(Regret::ranking, Regret::amount)
        .containsExactly(tuple("upper", 12.0), tuple("yager", 0.0));
  }

  @Test
  void backendsThatDisagreeAreFlagged() {
    // Without duals, a feasible plan that is not optimal passes the answer checker.
    Solver lazy =
        solver("lazy", (program, limits) -> Answer.optimal(0, new double[program.columnCount()]));
    Solver gloomy = solver("gloomy", (program, limits) -> Answer.infeasible());
    Comparer comparer = COMPARER.withSolvers("simplex");
    Comparison found = comparer.withSolver(lazy).compare(CAPACITY);
    assertThat(found.disagreements())
        .extracting(Disagreement::description, Disagreement::runs)
        .containsExactly(tuple("simplex finds 27.5 and lazy finds 0", found.runs()));
    // A false "infeasible" is refuted before it can disagree.
    assertThat(comparer.withSolver(gloomy).compare(CAPACITY).runs())
        .extracting(Run::status)
        .containsExactly(Status.OPTIMAL, Status.FAILED);
    assertThat(
            comparer
                .withSolver(lazy)
                .withMethods("jimenez:levels=1")
                .compare(CAPACITY)
                .disagreements())
        .extracting(Disagreement::description)
        .containsExactly("at level 1, simplex finds 24.75 and lazy finds 0");
  }

  @Test
  void anotherPlanOfTheSameValueIsNoDisagreement() {
    Solver left = solver("left", (program, limits) -> Answer.optimal(4, new double[] {4, 0}));
    Solver right = solver("right", (program, limits) -> Answer.optimal(4, new double[] {0, 4}));
    Comparison found =
        COMPARER
            .withSolver(left)
            .withSolver(right)
            .compare(model("Maximize\n z: x + y", "r: x + y <= 4"));
    assertThat(found.plans()).hasSize(2);
    assertThat(found.disagreements()).isEmpty();
  }

  @Test
  void runsGoAtOnce() {
    CyclicBarrier meeting = new CyclicBarrier(3);
    Solver waiting =
        solver(
            "waiting",
            (program, limits) -> {
              try {
                meeting.await(1, TimeUnit.MINUTES);
                return SIMPLEX.solve(program, limits);
              } catch (Exception alone) {
                return Answer.failed("alone");
              }
            });
    assertThat(
            COMPARER
                .withSolver(waiting)
                .withRankings("cog", "yager", LOWEST)
                .withJobs(3)
                .compare(CAPACITY)
                .runs())
        .extracting(Run::status)
        .containsOnly(Status.OPTIMAL);
  }

  @Test
  void findingsDoNotDependOnTheCountOfJobs() {
    FuzzyModel model =
        ModelFiles.read(Path.of(System.getProperty("fuzzyplex.root"), "examples", "feed-mill.flp"));
    Comparer comparer =
        COMPARER.withMethods("ranking", "jimenez:levels=0.7,1").withEveryRanking().withDraws(500);
    List<Object> alone = findings(comparer.withJobs(1).compare(model));
    assertThat(alone)
        .hasSizeGreaterThan(5)
        .isEqualTo(findings(comparer.withJobs(7).compare(model)));
  }

  private static List<Object> findings(Comparison comparison) {
    return comparison.plans().stream()
        .<Object>map(
            plan ->
                List.of(
                    plan.label(),
                    plan.sources().toString(),
                    plan.objective(),
                    plan.regrets(),
                    plan.simulation()))
        .toList();
  }

  @Test
  void aBackendThatIgnoresAnInterruptHoldsBackNoOtherRun() {
    Thread caller = Thread.currentThread();
    CountDownLatch released = new CountDownLatch(1);
    Solver deaf =
        solver(
            "deaf",
            (program, limits) -> {
              caller.interrupt();
              Uninterruptibles.awaitUninterruptibly(released);
              return Answer.limit();
            });
    Comparison found =
        COMPARER.withSolvers("simplex").withSolver(deaf).withJobs(1).compare(CAPACITY);
    released.countDown();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(found.runs()).extracting(Run::status).containsExactly(Status.OPTIMAL, Status.LIMIT);
    assertThat(found.warnings()).singleElement().asString().contains("was stopped");
  }

  /** The simulation would draw ten thousand million numbers. */
  @Test
  void theTimeLimitEndsTheSimulationAndKeepsThePlans() {
    ModelBuilder builder = FuzzyModel.builder();
    Sum cost = Sum.empty();
    for (int index = 0; index < 10_000; index++) {
      cost.plus(FuzzyNumber.triangle(1, 2, 4), "x" + index);
      builder.bounds("x" + index, 1, 2);
    }
    Comparison found =
        COMPARER
            .withSolvers("simplex")
            .withDraws(1_000_000)
            .withTimeLimit(Duration.ofSeconds(2))
            .compare(builder.minimize("cost", cost).build());
    assertThat(Thread.interrupted()).isFalse();
    assertThat(found.plans()).singleElement().matches(plan -> plan.simulation().isEmpty());
    assertThat(found.warnings()).singleElement().asString().contains("time limit");
  }

  @Test
  void anInterruptEndsTheOpenRunsAndKeepsTheRest() {
    Thread caller = Thread.currentThread();
    Solver endless =
        solver(
            "endless",
            (program, limits) -> {
              caller.interrupt();
              while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return Answer.limit();
            });
    Comparison found =
        COMPARER
            .withSolvers("simplex")
            .withSolver(endless)
            .withSolvers("simplex")
            .withJobs(1)
            .compare(CAPACITY);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(found.runs())
        .extracting(Run::status)
        .containsExactly(Status.OPTIMAL, Status.LIMIT, Status.LIMIT);
    assertThat(found.plans()).singleElement().matches(plan -> plan.simulation().isEmpty());
  }
}
