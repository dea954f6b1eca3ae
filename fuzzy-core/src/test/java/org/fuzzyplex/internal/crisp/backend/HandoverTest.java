package org.fuzzyplex.internal.crisp.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stand-in for the simplex ends as each test needs. SCIP is the real one. */
class HandoverTest {
  private static final Plugins PLUGINS = Plugins.load();

  private final SolveClock clock = new SolveClock(null, 0);
  private final SolverSelection backend = new SolverSelection(PLUGINS, clock, null);
  private final CrispProgram program = program();

  private record Saying(Answer answer) implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGER_VARIABLES);
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      assertThat(limits.work()).isPresent();
      return answer;
    }
  }

  @Test
  void aFinishedSearchIsTheAnswer() {
    assertThat(after(Answer.optimal(20, new double[] {4, 0}))).hasToString("OPTIMAL: 20.0");
    assertThat(backend.label()).contains("simplex");
  }

  @Test
  void scipFinishesWhatTheWorkLeftOpen() {
    assertThat(after(Answer.limit(19, new double[] {3, 1}))).hasToString("OPTIMAL: 20.0");
    assertThat(backend.label()).contains("scip");
  }

  @Test
  void scipStandsInAfterAFailure() {
    assertThat(after(Answer.failed("singular"))).hasToString("OPTIMAL: 20.0");
    assertThat(backend.label()).contains("scip");
  }

  @ParameterizedTest
  @CsvSource({"Linux, true", "Windows 11, false"})
  void windowsGetsNoNativeCodeUnasked(String platform, boolean handsOver) {
    String real = System.setProperty("os.name", platform);
    try {
      assertThat(backend.mayHandOver(backend.solverFor(program))).isEqualTo(handsOver);
    } finally {
      System.setProperty("os.name", real);
    }
  }

  private Answer after(Answer first) {
    backend.solverFor(program);
    return new Handover(backend, clock)
        .solve(new BackendCall(new Saying(first), clock), program, null, (value, bound) -> {});
  }

  /** Returns max 5x + 4y with 6x + 4y ≤ 24 in whole numbers, and y at most 2. */
  private static CrispProgram program() {
    CrispProgram.Builder builder = CrispProgram.builder();
    int row = builder.addRow("hours", 0, 0, 24);
    builder.addEntry(row, builder.addColumn("x", 0, 9, true), 6);
    builder.addEntry(row, builder.addColumn("y", 0, 2, true), 4);
    return builder.build(List.of(new CrispObjective("z", Sense.MAXIMIZE, new double[] {5, 4}, 0)));
  }
}
