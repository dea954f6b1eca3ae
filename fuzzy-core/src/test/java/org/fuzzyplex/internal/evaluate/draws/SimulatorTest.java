package org.fuzzyplex.internal.evaluate.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

/** Known bases and conflicts, against a solve from scratch in every draw. */
class SimulatorTest {
  private static final Solver SIMPLEX = Plugins.load().solver("simplex");

  /** Counts its solves. Without proofs, nothing can be learnt from its answers. */
  private record Counting(boolean proofs, AtomicInteger solves) implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      solves.incrementAndGet();
      Answer answer = SIMPLEX.solve(program, limits);
      if (proofs) {
        return answer;
      }
      return answer.status() == Status.OPTIMAL
          ? Answer.optimal(answer.objective(), answer.values())
          : Answer.infeasible();
    }
  }

  private static DrawnResults judge(FuzzyModel model, int draws, Solver solver)
      throws NoVerdictException {
    FixedPlan plan = FixedPlan.of(model, new double[model.variables().size()], Map.of());
    return Simulator.of(plan)
        .run(
            Draws.of(model, draws, 1),
            new Simulator.Resources(() -> solver, () -> false, news -> {}));
  }

  /** Small whole numbers make many of these degenerate. */
  private static FuzzyModel randomModel(Random random) {
    int columns = 2 + random.nextInt(5);
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? "Minimize\n z:" : "Maximize\n z:");
    for (int column = 0; column < columns; column++) {
      text.append(random.nextInt(6) == 0 ? " + [-2, 2]" : " + " + random.nextInt(3))
          .append(" y" + column);
    }
    text.append("\nSubject To\n");
    for (int row = random.nextInt(4); row >= 0; row--) {
      text.append(" r" + row + ": y" + random.nextInt(columns));
      for (int column = 0; column < columns; column++) {
        text.append(random.nextInt(3) == 0 ? " - " : " + ")
            .append(random.nextInt(3) + " y" + column);
      }
      text.append(new String[] {" <= ", " >= ", " = "}[random.nextInt(3)]);
      text.append(random.nextInt(3) == 0 ? "4" : "(-3, 4, 15)")
          .append(random.nextInt(6) == 0 ? " tolerance 2\n" : "\n");
    }
    text.append("Bounds\n");
    StringBuilder names = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      text.append(" " + -random.nextInt(2) + " <= y" + column + " <= " + random.nextInt(6) + "\n");
      names.append(" y" + column);
    }
    return ModelFiles.parse(text + "Later\n" + names + "\nEnd\n");
  }

  @Test
  void skippingSolvesChangesNoDraw() throws NoVerdictException {
    Counting learning = new Counting(true, new AtomicInteger());
    Counting plain = new Counting(false, new AtomicInteger());
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      FuzzyModel model = randomModel(random);
      DrawnResults quick = judge(model, 160, learning);
      DrawnResults slow = judge(model, 160, plain);
      assertThat(quick.infeasible()).as("model %s", trial).isEqualTo(slow.infeasible());
      for (int draw = quick.infeasible().nextClearBit(0);
          draw < 160;
          draw = quick.infeasible().nextClearBit(draw + 1)) {
        assertThat(quick.objectives()[draw])
            .as("model %s", trial)
            .isCloseTo(slow.objectives()[draw], within(1e-7));
      }
    }
    assertThat(learning.solves().get()).isLessThan(plain.solves().get() / 8);
  }

  @Test
  void aChainOfBalancesNeedsFewSolves() throws NoVerdictException {
    FuzzyModel model =
        ModelFiles.parse(
            "Minimize\n"
                + " z: a + b\n"
                + "Subject To\n"
                + " r: a = [-1, 9]\n"
                + " s: b - a = [-5, 5]\n"
                + "Later\n"
                + " a b\n"
                + "End\n");
    Counting solver = new Counting(true, new AtomicInteger());
    assertThat(judge(model, 10_000, solver).feasible()).isBetween(0.7, 0.85);
    assertThat(solver.solves().get()).isLessThan(10);
  }
}
