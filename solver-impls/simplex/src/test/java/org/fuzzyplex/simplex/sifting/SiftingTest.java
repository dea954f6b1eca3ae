package org.fuzzyplex.simplex.sifting;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fuzzyplex.simplex.RandomPrograms;
import org.fuzzyplex.simplex.Solvers;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Engines;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

class SiftingTest {
  @Property(tries = 1000, seed = "1")
  void findsAnOptimalBasisWhereThereIsOne(@ForAll long seed) {
    StandardForm form = Engines.formOf(new RandomPrograms(seed).next(80));
    SimplexStatus expected = Engines.atLogicals(form).solve(Tolerances.WORKING, true);

    Engine engine = Engines.at(form, new Sifting(form).findBasis(Engines.NO_DEADLINE));

    assertThat(engine.solve(Tolerances.WORKING, false)).isEqualTo(expected);
    if (expected == SimplexStatus.OPTIMAL) {
      assertThat(engine.iterations()).isZero();
    }
  }

  /** Depots lie west and customers east, so that the cheapest routes alone are infeasible. */
  @Property(tries = 6, seed = "2")
  void solvesTransportationAsHighsDoes(
      @ForAll long seed, @ForAll @IntRange(min = 9, max = 12) int supply) {
    int size = 90;
    SplittableRandom random = new SplittableRandom(seed);
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    double[] east = random.doubles(2 * size).toArray();
    double[] north = random.doubles(2 * size).toArray();
    for (int row = 0; row < 2 * size; row++) {
      builder.addRow(row < size ? NEGATIVE_INFINITY : 10, row < size ? supply : 10);
    }
    for (int from = 0; from < size; from++) {
      for (int to = size; to < 2 * size; to++) {
        double distance = Math.hypot(1 + east[to] - east[from], north[to] - north[from]);
        int route = builder.addColumn(distance, 0, POSITIVE_INFINITY);
        builder.addEntry(from, route, 1).addEntry(to, route, 1);
      }
    }
    LinearProgram program = builder.build();

    assertThat(Sifting.pays(Engines.formOf(program))).isTrue();
    Solvers.assertSameVerdict(
        Solvers.solveWithProof(Solvers.DEFAULT, program),
        Solvers.named("highs").solve(program, Limits.none()));
  }
}
