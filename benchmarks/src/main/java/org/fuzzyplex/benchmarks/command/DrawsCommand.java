package org.fuzzyplex.benchmarks.command;

import com.google.common.math.StatsAccumulator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.SplittableRandom;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.benchmarks.measure.Backend;
import org.fuzzyplex.benchmarks.measure.Run;
import org.fuzzyplex.benchmarks.measure.Timed;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.Expected;
import org.fuzzyplex.benchmarks.problem.FuzzyModels;
import org.fuzzyplex.benchmarks.problem.RankedProgram;
import org.fuzzyplex.benchmarks.problem.WaitingModels;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sets each kind of work on draws against its yardstick, and checks that the two agree. */
@Command(
    name = "draws",
    description = "Times the judging of a plan, scenarios, and chance:feasible.")
public final class DrawsCommand extends Benchmark {
  /** The yardstick solves one draw in so many, and its time is scaled up. */
  private static final int DRAWS_PER_COLD_SOLVE = 20;

  enum Part {
    JUDGE,
    SCENARIOS,
    FEASIBLE
  }

  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Option(names = "--parts", split = ",", paramLabel = "PART", description = "What to time.")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--scale", paramLabel = "F", description = "Scales the draws, or the variables.")
  private double scale = 1;

  @Option(names = "--cold", paramLabel = "ID", description = "The backend that starts anew.")
  private String coldSolver = "highs";

  @Option(names = "--repeats", paramLabel = "N", description = "The best of so many runs counts.")
  private int repeats = 2;

  private final Fuzzyplex fuzzyplex = Fuzzyplex.create();

  @Override
  boolean run(PrintWriter out) throws IOException, InterruptedException {
    requireAtLeast(0.01, scale, "--scale");
    requireAtLeast(1, repeats, "--repeats");
    Backend cold = backendOptions.load(List.of(coldSolver)).get(0);
    Table table =
        Table.printed(
            out,
            List.of("work and model       ", "ms", "yardstick ms", "ratio", "target", "agreed"));
    boolean right = true;
    if (parts.contains(Part.JUDGE)) {
      right &= judge(table, "judge depots", WaitingModels.depots(20, 25), cold);
      right &= judge(table, "judge months", WaitingModels.months(10, 25), cold);
    }
    if (parts.contains(Part.SCENARIOS)) {
      right &= scenarios(table, "scenarios depots", WaitingModels.depots(10, 10), cold);
      right &= scenarios(table, "scenarios months", WaitingModels.months(5, 10), cold);
    }
    if (parts.contains(Part.FEASIBLE)) {
      right &= feasible(table, "feasible transport", WaitingModels.transport(200, scaled(250)));
      right &=
          feasible(
              table, "feasible production", FuzzyModels.production(200, scaled(50_000), 0.01, 1));
    }
    table.save(result("draws.csv"));
    return right;
  }

  private int scaled(int count) {
    return (int) Math.ceil(scale * count);
  }

  /**
   * Judges the ranked plan of 500 waiting variables in 10,000 draws, against cold solves of them.
   */
  private boolean judge(Table table, String name, FuzzyModel model, Backend cold)
      throws InterruptedException {
    int draws = scaled(10_000);
    Comparer comparer = Comparer.using(fuzzyplex).withRankings("yager").withDraws(draws);
    Timed<Plan> judged = Timed.bestOf(repeats, () -> comparer.compare(model).plans().get(0));
    ModelBuilder held = model.toBuilder();
    for (Variable variable : model.variables()) {
      if (!variable.timing().waits()) {
        double value = judged.result().result().value(variable);
        held.bounds(variable.name(), value, value);
      }
    }
    LinearProgram program = RankedProgram.of(held.build());
    SplittableRandom random = new SplittableRandom(1);
    StatsAccumulator millis = new StatsAccumulator();
    StatsAccumulator optima = new StatsAccumulator();
    cold.solve(program);
    for (int draw = 0; draw < draws; draw += DRAWS_PER_COLD_SOLVE) {
      Run run = cold.solve(drawn(model, program, random));
      millis.add(run.millis());
      if (run.answer().status() == Status.OPTIMAL) {
        optima.add(run.answer().objective());
      }
    }
    Simulation simulation = judged.result().simulation().orElseThrow();
    boolean agreed =
        Math.abs(simulation.mean() - optima.mean())
            < 4 * simulation.deviation() / Math.sqrt((double) optima.count());
    return add(table, name, judged.millis(), millis.mean() * draws, 0.05, agreed);
  }

  /** Draws the sides of the rows by the simulation's rule, but with code of its own. */
  private static LinearProgram drawn(
      FuzzyModel model, LinearProgram program, SplittableRandom random) {
    double[] lower = new double[program.rowCount()];
    double[] upper = new double[lower.length];
    for (int row = 0; row < lower.length; row++) {
      FuzzyNumber side = model.constraints().get(row).lower().orElse(FuzzyNumber.ZERO);
      double level = random.nextDouble();
      double shift = (random.nextDouble() - 0.5) * (side.upperAt(level) - side.lowerAt(level));
      lower[row] = program.rowLower(row) + shift;
      upper[row] = program.rowUpper(row) + shift;
    }
    return program.withRowBounds(lower, upper);
  }

  /**
   * Runs {@code scenarios} with all its figures on 100 waiting variables and 1,000 draws, against
   * one bare solve of the flat program. A yardstick that reaches the limit counts as that limit.
   */
  private boolean scenarios(Table table, String name, FuzzyModel model, Backend cold)
      throws InterruptedException {
    Settings settings = Settings.defaults().withMethod("scenarios:draws=" + scaled(1_000));
    Timed<Result> found = Timed.bestOf(repeats, () -> fuzzyplex.solve(model, settings));
    Run flat = cold.solve(RankedProgram.of(fuzzyplex.crispModel(model, settings)));
    boolean stopped = flat.answer().status() == Status.LIMIT;
    boolean agreed =
        new Expected(Status.OPTIMAL, found.result().objective().value()).isMetBy(flat.answer());
    add(
        table,
        name,
        found.millis(),
        stopped ? cold.limitMillis() : flat.millis(),
        1,
        stopped ? "stopped" : agreed);
    return agreed || stopped;
  }

  /**
   * Searches for a safe level on 50,000 variables, against one solve at the level that it finds.
   */
  private boolean feasible(Table table, String name, FuzzyModel model) {
    Timed<Result> searched = solve(model, "chance:feasible=0.95");
    Timed<Result> once = solve(model, "chance:level=" + searched.result().level().orElseThrow());
    boolean agreed = searched.result().figures().getOrDefault("feasible", 0.0) >= 0.95;
    return add(table, name, searched.millis(), once.millis(), 10, agreed);
  }

  private Timed<Result> solve(FuzzyModel model, String method) {
    return Timed.bestOf(
        repeats, () -> fuzzyplex.solve(model, Settings.defaults().withMethod(method)));
  }

  private static <T> T add(
      Table table, String name, double millis, double yardstick, double target, T agreed) {
    table.add(List.of(name, millis, yardstick, millis / yardstick, target, agreed));
    return agreed;
  }
}
