package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyplex.internal.engine.CrispPlan;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.Priorities;
import org.fuzzyplex.internal.engine.RankedProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.fuzzify.FuzzifiedPlan;
import org.fuzzyplex.internal.fuzzify.Fuzzifier;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.model.InputException;

/** Replaces every number by its rank, and optimises the objectives in turn. */
final class RankingMethod implements Method {
  private static final Option FUZZINESS =
      Option.numberAbove(
          "fuzziness",
          "also express each value as a fuzzy number of this width",
          0,
          Double.POSITIVE_INFINITY);
  private static final Option SHAPE =
      Option.choice("shape", "the shape of those numbers", "triangle", "trapezoid");

  @Override
  public String id() {
    return "ranking";
  }

  @Override
  public String description() {
    return "Replace every fuzzy number by its rank, and solve once";
  }

  @Override
  public List<Option> options() {
    return List.of(FUZZINESS, SHAPE);
  }

  @Override
  public ResultBuilder solve(Run run) {
    String shape = run.options().text(SHAPE);
    if (!run.options().has(FUZZINESS) && !shape.equals("triangle")) {
      throw new InputException("option shape of method ranking needs fuzziness=WIDTH beside it");
    }
    CrispProgram program = RankedProgram.of(run);
    Outcome outcome = Priorities.solve(run, program, null);
    if (!run.options().has(FUZZINESS)) {
      return CrispPlan.report(run, program, outcome);
    }
    Fuzzifier fuzzifier = Fuzzifier.valueOf(shape.toUpperCase(Locale.ROOT));
    return FuzzifiedPlan.report(run, program, outcome, fuzzifier, run.options().number(FUZZINESS));
  }

  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    return Optional.of(RankedProgram.of(run));
  }
}
