package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Disagreement;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.result.ResultDocument;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/** A comparison in plain sentences. */
final class ComparisonSummary {
  /** The safety from which a plan is offered as the safe choice. */
  private static final double SAFE = 0.95;

  /** The safety below which a plan is no choice at all. */
  private static final double RISKY = 0.5;

  private final Comparison comparison;
  private final String objective;

  /** Takes the comparison of one model. */
  ComparisonSummary(Comparison comparison) {
    this.comparison = comparison;
    objective = Wording.objective(comparison.model());
  }

  /** Returns a run's status as users read it. */
  static String statusOf(Run run) {
    return run.isRefused() ? "refused" : DisplayText.of(run.status());
  }

  /** Returns what was compared. */
  String scope() {
    return Wording.size(comparison.model())
        + ", "
        + Phrases.count(comparison.runs().size(), "run")
        + ", "
        + Phrases.count(comparison.plans().size(), "distinct plan");
  }

  /** Returns the answer, in one sentence. */
  String answer() {
    if (comparison.best().isEmpty()) {
      return "No run gave a plan to compare: " + tally() + ".";
    }
    Plan best = comparison.best().get();
    if (best.expected().isEmpty()) {
      return "The runs found " + Phrases.count(comparison.plans().size(), "solution") + ".";
    }
    String value = Wording.brief(best.expected().getAsDouble());
    String measure =
        (best.objective().orElseThrow().isCrisp() && !comparison.model().hasWaitingVariables()
                ? ""
                : "expected ")
            + objective;
    if (comparison.plans().size() == 1) {
      return "There is one plan, with "
          + measure
          + " "
          + value
          + safety(best).map(clause -> "; it " + clause).orElse("")
          + ".";
    }
    String opening = "Plan " + best.label() + " has the best " + measure + ", " + value;
    Plan safe = safeChoice().orElse(best);
    if (isRisky(safe) && !comparison.model().has(Variable.Kind.FUZZY)) {
      return opening
          + ", but no plan is safe: "
          + (safe.equals(best) ? "it " : "the safest, " + safe.label() + ", ")
          + safety(safe).orElseThrow()
          + ".";
    }
    if (safetyFigure(safe).equals(safetyFigure(best))) {
      return opening + safety(best).map(clause -> ", and " + clause).orElse("") + ".";
    }
    return opening
        + ", but "
        + safety(best).orElseThrow()
        + "; plan "
        + safe.label()
        + " reaches "
        + safetyFigure(safe)
        + " for "
        + price(safe)
        + ".";
  }

  /** Returns what else to know, or to try next. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!comparison.plans().isEmpty() && hasRunsWithoutOptimum()) {
      remarks.add("Of the runs, " + tally() + ".");
    }
    for (int index = 1;
        comparison.plans().size() > 1 && index < comparison.model().objectives().size();
        index++) {
      remarks.add(bestFor(index));
    }
    Plan safest = comparison.safest().orElse(null);
    if (safest == null || safest.expected().isEmpty()) {
      return remarks;
    }
    if (!safetyFigure(safest).equals(safetyFigure(safeChoice().orElse(safest)))) {
      remarks.add(
          "The safest is plan "
              + safest.label()
              + ", which reaches "
              + safetyFigure(safest)
              + " for "
              + price(safest)
              + ".");
    }
    boolean crispVariables = !comparison.model().has(Variable.Kind.FUZZY);
    if (comparison.model().hasWaitingVariables() && safest.safety().orElse(1) < SAFE) {
      remarks.add("For a safer plan, try --method scenarios:feasible=0.95.");
    } else if (crispVariables
        && safest.simulation().isPresent()
        && safest.safety().orElse(1) < SAFE
        && safest.necessity().orElse(1) < RISKY
        && !hasTolerances()) {
      remarks.add("For safer plans, try --method chance:level=0.5 --method chance:level=1.");
    }
    if (crispVariables && isCrisp(comparison.model())) {
      remarks.add("The data is crisp, so no plan is at risk. --spread adds uncertainty to it.");
    }
    return remarks;
  }

  /** Returns a warning for each disagreement between backends. */
  List<String> alerts() {
    List<String> alerts = new ArrayList<>();
    for (Disagreement disagreement : comparison.disagreements()) {
      Run run = disagreement.runs().get(0);
      alerts.add(
          "The backends disagree under method "
              + run.method().orElse("")
              + run.ranking().map(ranking -> " and ranking " + ranking).orElse("")
              + ": "
              + disagreement.description()
              + ".");
    }
    return alerts;
  }

  /** Returns the warnings of the runs, each once, and then those of the comparison. */
  List<String> warnings() {
    Stream<String> ofRuns =
        comparison.runs().stream()
            .flatMap(run -> run.result().stream())
            .flatMap(result -> ResultDocument.warnings(result).stream());
    return Stream.concat(ofRuns, comparison.warnings().stream()).distinct().toList();
  }

  /** Returns the simulation's size and rule, or "" without one. */
  String method() {
    return comparison.best().flatMap(Plan::simulation).map(Wording::method).orElse("");
  }

  /** Returns the most valuable plan that is safe, or else the safest. */
  Optional<Plan> safeChoice() {
    return comparison.plans().stream()
        .filter(plan -> !plan.isDominated() && plan.safety().orElse(0) >= SAFE)
        .min(Comparator.comparingDouble(this::gap))
        .or(comparison::safest);
  }

  /** Returns how much less a plan is worth than the best, such as "3.2 (8.9%) less profit". */
  String price(Plan plan) {
    double best = comparison.best().orElseThrow().expected().orElseThrow();
    double gap = gap(plan);
    boolean maximum = comparison.model().objectives().get(0).sense() == Sense.MAXIMIZE;
    String share =
        gap < 10 * Math.abs(best) ? " (" + Wording.percent(gap / Math.abs(best)) + ")" : "";
    return Wording.brief(gap) + share + (maximum ? " less " : " more ") + objective;
  }

  private String bestFor(int index) {
    Objective further = comparison.model().objectives().get(index);
    ToDoubleFunction<Plan> expected = plan -> ComparisonFields.expected(plan, index);
    Plan best =
        Collections.min(
            comparison.plans(),
            Comparator.comparingDouble(
                plan -> further.sense().sign() * expected.applyAsDouble(plan)));
    return "For "
        + Wording.name(further)
        + ", plan "
        + best.label()
        + " is best, with "
        + Wording.brief(expected.applyAsDouble(best))
        + ".";
  }

  private double gap(Plan plan) {
    return Math.abs(
        comparison.best().orElseThrow().expected().orElse(0) - plan.expected().orElse(0));
  }

  static String safetyFigure(Plan plan) {
    return plan.simulation()
        .map(draws -> Wording.percent(draws.feasible()))
        .orElse(Wording.degree(plan.necessity()));
  }

  private static Optional<String> safety(Plan plan) {
    if (plan.safety().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        plan.simulation().isPresent()
            ? "meets every row in " + safetyFigure(plan) + " of simulated draws"
            : "has a lowest necessity of " + safetyFigure(plan));
  }

  private static boolean isCrisp(FuzzyModel model) {
    return model.objectives().stream().allMatch(goal -> goal.expression().isCrisp())
        && model.constraints().stream().allMatch(row -> row.isCrisp() && row.tolerance().isEmpty());
  }

  private static boolean isRisky(Plan plan) {
    return plan.safety().orElse(1) < RISKY;
  }

  private boolean hasTolerances() {
    return comparison.model().constraints().stream().anyMatch(row -> row.tolerance().isPresent());
  }

  private boolean hasRunsWithoutOptimum() {
    return comparison.runs().stream().anyMatch(run -> run.status() != Status.OPTIMAL);
  }

  private String tally() {
    Multiset<String> counts = LinkedHashMultiset.create();
    comparison.runs().forEach(run -> counts.add(statusOf(run)));
    List<String> parts = new ArrayList<>();
    counts.forEachEntry(
        (status, count) ->
            parts.add(
                count
                    + switch (status) {
                      case "limit" -> " reached the limit";
                      case "failed" -> " failed";
                      default -> (count == 1 ? " was " : " were ") + status;
                    }));
    return Phrases.list(parts, parts.size());
  }
}
