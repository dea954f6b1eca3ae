package org.fuzzyplex.simplex.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.fuzzyplex.simplex.RandomPrograms;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Engines;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/** The simplex would mend a wrong postsolve unnoticed, so these count its iterations. */
class PresolveTest {
  @Property(tries = 5000, seed = "1")
  void postsolveGivesAnOptimalBasis(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int size) {
    StandardForm form = Engines.formOf(new RandomPrograms(seed).next(size));
    Assume.that(Engines.atLogicals(form).solve(Tolerances.WORKING, true) == SimplexStatus.OPTIMAL);

    Optional<Reduced> reduced = Presolve.reduce(form, Engines.NO_DEADLINE).reduced();

    Statistics.collect(reduced.isPresent());
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 95));
    if (reduced.isPresent()) {
      Engine small = Engines.atLogicals(reduced.get().form());
      assertThat(small.solve(Tolerances.WORKING, true)).isEqualTo(SimplexStatus.OPTIMAL);
      Engine whole = Engines.at(form, reduced.get().postsolve(small.places(), small.duals()));
      assertThat(whole.solve(Tolerances.WORKING, false)).isEqualTo(SimplexStatus.OPTIMAL);
      assertThat(whole.iterations()).isZero();
    }
  }

  @Example
  void ofColumnsThatRepeatTheCheapestStays() {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    for (int row = 0; row < 4; row++) {
      program.addRow(1, 1);
    }
    // Each of the six pairs of rows is covered by three columns, of which the second is cheapest.
    for (int first = 0; first < 4; first++) {
      for (int second = first + 1; second < 4; second++) {
        for (double[] kind : new double[][] {{5, 1}, {6, 2}, {4, 1}}) {
          int column = program.addColumn(kind[0], 0, 1);
          program.addEntry(first, column, kind[1]).addEntry(second, column, kind[1]);
        }
      }
    }
    StandardForm form = Engines.formOf(program.build());
    StandardForm left = Presolve.reduce(form, Engines.NO_DEADLINE).reduced().orElseThrow().form();
    assertThat(left.columnCount()).isEqualTo(6);
    assertThat(left.matrix().value()).containsOnly(2);
  }

  @Example
  void theToleranceDoesNotBridgeTwoInfinities() {
    assertThat(Problem.atMost(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)).isFalse();
    assertThat(Problem.atMost(1 + 1e-12, 1)).isTrue();
  }
}
