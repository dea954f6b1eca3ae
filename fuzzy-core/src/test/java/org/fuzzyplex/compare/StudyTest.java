package org.fuzzyplex.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.GcFinalization;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Summaries over models, and the runs that lead to them. */
class StudyTest {
  private static final Comparer COMPARER = Comparer.using(Fuzzyplex.create()).withDraws(0);
  private static final ModelGenerator DIETS =
      new ModelGenerator(ModelGenerator.Family.DIET, 3, ModelGenerator.Shape.TRIANGLE, 0.3, 1);

  @Test
  void meansRunOverTheModelsThatAllSolvedAndAnImpossiblePlanNeverWins() {
    Study study =
        Study.ofScores(
            List.of(
                score("1", "a", 100, true, 30),
                score("1", "b", 110, true, 0),
                score("2", "a", 0.5, true, 80),
                score("2", "b", 0.1, false, 80),
                score("3", "a", 7, true, 500)));
    Standing a = study.standings().get(0);
    Standing b = study.standings().get(1);
    assertThat(List.of(study.solvedByAll(), a.solved(), a.best(), b.best(), b.impossible()))
        .containsExactly(2, 3, 3, 0, 1);
    assertThat(b.meanLoss().orElseThrow()).isCloseTo(0.05, within(1e-12));
    assertThat(a.meanMillis().orElseThrow()).isCloseTo(Math.sqrt(40 * 90) - 10, within(1e-9));
    assertThat(a.timeRatios()).containsExactly(1, 1, 4);
    assertThat(b.timeRatios()).containsExactly(1, 1, Double.POSITIVE_INFINITY);
    assertThat(study.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("a and b disagree"));
  }

  @Test
  void aStudySumsUpAsFullComparisonsDo() {
    List<ModelSource> models = new ArrayList<>(diets(3));
    models.add(ModelSource.of("crisp", () -> ModelFiles.parse("max x\nst\nx <= 1\nend")));
    Comparer comparer = COMPARER.withDraws(100);
    assertThat(figures(comparer.study(models)))
        .hasSizeGreaterThan(10)
        .isEqualTo(figures(Study.of(comparer.compareEach(models))));
  }

  @Test
  void aModelIsForgottenOnceItsRunsHaveEnded() {
    List<WeakReference<FuzzyModel>> read = new ArrayList<>();
    ModelSource first =
        ModelSource.of(
            "first",
            () -> {
              FuzzyModel model = DIETS.model(1);
              read.add(new WeakReference<>(model));
              return model;
            });
    ModelSource second =
        ModelSource.of(
            "second",
            () -> {
              GcFinalization.awaitClear(read.get(0));
              return DIETS.model(2);
            });
    assertThat(
            COMPARER
                .withRankings("yager", "cog")
                .withJobs(1)
                .study(List.of(first, second))
                .scores())
        .hasSize(4);
    assertThat(read).hasSize(1);
  }

  @Test
  void aStoreTellsSettingsApartAndRefusesInstances(@TempDir Path store) {
    Comparer kept = COMPARER.withRankings("yager").withStore(store, "");
    kept.study(diets(2));
    assertThat(kept.study(diets(3)).reused()).isEqualTo(2);
    assertThat(kept.withConstraintRanking("cog").study(diets(2)).reused()).isZero();
    assertThatThrownBy(() -> kept.withRanking(Ranking.of(FuzzyNumber::d)).study(diets(1)))
        .hasMessageContaining("by their ids");
  }

  @Test
  void aProductKeepsTheStepsOfItsFactors() {
    FuzzyModel model =
        ModelFiles.parse(
            "Parameters\n"
                + " p = [1, 2]\n"
                + " q = (1@0, 1@0.3, 3@0.3, 3@1, 4@1, 4@0)\n"
                + "Maximize\n"
                + " z: p * q x\n"
                + "Subject To\n"
                + " x <= 1\n"
                + "End");
    assertThat(Fuzzyplex.create().solve(model).objective().value())
        .isCloseTo((0.3 * 1 + 0.7 * 3 + 8) / 2, within(1e-12));
  }

  private static List<ModelSource> diets(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> ModelSource.of("diet " + k, () -> DIETS.model(k)))
        .toList();
  }

  private static List<List<?>> figures(Study study) {
    return study.standings().stream()
        .<List<?>>map(
            each -> List.of(each.label(), each.solved(), each.best(), each.meanFeasible()))
        .toList();
  }

  private static Score score(
      String model, String solver, double cost, boolean possible, int millis) {
    Optional<String> none = Optional.empty();
    Contender contender = new Contender(none, none, none, Optional.of(solver), none);
    Score.Figures plan =
        new Score.Figures(Sense.MINIMIZE, cost, cost, possible, OptionalDouble.empty());
    return new Score(
        model,
        none,
        contender,
        contender,
        Status.OPTIMAL,
        false,
        none,
        Duration.ofMillis(millis),
        Optional.of(plan));
  }
}
