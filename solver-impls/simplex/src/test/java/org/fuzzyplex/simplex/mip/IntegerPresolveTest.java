package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.CommonDivisor;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.presolve.IntegerPresolve;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerPresolveTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void aBigMShrinksToWhatTheOtherRowsAllow() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
    builder.addColumn(1, 0, NONE);
    builder.addColumn(2, 0, NONE);
    builder.addIntegerColumn(-5, 0, 1);
    builder.addRow(-NONE, 0, new double[] {1, 0, -1e9});
    builder.addRow(-NONE, 40, new double[] {1, 3});
    assertThat(reduce(builder).rows[0].value()).containsExactly(1, -40);
  }

  @Test
  void aRowOfIntegersIsDividedAndRounded() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
    builder.addIntegerColumn(1, 0, NONE);
    builder.addIntegerColumn(1.4, 0, NONE);
    builder.addRow(-NONE, 10.1, new double[] {0.4, 0.6});
    SparseRow row = reduce(builder).rows[0];
    assertThat(row.value()).containsExactly(2, 3);
    assertThat(row.upper()).isEqualTo(50);
  }

  @Test
  void pairsThatExcludeEachOtherBecomeOneRow() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
    for (int j = 0; j < 4; j++) {
      builder.addIntegerColumn(j == 3 ? -1 : 1 + j, 0, 1);
      for (int k = 0; k < j; k++) {
        builder
            .addEntry(builder.addRow(-NONE, j == 3 ? 0 : 1), k, 1)
            .addEntry(j * (j - 1) / 2 + k, j, j == 3 ? -1 : 1);
      }
    }
    SparseRow[] rows = reduce(builder).rows;
    assertThat(rows).hasSize(1);
    assertThat(rows[0].value()).containsExactly(1, 1, 1, -1);
    assertThat(rows[0].upper()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"6, -9, 3", "0.25, 0.1, 0.05", "0, 7, 7", "1, 3.141592653589793, 0"})
  void theStepDividesEveryNumber(double first, double second, double step) {
    assertThat(CommonDivisor.step(new double[] {first, second})).isEqualTo(step);
  }

  private static Model reduce(LinearProgram.Builder builder) {
    Model model = Model.of(builder.build());
    return IntegerPresolve.reduce(model, true, new Deadline(Limits.none())).orElseThrow();
  }
}
