package org.fuzzyplex.reports.internal.result;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.SavedPlan;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/** A result in plain sentences. */
final class ResultSummary {
  private ResultSummary() {}

  /** Returns why there is no optimum, or why a range of optima lacks an end. */
  static Optional<String> reason(Result result) {
    return result
        .reason()
        .or(() -> result.range().flatMap(ValueRange::lowReason))
        .or(() -> result.range().flatMap(ValueRange::highReason));
  }

  /** Returns the answer, in one sentence. */
  static String answer(Result result) {
    String objective = Wording.objective(result.model());
    if (result.repair().isPresent()) {
      return repair(result.repair().get(), new Names(result.model()));
    }
    if (GoalTables.isFront(result)) {
      return front(result);
    }
    return switch (result.status()) {
      case OPTIMAL -> result.levels().isEmpty() ? optimum(result) : overLevels(result);
      case INFEASIBLE ->
          result.conflict().isEmpty()
                  && (result.compromise().isPresent() || !result.figures().isEmpty())
              ? "No plan meets all that was asked of it."
              : result.model().objectives().isEmpty()
                  ? "This system has no solution."
                  : "No plan meets every row and bound: the model is infeasible.";
      case UNBOUNDED ->
          result.compromise().isPresent()
              ? "There is no best plan: an objective improves without end."
              : "There is no best plan: "
                  + objective
                  + " can "
                  + (maximises(result) ? "grow" : "fall")
                  + " without end, so the model is unbounded.";
      case LIMIT ->
          result.objectives().isEmpty()
              ? "The solve reached its limit before it had an answer."
              : "The solve reached its limit; the best plan so far brings " + value(result) + ".";
      case FAILED -> "The solve failed, so there is no answer to trust.";
    };
  }

  /** Returns how safe a plan is, given its rows from the weakest on; "" if nothing is uncertain. */
  static String risk(
      FuzzyModel model, String plan, List<String> weak, Optional<Simulation> simulation) {
    String weakest = weak.isEmpty() ? "" : " Its weakest row is " + Wording.name(weak.get(0)) + ".";
    if (simulation.isEmpty()) {
      return weak.isEmpty() ? "" : plan + " is not certain to meet every row." + weakest;
    }
    if (weak.isEmpty() && simulation.get().feasible() == 1 && !model.hasWaitingVariables()) {
      return plan + " meets every inequality, whatever the data turns out to be.";
    }
    return plan
        + " meets every row in "
        + Wording.percent(simulation.get().feasible())
        + " of simulated draws."
        + weakest;
  }

  private static String repair(Repair repair, Names names) {
    List<String> amounts = new ArrayList<>();
    repair
        .rows()
        .forEach(
            (row, amount) ->
                amounts.add(Wording.name(names.shown(row)) + " by " + Wording.brief(amount)));
    return "No plan meets every row. The least repair misses " + Phrases.list(amounts) + ".";
  }

  private static String front(Result result) {
    List<String> spans = new ArrayList<>();
    for (int index = 0; index < result.model().objectives().size(); index++) {
      int place = index;
      Stats values =
          Stats.of(
              result.front().stream().mapToDouble(plan -> plan.objectives().get(place).value()));
      spans.add(
          Wording.name(result.model().objectives().get(index))
              + " "
              + (values.min() == values.max()
                  ? "at " + Wording.brief(values.min())
                  : "from " + Wording.span(values.min(), values.max())));
    }
    return (result.status() == Status.OPTIMAL ? "The front has " : "The front so far has ")
        + Phrases.count(result.front().size(), "plan")
        + " that no other beats, with "
        + Phrases.list(spans)
        + ".";
  }

  private static String optimum(Result result) {
    if (result.goals().size() > 1 && result.objectives().size() != 1) {
      List<String> values =
          result.objectives().stream()
              .map(each -> Wording.name(each.name()) + " to " + Wording.brief(each.value()))
              .toList();
      return "The compromise "
          + (values.isEmpty()
              ? "meets its " + Phrases.count(result.goals().size(), "goal")
              : "brings " + Phrases.list(values) + ",")
          + " at satisfaction "
          + Wording.degree(result.satisfaction())
          + ".";
    }
    if (result.objectives().isEmpty()) {
      return "The system has a solution in "
          + Phrases.count(result.variables().size(), "variable")
          + ".";
    }
    String satisfaction =
        result.satisfaction().isEmpty()
            ? ""
            : ", at satisfaction " + Wording.degree(result.satisfaction());
    return "The best plan brings " + value(result) + satisfaction + ".";
  }

  private static String value(Result result) {
    FuzzyNumber value = result.objective().fuzzy();
    String name = Wording.objective(result.model()) + " to ";
    if (result.model().hasWaitingVariables()) {
      return name + "about " + Wording.brief(result.objective().value());
    }
    return value.isCrisp()
        ? name + Wording.brief(value.a())
        : name
            + "about "
            + Wording.brief(value.mode())
            + ", between "
            + Wording.brief(value.a())
            + " and "
            + Wording.brief(value.d());
  }

  private static String overLevels(Result result) {
    List<Result> solved =
        result.levels().stream().filter(level -> level.status() == Status.OPTIMAL).toList();
    Result first = solved.get(0);
    Result last = solved.get(solved.size() - 1);
    boolean cutShort = solved.size() < result.levels().size();
    return (first.goals().isEmpty() ? "The best " : "The compromise's ")
        + Wording.objective(result.model())
        + " is "
        + atLevel(first)
        + (solved.size() == 1 ? "" : ", and " + atLevel(last))
        + (cutShort ? "; not every level has an optimum." : ".");
  }

  private static String atLevel(Result level) {
    return level.range().map(ResultSummary::range).orElseGet(() -> ranked(level))
        + " at level "
        + Wording.degree(level.level());
  }

  private static String ranked(Result level) {
    Result best = GoalTables.isFront(level) ? level.front().get(0) : level;
    return best.objectives().isEmpty() ? "reached" : Wording.brief(best.objective().value());
  }

  private static String range(ValueRange range) {
    if (range.low().isPresent() && range.high().isPresent()) {
      return Wording.span(range.low().getAsDouble(), range.high().getAsDouble());
    }
    if (range.low().isPresent()) {
      return "at least " + Wording.brief(range.low().getAsDouble());
    }
    return range.high().isPresent()
        ? "at most " + Wording.brief(range.high().getAsDouble())
        : "without bounds";
  }

  private static boolean maximises(Result result) {
    return result.model().objectives().stream()
        .limit(1)
        .anyMatch(objective -> objective.sense() == Sense.MAXIMIZE);
  }

  /** Says whether the plan in the model's file holds, and how far it is from the result's. */
  static String savedPlan(SavedPlan saved, FuzzyModel model) {
    if (!saved.holds()) {
      Names names = new Names(model);
      return "breaks "
          + Phrases.list(
              saved.broken().entrySet().stream()
                  .map(row -> names.shown(row.getKey()) + " by " + Numbers.rounded(row.getValue()))
                  .toList(),
              3);
    }
    String value = "holds, with " + Numbers.rounded(saved.value().orElseThrow());
    double shortfall = saved.shortfall().orElse(Double.NaN);
    return Double.isNaN(shortfall)
        ? value
        : shortfall == 0
            ? "holds, and is as good"
            : value
                + ", which is "
                + Numbers.rounded(Math.abs(shortfall))
                + (shortfall > 0 ? " worse" : " better");
  }
}
