package org.fuzzyplex.internal.crisp.backend;

import java.util.Optional;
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

/** Picks the solvers of a run, and remembers which one answered. */
public final class SolverSelection {
  private static final String OWN = "simplex";
  private static final String FOR_INTEGERS = "scip";
  private static final String WITH_INTERIOR_POINT = "highs";

  private final Plugins plugins;
  private final SolveClock clock;
  private final @Nullable NamedPlugin<Solver> chosen;
  private @Nullable NamedPlugin<Solver> standard;
  private @Nullable NamedPlugin<Solver> own;
  private @Nullable NamedPlugin<Solver> used;
  private @Nullable String loadFailure;
  private boolean metIntegers;

  /** Takes the user's choice, or null for the default. */
  public SolverSelection(Plugins plugins, SolveClock clock, @Nullable NamedPlugin<Solver> chosen) {
    this.plugins = plugins;
    this.clock = clock;
    this.chosen = chosen;
  }

  /** Returns the solver that gets a program first. */
  NamedPlugin<Solver> solverFor(CrispProgram program) {
    boolean integers = program.linear().hasIntegers();
    NamedPlugin<Solver> solver = chosen != null ? chosen : standard(integers);
    used = used == null ? solver : used;
    metIntegers |= integers;
    if (integers && !solver.instance().capabilities().contains(Capability.INTEGER_VARIABLES)) {
      throw new InputException(
          "the solver "
              + solver.label()
              + " has no integer variables, but "
              + firstInteger(program)
              + " must be whole; choose a solver that has them, such as "
              + OWN);
    }
    return solver;
  }

  /**
   * Returns whether SCIP may take over an integer program from this solver. The native code has
   * never been tested on Windows, so there it must be asked for.
   */
  boolean mayHandOver(NamedPlugin<Solver> solver) {
    return chosen == null
        && isOwn(solver)
        && loadFailure == null
        && !System.getProperty("os.name", "").startsWith("Windows")
        && isInstalled(FOR_INTEGERS);
  }

  /** Returns SCIP, unless it cannot be loaded. */
  Optional<NamedPlugin<Solver>> successor() {
    try {
      return Optional.of(load(FOR_INTEGERS));
    } catch (PluginException broken) {
      loadFailure = broken.getMessage();
      return Optional.empty();
    }
  }

  /** Returns the warning that SCIP was needed and could not be loaded, if so. */
  Optional<String> loadWarning() {
    return Optional.ofNullable(loadFailure)
        .map(cause -> OWN + " finished the search alone, since " + cause);
  }

  /** Makes the result name a solver that took over from the first one. */
  void answeredBy(NamedPlugin<Solver> solver) {
    used = solver;
  }

  /** Returns whether a solver is our own simplex, with whatever options. */
  static boolean isOwn(NamedPlugin<Solver> solver) {
    return solver.label().equals(OWN) || solver.label().startsWith(OWN + ":");
  }

  /** Returns our own solver, which gives second opinions, if it is installed and works. */
  Optional<NamedPlugin<Solver>> own() {
    try {
      own = own == null ? load(OWN) : own;
      return Optional.of(own);
    } catch (InputException | PluginException absent) {
      return Optional.empty();
    }
  }

  /** Returns our own solver's answer if it passes the check, and otherwise a failure. */
  Answer ownAnswer(LinearProgram program, @Nullable Answer start, Limits limits) {
    return own()
        .map(NamedPlugin::instance)
        .map(
            own -> start == null ? own.solve(program, limits) : own.resolve(program, start, limits))
        .filter(answer -> AnswerChecker.fault(program, answer).isEmpty())
        .orElseGet(() -> Answer.failed(OWN + " gave no answer"));
  }

  /** Returns how to choose an interior point method, if one is installed. */
  Optional<String> interiorPoint() {
    return isInstalled(WITH_INTERIOR_POINT)
        ? Optional.of(WITH_INTERIOR_POINT + ":algorithm=interior")
        : Optional.empty();
  }

  /** Returns whether the run has solved a program with integer columns. */
  public boolean metIntegers() {
    return metIntegers;
  }

  /** Returns the label of the solver that answered. */
  public Optional<String> label() {
    return used == null ? Optional.empty() : Optional.of(used.label());
  }

  private NamedPlugin<Solver> standard(boolean integers) {
    if (standard == null) {
      try {
        standard =
            load(integers && !isInstalled(OWN) && isInstalled(FOR_INTEGERS) ? FOR_INTEGERS : OWN);
      } catch (InputException absent) {
        throw new InputException(
            "the default solver is not installed; add org.fuzzyplex:solver-simplex, or choose"
                + " another: "
                + absent.getMessage(),
            absent);
      }
    }
    return standard;
  }

  private boolean isInstalled(String id) {
    return plugins.solvers().stream().anyMatch(solver -> solver.id().equals(id));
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
