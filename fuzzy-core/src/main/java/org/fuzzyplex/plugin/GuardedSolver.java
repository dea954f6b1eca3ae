package org.fuzzyplex.plugin;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;

/** Turns a solver's exceptions into errors that name it. */
final class GuardedSolver implements Solver {
  private final String name;
  private final Solver solver;
  private final Set<Capability> capabilities;
  private final ContextLoader loader;

  private GuardedSolver(String name, Solver solver, ContextLoader loader) {
    this.loader = loader;
    this.name = name;
    this.solver = Objects.requireNonNull(solver, "its provider returned null");
    this.capabilities =
        Set.copyOf(Objects.requireNonNull(solver.capabilities(), "capabilities() returned null"));
  }

  /** Returns the solver under guard, unless it already is. */
  static Solver of(String name, Solver solver, ContextLoader loader) {
    return solver instanceof GuardedSolver ? solver : new GuardedSolver(name, solver, loader);
  }

  @Override
  public Set<Capability> capabilities() {
    return capabilities;
  }

  @Override
  public Answer solve(LinearProgram program, Limits limits) {
    return guarded(() -> solver.solve(program, limits));
  }

  @Override
  public Answer resolve(LinearProgram program, Answer earlier, Limits limits) {
    return guarded(() -> solver.resolve(program, earlier, limits));
  }

  @Override
  public Series series(LinearProgram first, Answer answer, Limits limits) {
    Series series = guarded(() -> solver.series(first, answer, limits));
    return program -> guarded(() -> series.solve(program));
  }

  private <T> T guarded(Supplier<T> call) {
    try {
      return Objects.requireNonNull(loader.call(call), "it returned null");
    } catch (Throwable fault) {
      throw PluginFaults.blame("solver " + name + " failed", fault);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
