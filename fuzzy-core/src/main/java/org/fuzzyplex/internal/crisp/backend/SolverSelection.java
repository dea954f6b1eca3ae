package org.fuzzyplex.internal.crisp.backend;

import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Picks the solver of a run: the user's, else the default for the program at hand. */
public final class SolverSelection {
  private static final String OWN = "simplex";
  private static final String FOR_INTEGERS = "scip";
  private static final String WITH_INTERIOR_POINT = "highs";

  private final Plugins plugins;
  private final SolveClock clock;
  private final @Nullable NamedPlugin<Solver> chosen;
  private @Nullable NamedPlugin<Solver> used;
  private boolean metIntegers;

  /** Takes the user's choice, or null for the default. */
  public SolverSelection(Plugins plugins, SolveClock clock, @Nullable NamedPlugin<Solver> chosen) {
    this.plugins = plugins;
    this.clock = clock;
    this.chosen = chosen;
  }

  /** Returns the solver for a program. Once a run has needed the one for integers, it keeps it. */
  NamedPlugin<Solver> solverFor(CrispProgram program, Consumer<String> warnings) {
    boolean integers = program.linear().hasIntegers();
    NamedPlugin<Solver> solver = chosen != null ? chosen : used;
    if (solver == null || (chosen == null && integers && !metIntegers)) {
      solver = integers ? defaultForIntegers(warnings) : own("a continuous program");
    }
    used = solver;
    metIntegers |= integers;
    if (integers && !solver.instance().capabilities().contains(Capability.INTEGER_VARIABLES)) {
      throw new InputException(
          "the solver "
              + solver.label()
              + " has no integer variables, but "
              + firstInteger(program)
              + " must be whole; choose a solver that has them, such as "
              + FOR_INTEGERS);
    }
    return solver;
  }

  /** Returns whether a solver is our own simplex, with whatever options. */
  static boolean isOwn(NamedPlugin<Solver> solver) {
    return solver.label().equals(OWN) || solver.label().startsWith(OWN + ":");
  }

  /** Returns our own solver, which gives second opinions, if it is installed and works. */
  Optional<Solver> prover() {
    try {
      return Optional.of(plugins.solver(OWN));
    } catch (InputException | PluginException absent) {
      return Optional.empty();
    }
  }

  /** Returns our own solver's answer, if there is one that passes the check. */
  Optional<Answer> secondOpinion(LinearProgram program, Limits limits) {
    try {
      return prover()
          .map(own -> own.solve(program, limits))
          .filter(answer -> AnswerChecker.fault(program, answer).isEmpty());
    } catch (PluginException broken) {
      return Optional.empty();
    }
  }

  /** Returns how to choose an interior point method, if one is installed. */
  Optional<String> interiorPoint() {
    return plugins.solvers().stream()
        .filter(solver -> solver.id().equals(WITH_INTERIOR_POINT))
        .map(solver -> solver.id() + ":algorithm=interior")
        .findFirst();
  }

  /** Returns whether the run has solved a program with integer columns. */
  public boolean metIntegers() {
    return metIntegers;
  }

  /** Returns the label of the solver that the run has used. */
  public Optional<String> label() {
    return used == null ? Optional.empty() : Optional.of(used.label());
  }

  /** The native code has never been tested on Windows, so there it must be asked for. */
  private NamedPlugin<Solver> defaultForIntegers(Consumer<String> warnings) {
    String kind = "a program with integer variables";
    if (System.getProperty("os.name", "").startsWith("Windows") && prover().isPresent()) {
      return own(kind);
    }
    try {
      return load(FOR_INTEGERS);
    } catch (InputException absent) {
      warnings.accept(standIn("is not installed; it is in org.fuzzyplex:solver-ortools"));
    } catch (PluginException broken) {
      if (prover().isEmpty()) {
        throw broken;
      }
      warnings.accept(standIn("cannot be used: " + broken.getMessage()));
    }
    return own(kind);
  }

  private static String standIn(String cause) {
    return OWN + " solves for the integer variables, since " + FOR_INTEGERS + " " + cause;
  }

  private NamedPlugin<Solver> own(String kind) {
    try {
      return load(OWN);
    } catch (InputException absent) {
      throw new InputException(
          "the default solver for "
              + kind
              + " is not installed; add org.fuzzyplex:solver-simplex, or choose another: "
              + absent.getMessage(),
          absent);
    }
  }

  private NamedPlugin<Solver> load(String id) {
    long start = System.nanoTime();
    try {
      return new NamedPlugin<>(id, plugins.solver(id));
    } finally {
      clock.exclude(System.nanoTime() - start);
    }
  }

  private static String firstInteger(CrispProgram program) {
    int column = 0;
    while (!program.linear().isInteger(column)) {
      column++;
    }
    return program.columnName(column);
  }
}
