package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.engine.CrispPlan;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.engine.Sweep;
import org.fuzzyplex.internal.method.LevelSearch.Point;
import org.fuzzyplex.internal.option.Option;

/** Gives z(h) and its plans: at chosen levels, or as the exact curve by its breakpoints. */
final class Verdegay extends FlexibleMethod {
  private static final Option LEVELS =
      Option.numbers("levels", "the levels to solve at; without them, the exact curve", 0, 1);

  @Override
  public String id() {
    return "verdegay";
  }

  @Override
  public String description() {
    return "The optimum at each level of the rows' tolerances, as an exact curve";
  }

  @Override
  public List<Option> options() {
    return List.of(LEVELS);
  }

  @Override
  ResultBuilder search(Run run, LevelSearch search) {
    if (run.options().has(LEVELS)) {
      return sample(run, search.program());
    }
    if (search.program().hasIntegers()) {
      run.warn("with integer variables the curve has no exact form here, so it is sampled");
      return sample(run, search.program());
    }
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return Sweep.summary(run, List.of(search.report(loosest).atLevel(0, run.solveTime())));
    }
    if (loosest.outcome().duals().isEmpty()) {
      run.warn("the solver gives no duals, which the exact curve needs, so it is sampled");
      return sample(run, search.program());
    }
    return new ExactCurve(run, search).from(loosest);
  }

  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    OptionalDouble level = Levels.single(run);
    return level.isEmpty()
        ? Optional.empty()
        : Optional.of(new FlexibleProgram(run).at(level.getAsDouble()));
  }

  private static ResultBuilder sample(Run run, FlexibleProgram flexible) {
    Chain chain = new Chain(run);
    return Sweep.over(
        run,
        Levels.of(run),
        level -> {
          CrispProgram program = flexible.at(level);
          return CrispPlan.report(run, program, chain.solve(program));
        });
  }
}
