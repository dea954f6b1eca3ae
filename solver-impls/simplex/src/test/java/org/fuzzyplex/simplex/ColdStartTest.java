package org.fuzzyplex.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.simplex.engine.Engines.NO_DEADLINE;

import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Crossover;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Engines;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.estimate.Estimate;
import org.fuzzyplex.simplex.estimate.GradientMethod;
import org.fuzzyplex.simplex.start.ColdStart;
import org.fuzzyplex.simplex.start.ColdStart.Finish;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/** The simplex would mend a poor estimate or crossover unnoticed, so these count its iterations. */
class ColdStartTest {
  @Property(tries = 400, seed = "1")
  void aTrialThatIsCutShortChangesNoVerdict(@ForAll long seed) {
    LinearProgram program = new RandomPrograms(seed).next(30);
    StandardForm form = Engines.formOf(program);
    Engine plain = Engines.atLogicals(form);
    SimplexStatus expected = plain.solve(Tolerances.WORKING, true);

    Finish finish = new ColdStart(form, Proofs.TRUSTING, NO_DEADLINE).solve(1);

    assertThat(finish.outcome()).isEqualTo(expected);
    if (expected == SimplexStatus.OPTIMAL) {
      double optimum = program.objectiveAt(plain.values());
      assertThat(program.objectiveAt(finish.engine().values()))
          .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    }
    Statistics.collect(finish.earlierIterations() > 0);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 50));
  }

  @Example
  void anEstimateLeavesTheSimplexLittleToDo() {
    StandardForm form = Engines.formOf(partitioning(100, 1500));
    Engine plain = Engines.atLogicals(form);
    plain.solve(Tolerances.WORKING, true);

    Estimate estimate =
        new GradientMethod(form, new double[100]).run(2000 * form.passWork(), NO_DEADLINE);
    Engine engine =
        Crossover.engineNear(
            form, estimate.values(), estimate.duals(), Proofs.TRUSTING, NO_DEADLINE);
    long pushes = engine.iterations();

    assertThat(estimate.error()).isLessThan(1e-4);
    assertThat(engine.solve(Tolerances.WORKING, false)).isEqualTo(SimplexStatus.OPTIMAL);
    assertThat(engine.iterations() - pushes).isLessThan(plain.iterations() / 10);
  }

  /** Each row is to be covered exactly once, by columns of up to six random rows. */
  private static LinearProgram partitioning(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(1);
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    for (int row = 0; row < rows; row++) {
      program.addRow(1, 1);
    }
    for (int k = 0; k < columns; k++) {
      int column = program.addColumn(1 + random.nextDouble(), 0, 1);
      random.ints(6, 0, rows).distinct().forEach(row -> program.addEntry(row, column, 1));
    }
    return program.build();
  }
}
