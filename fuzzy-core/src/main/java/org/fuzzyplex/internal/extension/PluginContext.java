package org.fuzzyplex.internal.extension;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;

/** One solve, as a plugin sees it. */
final class PluginContext implements MethodContext {
  private final SolveContext context;
  private final CrispSolves solves;

  PluginContext(SolveContext context) {
    this.context = context;
    solves = new CrispSolves(context);
  }

  boolean wasCutShort() {
    return solves.wasCutShort();
  }

  @Override
  public FuzzyModel model() {
    return context.model();
  }

  @Override
  public Ranking ranking() {
    return new EntryRanking(context.ranker());
  }

  @Override
  public Ranking constraintRanking() {
    return new EntryRanking(context.rowRanker());
  }

  @Override
  public Result solve(FuzzyModel crisp) {
    return solves.solve(crisp);
  }

  @Override
  public MethodResult report(Result solved) {
    checkArgument(solved.levels().isEmpty(), "a run over levels is reported by reportLevels");
    if (!solved.hasPlan()) {
      Solution none = Solution.of(solved.status()).conflict(solved.conflict());
      solved.reason().ifPresent(none::reason);
      return new PluginResult(none);
    }
    double[] values = new double[model().variables().size()];
    for (int index = 0; index < values.length; index++) {
      String name = model().variables().get(index).name();
      checkArgument(
          solved.model().indexOf(name).isPresent(), "its crisp model has no variable %s", name);
      values[index] = solved.value(name);
    }
    return checked(
        crisp(values), () -> new CrispReport(context, ending(solved)).of(solved, values));
  }

  @Override
  public MethodResult report(double[] values) {
    double[] plan = values.clone();
    return checked(crisp(plan), () -> new CrispReport(context, ending()).of(plan));
  }

  @Override
  public MethodResult report(List<FuzzyNumber> values, Product product) {
    List<FuzzyNumber> plan = List.copyOf(values);
    checkNotNull(product);
    return checked(
        plan, () -> new FuzzyReport(context, plan, product).addTo(Solution.of(ending())));
  }

  @Override
  public MethodResult reportLevels(double[] levels, DoubleFunction<MethodResult> atLevel) {
    checkArgument(levels.length > 0, "a run over levels needs a level");
    for (int index = 0; index < levels.length; index++) {
      boolean ascending = index == 0 ? levels[0] >= 0 : levels[index] > levels[index - 1];
      checkArgument(
          ascending && levels[index] <= 1,
          "levels must ascend from 0 to 1, but %s does not",
          levels[index]);
    }
    return new PluginResult(
        Sweep.over(context, levels, level -> PluginResult.unwrap(atLevel.apply(level))));
  }

  @Override
  public void warn(String warning) {
    context.warn(checkNotNull(warning));
  }

  private List<FuzzyNumber> crisp(double[] values) {
    checkArgument(!model().has(Variable.Kind.FUZZY), "fuzzy variables are reported with a product");
    return Arrays.stream(values).mapToObj(FuzzyNumber::crisp).toList();
  }

  private MethodResult checked(List<FuzzyNumber> plan, Supplier<Solution> report) {
    int count = model().variables().size();
    checkArgument(plan.size() == count, "its plan has %s values, not %s", plan.size(), count);
    Optional<String> fault = PlanCheck.brokenVariable(model(), plan);
    if (fault.isPresent()) {
      String reason = "the method " + context.method() + " failed: " + fault.get();
      return new PluginResult(Solution.of(Status.FAILED).reason(reason));
    }
    PlanCheck.brokenRows(model(), plan).ifPresent(context::warn);
    return new PluginResult(report.get());
  }

  /** A plan that rests on a solve that was cut short is not optimal, whatever came after. */
  private CheckedAnswer ending() {
    return wasCutShort() ? context.stopped() : CheckedAnswer.optimal(new double[0], null);
  }

  private CheckedAnswer ending(Result solved) {
    CheckedAnswer ending =
        solved.status() == Status.OPTIMAL
            ? ending()
            : CheckedAnswer.without(solved.status(), solved.reason().orElse("a limit was reached"));
    if (solved.bound().isEmpty()) {
      return ending;
    }
    ObjectiveResult own = solved.objective();
    return ending.withBound(
        new Bound("the method's " + own.name(), own.value(), solved.bound().getAsDouble()));
  }
}
