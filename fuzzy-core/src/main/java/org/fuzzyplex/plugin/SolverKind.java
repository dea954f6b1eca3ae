package org.fuzzyplex.plugin;

import java.util.List;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
import org.fuzzyplex.solver.SolverProvider;

/** The solver contract, as the catalogue sees it. */
final class SolverKind implements PluginKind<SolverProvider, Solver> {
  @Override
  public String name() {
    return "solver";
  }

  @Override
  public Class<SolverProvider> service() {
    return SolverProvider.class;
  }

  @Override
  public String id(SolverProvider provider) {
    return provider.id();
  }

  @Override
  public String description(SolverProvider provider) {
    return provider.description();
  }

  @Override
  public List<SolverOption> options(SolverProvider provider) {
    return provider.options();
  }

  @Override
  public Solver create(SolverProvider provider, OptionValues values, String name) {
    Solver solver = provider.create(option -> values.text(option));
    return GuardedSolver.of(name, solver, ContextLoader.of(provider));
  }
}
