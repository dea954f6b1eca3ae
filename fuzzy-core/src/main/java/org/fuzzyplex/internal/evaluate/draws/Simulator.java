package org.fuzzyplex.internal.evaluate.draws;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.draws.DrawnSum;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Solver;

/**
 * Judges one crisp plan in draws of a model's data. The variables that are decided now keep their
 * values, those with a rule follow it, and the open ones are optimised afresh for the first
 * objective. Only the numbers that can matter are drawn: those of non-zero variables, in rows that
 * can break within the supports.
 *
 * <p>The draws are judged in batches, on every core. The first batch goes ahead, and each of the
 * others starts from the bases that it found, so no figure depends on the count of cores.
 */
public final class Simulator {
  /** The seed when none is chosen. */
  public static final long DEFAULT_SEED = 1;

  private static final String OWN_SOLVER = "simplex";
  private static final int USUAL_DRAWS = 10_000;
  private static final int FEWEST_DRAWS = 200;
  private static final long WORK_AFFORDED = 200_000_000;

  /** A batch has at most so many draws, and holds at most so many numbers. */
  private static final int BATCH_DRAWS = 500;

  private static final int BATCH_NUMBERS = 1_000_000;
  private static final int FEWEST_BATCHES = 16;

  /**
   * What a run may take, and who hears of it.
   *
   * @param solver is asked for only if some variable is open
   */
  public record Resources(
      Supplier<Solver> solver, BooleanSupplier timeIsUp, Consumer<String> progress) {

    /** Takes our own simplex, whoever found the plan, or else the first backend that is there. */
    public static Resources of(
        Supplier<Plugins> plugins, BooleanSupplier timeIsUp, Consumer<String> progress) {
      return new Resources(() -> solverOf(plugins.get()), timeIsUp, progress);
    }

    /** Takes the time that is left of a solve, and tells its listener. */
    public static Resources of(ProgramSolver run, String activity) {
      return of(run::plugins, run::timeIsUp, news -> run.progress(activity + ", " + news));
    }

    private static Solver solverOf(Plugins plugins) {
      List<String> ids = plugins.solvers().stream().map(Description::id).toList();
      if (ids.isEmpty()) {
        throw new InputException("variables that wait need a solver, and none is installed");
      }
      return plugins.solver(ids.contains(OWN_SOLVER) ? OWN_SOLVER : ids.get(0));
    }
  }

  private final FixedPlan plan;
  private final FuzzyModel model;
  private final List<DrawnRow> rowsAtRisk = new ArrayList<>();
  private final List<LaterProgram> programs;
  private final DrawnSum settledObjective;

  /** The variables whose spread is reported, and each variable's place among them. */
  private final int[] waiting;

  private final int[] placeAmongWaiting;

  /** Prepares to find every figure of a plan. */
  public static Simulator of(FixedPlan plan) {
    return new Simulator(plan, false);
  }

  /** Prepares to find only the share of feasible draws and the broken rows, which is quicker. */
  public static Simulator ofSafety(FixedPlan plan) {
    return new Simulator(plan, true);
  }

  private Simulator(FixedPlan plan, boolean safetyOnly) {
    this.plan = plan;
    model = plan.model();
    for (int row = 0; row < model.constraints().size(); row++) {
      if (plan.openTerms(model.constraints().get(row).terms()).findAny().isEmpty()) {
        rowsAtRisk.add(DrawnRow.of(plan, row));
      }
    }
    plan.rules().keySet().stream()
        .filter(index -> !plan.open().get(index))
        .sorted()
        .forEach(
            index ->
                rowsAtRisk.add(
                    DrawnRow.boundsOf(model.variables().get(index), plan.ruleOf(index))));
    rowsAtRisk.removeIf(row -> !row.canBreak());
    programs = LaterProgram.allOf(plan, !safetyOnly);
    settledObjective =
        safetyOnly || model.objectives().isEmpty()
            ? new DrawnSum()
            : plan.settledPart(model.objectives().get(0).expression(), DrawnSum.rowOfObjective(0));
    waiting =
        IntStream.range(0, safetyOnly ? 0 : model.variables().size())
            .filter(
                index -> plan.open().get(index) || model.variables().get(index).timing().waits())
            .toArray();
    placeAmongWaiting = new int[waiting.length == 0 ? 0 : model.variables().size()];
    IntStream.range(0, waiting.length).forEach(place -> placeAmongWaiting[waiting[place]] = place);
  }

  /** Returns whether a model has crisp variables only, and a fuzzy number or tolerance to draw. */
  public static boolean appliesTo(FuzzyModel model) {
    return !model.has(Variable.Kind.FUZZY)
        && (model.objectives().stream().anyMatch(goal -> !goal.expression().isCrisp())
            || model.constraints().stream()
                .anyMatch(row -> !row.isCrisp() || row.tolerance().isPresent()));
  }

  /**
   * Returns the count of draws, in hundreds, at which these plans together take a second or two.
   */
  public static int affordableDraws(List<Simulator> simulators) {
    long work = 1 + simulators.stream().mapToLong(Simulator::work).sum();
    return (int) Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, WORK_AFFORDED / work / 100 * 100));
  }

  /** Returns the count of draws for each step of a search: more where they are cheap or needed. */
  public int drawsForSearch(double needed) {
    double cheap = Math.max(needed, WORK_AFFORDED / 40.0 / (1 + work()));
    return Math.max(affordableDraws(List.of(this)), (int) Math.min(4 * USUAL_DRAWS, cheap));
  }

  private long work() {
    return settledObjective.size()
        + rowsAtRisk.stream().mapToLong(row -> row.size() + 1).sum()
        + programs.stream().mapToLong(LaterProgram::work).sum();
  }

  /** Judges the plan in each draw, in memory proportional to their count. */
  public DrawnResults run(Draws draws, Resources resources) throws NoVerdictException {
    int count = draws.count();
    int numbers =
        1 + waiting.length + 2 * programs.stream().mapToInt(each -> each.rows.size()).sum();
    int size = Math.max(1, Ints.min(BATCH_DRAWS, BATCH_NUMBERS / numbers, count / FEWEST_BATCHES));
    Solver solver = programs.isEmpty() ? null : resources.solver().get();
    List<LaterSolver> ahead =
        solver == null
            ? List.of()
            : programs.stream().map(each -> new LaterSolver(each, solver)).toList();
    Tally tally = new Tally(draws);
    try (OrderedTasks<Batch> batches = new OrderedTasks<>(resources.timeIsUp())) {
      batches.submit(() -> judge(draws.slice(0, size), ahead));
      tally.add(batches.next());
      for (int from = size; tally.done < count; ) {
        for (; from < count && batches.hasRoom(); from += size) {
          Draws slice = draws.slice(from, Math.min(count, from + size));
          batches.submit(() -> judge(slice, ahead.stream().map(LaterSolver::copy).toList()));
        }
        tally.add(batches.next());
        resources.progress().accept(tally.done + " of " + count + " draws judged");
      }
    }
    return tally.results();
  }

  private Batch judge(Draws draws, List<LaterSolver> solvers) throws NoVerdictException {
    Batch batch = new Batch(draws, settledObjective.in(draws), placeAmongWaiting, waiting.length);
    for (DrawnRow row : rowsAtRisk) {
      double[][] room = row.room(draws);
      for (int draw = 0; draw < draws.count(); draw++) {
        if (room[0][draw] > row.rounding() || room[1][draw] < -row.rounding()) {
          batch.broken(draw, row.name());
        }
      }
    }
    for (int place = 0; place < waiting.length; place++) {
      if (!plan.open().get(waiting[place])) {
        batch.waiting[place] = DrawnSum.of(plan.ruleOf(waiting[place])).in(draws);
      }
    }
    for (LaterSolver solver : solvers) {
      solver.decide(batch);
    }
    return batch;
  }

  /** Sums the batches in their order, so that rounding too is the same on any count of cores. */
  private final class Tally {
    /** The percentiles of the waiting variables come from at most so many evenly spaced draws. */
    private static final int KEPT_DRAWS = 1_000;

    private static final int KEPT_NUMBERS = 2_000_000;

    private final Draws draws;
    private final double[] objectives;
    private final Map<String, Double> brokenRows = new LinkedHashMap<>();
    private final double[] sums = new double[waiting.length];
    private final BitSet infeasible = new BitSet();
    private final int stride;
    private final double[][] kept;
    private double total;
    private double feasible;
    private int done;

    Tally(Draws draws) {
      this.draws = draws;
      objectives = new double[draws.count()];
      int most = Ints.constrainToRange(KEPT_NUMBERS / (1 + waiting.length), 1, KEPT_DRAWS);
      stride = (draws.count() - 1) / most + 1;
      kept = new double[waiting.length][(draws.count() - 1) / stride + 1];
    }

    void add(Batch batch) {
      int sign = model.objectives().isEmpty() ? 1 : model.objectives().get(0).sense().sign();
      batch.brokenRows.forEach((row, weight) -> brokenRows.merge(row, weight, Double::sum));
      for (int draw = 0; draw < batch.draws.count(); draw++, done++) {
        boolean holds = !batch.infeasible.get(draw);
        double weight = batch.draws.weight(draw);
        infeasible.set(done, !holds);
        total += weight;
        feasible += holds ? weight : 0;
        objectives[done] =
            holds || waiting.length == 0
                ? batch.settledObjectives[draw] + sign * batch.laterCosts[draw]
                : Double.NaN;
        for (int place = 0; place < waiting.length; place++) {
          sums[place] += holds ? weight * batch.waiting[place][draw] : 0;
          if (done % stride == 0) {
            kept[place][done / stride] = holds ? batch.waiting[place][draw] : Double.NaN;
          }
        }
      }
    }

    DrawnResults results() {
      ImmutableMap.Builder<String, Double> shares =
          ImmutableMap.<String, Double>builder().orderEntriesByValue(Comparator.reverseOrder());
      brokenRows.forEach((row, weight) -> shares.put(row, weight / total));
      ImmutableMap.Builder<String, DrawnResults.Spread> spreads = ImmutableMap.builder();
      for (int place = 0; feasible > 0 && place < waiting.length; place++) {
        Distribution values = new Distribution(kept[place], at -> draws.weight(at * stride));
        double mean = sums[place] / feasible;
        spreads.put(
            model.variables().get(waiting[place]).name(),
            Double.isNaN(values.mean())
                ? new DrawnResults.Spread(mean, mean, mean, mean)
                : new DrawnResults.Spread(
                    mean, values.quantile(0.05), values.quantile(0.5), values.quantile(0.95)));
      }
      return new DrawnResults(
          draws,
          Rounding.tidy(feasible / total),
          infeasible,
          shares.buildOrThrow(),
          objectives,
          spreads.buildOrThrow());
    }
  }
}
