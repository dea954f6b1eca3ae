package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.Priorities;
import org.fuzzyplex.internal.engine.RankedProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.option.Option;

/**
 * Finds the best plan whose every inequality holds with a given necessity, possibility or
 * credibility p. For D = left − right, necessity asks U(1 − p) ≤ 0 and possibility L(p) ≤ 0.
 * Credibility is their mean: necessity 2p − 1 above one half, else possibility 2p. Objectives and
 * equalities are ranked.
 */
final class Chance implements Method {
  private static final Option MEASURE =
      Option.choice(
          "measure", "how a row's chance is measured", "necessity", "possibility", "credibility");
  private static final Option LEVEL =
      Option.number("level", "the least chance that each inequality holds", 0, 1).withDefault(0.5);

  @Override
  public String id() {
    return "chance";
  }

  @Override
  public String description() {
    return "The best plan whose inequalities hold with a given necessity, possibility or credibility";
  }

  @Override
  public List<Option> options() {
    return List.of(MEASURE, LEVEL);
  }

  @Override
  public ResultBuilder solve(Run run) {
    SidedRows rows = new SidedRows(run);
    CrispProgram program = program(run, rows);
    return rows.report(program, Priorities.solve(run, program, null));
  }

  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    return Optional.of(program(run, new SidedRows(run)));
  }

  private static CrispProgram program(Run run, SidedRows rows) {
    double level = run.options().number(LEVEL);
    Reading reading =
        switch (run.options().text(MEASURE)) {
          case "necessity" -> Reading.worstOfCuts(1 - level);
          case "possibility" -> Reading.bestOfCuts(level);
          default ->
              level > 0.5 ? Reading.worstOfCuts(2 - 2 * level) : Reading.bestOfCuts(2 * level);
        };
    return rows.withRankedEqualities(reading, RankedProgram.goals(run));
  }
}
