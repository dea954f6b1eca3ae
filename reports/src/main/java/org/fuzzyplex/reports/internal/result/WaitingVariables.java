package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.jspecify.annotations.Nullable;

/** What a result says of the decisions that wait for the data. */
final class WaitingVariables {
  private static final int TERMS = 8;

  /** Puts the terms of a rule in the order in which the model first mentions their parameters. */
  private final Comparator<Parameter> order;

  private WaitingVariables(FuzzyModel model) {
    Map<String, Integer> places = new HashMap<>();
    model.parameters().forEach(parameter -> places.put(parameter.name(), places.size()));
    order =
        Comparator.comparingInt(parameter -> places.getOrDefault(parameter.name(), places.size()));
  }

  /** Returns whether a variable of this model waits, and its rule, for programs. */
  static Fields<VariableResult> fields(FuzzyModel model) {
    if (!model.hasWaitingVariables()) {
      return Fields.of();
    }
    WaitingVariables rules = new WaitingVariables(model);
    Fields<Quantity> parts =
        Fields.<Quantity>of()
            .add("constant", rule -> rule.literal().mode())
            .add("weights", rules::weights);
    return Fields.<VariableResult>of()
        .add(
            "later",
            each ->
                model.variables().get(model.indexOf(each.name()).orElseThrow()).timing().waits()
                    ? true
                    : Optional.empty())
        .only(Form.SHEET, Form.JSON)
        .json("rule", each -> each.rule().map(rule -> parts.object(rule).cells()))
        .add(
            "rule",
            each -> each.rule().map(rule -> rules.words(rule, Numbers::exact, Integer.MAX_VALUE)))
        .only(Form.SHEET);
  }

  /** Says under a plan which of its variables wait, and by what rules they follow the data. */
  static void write(Result plan, Page page) {
    if (!plan.model().hasWaitingVariables()) {
      return;
    }
    Names names = new Names(plan.model());
    WaitingVariables rules = new WaitingVariables(plan.model());
    List<String> waiting =
        plan.model().variables().stream()
            .filter(variable -> variable.timing().waits())
            .map(
                each ->
                    names
                        .indexed(each.name())
                        .map(IndexedName::family)
                        .orElse(names.shown(each.name())))
            .distinct()
            .toList();
    page.paragraph("Decided later, and shown above by their means: " + Phrases.list(waiting) + ".");
    List<VariableResult> ruled =
        plan.variables().stream()
            .filter(each -> each.rule().isPresent() && each.rule().get().parameterCount() > 0)
            .toList();
    List<VariableResult> shown = page.first(ruled, ResultPage.LINES / 2);
    page.table(
        Fields.<VariableResult>of()
            .column(
                "",
                each ->
                    names.shown(each.name())
                        + " = "
                        + rules.words(
                            each.rule().orElseThrow(), Numbers::significant, page.lines(TERMS)))
            .table("Rules: how the later decisions follow the data", shown)
            .more(ruled.size() - shown.size(), "rule"));
  }

  /** Returns what a plan from scenarios gains, in words; "" for any other. */
  static String gain(Result plan) {
    Map<String, Double> figures = plan.figures();
    if (!figures.containsKey("expected") || !figures.containsKey("foresight")) {
      return "";
    }
    double expected = figures.get("expected");
    String ranked =
        figures.containsKey("rankedPlan")
            ? " The plan for the ranked data "
                + achieves(figures.get("rankedPlan"), figures.get("rankedPlanFeasible"))
            : "";
    return "Over the draws, this plan "
        + achieves(expected, figures.get("feasible"))
        + ranked
        + " Knowing the data beforehand would be worth "
        + Wording.brief(Math.abs(figures.get("foresight") - expected))
        + ".";
  }

  private static String achieves(double mean, @Nullable Double feasible) {
    return "averages "
        + Wording.brief(mean)
        + (feasible == null ? "." : ", and holds in " + Wording.percent(feasible) + ".");
  }

  private Map<String, Double> weights(Quantity rule) {
    Map<String, Double> weights = new LinkedHashMap<>();
    IntStream.range(0, rule.parameterCount())
        .boxed()
        .sorted(Comparator.comparing(rule::parameter, order))
        .forEach(index -> weights.put(rule.parameter(index).name(), rule.factor(index)));
    return weights;
  }

  /** Returns a rule as in "122.5 - demand1", with at most so many of its terms. */
  private String words(Quantity rule, DoubleFunction<String> digits, int most) {
    Map<String, Double> weights = weights(rule);
    double constant = rule.literal().mode();
    StringBuilder text = new StringBuilder(Numbers.isNoise(constant) ? "" : digits.apply(constant));
    for (Map.Entry<String, Double> term : Iterables.limit(weights.entrySet(), most)) {
      String size = digits.apply(Math.abs(term.getValue()));
      text.append(
          term.getValue() < 0 ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ");
      text.append(size.equals("1") ? "" : size + " ").append(term.getKey());
    }
    if (weights.size() > most) {
      text.append(" and ").append(Phrases.count(weights.size() - most, "more term"));
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
