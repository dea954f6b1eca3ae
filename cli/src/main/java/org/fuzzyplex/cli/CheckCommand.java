package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.method.conformance.MethodConformance;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.solver.conformance.Conformance;
import org.fuzzyplex.solver.conformance.Outcome;

/** {@code fuzzyplex check}. */
final class CheckCommand implements Subcommand {
  /** What a check found. */
  private record Verdict(Report report, boolean passed) {}

  private enum Kind {
    RANKING,
    SOLVER,
    METHOD
  }

  private static final int MOST_TRIALS = 100_000_000;

  private final Supplier<Kind> kind;
  private final Supplier<String> id;
  private final Supplier<Optional<Integer>> trials;
  private final Supplier<Optional<Long>> seed;
  private final OutputOptions output;
  private final PluginOptions plugins;

  CheckCommand(Syntax syntax) {
    syntax.describe(
        "Test a ranking against the axioms, or a solver or method against its contract.",
        "fuzzyplex check ranking liou-wang:optimism=0.8",
        "fuzzyplex check solver mine --plugins target");
    kind = syntax.operand("KIND", Kind.class, "One of ranking, solver and method.");
    id = syntax.operand("ID", String.class, "The id to check, with any options.");
    trials =
        syntax.count(
            "--trials",
            1,
            MOST_TRIALS,
            "How often to try each axiom; " + AxiomCheck.DEFAULT_TRIALS + " by default.");
    seed =
        syntax.option(
            "--seed",
            "N",
            Long.class,
            "The seed of those trials; " + AxiomCheck.DEFAULT_SEED + " by default.");
    output = new OutputOptions(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    if (kind.get() != Kind.RANKING && (trials.get().isPresent() || seed.get().isPresent())) {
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
      progress.accept(id.get());
      return switch (kind.get()) {
        case RANKING -> checkRanking(loaded);
        case SOLVER -> checkSolver(loaded);
        case METHOD -> checkMethod(loaded);
      };
    }
  }

  private Verdict checkRanking(Plugins loaded) {
    AxiomCheck check =
        AxiomCheck.run(
            loaded.ranking(id.get()),
            trials.get().orElse(AxiomCheck.DEFAULT_TRIALS),
            seed.get().orElse(AxiomCheck.DEFAULT_SEED));
    return new Verdict(Report.ofAxioms(id.get(), check), check.passed());
  }

  private Verdict checkSolver(Plugins loaded) {
    List<Outcome> outcomes = Conformance.run(loaded.solver(id.get()));
    return new Verdict(Report.ofConformance(id.get(), outcomes), passed(outcomes));
  }

  private Verdict checkMethod(Plugins loaded) {
    Settings settings = Settings.defaults().withMethod(id.get());
    List<Outcome> outcomes = MethodConformance.run(Fuzzyplex.with(loaded), settings);
    return new Verdict(Report.ofMethodConformance(id.get(), outcomes), passed(outcomes));
  }

  private static boolean passed(List<Outcome> outcomes) {
    return outcomes.stream().noneMatch(outcome -> outcome.verdict() == Outcome.Verdict.FAILED);
  }
}
