package org.fuzzyplex.benchmarks.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.benchmarks.exact.Verdict.Grade;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.planted.DecimalProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnumerationTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  /** On each of these, some backend has been wrong or has never returned. */
  private static final int[] TROUBLESOME = {124, 169, 175, 204, 212, 215, 247, 320, 3533};

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "scip", "highs"})
  void aSampleIsRightWithNoHelpFromAnotherBackend(String solver) {
    for (int number = 0; number < 96; number++) {
      assertRight(Kind.ENUMERATED, number, solver);
    }
    for (int number : TROUBLESOME) {
      assertRight(Kind.ENUMERATED, number, solver);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex", "simplex:presolve=off"})
  void noPlantedPlanIsLost(String solver) {
    for (int number = 0; number < 800; number++) {
      assertRight(Kind.PLANTED, number, solver);
    }
  }

  /** Each of the further programs needs one of the adapter's precautions. */
  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void noPlantedPlanIsLostByANativeSolver(String solver) {
    IntStream.concat(
            IntStream.range(0, 48), IntStream.of(94, 117, 626, 638, 1150, 1351, 1371, 1954, 7262))
        .forEach(number -> assertRight(Kind.PLANTED, number, solver));
  }

  private static void assertRight(List<Kind> kinds, int number, String solver) {
    DecimalProgram program = kinds.get(number % kinds.size()).program(number);
    assertThat(Verdict.of(program, Enumeration.optimum(program), solve(program.text(), solver)))
        .as("program %d%n%s", number, program.text())
        .isEqualTo(new Verdict(Grade.RIGHT, ""));
  }

  @Test
  void theExactSimplexFindsThirdsAndInfeasibility() {
    BigFraction[][] rows = {exact(3, 0), exact(-1, -1), exact(1, 3)};
    assertThat(RationalSimplex.maximum(rows, exact(1, -1, 4), exact(2, -1)))
        .contains(BigFraction.ZERO);
    assertThat(RationalSimplex.maximum(rows, exact(1, -1, 4), exact(1, 1)))
        .contains(new BigFraction(14, 9));
    assertThat(RationalSimplex.maximum(rows, exact(1, -2, 4), exact(1, 1))).isEmpty();
  }

  private static BigFraction[] exact(int... numbers) {
    return Arrays.stream(numbers).mapToObj(BigFraction::new).toArray(BigFraction[]::new);
  }

  @Test
  void aWrongValueStatusOrPlanIsCaught() {
    SmallProgram small = new SmallProgram(true, new int[] {1, 1}, new long[] {100, 100});
    small.atMost(new long[] {500_000_001, 300}, 500_000_000);
    DecimalProgram program = small.build();
    OptionalDouble optimum = Enumeration.optimum(program);
    assertThat(optimum).hasValue(1);
    String text = program.text();
    for (String wrong :
        new String[] {
          text.replace("<= 5000000\n", "<= 6000000\n"),
          text.replace("<= 5000000\n", "<= -1\n"),
          text.replace("5000000.01 x0 + 3 x1", "3 x0 + 5000000.01 x1")
        }) {
      assertThat(Verdict.of(program, optimum, solve(wrong, "simplex")).grade())
          .isEqualTo(Grade.WRONG);
    }
  }

  private static Result solve(String text, String solver) {
    return FUZZYPLEX.solve(ModelFiles.parse(text), Settings.defaults().withSolver(solver));
  }
}
