package org.fuzzyplex.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static LinearProgram.Builder small() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE).constant(7);
    builder.addColumn(3, 0, INF);
    builder.addIntegerColumn(4, -1, 9);
    builder.addRow(-INF, 20, new double[] {2.5, 1});
    return builder;
  }

  @Property(seed = "1")
  void entriesInAnyOrderAreSortedAndSummedWithoutZeros(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] dense = new double[random.nextInt(1, 20)][random.nextInt(1, 20)];
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    for (int row = 0; row < dense.length; row++) {
      builder.addRow(0, row);
    }
    for (int column = 0; column < dense[0].length; column++) {
      builder.addColumn(column, 0, 1);
    }
    for (int count = random.nextInt(300); count > 0; count--) {
      int row = random.nextInt(dense.length);
      int column = random.nextInt(dense[0].length);
      int value = random.nextInt(-2, 3);
      builder.addEntry(row, column, value);
      dense[row][column] += value;
    }
    SparseMatrix matrix = builder.build().toBuilder().build().matrix();
    int entry = 0;
    for (int column = 0; column < dense[0].length; column++) {
      assertThat(matrix.start(column)).isEqualTo(entry);
      for (int row = 0; row < dense.length; row++) {
        if (dense[row][column] != 0) {
          assertThat(matrix.row(entry)).isEqualTo(row);
          assertThat(matrix.value(entry++)).isEqualTo(dense[row][column]);
        }
      }
      assertThat(matrix.end(column)).isEqualTo(entry);
    }
    assertThat(matrix.entryCount()).isEqualTo(entry);
  }

  @Test
  void aCopyKeepsEverything() {
    LinearProgram program = small().build().toBuilder().build();
    assertThat(program.sense()).isEqualTo(Sense.MAXIMIZE);
    assertThat(program.objectiveAt(new double[] {2, 1})).isEqualTo(17);
    assertThat(program.matrix().times(new double[] {2, 1})).containsExactly(6);
    assertThat(new boolean[] {program.isInteger(0), program.isInteger(1)})
        .containsExactly(false, true);
    assertThat(new double[] {program.columnLower(1), program.columnUpper(1)})
        .containsExactly(-1, 9);
    assertThat(new double[] {program.rowLower(0), program.rowUpper(0)}).containsExactly(-INF, 20);
  }

  @Test
  void aProgramDoesNotFollowItsBuilder() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    builder.addColumn(1, 0, 1);
    builder.addRow(0, 1, new double[] {2});
    LinearProgram program = builder.build();
    builder.addEntry(0, 0, 5).addIntegerColumn(1, 0, 1);
    assertThat(program.hasIntegers()).isFalse();
    assertThat(program.matrix().value(0)).isEqualTo(2);
    assertThat(builder.build().matrix().value(0)).isEqualTo(7);
  }

  @Test
  void changesCopyTheirArraysAndShareTheMatrix() {
    LinearProgram program = small().build();
    double[] pair = {1, 2};
    double[] single = {5};
    LinearProgram changed =
        program
            .withObjective(Sense.MINIMIZE, pair, 0)
            .withColumnBounds(pair, pair)
            .withRowBounds(single, single);
    pair[1] = 99;
    single[0] = 99;
    assertThat(new double[] {changed.cost(1), changed.columnUpper(1), changed.rowLower(0)})
        .containsExactly(2, 2, 5);
    assertThat(changed.matrix()).isSameAs(program.matrix());
    assertThat(program.cost(1)).isEqualTo(4);
  }

  @Test
  void aBadNumberIsRefusedWithItsPlace() {
    LinearProgram program = small().build();
    double[] zeros = {0, 0};
    assertRefused(() -> small().addEntry(0, 1, Double.NaN).build(), "row 0, column 1 is NaN");
    assertRefused(
        () -> small().addEntry(0, 0, 1e308).addEntry(0, 0, 1e308).build(), "column 0 is Infinity");
    assertRefused(() -> small().constant(INF).build(), "constant");
    assertRefused(
        () -> program.withObjective(Sense.MINIMIZE, new double[] {0, INF}, 0), "cost of column 1");
    assertRefused(() -> program.withColumnBounds(new double[] {0, INF}, zeros), "column 1");
    assertRefused(() -> program.withColumnBounds(zeros, new double[] {-INF, 0}), "column 0");
    assertRefused(() -> program.withRowBounds(new double[] {Double.NaN}, new double[1]), "row 0");
    assertRefused(() -> program.withRowBounds(zeros, zeros), "expected 1 values, got 2");
  }

  @Test
  void anEntryNeedsItsRowAndColumn() {
    assertThatIndexOutOfBoundsException().isThrownBy(() -> small().addEntry(1, 0, 1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> small().addEntry(0, 2, 0));
  }

  private static void assertRefused(Runnable action, String cause) {
    assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(cause);
  }
}
