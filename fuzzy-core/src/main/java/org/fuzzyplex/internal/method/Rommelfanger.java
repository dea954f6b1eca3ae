package org.fuzzyplex.internal.method;

import java.util.List;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.engine.Sweep;
import org.fuzzyplex.internal.option.Option;

/** Ranks the rows, and at each level finds the {@link Compromise} between the costs' two ends. */
final class Rommelfanger implements Method {
  @Override
  public String id() {
    return "rommelfanger";
  }

  @Override
  public String description() {
    return "At each level, the best compromise between the low and the high end of the costs";
  }

  @Override
  public List<Option> options() {
    return List.of(Levels.OPTION);
  }

  @Override
  public ResultBuilder solve(Run run) {
    return Sweep.over(run, Levels.of(run), new Compromise(run)::at);
  }
}
