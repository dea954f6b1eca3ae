package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Goal;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.RankedProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.engine.Sweep;
import org.fuzzyplex.internal.option.Option;

/**
 * Optimises the ranked objective at each degree of feasibility h. With the expected interval [E₁,
 * E₂] of each number, a "≤" row is Σ((1 − h)E₁(a) + hE₂(a))x ≤ hE₁(b) + (1 − h)E₂(b). An equality
 * is both inequalities at h/2.
 */
final class Jimenez implements Method {
  @Override
  public String id() {
    return "jimenez";
  }

  @Override
  public String description() {
    return "The optimum at each degree of feasibility, by expected intervals";
  }

  @Override
  public List<Option> options() {
    return List.of(Levels.OPTION);
  }

  @Override
  public ResultBuilder solve(Run run) {
    List<Goal> goals = RankedProgram.goals(run);
    SidedRows rows = new SidedRows(run);
    Chain chain = new Chain(run);
    return Sweep.over(
        run,
        Levels.of(run),
        level -> {
          CrispProgram program = at(level, rows, goals);
          return rows.report(program, chain.solve(program));
        });
  }

  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    OptionalDouble level = Levels.single(run);
    return level.isEmpty()
        ? Optional.empty()
        : Optional.of(at(level.getAsDouble(), new SidedRows(run), RankedProgram.goals(run)));
  }

  private static CrispProgram at(double level, SidedRows rows, List<Goal> goals) {
    return rows.program(Reading.expected(level), Reading.expected(level / 2), goals);
  }
}
