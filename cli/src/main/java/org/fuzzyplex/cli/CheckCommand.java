package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.method.conformance.MethodConformance;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.solver.conformance.Conformance;
import org.fuzzyplex.solver.conformance.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fuzzyplex check}. */
@Command(
    description = "Test a ranking against the axioms, or a solver or method against its contract.",
    footer = {
      "%nExamples:",
      "  fuzzyplex check ranking liou-wang:optimism=0.8",
      "  fuzzyplex check solver mine --plugins target"
    })
final class CheckCommand implements Subcommand {
  /** What a check found. */
  private record Verdict(Report report, boolean passed) {}

  private enum Kind {
    RANKING,
    SOLVER,
    METHOD
  }

  private static final int MOST_TRIALS = 100_000_000;

  @Parameters(index = "0", paramLabel = "KIND", description = "One of ranking, solver and method.")
  private Kind kind = Kind.RANKING;

  @Parameters(index = "1", paramLabel = "ID", description = "The id to check, with any options.")
  private String id = "";

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How often to try each axiom; " + AxiomCheck.DEFAULT_TRIALS + " by default.")
  private @Nullable Integer trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of those trials; " + AxiomCheck.DEFAULT_SEED + " by default.")
  private @Nullable Long seed;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Override
  public int run(Console console) throws IOException {
    if (kind != Kind.RANKING && (trials != null || seed != null)) {
      throw new InputException("--trials and --seed apply only to a ranking");
    }
    output.check();
    Plugins loaded = plugins.load(console);
    Verdict verdict = check(loaded, console);
    if (console.isCancelled()) {
      return Exit.LIMIT;
    }
    output.write(console, verdict.report());
    return verdict.passed() ? Exit.OK : Exit.FAILED;
  }

  private Verdict check(Plugins loaded, Console console) {
    try (Progress progress = console.progress("Checking")) {
      progress.accept(id);
      return switch (kind) {
        case RANKING -> checkRanking(loaded);
        case SOLVER -> checkSolver(loaded);
        case METHOD -> checkMethod(loaded);
      };
    }
  }

  private Verdict checkRanking(Plugins loaded) {
    AxiomCheck check =
        AxiomCheck.run(
            loaded.ranking(id),
            trials == null
                ? AxiomCheck.DEFAULT_TRIALS
                : Values.within("--trials", trials, 1, MOST_TRIALS),
            seed == null ? AxiomCheck.DEFAULT_SEED : seed);
    return new Verdict(Report.ofAxioms(id, check), check.passed());
  }

  private Verdict checkSolver(Plugins loaded) {
    List<Outcome> outcomes = Conformance.run(loaded.solver(id));
    return new Verdict(Report.ofConformance(id, outcomes), passed(outcomes));
  }

  private Verdict checkMethod(Plugins loaded) {
    Settings settings = Settings.defaults().withMethod(id);
    List<Outcome> outcomes = MethodConformance.run(Fuzzyplex.with(loaded), settings);
    return new Verdict(Report.ofMethodConformance(id, outcomes), passed(outcomes));
  }

  private static boolean passed(List<Outcome> outcomes) {
    return outcomes.stream().noneMatch(outcome -> outcome.verdict() == Outcome.Verdict.FAILED);
  }
}
