package org.fuzzyplex.internal.ortools;

import java.util.List;
import java.util.Locale;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
import org.fuzzyplex.solver.SolverProvider;

/** Offers one of the solvers in OR-Tools. Nothing of OR-Tools is touched before {@link #create}. */
public abstract class OrToolsProvider implements SolverProvider {
  private static final String INTERIOR = "interior";
  private static final SolverOption ALGORITHM =
      SolverOption.choice(
          "algorithm",
          "the simplex, or an interior point method with crossover to a vertex",
          "simplex",
          INTERIOR);

  /** Offers {@code scip}. */
  public static final class Scip extends OrToolsProvider {
    public Scip() {
      super(Engine.SCIP, "SCIP: branch and cut for integer variables (native)");
    }
  }

  /** Offers {@code highs}. */
  public static final class Highs extends OrToolsProvider {
    public Highs() {
      super(Engine.HIGHS, "HiGHS: simplex with duals, and integer variables too (native)");
    }
  }

  /** Offers {@code glop}. */
  public static final class Glop extends OrToolsProvider {
    public Glop() {
      super(Engine.GLOP, "GLOP: Google's simplex, with duals (native)");
    }
  }

  /** Offers {@code clp}. */
  public static final class Clp extends OrToolsProvider {
    public Clp() {
      super(Engine.CLP, "CLP: COIN-OR's simplex, with duals (native)");
    }
  }

  private final Engine engine;
  private final String description;

  private OrToolsProvider(Engine engine, String description) {
    this.engine = engine;
    this.description = description;
  }

  @Override
  public String id() {
    return engine.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<SolverOption> options() {
    return engine == Engine.HIGHS ? List.of(ALGORITHM) : List.of();
  }

  @Override
  public Solver create(SolverOption.Settings settings) {
    NativeCode.load();
    return new OrToolsSolver(
        engine, engine == Engine.HIGHS && settings.text(ALGORITHM).equals(INTERIOR));
  }
}
