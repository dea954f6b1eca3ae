package org.fuzzyplex.simplex;

import static org.fuzzyplex.simplex.Solvers.DEFAULT;
import static org.fuzzyplex.simplex.Solvers.WITHOUT_PRESOLVE;
import static org.fuzzyplex.simplex.Solvers.assertSameVerdict;
import static org.fuzzyplex.simplex.Solvers.solveWithProof;
import static org.fuzzyplex.simplex.Solvers.withProof;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/** Every route to an answer gives the same one, on small, degenerate and badly scaled programs. */
class AgreementTest {
  private static final Solver SCIP = Solvers.named("scip");

  @Property(tries = 5000, seed = "1")
  void presolveChangesNoVerdict(@ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int size) {
    LinearProgram program = new RandomPrograms(seed).next(size);
    Answer answer = solveWithProof(DEFAULT, program);
    assertSameVerdict(answer, solveWithProof(WITHOUT_PRESOLVE, program));
    coverEveryVerdict(answer);
  }

  @Property(tries = 3000, seed = "2")
  void unitsChangeNoVerdict(@ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int size) {
    RandomPrograms programs = new RandomPrograms(seed);
    LinearProgram program = programs.next(size);
    LinearProgram rescaled = programs.rescaled(program, 3);
    Answer answer = solveWithProof(DEFAULT, program);
    assertSameVerdict(solveWithProof(DEFAULT, rescaled), answer);
    assertSameVerdict(solveWithProof(WITHOUT_PRESOLVE, rescaled), answer);
  }

  @Property(tries = 2000, seed = "3")
  void warmAgreesWithCold(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
    RandomPrograms programs = new RandomPrograms(seed);
    LinearProgram program = programs.next(size);
    Answer answer = solveWithProof(DEFAULT, program);
    for (int change = 0; change < 3; change++) {
      program = programs.changed(program);
      answer = withProof(program, DEFAULT.resolve(program, answer, Limits.none()));
      assertSameVerdict(answer, solveWithProof(DEFAULT, program));
    }
    coverEveryVerdict(answer);
  }

  @Property(tries = 3000, seed = "5")
  void hugeBoundsInPlaceOfNoneAreSolved(
      @ForAll long seed, @ForAll @IntRange(min = 6, max = 19) int exponent) {
    LinearProgram open = new RandomPrograms(seed).next(15);
    double huge = Math.pow(10, exponent);
    double[] lower = new double[open.columnCount()];
    double[] upper = new double[open.columnCount()];
    Arrays.setAll(lower, column -> Math.max(-huge, open.columnLower(column)));
    Arrays.setAll(upper, column -> Math.min(huge, open.columnUpper(column)));
    LinearProgram boxed = open.withColumnBounds(lower, upper);
    Answer expected = solveWithProof(DEFAULT, open);
    if (expected.status() != Status.UNBOUNDED) {
      assertSameVerdict(solveWithProof(DEFAULT, boxed), expected);
      assertSameVerdict(solveWithProof(WITHOUT_PRESOLVE, boxed), expected);
    }
  }

  /** SCIP gets the program in whole numbers, so that it is the simplex whose numerics are tried. */
  @Property(tries = 1500, seed = "4")
  void agreesWithScip(@ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int size) {
    RandomPrograms programs = new RandomPrograms(seed);
    LinearProgram program = programs.next(size);
    Answer expected = SCIP.solve(program, Limits.none());
    assertSameVerdict(solveWithProof(DEFAULT, program), expected);
    assertSameVerdict(solveWithProof(DEFAULT, programs.rescaled(program, 2)), expected);
    coverEveryVerdict(expected);
  }

  private static void coverEveryVerdict(Answer answer) {
    Statistics.collect(answer.status());
    Statistics.coverage(
        coverage -> {
          coverage.check(Status.OPTIMAL).percentage(share -> share > 15);
          coverage.check(Status.INFEASIBLE).percentage(share -> share > 3);
          coverage.check(Status.UNBOUNDED).percentage(share -> share > 3);
        });
  }
}
