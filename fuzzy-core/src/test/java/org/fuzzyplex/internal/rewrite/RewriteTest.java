package org.fuzzyplex.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;

/** Rewrites chain, and their plans come back in the first model's terms. */
class RewriteTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  private static Rewrite capped(FuzzyModel model, String name, double most) {
    ModelBuilder builder = model.toBuilder();
    builder.require(name, model.variables().get(0).plus(builder.newVariable(name)).equalTo(most));
    return Rewrite.byNames(model, builder.build());
  }

  private static Result solveCapped(String text) {
    Method chained =
        call -> {
          SolveContext context = MethodCall.contextOf(call);
          Rewrite both = capped(call.model(), "one", 8).then(model -> capped(model, "two", 5));
          Method ranking = FUZZYPLEX.plugins().method("ranking");
          return both.back().apply(MethodCall.solve(ranking, context.on(both.model())));
        };
    return FUZZYPLEX.solve(ModelFiles.parse(text), Settings.defaults().withMethod(chained));
  }

  @Test
  void plansDualsAndConflictsComeBackThroughAChain() {
    Result solved = solveCapped("Maximize\n 3 x + 2 y\nSubject To\n a: x + y <= 10\nEnd");
    assertThat(solved.variables()).hasToString("[x = 5, y = 5]");
    assertThat(solved.constraints()).singleElement().matches(row -> row.dual().getAsDouble() == 2);
    assertThat(solveCapped("Maximize\n x\nSubject To\n a: x >= 6\nEnd").conflict())
        .containsExactly("a");
  }

  /** Supply and demand balance under yager, and supply falls short for an optimist. */
  @Test
  void aGridIsBalancedByTheRankingThatSolvesIt() {
    ModelBuilder builder =
        FuzzyModel.builder().grid(Grid.transportation(List.of("n", "s"), List.of("e")));
    Variable north = builder.newVariable(Grid.variableName("n", "e"));
    Variable south = builder.newVariable(Grid.variableName("s", "e"));
    builder.minimize("cost", north.plus(south));
    builder.require("supply n", north.atMost(FuzzyNumber.triangle(4, 5, 6)));
    builder.require("supply s", south.atMost(5));
    builder.require("demand e", north.plus(south).atLeast(FuzzyNumber.triangle(7, 10, 13)));
    Result result =
        FUZZYPLEX.solve(builder.build(), Settings.defaults().withRanking("liou-wang:optimism=1"));
    assertThat(result.objective().value()).isEqualTo(10.5);
    assertThat(result.warnings()).singleElement().asString().contains("falls short");
    Result distorted = FUZZYPLEX.solve(builder.build(), Settings.defaults().withRanking("thorani"));
    assertThat(distorted.objective().value()).isCloseTo(Math.hypot(10, 7.0 / 18), within(1e-9));
  }
}
