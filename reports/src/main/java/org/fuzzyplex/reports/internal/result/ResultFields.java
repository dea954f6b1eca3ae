package org.fuzzyplex.reports.internal.result;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.result.ConflictBound;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.FigureResult;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Repair;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.SavedPlan;
import org.fuzzyplex.result.Sensitivity;
import org.fuzzyplex.result.Step;
import org.fuzzyplex.result.ValueRange;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.Statistics;

/**
 * The fields of a result and of its parts. Every format takes their names from here.
 *
 * <p>Those that few results have are built on request, since linking their getters slows the start.
 */
public final class ResultFields {
  /** What was used to solve the model. */
  public static final Fields<Result> CHOICES =
      Fields.<Result>of()
          .add("method", Result::method)
          .add("compromise", Result::compromise)
          .add("ranking", Result::ranking)
          .add("constraintRanking", Result::constraintRanking)
          .add("solver", Result::solver)
          .add("givenPlan", Result::givenPlan);

  /** The numbers that describe a plan as a whole, but for its objectives. */
  static final Fields<Result> FIGURES =
      Fields.<Result>of()
          .add("satisfaction", Result::satisfaction)
          .add("bound", Result::bound)
          .shown(Wording::bound)
          .add("gap", Result::gap)
          .shown(Wording::gap)
          .addOptional(
              Result::range,
              Fields.<ValueRange>of()
                  .add("leastOptimum", range -> range.low().orElse(Double.NaN))
                  .shown(range -> end(range.low(), range.lowReason()))
                  .only(Form.PAGE, Form.SHEET)
                  .add("greatestOptimum", range -> range.high().orElse(Double.NaN))
                  .shown(range -> end(range.high(), range.highReason()))
                  .only(Form.PAGE, Form.SHEET)
                  .json("enclosure", range -> range.enclosure().map(ResultFields::ends))
                  .add("surelyWithin", range -> range.enclosure().map(ResultFields::span))
                  .only(Form.PAGE)
                  .add("enclosureLow", range -> range.enclosure().map(wider -> ends(wider).get(0)))
                  .only(Form.SHEET)
                  .add("enclosureHigh", range -> range.enclosure().map(wider -> ends(wider).get(1)))
                  .only(Form.SHEET)
                  .json("range", ResultFields::ends)
                  .json("lowReason", ValueRange::lowReason)
                  .json("highReason", ValueRange::highReason))
          .add("repairTotal", result -> result.repair().map(Repair::total))
          .only(Form.PAGE, Form.SHEET)
          .json("repair", result -> result.repair().map(each -> repair().object(each)))
          .json(
              "conflictIrreducible",
              result ->
                  Optional.of(result.isConflictIrreducible())
                      .filter(known -> !result.conflict().isEmpty()))
          .json("savedPlan", result -> result.savedPlan().map(each -> savedPlan().object(each)))
          .add(
              "planInTheFile",
              result ->
                  result.savedPlan().map(saved -> ResultSummary.savedPlan(saved, result.model())))
          .only(Form.PAGE)
          .addOptional(
              Result::savedPlan,
              Fields.<SavedPlan>of()
                  .add("savedPlanBreaks", saved -> saved.broken().size())
                  .only(Form.SHEET)
                  .add("savedPlanValue", SavedPlan::value)
                  .only(Form.SHEET)
                  .add("savedPlanShortfall", SavedPlan::shortfall)
                  .only(Form.SHEET))
          .json("statistics", result -> result.statistics().map(each -> statistics().object(each)))
          .json("boundOn", Result::boundOn)
          .json("figures", result -> Optional.of(result.figures()).filter(map -> !map.isEmpty()));

  static final Fields<ObjectiveResult> OBJECTIVE =
      Fields.<ObjectiveResult>of()
          .add("name", ObjectiveResult::name)
          .add("value", ObjectiveResult::value)
          .add("fuzzy", ObjectiveResult::fuzzy)
          .headed("Fuzzy value")
          .csv("")
          .shown(each -> each.fuzzy().isCrisp() ? "" : Numbers.rounded(each.fuzzy()));

  static final Fields<VariableResult> VARIABLE =
      Fields.<VariableResult>of()
          .add("name", VariableResult::name)
          .headed("Variable")
          .add("value", VariableResult::value)
          .add("fuzzy", VariableResult::fuzzy)
          .headed("Fuzzy value")
          .csv("")
          .add("admissibleLowerEnds", VariableResult::admissibleLowerEnds)
          .headed("Admissible lower end")
          .add("reducedCost", VariableResult::reducedCost)
          .csv("dual")
          .rounded(cost -> Numbers.isNoise(cost) ? "" : Numbers.rounded(cost));

  static final Fields<ConstraintResult> ROW =
      Fields.<ConstraintResult>of()
          .add("name", ConstraintResult::name)
          .headed("Row")
          .add("activity", ConstraintResult::activity)
          .csv("value")
          .add("slack", ConstraintResult::slack)
          .rounded(Numbers::slack)
          .add("dual", ConstraintResult::dual)
          .add("possibility", ConstraintResult::possibility)
          .rounded(Numbers::degree)
          .add("necessity", ConstraintResult::necessity)
          .rounded(Numbers::degree)
          .add("worstActivity", ConstraintResult::worstActivity)
          .add("fuzzyActivity", ConstraintResult::fuzzyActivity)
          .headed("Left side")
          .csv("")
          .shown(row -> Numbers.rounded(RowTables.leftSide(row)));

  static final Fields<String> ROW_NAME =
      Fields.<String>of().add("name", name -> name).headed("Row");

  private ResultFields() {}

  private static Fields<Repair> repair() {
    return Fields.<Repair>of().add("total", Repair::total).add("rows", Repair::rows);
  }

  private static Fields<SavedPlan> savedPlan() {
    return Fields.<SavedPlan>of()
        .add("holds", SavedPlan::holds)
        .add("broken", SavedPlan::broken)
        .add("value", SavedPlan::value)
        .add("shortfall", SavedPlan::shortfall);
  }

  private static Fields<Statistics> statistics() {
    return Fields.<Statistics>of()
        .add("nodes", Statistics::nodes)
        .add("iterations", Statistics::iterations)
        .add("cuts", Statistics::cuts)
        .add("seconds", Statistics::seconds);
  }

  static Fields<FigureResult> reported() {
    return Fields.<FigureResult>of()
        .add("name", FigureResult::name)
        .headed("Figure")
        .add("value", figure -> figure.value().orElse(Double.NaN))
        .shown(
            figure ->
                figure.value().isPresent()
                    ? Numbers.rounded(figure.value().getAsDouble())
                    : "undefined")
        .add("fuzzy", FigureResult::fuzzy)
        .headed("Fuzzy value")
        .csv("")
        .shown(
            figure ->
                figure
                    .fuzzy()
                    .filter(number -> !number.isCrisp())
                    .map(Numbers::rounded)
                    .orElse(""));
  }

  static Fields<GoalResult> goal() {
    return Fields.<GoalResult>of()
        .add("name", GoalResult::name)
        .headed("Goal")
        .add("value", GoalResult::value)
        .add("worst", GoalResult::worst)
        .add("best", GoalResult::best)
        .add("membership", GoalResult::membership)
        .rounded(Numbers::degree)
        .add("weight", GoalResult::weight)
        .rounded(Numbers::degree);
  }

  static Fields<Sensitivity> sensitivity() {
    return Fields.<Sensitivity>of()
        .add("name", Sensitivity::name)
        .headed("Estimate")
        .add("estimate", Sensitivity::estimate)
        .headed("Value")
        .csv("")
        .add("slope", Sensitivity::slope)
        .rounded(Numbers::significant)
        .add("swing", Sensitivity::swing)
        .rounded(Numbers::significant);
  }

  static Fields<ConflictBound> conflictBound() {
    return Fields.<ConflictBound>of()
        .add("name", ConflictBound::variable)
        .headed("Variable")
        .add("lower", ConflictBound::lower)
        .add("upper", ConflictBound::upper);
  }

  /** Returns the fields of a row that gives way, which JSON has within its repair. */
  static Fields<Map.Entry<String, Double>> repairedRow() {
    return Fields.<Map.Entry<String, Double>>of()
        .add("name", Map.Entry::getKey)
        .headed("Row")
        .only(Form.PAGE, Form.SHEET)
        .add("value", Map.Entry::getValue)
        .headed("Gives way by")
        .only(Form.PAGE, Form.SHEET);
  }

  static Fields<Step> step() {
    return Fields.<Step>of()
        .add("title", Step::title)
        .add("table", Step::table)
        .add("note", Step::note);
  }

  /** Returns the {@link #FIGURES}, and then the named ones that any of these results has. */
  static Fields<Result> figuresOf(Iterable<Result> results) {
    Set<String> names = new LinkedHashSet<>();
    results.forEach(result -> names.addAll(namedFigures(result).keySet()));
    return FIGURES.columns(
        names, name -> name, (result, name) -> Optional.ofNullable(namedFigures(result).get(name)));
  }

  /** Returns the method's own figures, and then any statistics, by their headings. */
  private static Map<String, Number> namedFigures(Result result) {
    Map<String, Number> figures = new LinkedHashMap<>(result.figures());
    result
        .statistics()
        .ifPresent(
            taken -> {
              figures.put("Nodes", taken.nodes());
              figures.put("Iterations", taken.iterations());
              taken.cuts().forEach((kind, count) -> figures.put("Cuts, " + kind, count));
              taken
                  .seconds()
                  .forEach((phase, seconds) -> figures.put("Seconds, " + phase, seconds));
            });
    return figures;
  }

  private static List<Double> ends(ValueRange range) {
    return List.of(range.low().orElse(Double.NaN), range.high().orElse(Double.NaN));
  }

  private static String span(ValueRange range) {
    Optional<String> open = Optional.of("no limit");
    return end(range.low(), open) + " to " + end(range.high(), open);
  }

  private static String end(OptionalDouble value, Optional<String> reason) {
    return value.isPresent() ? Numbers.rounded(value.getAsDouble()) : reason.orElse("none");
  }
}
