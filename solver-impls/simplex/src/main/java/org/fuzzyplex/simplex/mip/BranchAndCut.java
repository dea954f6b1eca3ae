package org.fuzzyplex.simplex.mip;

import java.util.Arrays;
import java.util.Optional;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.ContinuousSolver;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.presolve.IntegerEquations;
import org.fuzzyplex.simplex.mip.search.Search;
import org.fuzzyplex.simplex.mip.search.SearchScope;
import org.fuzzyplex.simplex.mip.search.SearchStatus;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;

/** Solves one program with integer columns, and turns the end of the search into an answer. */
public final class BranchAndCut {
  private final LinearProgram program;
  private final Limits limits;
  private final Deadline deadline;
  private final ContinuousSolver continuous;
  private final Model model;
  private final Incumbent incumbent;
  private final Effort effort;
  private final boolean mayHavePlans;

  public BranchAndCut(
      LinearProgram program, Limits limits, Deadline deadline, ContinuousSolver continuous) {
    this.program = program;
    this.limits = limits;
    this.deadline = deadline;
    this.continuous = continuous;
    limits.work().ifPresent(deadline::limitWork);
    model = Model.of(program);
    incumbent = new Incumbent(program, model, continuous, deadline);
    effort = new Effort(limits, deadline, program.sense(), incumbent);
    SearchDomain domain = new SearchDomain(model);
    Revision whole = new Revision(model);
    IntegerEquations.apply(whole);
    mayHavePlans = !whole.isInfeasible() && domain.propagate();
    if (mayHavePlans) {
      effort.raiseBound(leastObjective(domain));
    }
  }

  /** Returns the bound that the columns' own bounds give, for a search that is stopped early. */
  private double leastObjective(SearchDomain domain) {
    double[] cheapest = new double[model.columnCount()];
    Arrays.setAll(cheapest, j -> model.cost[j] > 0 ? domain.lower[j] : domain.upper[j]);
    Arrays.setAll(cheapest, j -> model.cost[j] == 0 ? 0 : cheapest[j]);
    return model.objectiveAt(cheapest);
  }

  /** Starts from a plan of a similar program, if its integers also make a plan of this one. */
  public void startFrom(double[] values) {
    if (Arrays.stream(values).allMatch(Double::isFinite) && mayHavePlans) {
      double[] point = Arrays.copyOf(values, model.columnCount());
      incumbent.settle(model, point);
      incumbent.offer(model, point);
      effort.report();
    }
  }

  /** Runs the search. */
  public Answer solve(boolean presolve) {
    SearchStatus ending = SearchStatus.COMPLETE;
    if (mayHavePlans) {
      effort.tally.nodes = 1;
      ending =
          new Search(incumbent, effort, SearchScope.whole(), presolve, new PseudoCosts(model))
              .run(model);
    }
    Answer answer =
        switch (ending) {
          case COMPLETE -> complete();
          case STOPPED, RESTART -> stopped();
          case UNBOUNDED -> unbounded(presolve);
          case UNSETTLED ->
              failedUnlessStopped("rounding kept the search from settling every case");
          case TOO_DEEP ->
              failedUnlessStopped("the search went too deep; give the integer variables bounds");
        };

    return answer.withStatistics(effort.tally.statistics());
  }

  private Answer complete() {
    if (!incumbent.exists()) {
      // The relaxation's proof, where it has one, tells the user which rows conflict.
      Answer relaxed = continuous.solve(program.withoutIntegers(), deadline);
      return relaxed.status() == Status.INFEASIBLE ? relaxed : Answer.infeasible();
    }
    incumbent.polish();
    effort.raiseBound(incumbent.value());
    double objective = program.objectiveAt(incumbent.plan());
    return Answer.optimal(objective, incumbent.plan()).withBound(objective);
  }

  private Answer stopped() {
    int sign = program.sense().sign();
    if (effort.bound() >= incumbent.value()) {
      return complete();
    }
    if (!incumbent.exists()) {
      return withBound(Answer.limit(), sign * effort.bound());
    }
    boolean nearEnough = effort.isGapClosed();
    incumbent.polish();
    double objective = program.objectiveAt(incumbent.plan());
    Answer answer =
        nearEnough
            ? Answer.optimal(objective, incumbent.plan())
            : Answer.limit(objective, incumbent.plan());
    return withBound(answer, sign * Math.min(effort.bound(), sign * objective));
  }

  private static Answer withBound(Answer answer, double bound) {
    return Double.isFinite(bound) ? answer.withBound(bound + 0.0) : answer;
  }

  private Answer failedUnlessStopped(String cause) {
    return effort.mustStop() ? stopped() : Answer.failed(cause);
  }

  /** With rational data, a program whose relaxation is unbounded is so too, if it has any plan. */
  private Answer unbounded(boolean presolve) {
    Answer relaxed = continuous.solve(program.withoutIntegers(), deadline);
    if (relaxed.status() == Status.INFEASIBLE) {
      return relaxed;
    }
    Optional<double[]> ray = relaxed.ray();
    if (ray.isEmpty()) {
      return failedUnlessStopped("rounding kept the simplex from solving the relaxation");
    }
    if (incumbent.exists()) {
      return Answer.unbounded(incumbent.plan(), ray.get());
    }
    LinearProgram level =
        program.withObjective(program.sense(), new double[model.columnCount()], 0);
    Limits silent = limits.withListener((value, bound) -> {});
    Answer any = new BranchAndCut(level, silent, deadline, continuous).solve(presolve);
    if (any.hasValues()) {
      return Answer.unbounded(any.values(), ray.get());
    }
    return any.status() == Status.LIMIT ? Answer.limit() : any;
  }
}
