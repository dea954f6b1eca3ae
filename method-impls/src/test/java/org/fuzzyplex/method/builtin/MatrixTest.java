package org.fuzzyplex.method.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every method with every compromise and every way to choose levels works, or is refused by name.
 */
class MatrixTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final List<String> LEVELS =
      List.of("", "level=0.5", "levels=0.2,0.8", "feasible=0.6");
  private static final Map<String, String> REQUIRED =
      Map.of("robust", ":optimality=0.2:penalty=0.1", "zimmermann", ":goal=30:tolerance=20");
  private static final FuzzyModel MODEL =
      ModelFiles.parse(
          """
          Maximize
           gain: (2, 3, 5) a + b
          Minimize
           waste: 2 a - b
          Subject To
           room: (0.8, 1, 1.1) a + b <= (8, 10, 11)
           mix: b <= 6 tolerance 1
          End
          """);
  private static final FuzzyModel SYSTEM =
      ModelFiles.parse("Subject To\n 2 x = (2, 4, 8)\nFuzzy\n x\nEnd");

  static Stream<String> methods() {
    return FUZZYPLEX.methods().stream().map(Description::id);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachCombinationWorksOrIsRefusedByBothNames(String id) {
    int solved = 0;
    for (Description compromise : FUZZYPLEX.compromises()) {
      for (String levels : LEVELS) {
        String method = id + REQUIRED.getOrDefault(id, "") + (levels.isEmpty() ? "" : ":" + levels);
        Settings settings = Settings.defaults().withMethod(method).withCompromise(compromise.id());
        try {
          Result result = FUZZYPLEX.solve(id.equals("linear-system") ? SYSTEM : MODEL, settings);
          assertSolved(result, compromise.id(), levels);
          solved++;
        } catch (InputException refusal) {
          String option = levels.isEmpty() ? compromise.id() : levels.split("=", -1)[0];
          assertThat(refusal.getMessage())
              .as(settings.toString())
              .contains(id)
              .containsAnyOf(compromise.id(), option);
        }
      }
    }
    int all = FUZZYPLEX.compromises().size() * LEVELS.size();
    // A safety target judges one plan, so even a reading refuses it with pareto.
    assertThat(solved)
        .isBetween(Set.of("chance", "jimenez", "robust").contains(id) ? all - 1 : 1, all - 1);
  }

  private static void assertSolved(Result result, String compromise, String levels) {
    String which = result.method() + " with " + compromise;
    assertThat(result.status()).as(which).isEqualTo(Status.OPTIMAL);
    if (levels.startsWith("levels")) {
      assertThat(result.levels()).as(which).hasSize(2);
    } else if (levels.startsWith("feasible")) {
      assertThat(result.figures().get("feasible")).as(which).isGreaterThan(0.55);
    }
    Result last =
        result.levels().isEmpty() ? result : result.levels().get(result.levels().size() - 1);
    if (compromise.equals("pareto")) {
      assertThat(last.front()).as(which).hasSizeGreaterThan(1).allMatch(Result::hasPlan);
    } else {
      assertThat(last.hasPlan()).as(which).isTrue();
      assertThat(compromise.equals("priority") || last.goals().size() >= 2).as(which).isTrue();
    }
  }
}
