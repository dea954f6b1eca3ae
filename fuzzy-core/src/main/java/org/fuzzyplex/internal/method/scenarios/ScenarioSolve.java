package org.fuzzyplex.internal.method.scenarios;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.draws.UnabsorbedRows;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.LazyList;
import org.fuzzyplex.internal.evaluate.ObjectiveValue;
import org.fuzzyplex.internal.evaluate.RowValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.internal.evaluate.draws.Distribution;
import org.fuzzyplex.internal.evaluate.draws.FixedPlan;
import org.fuzzyplex.internal.evaluate.draws.NoVerdictException;
import org.fuzzyplex.internal.evaluate.draws.Simulator;
import org.fuzzyplex.internal.level.SafeLevel;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.internal.reading.ScenarioColumns;
import org.fuzzyplex.internal.reading.ScenarioReading;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** One solve by the method {@code scenarios}. */
public final class ScenarioSolve {
  /**
   * The most columns, rows and entries of a program, in all. One of that size takes about 1 GiB.
   */
  static final long MOST_SIZE = 4_000_000;

  private static final int USUAL_DRAWS = 200;

  /** A share of safe draws is set by the few that break, so it takes more, up to this size. */
  private static final long SIZE_FOR_A_SHARE = 400_000;

  /** Each copy of a waiting variable takes pivots of its own, so the time grows far faster. */
  private static final long SIZE_WITH_WAITING = 100_000;

  private static final long SIZE_WITH_WAITING_AND_INTEGERS = 15_000;
  private static final int FEWEST_DRAWS = 100;
  private static final int BREAKS_FOR_A_SHARE = 200;
  private static final int BREAKS_WITH_INTEGERS = 20;

  /** A program with more columns than this starts from the optimum for a tenth of its draws. */
  private static final int COLUMNS_FOR_A_START = 10_000;

  /**
   * The share of the allowed risk that a plan must leave unused, or the draws grow so many times.
   */
  private static final double SPARE_RISK = 0.25;

  private static final int GROWTH = 4;

  /** The draws for a share, the stages whose level sets the allowance, and the plan with none. */
  private record Sample(Draws draws, Stages stages, Solution strict) {}

  private final SolveContext context;
  private final FuzzyModel model;
  private final ScenarioOptions options;
  private final PlanFigures figures;
  private final Supplier<Optional<Solution>> ranked = Suppliers.memoize(this::rankedPlan);

  /** Refuses a model with an equality that no draw meets. */
  public ScenarioSolve(SolveContext context, ScenarioOptions options) {
    this.context = context;
    this.options = options;
    model = context.model();
    figures = new PlanFigures(context, options.tail());
    UnabsorbedRows.refuse(model, context.method());
  }

  /**
   * Finds the plan and its figures.
   *
   * @param chance the stages that protect every row alike, which a plan for a share must beat
   */
  public Solution solve(Function<SolveContext, Stages> chance) {
    Draws draws;
    Solution found;
    if (options.feasible().isEmpty()) {
      draws = ownDraws();
      found = stages(draws, null).at(1);
    } else {
      ComposedMethod.requireOnePlan(context);
      Sample sample = sample(ownDraws());
      draws = sample.draws;
      Solution uneven = spreadUnevenly(sample);
      found = evenly(chance).map(even -> better(even, uneven)).orElse(uneven);
    }
    if (options.tail().isPresent() || options.feasible().isPresent()) {
      figures.decideAfresh(found, draws);
    }
    found.editParts(part -> showMeanActivities(part, draws));
    if (found.hasPlan() && Simulator.appliesTo(model)) {
      figures.addTo(found, ranked.get());
    }
    found.addRequestedFront();
    return found;
  }

  /** Returns the stages of the program in which every draw holds. */
  public Stages everyDrawHeld() {
    return stages(ownDraws(), null);
  }

  /**
   * Goes on where no level of another method reached the share. Returns the plan that spreads its
   * risk unevenly, or else the nearer of the two failures.
   */
  public Solution insteadOf(Solution failure) {
    Solution uneven;
    try {
      Sample sample = sample(ownDraws());
      uneven = spreadUnevenly(sample);
      figures.decideAfresh(uneven, sample.draws);
      showMeanActivities(uneven, sample.draws);
    } catch (InputException beyondScenarios) {
      return failure;
    }
    if (uneven.hasPlan()) {
      context
          .warnings()
          .aboutPlan(
              "no level is safe enough in every row alike, so the plan spreads its risk unevenly,"
                  + " as scenarios:feasible does");
    }
    return uneven.status != Status.INFEASIBLE || share(uneven) > share(failure) ? uneven : failure;
  }

  /**
   * Gives each row its left side at the mean data and the mean plan, in place of one draw's. The
   * mean of a waiting variable says nothing of a row's risk, so such a row gets none.
   */
  private void showMeanActivities(Solution plan, Draws draws) {
    List<RowValue> rows = plan.constraints;
    double[] values = plan.values();
    plan.constraints =
        LazyList.of(
            rows.size(),
            row -> {
              Expression terms = model.constraints().get(row).terms();
              double[] drawn =
                  new FixedPlan(model, values, Map.of(), new BitSet())
                      .settledPart(terms, row)
                      .in(draws);
              RowValue shown =
                  rows.get(row)
                      .withActivity(
                          Rounding.tidySum(new Distribution(drawn, draws::weight).mean(), 1));
              return ScenarioColumns.hasWaiting(model, terms) ? shown.withoutRisk() : shown;
            });
  }

  private static double share(Solution solution) {
    return solution.figures.getOrDefault(SafeLevel.FEASIBLE, 0.0);
  }

  /** Returns the better of two outcomes. It is not called optimal if a limit ended the other. */
  private Solution better(Solution one, Solution other) {
    boolean first =
        (one.hasPlan() && other.hasPlan())
            ? one == other || figures.isNoWorse(one, other)
            : one.hasPlan() || (other.status == Status.INFEASIBLE && share(one) > share(other));
    Solution kept = first ? one : other;
    Solution dropped = first ? other : one;
    return dropped.status == Status.LIMIT ? kept.endedBy(dropped) : kept;
  }

  /**
   * Returns what {@code chance} finds, which protects every row alike, unless it refuses the model.
   */
  private Optional<Solution> evenly(Function<SolveContext, Stages> chance) {
    SolveContext own = context.afresh(model, context.choices());
    try {
      Stages stages = chance.apply(own);
      Solution found = new SafeLevel(own, options.feasible().orElseThrow(), stages::at).search();
      found.level = OptionalDouble.empty();
      return Optional.of(found);
    } catch (InputException refusal) {
      return Optional.empty();
    }
  }

  /**
   * An allowance is also spent on cheaper later decisions in draws that hold anyway, which can
   * mislead the plan. So where decisions wait, the plan without any is a candidate too. If even the
   * ranked plan is safe enough, the other is the best plan for the draws in which that one holds.
   */
  private Solution spreadUnevenly(Sample sample) {
    double share = options.feasible().orElseThrow();
    Draws draws = sample.draws;
    Stages stages = sample.stages;
    Solution strict = sample.strict;
    boolean isCandidate = share(strict) >= share;
    Optional<Solution> found =
        ranked
            .get()
            .filter(plan -> isCandidate && figures.addShare(plan) >= share)
            .map(plan -> withoutLostDraws(plan, draws, share, strict));
    if (found.isPresent()) {
      return better(strict, found.get());
    }
    Solution searched =
        new SafeLevel(context, share, stages::at).planFrom(ScenarioReading.likelyLevel(share));
    if (searched.status == Status.OPTIMAL && draws.isExact()) {
      searched = withoutLostDraws(searched, draws, share(searched), searched);
    }
    return isCandidate ? better(strict, searched) : searched;
  }

  /**
   * Solves with no allowance, which also leaves a basis from which the other levels are solved far
   * sooner. Waiting variables start with few draws, and get more if even that plan is not safe
   * enough.
   */
  private Sample sample(Draws draws) {
    Stages stages = stages(draws, ranked.get().map(Solution::values).orElseGet(this::ones));
    Solution strict = stages.at(1);
    double share = options.feasible().orElseThrow();
    boolean tooFew =
        model.hasWaitingVariables()
            && strict.status == Status.OPTIMAL
            && figures.addShare(strict) < share + SPARE_RISK * (1 - share);
    int more = GROWTH * draws.count();
    return (tooFew
            && share < 1
            && options.draws().isEmpty()
            && !draws.isExact()
            && more * sizePerDraw() <= SIZE_FOR_A_SHARE)
        ? sample(Draws.forPlanning(model, more, options.seed()))
        : new Sample(draws, stages, strict);
  }

  private long sizePerDraw() {
    return ScenarioReading.sizePerDraw(
        model, options.tail().isPresent(), options.feasible().isPresent());
  }

  private double[] ones() {
    return model.variables().stream().mapToDouble(unused -> 1).toArray();
  }

  /**
   * Returns the best plan for the draws in which a plan holds, if it reaches the share. Nothing
   * then pulls it towards the draws that it misses anyway.
   */
  private Solution withoutLostDraws(Solution plan, Draws draws, double share, Solution otherwise) {
    try {
      BitSet lost = figures.safety(plan, draws).infeasible();
      if (lost.isEmpty()) {
        return otherwise;
      }
      Solution freed = stages(draws.without(lost), null).at(1);
      return freed.status == Status.OPTIMAL && figures.addShare(freed) >= share ? freed : otherwise;
    } catch (NoVerdictException stopped) {
      return otherwise;
    }
  }

  private Optional<Solution> rankedPlan() {
    SolveContext own = context.afresh(model, context.choices());
    try {
      return Optional.of(Stages.of(own, new RankedReading(own)).at(1))
          .filter(plan -> plan.status == Status.OPTIMAL && plan.hasPlan());
    } catch (InputException refusal) {
      return Optional.empty();
    }
  }

  /** Returns the draws to plan for, and refuses too many before anything is built. */
  private Draws ownDraws() {
    long each = sizePerDraw();
    int observed = Draws.tablesOf(model).stream().mapToInt(Observations::count).sum();
    boolean exact = Draws.areExact(model) && options.draws().orElse(observed) >= observed;
    int count = exact ? observed : options.draws().orElseGet(() -> usualCount(each));
    if (count * each > MOST_SIZE) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%,d draws would make a program of %,d columns, rows and entries, and the limit is"
                  + " %,d; %s",
              count,
              count * each,
              MOST_SIZE,
              each > MOST_SIZE
                  ? "use chance instead"
                  : "the most that fits is scenarios:draws=" + MOST_SIZE / each));
    }
    return exact ? Draws.of(model, count, 0) : Draws.forPlanning(model, count, options.seed());
  }

  private int usualCount(long sizePerDraw) {
    if (!Simulator.appliesTo(model)) {
      return 1;
    }
    if (options.feasible().isEmpty()) {
      return USUAL_DRAWS;
    }
    boolean whole = model.has(Variable.Kind.INTEGER);
    long size =
        !model.hasWaitingVariables()
            ? SIZE_FOR_A_SHARE
            : whole ? SIZE_WITH_WAITING_AND_INTEGERS : SIZE_WITH_WAITING;
    int breaks = whole ? BREAKS_WITH_INTEGERS : BREAKS_FOR_A_SHARE;
    double wanted =
        Math.min(breaks / (1 - options.feasible().getAsDouble()), (double) size / sizePerDraw);
    return (int)
        Math.max(
            whole && model.hasWaitingVariables() ? FEWEST_DRAWS : USUAL_DRAWS,
            Math.min(100 * breaks, wanted));
  }

  private Stages stages(Draws draws, double @Nullable [] typicalPlan) {
    context.solver().progress("planning for " + Phrases.count(draws.count(), "draw"));
    double tail = options.tail().orElse(1);
    ScenarioReading reading = new ScenarioReading(model, draws, tail, typicalPlan);
    int shared = reading.columns().sharedCount();
    if (reading.at(1).linear().columnCount() - shared > COLUMNS_FOR_A_START
        && draws.count() >= 10) {
      CrispProgram few =
          new ScenarioReading(model, draws.slice(0, draws.count() / 10), tail, null).at(1);
      context
          .solver()
          .prepareStart(
              reading.at(1),
              ask -> TrustRegionStart.find(ask, reading.at(1).linear(), few.linear(), shared));
    }
    return Stages.of(context, reading)
        .evaluatedBy((program, answer) -> evaluate(reading, program, answer));
  }

  private Solution evaluate(ScenarioReading reading, CrispProgram program, CheckedAnswer answer) {
    if (!answer.hasValues()) {
      return Solution.of(answer);
    }
    double[] values = reading.columns().withMeans(answer.values());
    Solution found = CrispPlan.evaluation(context).of(program, answer.withValues(values));
    List<ObjectiveValue> objectives = new ArrayList<>();
    for (ObjectiveValue each : found.objectives) {
      objectives.add(
          new ObjectiveValue(
              each.name(), reading.means().get(objectives.size()).valueAt(values), each.fuzzy()));
    }
    found.objectives = objectives;
    List<VariableValue> variables = new ArrayList<>(found.variables);
    for (int index = 0; index < variables.size(); index++) {
      Timing timing = model.variables().get(index).timing();
      if (timing.waits()) {
        VariableValue mean =
            VariableValue.crisp(variables.get(index).name(), values[index], OptionalDouble.empty());
        variables.set(
            index, timing.isLater() ? mean : mean.withRule(reading.columns().rule(index, values)));
      }
    }
    found.variables = variables;
    return found;
  }
}
