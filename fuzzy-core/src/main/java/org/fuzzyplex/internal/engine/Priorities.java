package org.fuzzyplex.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** Optimises a program's goals in turn, each over the plans that are optimal for those before. */
public final class Priorities {
  private record Optimum(Goal goal, double value, double size) {
    double eased(double easing) {
      return value + goal.sense().sign() * easing * Math.max(1, size);
    }
  }

  private Priorities() {}

  /**
   * Returns the plan of the last goal. Its duals and its warm start are those of the first, which
   * hold for every plan that is optimal for it. Only the first goal can find "infeasible".
   *
   * @param earlier the outcome of a similar program, to start from
   */
  public static Outcome solve(Run run, CrispProgram program, @Nullable Outcome earlier) {
    return finish(run, program, run.solve(program, earlier));
  }

  /** Does the same, given the outcome for the program's first goal. */
  public static Outcome finish(Run run, CrispProgram program, Outcome first) {
    List<Goal> goals = program.goals();
    if (!first.isOptimal() || goals.size() < 2) {
      return first;
    }
    List<Optimum> optima = new ArrayList<>();
    Outcome latest = first;
    for (int next = 1; next < goals.size(); next++) {
      Goal done = goals.get(next - 1);
      double[] plan = latest.values();
      optima.add(new Optimum(done, done.termsAt(plan), done.sizeAt(plan)));
      Goal goal = goals.get(next);
      Outcome start = latest;
      latest =
          Held.solve(
              "the optimum of " + done.name(),
              easing -> run.solve(holding(program, optima, easing, goal), start));
      if (latest.status() == Status.UNBOUNDED) {
        return latest.because(
            goal.name() + " improves without end among the plans that are best for " + done.name());
      }
      if (!latest.isOptimal()) {
        return latest.orIncumbent(start);
      }
    }
    return first.withValues(latest.values());
  }

  private static CrispProgram holding(
      CrispProgram program, List<Optimum> optima, double easing, Goal goal) {
    CrispProgram.Builder builder = program.toBuilder();
    for (Optimum optimum : optima) {
      builder.addGoalRow(optimum.goal, optimum.eased(easing));
    }
    return builder.build(List.of(goal));
  }
}
