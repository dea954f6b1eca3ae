package org.fuzzyplex.internal.method.fullyfuzzy;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispExport;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;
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
  private static final MethodOption CRITERIA =
      MethodOption.of(
          "criteria",
          "the lexicographic order: lower, mode, upper, width, midrange or a linear ranking;"
              + " a minus reverses one",
          OptionType.text().withDefault("mode,-width,midrange"));
  private static final MethodOption INEQUALITY =
      MethodOption.choice(
          "inequality",
          "compare the sides of an inequality point by point, by rank, or by the criteria in order",
          "pointwise",
          "ranking",
          "lexicographic");
  private static final MethodOption MARGIN =
      MethodOption.number(
          "margin",
          "with inequality=lexicographic, the share of a row's size that counts as strictly less",
          1e-6,
          1e-8,
          0.1);

  private final MethodOption.Settings settings;
  private final Product product;

  FullyFuzzyMethod(MethodOption.Settings settings, Product standard) {
    this.settings = settings;
    product = ProductOption.read(settings, standard);
  }

  /** Returns a method's own options, and then those that all share. */
  static List<MethodOption> options(Product standard, MethodOption... own) {
    List<MethodOption> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(ProductOption.withDefault(standard), INEQUALITY, CRITERIA, MARGIN));
    return all;
  }

  /** Returns what to optimise of an objective, in turn. The first gives its reported value. */
  abstract List<Criterion> criteria(SolveContext context, boolean triangles);

  /** Returns the measures of the first objective that the result gives as its figures. */
  List<Measure> figures(List<Criterion> criteria) {
    return List.of();
  }

  /** Returns the criteria that the user listed. */
  final List<Criterion> listedCriteria(SolveContext context, boolean triangles) {
    List<String> items = Splitter.on(',').trimResults().splitToList(settings.text(CRITERIA));
    return Criterion.parse(context, items, triangles);
  }

  @Override
  public final boolean takesFuzzyVariables() {
    return true;
  }

  @Override
  public final MethodResult solve(MethodContext call) {
    SolveContext context = MethodCall.contextOf(call);
    PointColumns columns = new PointColumns(context.model());
    List<Criterion> criteria = criteria(context, columns.areTriangles());
    FuzzyVariableRewrite rewrite = rewrite(context, columns);
    CrispProgram program = rewrite.program(objectives(context, rewrite, criteria));
    FuzzyModel model = context.model();
    Stages stages =
        Stages.of(context, level -> program)
            .evaluatedBy((unused, answer) -> evaluate(model, rewrite, criteria, answer));
    if (!rewrite.orderedComparisons().isEmpty()) {
      stages = stages.with(orderedSearch(context, rewrite.orderedComparisons()));
    }
    return ComposedMethod.solve(context, stages, Levels.at(1));
  }

  @Override
  public final Optional<FuzzyModel> crispModel(MethodContext call) {
    SolveContext context = MethodCall.contextOf(call);
    PointColumns columns = new PointColumns(context.model());
    List<Criterion> criteria = criteria(context, columns.areTriangles());
    FuzzyVariableRewrite rewrite = rewrite(context, columns);
    return criteria.size() == 1 && rewrite.orderedComparisons().isEmpty()
        ? Optional.of(CrispExport.toModel(rewrite.program(objectives(context, rewrite, criteria))))
        : Optional.empty();
  }

  /**
   * Inequalities that are read in order make no linear program, so they have a search of their own.
   */
  private Compromise orderedSearch(SolveContext context, List<FuzzyRow> ordered) {
    NamedCompromise chosen = NamedCompromise.of(context.choices());
    if (!chosen.isDefault()) {
      throw new InputException(
          ("the compromise %s needs a linear program, which inequality=lexicographic does not"
                  + " give; choose pointwise or ranking")
              .formatted(chosen.id()));
    }
    double margin = settings.number(MARGIN);
    return (program, evaluation) ->
        evaluation.of(program, new OrderedRowSearch(context, program, ordered, margin).solve());
  }

  private Solution evaluate(
      FuzzyModel model,
      FuzzyVariableRewrite rewrite,
      List<Criterion> criteria,
      CheckedAnswer answer) {
    if (!answer.hasValues()) {
      return Solution.of(answer);
    }
    FuzzyPlan plan = new FuzzyPlan(model, rewrite, answer);
    Solution found = plan.report();
    found.objectives = plan.objectives(criteria.get(0).measure());
    if (!found.objectives.isEmpty()) {
      for (Measure figure : figures(criteria)) {
        found.figures.put(figure.name(), figure.of(found.objectives.get(0).fuzzy()));
      }
    }
    return found;
  }

  private FuzzyVariableRewrite rewrite(SolveContext context, PointColumns columns) {
    boolean triangles = columns.areTriangles();
    List<Criterion> order = listedCriteria(context, triangles);
    InequalityRule reading =
        switch (settings.text(INEQUALITY)) {
          case "ranking" ->
              InequalityRule.byAll(
                  List.of(Measure.of(context.ranks().forRows(), context.method(), triangles)));
          case "lexicographic" -> InequalityRule.byFirstOf(order);
          default -> InequalityRule.byAll(columns.pointsOfShape());
        };
    return new FuzzyVariableRewrite(context, columns, product, reading);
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
