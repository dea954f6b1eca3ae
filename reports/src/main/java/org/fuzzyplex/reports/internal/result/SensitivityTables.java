package org.fuzzyplex.reports.internal.result;

import java.util.Comparator;
import java.util.List;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.VariableResult;

/** Which estimates matter and which variables nearly do. */
final class SensitivityTables {
  private static final int LINES = 15;

  private SensitivityTables() {}

  /** Writes them, and the reduced costs that a plan by indices does not show. */
  static void write(Result plan, Page page) {
    boolean asked = !plan.sensitivity().isEmpty();
    if ((asked || page.isUnabridged()) && !Family.of(plan.model()).isEmpty()) {
      page.table(reducedCosts(plan, page));
    }
    if (asked) {
      page.table(estimates(plan, page));
      page.paragraph(answer(plan));
    }
  }

  /** Returns the estimates that move the optimum, the largest swing first. */
  static List<Sensitivity> thatMatter(Result plan) {
    return plan.sensitivity().stream().filter(each -> !Numbers.isNoise(each.swing())).toList();
  }

  /** Returns the sentence that says which estimate to pin down first, or "" if none was asked. */
  static String answer(Result plan) {
    List<Sensitivity> estimates = thatMatter(plan);
    String objective = Wording.objective(plan.model());
    if (estimates.isEmpty()) {
      return plan.sensitivity().isEmpty()
          ? ""
          : "To first order, no estimate moves " + objective + " at this plan.";
    }
    return "Pin down "
        + Wording.name(new Names(plan.model()).shown(estimates.get(0).name()))
        + " first: across its range, "
        + objective
        + " moves by about "
        + Wording.brief(estimates.get(0).swing())
        + ".";
  }

  /** Returns what the figures mean, and how far to trust them. */
  static String note(FuzzyModel model) {
    return "Slope is the change in "
        + Wording.objective(model)
        + " per unit of the estimate, and swing is that across its whole range. Both are a"
        + " first-order guide: a large shift may make another plan the best."
        + (model.has(Variable.Kind.INTEGER) ? " Integer variables are held at their values." : "");
  }

  private static Table<?> estimates(Result plan, Page page) {
    List<Sensitivity> estimates = thatMatter(plan);
    int idle = plan.sensitivity().size() - estimates.size();
    return new Names(plan.model())
        .describe(ResultFields.sensitivity())
        .table("Sensitivity", page.first(estimates, LINES))
        .note(note(plan.model()))
        .noteIfFewer(estimates.size(), "These are the largest %,d of %,d.")
        .note(
            idle == 0
                ? ""
                : Phrases.count(idle, "other estimate")
                    + (idle == 1 ? " has" : " have")
                    + " no slope.");
  }

  /** Returns the variables that a bound holds back, the nearest to moving first. */
  private static Table<?> reducedCosts(Result plan, Page page) {
    List<VariableResult> held =
        plan.variables().stream()
            .filter(variable -> !Numbers.isNoise(variable.reducedCost().orElse(0)))
            .sorted(Comparator.comparingDouble(each -> Math.abs(each.reducedCost().orElse(0))))
            .toList();
    return new Names(plan.model())
        .describe(ResultFields.VARIABLE)
        .pick("name", "value", "reducedCost")
        .table("Reduced costs", page.first(held, LINES))
        .note("The change in " + Wording.objective(plan.model()))
        .note("per unit more of a variable that is at a bound.")
        .noteIfFewer(held.size(), "These are the smallest %,d of %,d.");
  }
}
