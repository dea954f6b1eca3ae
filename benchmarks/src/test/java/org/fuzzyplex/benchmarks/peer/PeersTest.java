package org.fuzzyplex.benchmarks.peer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.conformance.Conformance;
import org.fuzzyplex.solver.conformance.Outcome.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A peer's misses must be its own, so the checks that test the hand-over have to pass. */
class PeersTest {
  private static final Set<String> HAND_OVER =
      Set.of(
          "optimal",
          "objective constant",
          "infeasible",
          "free columns",
          "fixed columns",
          "ranged and negative bounds",
          "ranged rows",
          "an ample time limit",
          "no time at all");

  @ParameterizedTest
  @ValueSource(strings = {"ojalgo", "commons-math"})
  void programsAreHandedOverWhole(String id) {
    Solver solver = Plugins.load().solver(id);
    assertThat(
            Conformance.checks().stream()
                .filter(check -> HAND_OVER.contains(check.name()))
                .map(check -> check.run(solver)))
        .hasSameSizeAs(HAND_OVER)
        .allMatch(outcome -> outcome.verdict() == Verdict.PASSED);
  }
}
