package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.ObjectiveValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.reading.CrispModel;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.option.OptionType;
import org.fuzzyplex.solver.Sense;

/**
 * A method for programs with fuzzy variables. All share one {@link FuzzyVariableRewrite}, and
 * differ in their default product and in the criteria by which they judge the fuzzy objective.
 */
abstract class FullyFuzzyMethod implements Method {
  static final MethodOption CRITERIA =
      MethodOption.of(
          "criteria",
          "the lexicographic order: lower, mode, upper, width, midrange or a linear ranking;"
              + " a minus reverses one",
          OptionType.text().withDefault("mode,-width,midrange"));
  private static final MethodOption INEQUALITY =
      MethodOption.of(
          "inequality",
          "compare the sides of an inequality point by point, by rank, or by the criteria in order",
          OptionType.words("pointwise", "ranking", "lexicographic"));
  private static final MethodOption MARGIN =
      MethodOption.of(
          "margin",
          "with inequality=lexicographic, the share of a row's size that counts as strictly"
              + " less",
          OptionType.number(1e-8, 0.1).withDefault(1e-6));

  private final MethodOption product;
  private final List<MethodOption> options;

  FullyFuzzyMethod(Product standard, MethodOption... own) {
    product = ProductOption.withDefault(standard);
    List<MethodOption> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(product, INEQUALITY, CRITERIA, MARGIN));
    options = List.copyOf(all);
  }

  /** Returns what to optimise of an objective, in turn. The first gives its reported value. */
  abstract List<Criterion> criteria(SolveContext context, boolean triangles);

  /** Returns the measures of the first objective that the result gives as its figures. */
  List<Measure> figures(List<Criterion> criteria) {
    return List.of();
  }

  @Override
  public final List<MethodOption> options() {
    return options;
  }

  @Override
  public final boolean takesFuzzyVariables() {
    return true;
  }

  @Override
  public final Solution solve(SolveContext context) {
    PointColumns columns = new PointColumns(context.model());
    List<Criterion> criteria = criteria(context, columns.areTriangles());
    FuzzyVariableRewrite rewrite = rewrite(context, columns);
    CrispModel read =
        new CrispModel(
            rewrite.program(objectives(context, rewrite, criteria)),
            (program, outcome) -> report(context, rewrite, criteria, outcome));
    return compromise(context, rewrite).solve(read);
  }

  /**
   * Inequalities that are read in order make no linear program, so they have a search of their own.
   */
  private static Compromise compromise(SolveContext context, FuzzyVariableRewrite rewrite) {
    List<FuzzyRow> ordered = rewrite.orderedComparisons();
    if (ordered.isEmpty()) {
      return NamedCompromise.start(context, true);
    }
    if (NamedCompromise.of(context) != NamedCompromise.PRIORITY) {
      throw new InputException(
          "a compromise needs a linear program, which inequality=lexicographic does not give;"
              + " choose pointwise or ranking");
    }
    double margin = context.options().number(MARGIN);
    return read ->
        read.report(new OrderedRowSearch(context, read.program(), ordered, margin).solve());
  }

  private Solution report(
      SolveContext context,
      FuzzyVariableRewrite rewrite,
      List<Criterion> criteria,
      CheckedAnswer outcome) {
    if (!outcome.hasValues()) {
      return Solution.of(outcome);
    }
    FuzzyPlan plan = new FuzzyPlan(context.model(), rewrite, outcome);
    List<ObjectiveValue> objectives = plan.objectives(criteria.get(0).measure());
    Solution result = plan.report().objectives(objectives);
    if (!objectives.isEmpty()) {
      for (Measure figure : figures(criteria)) {
        result.figure(figure.name(), figure.of(objectives.get(0).fuzzy()));
      }
    }
    return result;
  }

  @Override
  public final Optional<CrispProgram> crispProgram(SolveContext context) {
    PointColumns columns = new PointColumns(context.model());
    List<Criterion> criteria = criteria(context, columns.areTriangles());
    FuzzyVariableRewrite rewrite = rewrite(context, columns);
    return criteria.size() == 1
            && rewrite.orderedComparisons().isEmpty()
            && NamedCompromise.of(context) == NamedCompromise.PRIORITY
        ? Optional.of(rewrite.program(objectives(context, rewrite, criteria)))
        : Optional.empty();
  }

  private FuzzyVariableRewrite rewrite(SolveContext context, PointColumns columns) {
    boolean triangles = columns.areTriangles();
    List<Criterion> order =
        Criterion.parse(
            context, List.of(context.options().text(CRITERIA).split("\\s*,\\s*", -1)), triangles);
    InequalityRule reading =
        switch (context.options().text(INEQUALITY)) {
          case "ranking" ->
              InequalityRule.byAll(List.of(Measure.of(context.rowRanker(), id(), triangles)));
          case "lexicographic" -> InequalityRule.byFirstOf(order);
          default -> InequalityRule.byAll(columns.pointsOfShape());
        };
    return new FuzzyVariableRewrite(
        context, columns, ProductOption.read(context, product), reading);
  }

  private static List<CrispObjective> objectives(
      SolveContext context, FuzzyVariableRewrite rewrite, List<Criterion> criteria) {
    List<CrispObjective> objectives = new ArrayList<>();
    for (int index = 0; index < rewrite.objectives().size(); index++) {
      Objective objective = context.model().objectives().get(index);
      for (Criterion criterion : criteria) {
        String part = criteria.size() == 1 ? "" : "the " + criterion.measure().name() + " of ";
        FuzzyForm points = rewrite.objectives().get(index);
        LinearForm form = criterion.measure().forObjective(points).of(points);
        Sense sense = criterion.in(objective.sense());
        objectives.add(form.asObjective(part + objective.name(), sense, rewrite.columns().count()));
      }
    }
    return objectives;
  }
}
