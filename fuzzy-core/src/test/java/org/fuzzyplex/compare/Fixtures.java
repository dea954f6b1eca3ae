package org.fuzzyplex.compare;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;

/** Models whose figures can be worked out on paper, and backends that misbehave. */
final class Fixtures {
  static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  static final Comparer COMPARER = Comparer.using(FUZZYPLEX);
  static final Solver SIMPLEX = FUZZYPLEX.plugins().solver("simplex");

  /** Reads every number by its lower end. */
  static final String LOWEST = "cut:level=0:optimism=0";

  /** Reads every number by its upper end. */
  static final String HIGHEST = "cut:level=0:optimism=1";

  /** The plan is the rank of the capacity. A unit is expected to bring 2.75. */
  static final FuzzyModel CAPACITY = model("Maximize\n z: (1, 2, 6) x", "cap: x <= (8, 10, 12)");

  private Fixtures() {}

  static FuzzyModel model(String objective, String... rows) {
    return ModelFiles.parse(objective + "\nSubject To\n " + String.join("\n ", rows) + "\nEnd\n");
  }

  static List<Double> values(Comparison comparison, String variable) {
    return comparison.plans().stream().map(plan -> plan.result().value(variable)).toList();
  }

  static Solver solver(String name, BiFunction<LinearProgram, Limits, Answer> behaviour) {
    return new Solver() {
      @Override
      public Set<Capability> capabilities() {
        return Set.of();
      }

      @Override
      public Answer solve(LinearProgram program, Limits limits) {
        return behaviour.apply(program, limits);
      }

      @Override
      public String toString() {
        return name;
      }
    };
  }
}
