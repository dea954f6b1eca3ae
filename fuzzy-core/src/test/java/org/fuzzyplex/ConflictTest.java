package org.fuzzyplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.ConflictBound;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HiGHS judges each conflict: with its bounds it has no plan, and without any one row it has. */
class ConflictTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({"simplex, CONTINUOUS", "glop, CONTINUOUS", "simplex, INTEGER"})
  void aConflictIsIrreducibleAndNamesEnoughBounds(String solver, Variable.Kind kind) {
    int conflicts = 0;
    for (int seed = 0; seed < 25; seed++) {
      FuzzyModel model = random(seed, kind);
      Result result = FUZZYPLEX.solve(model, Settings.defaults().withSolver(solver));
      if (result.status() == Status.INFEASIBLE) {
        conflicts++;
        assertThat(result.isConflictIrreducible()).isTrue();
        assertThat(hasPlan(withBounds(model, result.conflictBounds()), result.conflict()))
            .isFalse();
        for (String row : result.conflict()) {
          List<String> others = new ArrayList<>(result.conflict());
          others.remove(row);
          assertThat(hasPlan(model, others)).as("seed %d without %s", seed, row).isTrue();
        }
      }
    }
    assertThat(conflicts).isGreaterThan(10);
  }

  @Test
  void onlyTheBoundsThatTakePartAreNamed() {
    Result result =
        solve(
            "Max|x|st|a: x - y >= 9|b: x + z >= 1|Bounds|x <= 8|y <= 5|z <= 1",
            Settings.defaults());

    assertThat(result.conflict()).containsExactly("a");
    assertThat(result.conflictBounds())
        .containsExactly(
            new ConflictBound("x", OptionalDouble.empty(), OptionalDouble.of(8)),
            new ConflictBound("y", OptionalDouble.of(0), OptionalDouble.empty()));
  }

  @Test
  void rowsThatOnlyWholeValuesCannotMeetAreAConflict() {
    String model = "Max|x|st|cap: x + y <= 50|odd: 2 x - 2 y = 1|few: y >= 3|General|x y";

    assertThat(solve(model, Settings.defaults()).conflict()).containsExactly("odd");
  }

  private static FuzzyModel random(int seed, Variable.Kind kind) {
    SplittableRandom random = new SplittableRandom(seed);
    ModelBuilder model = FuzzyModel.builder();
    List<Variable> variables = new ArrayList<>();
    for (int column = 0; column < 5; column++) {
      variables.add(model.newVariable("x" + column, kind, 0, random.nextInt(2, 9)));
    }
    for (int row = 0; row < 9; row++) {
      Linear sum =
          Linear.sum(variables.stream().map(each -> each.times(random.nextInt(-4, 5))).toList());
      double side = random.nextInt(-12, 12);
      model.require("r" + row, row % 4 == 0 ? sum.equalTo(side) : sum.atMost(side));
    }
    return model.build();
  }

  private static FuzzyModel withBounds(FuzzyModel model, List<ConflictBound> bounds) {
    ModelBuilder loose = model.toBuilder();
    model.variables().forEach(variable -> loose.bounds(variable.name(), -INF, INF));
    bounds.forEach(
        each -> loose.bounds(each.variable(), each.lower().orElse(-INF), each.upper().orElse(INF)));
    return loose.build();
  }

  private static boolean hasPlan(FuzzyModel model, List<String> rows) {
    ModelBuilder some = model.toBuilder();
    model.constraints().stream()
        .map(Constraint::name)
        .filter(row -> !rows.contains(row))
        .forEach(some::remove);
    return FUZZYPLEX.solve(some.build(), Settings.defaults().withSolver("highs")).status()
        == Status.OPTIMAL;
  }
}
