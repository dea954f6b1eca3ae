package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.fuzzyplex.compare.Specs;
import org.fuzzyplex.method.conformance.MethodConformance;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.Differences;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.Trials;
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
  private final Supplier<List<String>> ids;
  private final Supplier<Boolean> every;
  private final Supplier<Optional<String>> against;
  private final Supplier<Boolean> positive;
  private final Supplier<Optional<Integer>> trials;
  private final Supplier<Optional<Long>> seed;
  private final OutputOptions output;
  private final PluginOptions plugins;

  CheckCommand(Syntax syntax) {
    syntax.describe(
        "Test rankings against the axioms, or a solver or method against its contract.",
        "fuzzyplex check ranking liou-wang:optimism=0.8",
        "fuzzyplex check ranking yager --against centroid",
        "fuzzyplex check solver mine --plugins target");
    kind = syntax.operand("KIND", Kind.class, "One of ranking, solver and method.");
    ids =
        syntax.operands(
            "ID", 0, "The id to check, with any options. Of rankings, give one or more.");
    every = syntax.flag("--every-ranking", "Check every ranking that needs no option.");
    against =
        syntax.option(
            "--against",
            "R",
            String.class,
            "Find the simplest pairs that this ranking orders otherwise.");
    positive = syntax.flag("--positive", "Try only positive numbers.");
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
    boolean ofRankings =
        trials.get().isPresent()
            || seed.get().isPresent()
            || against.get().isPresent()
            || every.get()
            || positive.get();
    if (kind.get() != Kind.RANKING && ofRankings) {
      throw new InputException(
          "--every-ranking, --against, --positive, --trials and --seed apply only to a ranking");
    }
    if (ids.get().isEmpty() && !every.get()) {
      throw new InputException("the ID to check is missing");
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
      progress.accept(String.join(", ", ids.get()));
      return switch (kind.get()) {
        case RANKING -> checkRankings(loaded, progress, console);
        case SOLVER -> checkSolver(loaded, onlyId());
        case METHOD -> checkMethod(loaded, onlyId());
      };
    }
  }

  private Verdict checkRankings(Plugins loaded, Progress progress, Console console) {
    Map<String, Ranking> rankings = Specs.rankings(loaded, ids.get(), every.get());
    String first = rankings.keySet().iterator().next();
    Trials plan =
        new Trials(
            trials.get().orElse(AxiomCheck.DEFAULT_TRIALS),
            seed.get().orElse(AxiomCheck.DEFAULT_SEED),
            positive.get());
    if (against.get().isPresent()) {
      if (rankings.size() > 1) {
        throw new InputException(
            "--against sets one ranking against another, but " + rankings.size() + " are given");
      }
      String other = against.get().orElseThrow();
      Differences found = Differences.between(loaded.ranking(first), loaded.ranking(other), plan);
      return new Verdict(Report.ofDifferences(first, other, found), true);
    }
    Map<String, AxiomCheck> checks = new LinkedHashMap<>();
    for (Map.Entry<String, Ranking> ranking : rankings.entrySet()) {
      if (checks.isEmpty() || !console.isCancelled()) {
        progress.accept(ranking.getKey());
        checks.put(ranking.getKey(), AxiomCheck.run(ranking.getValue(), plan));
      }
    }
    return new Verdict(
        checks.size() > 1
            ? Report.ofAxioms(checks)
            : Report.ofAxioms(first, checks.values().iterator().next()),
        checks.values().stream().allMatch(AxiomCheck::passed));
  }

  private String onlyId() {
    if (ids.get().size() > 1) {
      throw new InputException("only rankings can be checked side by side; give one ID");
    }
    return ids.get().get(0);
  }

  private static Verdict checkSolver(Plugins loaded, String id) {
    List<Outcome> outcomes = Conformance.run(loaded.solver(id));
    return new Verdict(Report.ofConformance(id, outcomes), passed(outcomes));
  }

  private static Verdict checkMethod(Plugins loaded, String id) {
    Settings settings = Settings.defaults().withMethod(id);
    List<Outcome> outcomes = MethodConformance.run(Fuzzyplex.with(loaded), settings);
    return new Verdict(Report.ofMethodConformance(id, outcomes), passed(outcomes));
  }

  private static boolean passed(List<Outcome> outcomes) {
    return outcomes.stream().noneMatch(outcome -> outcome.verdict() == Outcome.Verdict.FAILED);
  }
}
