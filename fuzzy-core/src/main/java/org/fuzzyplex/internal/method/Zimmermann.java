package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Goal;
import org.fuzzyplex.internal.engine.Noise;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.method.LevelSearch.Point;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.solver.Status;

/** Finds the highest level h with c·x ≥ g − (1 − h)t for the user's goal g and its tolerance t. */
final class Zimmermann extends FlexibleMethod {
  private static final Option GOAL =
      Option.number(
              "goal",
              "the objective value that fully satisfies",
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY)
          .required();
  private static final Option TOLERANCE =
      Option.number("tolerance", "how far the goal may be missed", 0, Double.POSITIVE_INFINITY)
          .withDefault(0);

  @Override
  public String id() {
    return "zimmermann";
  }

  @Override
  public String description() {
    return "The plan that best satisfies both the rows' tolerances and a given goal";
  }

  @Override
  public List<Option> options() {
    return List.of(GOAL, TOLERANCE);
  }

  @Override
  ResultBuilder search(Run run, LevelSearch search) {
    int sign = run.objective().sense().sign();
    double target = run.options().number(GOAL);
    double tolerance = run.options().number(TOLERANCE);
    Point loosest = search.at(0, null);
    if (!loosest.outcome().isOptimal()) {
      return search.report(loosest);
    }
    Goal goal = search.program().goal();
    double least = target + sign * tolerance;
    double shortfall = sign * (search.terms(loosest) - (least - goal.constant()));
    if (shortfall > search.noise(loosest)) {

      return ResultBuilder.of(Status.INFEASIBLE)
          .reason(
              "the goal is out of reach: it needs "
                  + goal.name()
                  + (sign < 0 ? " of at least " : " of at most ")
                  + Noise.text(least)
                  + ", and with every tolerance used up the best is "
                  + Noise.text(search.value(loosest))
                  + ", off by "
                  + Noise.text(shortfall));
    }
    return search.reportSatisfaction(search.maxMin(target - goal.constant(), tolerance, loosest));
  }

  @Override
  public Optional<CrispProgram> crispProgram(Run run) {
    run.objective();
    FlexibleProgram program = new FlexibleProgram(run);
    double target = run.options().number(GOAL) - program.goal().constant();
    return Optional.of(program.highestLevel(target, run.options().number(TOLERANCE)));
  }
}
