package org.fuzzyplex.reports.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Regret;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.result.ObjectiveResult;

/** The fields of a comparison's runs and plans. Every format takes their names from here. */
final class ComparisonFields {
  private static final List<Integer> PERCENTILES = List.of(0, 5, 25, 50, 75, 95, 100);

  /** What sets a run apart from the others. */
  static final Fields<Run> RUN =
      Fields.<Run>of()
          .add("method", Run::method)
          .shown(run -> run.method().orElse("default"))
          .add("compromise", Run::compromise)
          .add("ranking", Run::ranking)
          .add("solver", Run::solver)
          .add("givenPlan", run -> run.contender().plan());

  /** A plan's label and risk. */
  static final Fields<Plan> PLAN =
      Fields.<Plan>of()
          .add("label", Plan::label)
          .headed("Plan")
          .csv("plan")
          .add("possibility", Plan::possibility)
          .rounded(Numbers::degree)
          .add("necessity", Plan::necessity)
          .rounded(Numbers::degree)
          .add("weakestRow", Plan::weakestRow)
          .add("possible", Plan::isPossible)
          .only(Form.SHEET, Form.JSON)
          .add("dominated", Plan::isDominated)
          .only(Form.SHEET, Form.JSON);

  private static final Fields<Map.Entry<String, Simulation.Band>> BAND =
      Fields.<Map.Entry<String, Simulation.Band>>of()
          .add("name", Map.Entry::getKey)
          .addAll(
              Map.Entry::getValue,
              Fields.<Simulation.Band>of()
                  .add("mean", Simulation.Band::mean)
                  .add("low", Simulation.Band::low)
                  .add("median", Simulation.Band::median)
                  .add("high", Simulation.Band::high));

  static final Fields<Simulation> SIMULATION =
      Fields.<Simulation>of()
          .json("rule", Simulation::rule)
          .add("draws", Simulation::draws)
          .csv("sim_draws")
          .json("seed", Simulation::seed)
          .add("feasible", Simulation::feasible)
          .csv("sim_feasible")
          .rounded(Wording::percentCell)
          .json("skippedEqualities", Simulation::skippedEqualities)
          .add("mean", Simulation::mean)
          .csv("sim_mean")
          .add("deviation", Simulation::deviation)
          .csv("sim_deviation")
          .json(
              "percentiles",
              Fields.<Simulation>of().columns(PERCENTILES, String::valueOf, Simulation::percentile)
                  ::object)
          .json("brokenRows", Simulation::brokenRows)
          .json("bands", draws -> BAND.byName(draws.bands().entrySet()).unlessEmpty());

  static final Fields<Regret> REGRET =
      Fields.<Regret>of()
          .add("ranking", Regret::ranking)
          .add("amount", Regret::amount)
          .csv("regret")
          .add("breaksRows", Regret::breaksRows);

  /** One of a plan's objectives, with the yardstick that all plans share. */
  record Valued(String name, double expected, FuzzyNumber fuzzy) {}

  static final Fields<Valued> OBJECTIVE =
      Fields.<Valued>of()
          .add("name", Valued::name)
          .headed("Objective")
          .csv("objective")
          .add("expected", Valued::expected)
          .json("fuzzy", Valued::fuzzy);

  private ComparisonFields() {}

  static List<Valued> objectives(Plan plan) {
    List<Valued> valued = new ArrayList<>();
    for (ObjectiveResult each : plan.result().objectives()) {
      valued.add(new Valued(each.name(), expected(plan, valued.size()), each.fuzzy()));
    }
    return valued;
  }

  static double expected(Plan plan, int objective) {
    return objective == 0
        ? plan.expected().orElseThrow()
        : plan.result().objectives().get(objective).fuzzy().expectedInterval().midpoint();
  }
}
