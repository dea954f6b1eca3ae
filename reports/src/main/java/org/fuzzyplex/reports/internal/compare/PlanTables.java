package org.fuzzyplex.reports.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Regret;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.result.VariableResult;

/** The tables that set a comparison's plans side by side. */
final class PlanTables {
  private static final int COLUMNS = 8;
  private static final int ORIGINS = 4;
  private static final List<ToDoubleFunction<FuzzyNumber>> POINTS =
      List.of(FuzzyNumber::a, FuzzyNumber::b, FuzzyNumber::c, FuzzyNumber::d);

  private final Comparison comparison;
  private final int lines;
  private final Names names;
  private final PlanOrigins origins;
  private final List<Plan> listed;
  private final List<Plan> featured;

  /** Takes the most lines that a table may have; {@link Integer#MAX_VALUE} shows everything. */
  PlanTables(Comparison comparison, int lines) {
    this.comparison = comparison;
    this.lines = lines;
    names = new Names(comparison.model());
    origins = new PlanOrigins(comparison.runs());
    listed = choose(lines);
    featured = lines == Integer.MAX_VALUE ? listed : choose(COLUMNS);
  }

  /** Returns the tables, of which any may be without rows. */
  List<Table<?>> all() {
    return List.of(values(), risks(), regrets(), differences());
  }

  /** Returns the few plans that get a column or a lane of their own. */
  List<Plan> featured() {
    return featured;
  }

  PlanOrigins origins() {
    return origins;
  }

  /**
   * Chooses the plans that the summary names, those that a compromise picked from a front, then a
   * spread of the undominated, then others.
   */
  private List<Plan> choose(int most) {
    List<Plan> plans = comparison.plans();
    Set<Plan> chosen = new LinkedHashSet<>();
    comparison.best().ifPresent(chosen::add);
    new ComparisonSummary(comparison).safeChoice().ifPresent(chosen::add);
    comparison.safest().ifPresent(chosen::add);
    plans.stream().limit(1).forEach(chosen::add);
    if (!plans.stream().allMatch(PlanOrigins::isOutsideFronts)) {
      plans.stream()
          .filter(PlanOrigins::isOutsideFronts)
          .limit(Math.max(0, most - chosen.size()))
          .forEach(chosen::add);
    }
    List<Plan> frontier =
        plans.stream()
            .filter(plan -> !plan.isDominated() && !chosen.contains(plan))
            .sorted(Comparator.comparingDouble(plan -> plan.safety().orElse(0)))
            .toList();
    chosen.addAll(EvenSubset.of(frontier, Math.max(2, most - chosen.size())));
    for (int index = 0; index < plans.size() && chosen.size() < most; index++) {
      chosen.add(plans.get(index));
    }
    return plans.stream().filter(chosen::contains).toList();
  }

  private Table<?> values() {
    List<Objective> objectives = comparison.model().objectives();
    Fields<Plan> fields = ComparisonFields.PLAN.pick("label");
    for (int index = 0; index < objectives.size(); index++) {
      int priority = index;
      Function<Plan, FuzzyNumber> value = plan -> plan.result().objectives().get(priority).fuzzy();
      // A fuzzy objective holds waiting variables still, so it would mislead.
      boolean waits = comparison.model().hasWaitingVariables();
      boolean fuzzy = waits || listed.stream().anyMatch(plan -> !value.apply(plan).isCrisp());
      String name = Wording.name(objectives.get(index));
      fields =
          fields
              .column(
                  (fuzzy ? "Expected " : "") + name,
                  plan -> ComparisonFields.expected(plan, priority))
              // Several fuzzy values side by side would be too wide to read.
              .column(
                  "Fuzzy " + name,
                  plan ->
                      Optional.of(value.apply(plan))
                          .filter(z -> !z.isCrisp() && objectives.size() == 1 && !waits));
    }
    return fields
        .add("foundBy", plan -> origins.of(plan, lines == Integer.MAX_VALUE ? lines : ORIGINS))
        .table("Plans", listed)
        .note(shown(listed));
  }

  private Table<?> risks() {
    boolean simulated = listed.stream().anyMatch(plan -> plan.simulation().isPresent());
    boolean measured = listed.stream().anyMatch(plan -> plan.necessity().isPresent());
    boolean beaten = listed.stream().anyMatch(plan -> plan.isPossible() && plan.isDominated());
    boolean impossible = !listed.stream().allMatch(Plan::isPossible);
    return ComparisonFields.PLAN
        .pick("label")
        .addOptional(
            Plan::simulation,
            ComparisonFields.SIMULATION
                .pick("feasible")
                .column(
                    Wording.objective(comparison.model()) + " in 90% of draws",
                    draws -> draws.deviation() > 0 ? Wording.spread(draws) : ""))
        .addAll(ComparisonFields.PLAN.without("label", "weakestRow"))
        .addAll(ComparisonFields.PLAN.pick("weakestRow"))
        .shown(plan -> plan.weakestRow().map(names::shown).orElse(""))
        .add("note", plan -> !plan.isPossible() ? "impossible" : plan.isDominated() ? "beaten" : "")
        .table("Risk", listed.stream().filter(plan -> plan.safety().isPresent()).toList())
        .note(simulated ? "Feasible is the share of simulated draws in which every row holds." : "")
        .note(measured ? "Possibility and necessity are the lowest over the rows." : "")
        .note(beaten ? "A plan is beaten when another is at least as valuable and as safe." : "")
        .note(impossible ? "An impossible plan breaks a row whatever the data." : "");
  }

  private Table<?> regrets() {
    List<String> header = new ArrayList<>(List.of("Ranking"));
    featured.forEach(plan -> header.addAll(List.of(plan.label(), "")));
    List<List<String>> rows = new ArrayList<>();
    boolean rivals = featured.size() > 1 && featured.get(0).regrets().size() > 1;
    int rankings = rivals ? featured.get(0).regrets().size() : 0;
    boolean marked = false;
    for (int ranking = 0; ranking < Math.min(rankings, lines); ranking++) {
      List<String> row = new ArrayList<>(List.of(featured.get(0).regrets().get(ranking).ranking()));
      for (Plan plan : featured) {
        Regret regret = plan.regrets().get(ranking);
        row.addAll(List.of(Wording.difference(regret.amount()), regret.breaksRows() ? "*" : ""));
        marked |= regret.breaksRows();
      }
      rows.add(row);
    }
    String note =
        "What each plan loses against a ranking's own best plan, as that ranking values both. "
            + (marked ? "* The plan breaks a row as that ranking reads it. " : "");
    return Table.of("Regret", header, rows).note(note).note(shown(featured));
  }

  private Table<?> differences() {
    int count = featured.isEmpty() ? 0 : comparison.model().variables().size();
    double[] gaps = IntStream.range(0, count).mapToDouble(this::gap).toArray();
    List<Integer> differing =
        IntStream.range(0, count).filter(variable -> gaps[variable] > 0).boxed().toList();
    List<Integer> shown =
        differing.stream()
            .sorted(Comparator.comparingDouble(variable -> -gaps[variable]))
            .limit(lines)
            .sorted()
            .toList();
    boolean single = featured.size() == 1;
    String others = single ? "Every other variable is zero." : "Every other variable is the same.";
    return Fields.<Integer>of()
        .add(
            "variable",
            variable -> names.shown(comparison.model().variables().get(variable).name()))
        .columns(featured, Plan::label, (variable, plan) -> value(plan, variable))
        .table(single ? "The plan" : "Where the plans differ", shown)
        .noteIfFewer(differing.size(), "These are the largest %,d of %,d.")
        .note(shown.size() == differing.size() && shown.size() < count ? others : "");
  }

  /** Returns how far apart the plans put a variable; for a single plan, how far from zero. */
  private double gap(int variable) {
    List<FuzzyNumber> values = featured.stream().map(plan -> value(plan, variable)).toList();
    return POINTS.stream()
        .mapToDouble(point -> gap(values.stream().mapToDouble(point).summaryStatistics()))
        .max()
        .orElseThrow();
  }

  private static double gap(DoubleSummaryStatistics values) {
    double gap = Math.abs(values.getMax() - (values.getCount() == 1 ? 0 : values.getMin()));
    return gap > Tolerances.SAME_VALUE * Math.abs(values.getMax()) && !Numbers.isNoise(gap)
        ? gap
        : 0;
  }

  private static FuzzyNumber value(Plan plan, int variable) {
    VariableResult value = plan.result().variables().get(variable);
    return value.fuzzy().orElseGet(() -> FuzzyNumber.crisp(value.value()));
  }

  private String shown(List<Plan> plans) {
    int all = comparison.plans().size();
    return plans.size() < all ? plans.size() + " of the " + all + " plans are shown." : "";
  }
}
