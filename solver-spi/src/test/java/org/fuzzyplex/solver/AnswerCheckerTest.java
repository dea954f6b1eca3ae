package org.fuzzyplex.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.solver.Answer.infeasible;
import static org.fuzzyplex.solver.Answer.optimal;
import static org.fuzzyplex.solver.Answer.unbounded;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Each kind of wrong answer is caught for its own reason, beside a right one that passes. */
class AnswerCheckerTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Its optimum is 38 at (6, 5), with the duals 0.5 and 1.75. */
  private static final LinearProgram FURNITURE =
      program(Sense.MAXIMIZE, of(3, 4), of(-INF, 20, 2.5, 1), of(-INF, 16, 1, 2));

  private static final LinearProgram CONFLICT =
      program(Sense.MINIMIZE, of(1, 1), of(-INF, 2, 1, 1), of(3, INF, 1, 1));

  private static final LinearProgram OPEN = program(Sense.MAXIMIZE, of(2, -1), of(-INF, 1, 1, -1));

  @Test
  void rightAnswersPass() {
    passes(FURNITURE, optimal(38, of(6, 5), of(0.5, 1.75)));
    passes(FURNITURE, optimal(38 + 1e-7, of(6 + 1e-8, 5), of(0.5 - 1e-9, 1.75)));
    passes(FURNITURE, Answer.limit(7, of(1, 1)));
    passes(CONFLICT, infeasible(of(-1, 1)));
    passes(CONFLICT, infeasible(of(-1e-20, 1e-20)));
    passes(OPEN, unbounded(of(1, 0), of(1, 1)));
  }

  @Test
  void aClaimWithoutProofCannotBeRefuted() {
    passes(FURNITURE, optimal(7, of(1, 1)));
    passes(FURNITURE, infeasible());
    passes(FURNITURE, unbounded());
    passes(FURNITURE, Answer.failed("broke down"));
  }

  @Test
  void malformedVectors() {
    fails(FURNITURE, optimal(38, of(6)), "there are 1 values in place of 2");
    fails(FURNITURE, optimal(38, of(6, Double.NaN)), "entry 1 of the values is NaN");
    fails(FURNITURE, optimal(38, of(6, 5), of(0.5)), "there are 1 duals");
    fails(FURNITURE, optimal(38, of(6, 5), of(INF, 1)), "entry 0 of the duals is Infinity");
    fails(CONFLICT, infeasible(of(-1, 1, 0)), "there are 3 row multipliers");
    fails(OPEN, unbounded(of(1, 0), of(1, Double.NaN)), "entry 1 of the ray is NaN");
  }

  @Test
  void pointsOutside() {
    fails(FURNITURE, optimal(-0.003, of(-0.001, 0)), "column 0 is -0.001, outside");
    fails(FURNITURE.withColumnBounds(of(0, 0), of(9, 4)), optimal(38, of(6, 5)), "column 1");
    fails(FURNITURE, optimal(38.004, of(6, 5.001)), "row 0");
    fails(CONFLICT, optimal(2, of(1, 1)), "row 1 is 2.0, outside [3.0, Infinity]");
    fails(FURNITURE, Answer.limit(36, of(0, 9)), "row 1");
    fails(OPEN, unbounded(of(2, 0), of(1, 1)), "row 0");
  }

  @Test
  void fractionsInIntegerColumns() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
    builder.addIntegerColumn(1, 0, 1e10);
    passes(builder.build(), optimal(2, of(2 + 1e-7)));
    fails(builder.build(), optimal(2.001, of(2.001)), "column 0 must be whole");
    fails(builder.build(), optimal(1e9 + 0.5, of(1e9 + 0.5)), "column 0 must be whole");
  }

  @Test
  void wrongObjectives() {
    fails(FURNITURE, optimal(38.001, of(6, 5)), "the values make it 38.0");
    fails(FURNITURE, optimal(-38, of(6, 5)), "given as -38.0");
    fails(FURNITURE, optimal(Double.NaN, of(6, 5)), "given as NaN");
    fails(FURNITURE.toBuilder().constant(2).build(), optimal(38, of(6, 5)), "make it 40.0");
  }

  @Test
  void dualsThatProveNothing() {
    fails(FURNITURE, optimal(32, of(0, 8), of(0, 2)), "column 0 can still improve");
    fails(FURNITURE, optimal(32, of(0, 8), of(0.5, 1.75)), "a gap of 6.0");
    fails(FURNITURE, optimal(38, of(6, 5), of(-0.5, -1.75)), "can still improve");
    fails(FURNITURE, optimal(38, of(6, 5), of(1.75, 0.5)), "can still improve");
    fails(FURNITURE, optimal(38, of(6, 5), of(20, 16)), "gap");
    fails(FURNITURE, optimal(38, of(6, 5), of(-1, 5.5)), "the dual of row 0 has the wrong sign");
    LinearProgram boxed = FURNITURE.withColumnBounds(of(0, 0), of(1, 1));
    passes(boxed, optimal(7, of(1, 1), of(0, 0)));
    fails(boxed, optimal(4, of(0, 1), of(0, 0)), "a gap of 3.0");
  }

  @Test
  void aHugeConstantHidesNoGap() {
    LinearProgram shifted = FURNITURE.toBuilder().constant(1e12).build();
    fails(shifted, optimal(1e12 + 32, of(0, 8), of(0.5, 1.75)), "gap");
  }

  @Test
  void falseProofsOfInfeasibility() {
    fails(CONFLICT, infeasible(of(0, 0)), "falls short");
    fails(CONFLICT, infeasible(of(1, -1)), "a bound that row 0 lacks");
    fails(CONFLICT, infeasible(of(-1, 1.001)), "a bound that column 0 lacks");
    fails(CONFLICT, infeasible(of(-2, 1)), "falls short by 1.0");
    fails(CONFLICT.withRowBounds(of(-INF, 2), of(2, INF)), infeasible(of(-1, 1)), "falls short");
    passes(CONFLICT.withColumnBounds(of(0, 0), of(1, 1)), infeasible(of(0, 1)));
    fails(CONFLICT.withColumnBounds(of(0, 0), of(2, 1)), infeasible(of(0, 1)), "falls short");
  }

  @Test
  void aMultiplierMayBeNoiseButNoMore() {
    LinearProgram withBystander =
        program(Sense.MINIMIZE, of(1, 1), of(-INF, 2, 1, 0), of(3, INF, 1, 0), of(0, INF, 0, 1e6));
    passes(withBystander, infeasible(of(-1, 1, 1e-20)));
    fails(withBystander, infeasible(of(-1, 1, 1e-15)), "a bound that column 1 lacks");
  }

  @Test
  void crossedBoundsAreTheirOwnProof() {
    passes(FURNITURE.withColumnBounds(of(2, 0), of(1, 1)), infeasible(of(0, 0)));
    passes(FURNITURE.withRowBounds(of(2, 0), of(1, 1)), infeasible(of(0, 0)));
  }

  @Test
  void falseRays() {
    fails(OPEN, unbounded(of(0, 0), of(0, 0)), "does not improve");
    fails(OPEN, unbounded(of(0, 0), of(1, 2)), "does not improve");
    fails(OPEN, unbounded(of(0, 0), of(1, 0.999)), "a bound of row 0");
    fails(OPEN, unbounded(of(0, 0), of(1e-30, 0)), "a bound of row 0");
    fails(OPEN, unbounded(of(0, 0), of(-1, -3)), "a bound of column 0");
    fails(
        OPEN.withColumnBounds(of(0, 0), of(INF, 1e30)), unbounded(of(0, 0), of(1, 1)), "column 1");
  }

  @Test
  void tinyUnitsExcuseNothing() {
    LinearProgram tinyRow = program(Sense.MAXIMIZE, of(1), of(-INF, 2e-9, 1e-9));
    passes(tinyRow, optimal(2, of(2), of(1e9)));
    fails(tinyRow, optimal(3, of(3)), "row 0");
    LinearProgram tinyCosts = FURNITURE.withObjective(Sense.MAXIMIZE, of(3e-9, 4e-9), 0);
    passes(tinyCosts, optimal(38e-9, of(6, 5), of(0.5e-9, 1.75e-9)));
    fails(tinyCosts, optimal(0, of(0, 0), of(0, 0)), "can still improve");
  }

  @Test
  void hugeValuesExcuseOnlyTheirRounding() {
    passes(OPEN, Answer.limit(1e9 + 2, of(1e9 + 1.0001, 1e9)));
    fails(OPEN, Answer.limit(1e9 + 4, of(1e9 + 2, 1e9)), "row 0 is 2.0");
  }

  @Test
  void overflowIsNoAnswer() {
    fails(OPEN, optimal(INF, of(1e308, 1e308)), "the values make it Infinity");
    LinearProgram steep = program(Sense.MINIMIZE, of(0, 0), of(-INF, 1, 1e9, 1e9));
    fails(steep, optimal(0, of(1e308, 1e308)), "row 0 is Infinity");
    fails(FURNITURE, optimal(0, of(0, 0), of(1e308, 1e308)), "overflow");
    fails(FURNITURE, optimal(32, of(0, 8), of(1e308, 0)), "overflow");
    fails(steep, unbounded(of(0, 0), of(1e308, 0)), "a bound of row 0");
    fails(steep.withRowBounds(of(1), of(INF)), infeasible(of(1e300)), "column 0");
  }

  private static void passes(LinearProgram program, Answer answer) {
    assertThat(AnswerChecker.fault(program, answer)).isEmpty();
  }

  private static void fails(LinearProgram program, Answer answer, String cause) {
    assertThat(AnswerChecker.fault(program, answer).orElse("no fault")).contains(cause);
  }

  private static double[] of(double... numbers) {
    return numbers;
  }

  /** Columns are non-negative. A row is its two bounds, and then its entries. */
  private static LinearProgram program(Sense sense, double[] costs, double[]... rows) {
    LinearProgram.Builder builder = LinearProgram.builder(sense);
    for (double cost : costs) {
      builder.addColumn(cost, 0, INF);
    }
    for (double[] row : rows) {
      builder.addRow(row[0], row[1], Arrays.copyOfRange(row, 2, row.length));
    }
    return builder.build();
  }
}
