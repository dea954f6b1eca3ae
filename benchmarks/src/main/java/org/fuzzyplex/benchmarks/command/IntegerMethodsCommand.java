package org.fuzzyplex.benchmarks.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.benchmarks.output.Table;
import org.fuzzyplex.benchmarks.problem.PlanningModel;
import org.fuzzyplex.benchmarks.problem.PlanningModel.Use;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Races the backends on the integer programs that Fuzzyplex's own methods make. */
@Command(
    name = "integer-methods",
    description =
        "Times facility location, lot sizing and scheduling under max-min, chance and scenarios."
            + " Exits with 1 if the backends' optima differ.")
public final class IntegerMethodsCommand extends Benchmark {
  /** The sizes of the models, in the order of {@link PlanningModel}. */
  private record Method(String name, Settings settings, Use use, List<Integer> sizes) {}

  private static final List<Method> METHODS =
      List.of(
          new Method(
              "max-min",
              Settings.defaults().withCompromise("max-min"),
              Use.TWO_OBJECTIVES,
              List.of(14, 12, 8)),
          new Method(
              "chance",
              Settings.defaults().withMethod("chance:levels=0.2,0.4,0.6,0.8"),
              Use.ONE_OBJECTIVE,
              List.of(14, 12, 9)),
          new Method(
              "scenarios",
              Settings.defaults().withMethod("scenarios:draws=10"),
              Use.WAITING_VARIABLES,
              List.of(8, 6, 6)));

  private record Timing(double millis, Result result) {}

  @Option(names = "--solver", split = ",", paramLabel = "ID", description = "Ours, then its peers.")
  private List<String> solvers = List.of("simplex", "scip", "highs");

  @Option(names = "--method", split = ",", paramLabel = "NAME", description = "Which to run.")
  private List<String> methods = METHODS.stream().map(Method::name).toList();

  @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiplies the models' sizes.")
  private double scale = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the data.")
  private long seed = 1;

  @Option(names = "--limit", paramLabel = "SECONDS", description = "The limit on each run.")
  private double limit = 10;

  @Override
  boolean run(PrintWriter out) throws IOException {
    requireAtLeast(2, solvers.size(), "the count of solvers");
    Fuzzyplex fuzzyplex = Fuzzyplex.create();
    out.println("Milliseconds in the backend, after one untimed run on half the size");
    List<String> header = new ArrayList<>(List.of("model and method                "));
    header.addAll(solvers);
    header.add("ratio to the quicker");
    Table table = Table.printed(out, header);
    boolean agree = true;
    for (Method method : METHODS.stream().filter(each -> methods.contains(each.name)).toList()) {
      for (int at = 0; at < method.sizes.size(); at++) {
        PlanningModel kind = List.of(PlanningModel.values()).get(at);
        double size = scale * method.sizes.get(at);
        race(fuzzyplex, method, kind, size / 2);
        List<Timing> timings = race(fuzzyplex, method, kind, size);
        List<Double> millis = timings.stream().map(Timing::millis).toList();
        double quicker = millis.stream().skip(1).min(Comparator.naturalOrder()).orElseThrow();
        List<Object> row = new ArrayList<>(List.of(kind + ", " + method.name));
        row.addAll(millis);
        row.add(millis.get(0) / quicker);
        table.add(row);
        agree &= agree(timings, out);
      }
    }
    table.save(result("integer-methods.csv"));
    return agree;
  }

  private List<Timing> race(Fuzzyplex fuzzyplex, Method method, PlanningModel kind, double size) {
    FuzzyModel model = kind.model(Math.max(2, (int) Math.round(size)), method.use, seed);
    Settings settings = method.settings.withTimeLimit(BackendOptions.seconds(limit));
    return solvers.stream()
        .map(solver -> fuzzyplex.solve(model, settings.withSolver(solver)))
        .map(result -> new Timing(result.solveTime().toNanos() / 1e6, result))
        .toList();
  }

  private boolean agree(List<Timing> timings, PrintWriter out) {
    boolean agree = true;
    Result ours = timings.get(0).result;
    for (int at = 0; at < timings.size(); at++) {
      Result result = timings.get(at).result;
      boolean differs =
          isProved(result)
              && isProved(ours)
              && Math.abs(value(result) - value(ours)) > 1e-5 * Math.max(1, Math.abs(value(ours)));
      if (differs || !isProved(result)) {
        out.printf(Locale.ROOT, "  %s: %s%n", solvers.get(at), result);
      }
      agree &= !differs && (result.status() == Status.OPTIMAL || result.status() == Status.LIMIT);
    }
    return agree;
  }

  /** Returns what the method optimises, which unlike the plan is the same on every backend. */
  private static boolean isProved(Result result) {
    return result.status() == Status.OPTIMAL
        && result.levels().stream().allMatch(IntegerMethodsCommand::isProved);
  }

  private static double value(Result result) {
    return result.levels().isEmpty()
        ? result.satisfaction().orElse(result.objective().value())
        : result.levels().stream().mapToDouble(IntegerMethodsCommand::value).sum();
  }
}
