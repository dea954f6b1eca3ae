package org.fuzzyplex.internal.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Goal;
import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.ObjectiveValue;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.Priorities;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.solver.Sense;

/**
 * A method for programs with fuzzy variables. All share one {@link Rewrite}, and differ in their
 * default product and in the criteria by which they judge the fuzzy objective.
 */
abstract class FullyFuzzyMethod implements Method {
  static final Option CRITERIA =
      Option.text(
              "criteria",
              "the lexicographic order: lower, mode, upper, width, midrange or a linear ranking;"
                  + " a minus reverses one")
          .withDefault("mode,-width,midrange");
  private static final Option INEQUALITY =
      Option.choice(
          "inequality",
          "compare the sides of an inequality point by point, by rank, or by the criteria in order",
          "pointwise",
          "ranking",
          "lexicographic");
  private static final Option MARGIN =
      Option.number(
              "margin",
              "with inequality=lexicographic, the share of a row's size that counts as strictly less",
              1e-8,
              0.1)
          .withDefault(1e-6);

  private final Option product;
  private final List<Option> options;

  FullyFuzzyMethod(Product standard, Option... own) {
    product = ProductOption.withDefault(standard);
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(product, INEQUALITY, CRITERIA, MARGIN));
    options = List.copyOf(all);
  }

  /** Returns what to optimise of an objective, in turn. The first gives its reported value. */
  abstract List<Criterion> criteria(Run run, boolean triangles);

  /** Returns the measures of the first objective that the result gives as its figures. */
  List<Measure> figures(List<Criterion> criteria) {
    return List.of();
  }

  @Override
  public final List<Option> options() {
    return options;
  }

  @Override
  public final boolean takesFuzzyVariables() {
    return true;
  }

  @Override
  public final ResultBuilder solve(Run run) {
    Columns columns = new Columns(run.model());
    List<Criterion> criteria = criteria(run, columns.areTriangles());
    Rewrite rewrite = rewrite(run, columns);
    CrispProgram program = rewrite.program(goals(run, rewrite, criteria));
    List<Comparison> ordered = rewrite.orderedComparisons();
    Outcome outcome =
        ordered.isEmpty()
            ? Priorities.solve(run, program, null)
            : new OrderedRowSearch(run, program, ordered, run.options().number(MARGIN)).solve();
    if (!outcome.hasValues()) {
      return ResultBuilder.of(outcome);
    }
    FuzzyPlan plan = new FuzzyPlan(run.model(), rewrite, outcome);
    List<ObjectiveValue> objectives = plan.objectives(criteria.get(0).measure());
    ResultBuilder result = plan.report().objectives(objectives);
    if (!objectives.isEmpty()) {
      for (Measure figure : figures(criteria)) {
        result.figure(figure.name(), figure.of(objectives.get(0).fuzzy()));
      }
    }
    return result;
  }

  @Override
  public final Optional<CrispProgram> crispProgram(Run run) {
    Columns columns = new Columns(run.model());
    List<Criterion> criteria = criteria(run, columns.areTriangles());
    Rewrite rewrite = rewrite(run, columns);
    return criteria.size() == 1 && rewrite.orderedComparisons().isEmpty()
        ? Optional.of(rewrite.program(goals(run, rewrite, criteria)))
        : Optional.empty();
  }

  private Rewrite rewrite(Run run, Columns columns) {
    boolean triangles = columns.areTriangles();
    List<Criterion> order = Criterion.parse(run, run.options().items(CRITERIA), triangles);
    Inequality reading =
        switch (run.options().text(INEQUALITY)) {
          case "ranking" -> Inequality.byAll(List.of(Measure.of(run.rowRanker(), id(), triangles)));
          case "lexicographic" -> Inequality.byFirstOf(order);
          default -> Inequality.byAll(columns.pointsOfShape());
        };
    return new Rewrite(run, columns, ProductOption.read(run, product), reading);
  }

  private static List<Goal> goals(Run run, Rewrite rewrite, List<Criterion> criteria) {
    List<Goal> goals = new ArrayList<>();
    for (int index = 0; index < rewrite.objectives().size(); index++) {
      Objective objective = run.model().objectives().get(index);
      for (Criterion criterion : criteria) {
        String part = criteria.size() == 1 ? "" : "the " + criterion.measure().name() + " of ";
        Form form = criterion.measure().of(rewrite.objectives().get(index));
        Sense sense = criterion.in(objective.sense());
        goals.add(form.asGoal(part + objective.name(), sense, rewrite.columns().count()));
      }
    }
    return goals;
  }
}
