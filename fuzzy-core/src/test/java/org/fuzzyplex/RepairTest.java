package org.fuzzyplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.List;
import java.util.Map;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Given plans and repairs, through every kind of method, compromise and backend. */
class RepairTest {
  /** The order is 4 more than the hours allow. */
  private static final String SHORT =
      "Max|z: (2, 3, 4) x + 2 y|Max|w: y|st|hours: x + y <= 10|order: x + y >= 14|spare: x <= 9"
          + " tolerance 0";

  private static final String ROOMY = SHORT.replace(">= 14", ">= 1");

  private static Settings holding(Settings settings, Map<String, ? extends Number> values) {
    return settings.withPlan(GivenPlan.of("ours", values));
  }

  private static Result planOf(Result result) {
    Result level = first(result);
    return level.front().isEmpty() ? level : level.front().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "ranking, priority",
    "ranking, max-min",
    "ranking, pareto",
    "chance, weighted",
    "jimenez, priority",
    "verdegay, priority",
    "'verdegay:levels=0,1', priority",
    "werners, priority",
    "tanaka, priority",
    "zimmermann:goal=1, priority",
    "rommelfanger:levels=0.5, priority",
    "value-range:levels=0, priority",
    "kumar, priority",
    "lexicographic:inequality=lexicographic, priority"
  })
  void everyMethodRepairsAndCompletesAPlan(String method, String compromise) {
    Settings settings = by(method).withCompromise(compromise);

    Result repaired = solve(SHORT, settings.withRelaxed("hours"));
    assertThat(repaired.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(repaired.conflict()).containsExactly("hours", "order");
    assertThat(planOf(repaired).repair()).contains(new Repair(0.4, Map.of("hours", 4.0)));
    assertThat(planOf(repaired).value("x") + planOf(repaired).value("y")).isCloseTo(14, CLOSE);

    Result completed = solve(ROOMY, holding(settings, Map.of("x", 2)));
    assertThat(completed.status()).isEqualTo(Status.OPTIMAL);
    assertThat(planOf(completed).value("x")).isEqualTo(2);
    assertThat(planOf(completed).value("y")).isCloseTo(8, CLOSE);
    assertThat(completed.model().variables().get(0).upper()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip", "highs", "glop", "clp"})
  void theRowWithTheSmallerShareGivesWay(String solver) {
    Result result = solve(SHORT, by("ranking").withSolver(solver).withRelaxed("all"));

    assertThat(result.repair().orElseThrow().rows()).isEqualTo(Map.of("order", 4.0));
    assertThat(result.repair().orElseThrow().total()).isCloseTo(4.0 / 14, CLOSE);
    assertThat(List.of(result.value("x"), result.value("y"))).containsExactly(9.0, 1.0);
    assertThat(result.constraint("order").slack()).isEqualTo(-4);
  }

  @Test
  void theObjectiveChoosesAmongEqualRepairs() {
    String model = "Max|x + 2 y|st|a: x <= 5|b: y <= 5|both: x + y >= 12";

    Result result = solve(model, Settings.defaults().withRelaxed("a", "b"));

    assertThat(result.repair()).contains(new Repair(0.4, Map.of("b", 2.0)));
  }

  @Test
  void eachLevelHasItsOwnRepair() {
    String model = "Min|x|st|need: x >= (6, 10, 14)|room: x <= 9";

    List<Result> levels = solve(model, by("jimenez:levels=0,0.5,1").withRelaxed("need")).levels();

    assertThat(levels)
        .map(level -> level.repair().map(Repair::rows).orElse(Map.of()))
        .containsExactly(Map.of(), Map.of("need", 1.0), Map.of("need", 3.0));
  }

  @Test
  void wholeVariablesStayWholeAndARepairedRowIsNotCalledPossible() {
    String model = "Min|x|st|need: 4 x >= (19, 20, 21)|room: 3 x <= 10|General|x";

    Result result = solve(model, Settings.defaults().withRelaxed("need"));

    assertThat(result.repair().orElseThrow().rows()).isEqualTo(Map.of("need", 8.0));
    assertThat(result.constraint("need").possibility()).hasValue(0);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aRowThatIsNoPartOfTheConflictRepairsNothing() {
    Result result = solve(SHORT, by("ranking").withRelaxed("spare"));

    assertThat(result.hasPlan()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("however far"));
    assertThatThrownBy(() -> solve(SHORT, by("ranking").withRelaxed("huors")))
        .hasMessageContaining("did you mean hours");
  }

  @Test
  void aGivenPlanThatBreaksRowsSaysByHowMuch() {
    Result result = solve(ROOMY, holding(by("ranking"), Map.of("x", 11, "y", 2)));

    assertThat(result.repair().orElseThrow().rows()).isEqualTo(Map.of("hours", 3.0, "spare", 2.0));
    assertThat(result.objective().value()).isEqualTo(37);
    assertThat(result.givenPlan()).contains("ours");
  }

  @Test
  void aGivenPlanHoldsThoughItsValuesWereRounded() {
    Result result = solve("Min|x|st|3 x = 100000", holding(by("ranking"), Map.of("x", 33333.33)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.repair()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "x, -1, must be at least 0",
    "n, 1.5, must be whole",
    "n, 8, at most 7",
    "xx, 1, did you mean x"
  })
  void aValueThatItsVariableCannotTakeIsRefused(String name, double value, String cause) {
    String model = "Max|x + n|st|x + n <= 9|Bounds|n <= 7|General|n";

    assertThatThrownBy(() -> solve(model, holding(by("ranking"), Map.of(name, value))))
        .hasMessageContaining(cause);
  }
}
