package org.fuzzyplex.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;

import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KhalifaTest {
  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip"})
  void tableOne(String solver) {
    Result result = Examples.solved("khalifa-program", Solves.by("khalifa").withSolver(solver));
    assertPoints(result, "x1", "(2, 0, 2)LR");
    assertPoints(result, "x2", "(4, 1, 3)LR");
    assertPoints(result.objective().fuzzy(), FuzzyNumber.parse("(16, 9, 19)LR"));
    assertClose(result.objective().value(), 15);
    assertThat(result.figures().keySet()).containsExactly("f1", "f2", "f3");
    assertThat(result.figures().values().stream().mapToDouble(value -> value).toArray())
        .containsExactly(new double[] {16, 28, 42}, within(1e-6));
  }

  @Test
  void theCornerProductGivesOtherSpreads() {
    Result result = Examples.solved("khalifa-program", Solves.by("kumar"));
    assertPoints(result, "x1", "(1, 2, 3)");
    assertPoints(result, "x2", "(2, 4, 6)");
  }
}
