package org.fuzzyplex.internal.method;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispImport;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.FinalResult;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.level.Sweep;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.method.Reading;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Warning;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** One call of a method, with what its contract lets it ask for. */
public final class MethodCall implements MethodContext {
  private final SolveContext context;
  private @Nullable StartingPoint previous;
  private boolean cutShort;

  MethodCall(SolveContext context) {
    this.context = context;
  }

  /** Has a method solve the context's model. */
  public static Solution solve(Method method, SolveContext context) {
    MethodCall call = new MethodCall(context);
    try {
      return solution(method.solve(call));
    } catch (RuntimeException fault) {
      // A method need not expect a limit, and may ask a solve that was cut short for its plan.
      if (call.cutShort && !(fault instanceof InputException)) {
        return Solution.of(context.solver().stopped());
      }
      throw fault;
    }
  }

  /** Returns the one crisp model that a method comes down to, if it does. */
  public static Optional<FuzzyModel> crispModel(Method method, SolveContext context) {
    Optional<FuzzyModel> crisp = method.crispModel(new MethodCall(context));
    crisp.ifPresent(CrispImport::requireCrisp);
    return crisp;
  }

  /** Returns the parts of a call, for a method that works on crisp programs and not on models. */
  public static SolveContext contextOf(MethodContext call) {
    return ((MethodCall) call).context;
  }

  @Override
  public FuzzyModel model() {
    return context.model();
  }

  @Override
  public Ranking ranking() {
    return context.ranks().forObjectives();
  }

  @Override
  public Ranking constraintRanking() {
    return context.ranks().forRows();
  }

  @Override
  public FuzzyModel crispModel(FuzzyModel model, String method) {
    return crispModel(context.plugins().method(method), context.on(model))
        .orElseThrow(
            () -> new IllegalArgumentException(method + " does not come down to one crisp model"));
  }

  @Override
  public MethodResult solve(Reading reading, Levels levels) {
    return ComposedMethod.solve(context, ImportedReading.stages(context, reading), levels);
  }

  @Override
  public Result solve(FuzzyModel crisp) {
    CrispImport imported = new CrispImport(model(), crisp);
    CrispProgram program = imported.program();
    ProgramSolver solver = context.solver();
    Duration before = solver.solveTime();
    CheckedAnswer answer =
        Priorities.solve(solver, program, previous == null ? null : previous.outcomeFor(program));
    previous = new StartingPoint(program, answer);
    cutShort |= answer.status() == Status.LIMIT;
    if (answer.hasValues()) {
      answer = answer.withValues(imported.byVariable(answer.values()));
    }
    Solution found = CrispPlan.of(crisp, false, new CrispImport(crisp, crisp).program(), answer);
    found.solveTime = solver.solveTime().minus(before);
    Choices none = new Choices();
    return FinalResult.of(context.afresh(crisp, none), context.method(), found, List.of());
  }

  @Override
  public MethodResult report(Result solved) {
    checkArgument(solved.levels().isEmpty(), "a run over levels is reported by reportLevels");
    return plans().solved(solved);
  }

  @Override
  public MethodResult report(double[] values) {
    return plans().crisp(values.clone());
  }

  @Override
  public MethodResult report(List<FuzzyNumber> values, Product product) {
    return plans().fuzzy(List.copyOf(values), checkNotNull(product));
  }

  @Override
  public MethodResult reportLevels(double[] levels, DoubleFunction<MethodResult> atLevel) {
    checkArgument(
        Arrays.equals(Levels.each(levels).values(), levels), "levels must ascend from 0 to 1");
    return Sweep.over(context, levels, level -> solution(atLevel.apply(level)));
  }

  @Override
  public void warn(String warning) {
    context.warnings().add(Warning.Kind.METHOD, warning);
  }

  /** A plan that rests on a solve that was cut short is not optimal, whatever came after. */
  private ReportedPlans plans() {
    return new ReportedPlans(
        context,
        cutShort ? context.solver().stopped() : CheckedAnswer.optimal(new double[0], null));
  }

  private static Solution solution(MethodResult result) {
    checkArgument(result instanceof Solution, "a method must return what its context reports");
    return (Solution) result;
  }
}
