package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.compromise.CostEndsCompromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.level.LevelList;
import org.fuzzyplex.internal.level.Levels;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.reading.CostEndsReading;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.internal.reading.Reading;
import org.fuzzyplex.method.MethodOption;

/**
 * Ranks the rows, and at each level finds the {@link CostEndsCompromise} between the costs' two
 * ends.
 */
final class Rommelfanger implements ComposedMethod {
  @Override
  public String id() {
    return "rommelfanger";
  }

  @Override
  public String description() {
    return "At each level, the best compromise between the low and the high end of the costs";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(LevelList.OPTION);
  }

  @Override
  public Reading reading(SolveContext context) {
    return new CostEndsReading(context, new RankedReading(context));
  }

  @Override
  public Compromise compromise(SolveContext context) {
    return new CostEndsCompromise(context);
  }

  @Override
  public Levels levels(SolveContext context) {
    return new LevelList(context);
  }

  @Override
  public boolean takesCompromise() {
    return false;
  }
}
