package org.fuzzyplex.simplex.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

class BasisFactorTest {
  /** From one entry per column, which leaves only singletons, to a kernel that is dense. */
  @Property(tries = 150, seed = "1")
  void solvesStayRightThroughUpdates(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 150) int size,
      @ForAll @IntRange(min = 1, max = 20) int entriesPerColumn) {
    SplittableRandom random = new SplittableRandom(seed);
    ColumnMatrix matrix = matrix(random, size, entriesPerColumn);
    int[] basic = IntStream.range(2 * size, 3 * size).toArray();
    BasisFactor factor = new BasisFactor(matrix);
    factor.factorize(basic);
    for (int entering = 0; entering < 2 * size; entering++) {
      exchange(matrix, factor, basic, entering);
      if (factor.isWorn()) {
        assertThat(factor.factorize(basic)).isTrue();
      }
    }
    assertInverts(matrix, factor, basic, random.nextInt(size));
  }

  @Example
  void logicalsReplaceDependentColumns() {
    LinearProgram.Builder program = builder(3);
    program.addRow(0, 0, new double[] {1, 2, 1});
    program.addRow(0, 0, new double[] {2, 4, 1});
    program.addRow(0, 0, new double[] {3, 6, 1});
    ColumnMatrix matrix = ColumnMatrix.of(program.build().matrix());
    int[] basic = {0, 1, 2};
    BasisFactor factor = new BasisFactor(matrix);

    assertThat(factor.factorize(basic)).isFalse();

    assertThat(basic).contains(2);
    assertThat(Arrays.stream(basic).filter(variable -> variable >= 3)).hasSize(1);
    for (int index = 0; index < 3; index++) {
      assertInverts(matrix, factor, basic, index);
    }
  }

  private static void exchange(ColumnMatrix matrix, BasisFactor factor, int[] basic, int entering) {
    SparseVector column = new SparseVector(basic.length);
    for (int entry = matrix.start()[entering]; entry < matrix.start()[entering + 1]; entry++) {
      column.put(matrix.row()[entry], matrix.value()[entry]);
    }
    factor.solveEntering(column);
    int position = 0;
    for (int other = 0; other < basic.length; other++) {
      if (Math.abs(column.value[other]) > Math.abs(column.value[position])) {
        position = other;
      }
    }
    if (Math.abs(column.value[position]) > 0.5) {
      factor.solveLeaving(position, new SparseVector(basic.length));
      factor.update(position, column.value[position]);
      basic[position] = entering;
    }
  }

  /** Checks one column of B·B⁻¹ and one row of B⁻¹·B. */
  private static void assertInverts(
      ColumnMatrix matrix, BasisFactor factor, int[] basic, int index) {
    SparseVector column = new SparseVector(basic.length);
    SparseVector row = new SparseVector(basic.length);
    column.put(index, 1);
    row.put(index, 1);
    factor.solve(column, column);
    factor.solveTransposed(row);
    double[] unit = new double[basic.length];
    double[] right = new double[basic.length];
    double[] left = new double[basic.length];
    unit[index] = 1;
    for (int position = 0; position < basic.length; position++) {
      double[] entries = dense(matrix, basic[position]);
      for (int i = 0; i < entries.length; i++) {
        right[i] += entries[i] * column.value[position];
        left[position] += row.value[i] * entries[i];
      }
    }
    assertThat(right).containsExactly(unit, within(1e-7));
    assertThat(left).containsExactly(unit, within(1e-7));
  }

  private static double[] dense(ColumnMatrix matrix, int variable) {
    double[] entries = new double[matrix.rowCount()];
    if (variable >= matrix.columnCount()) {
      entries[variable - matrix.columnCount()] = 1;
    } else {
      for (int entry = matrix.start()[variable]; entry < matrix.start()[variable + 1]; entry++) {
        entries[matrix.row()[entry]] = matrix.value()[entry];
      }
    }
    return entries;
  }

  private static ColumnMatrix matrix(SplittableRandom random, int size, int entriesPerColumn) {
    LinearProgram.Builder program = builder(2 * size);
    for (int row = 0; row < size; row++) {
      program.addRow(0, 0);
    }
    for (int entry = 0; entry < 2 * size * entriesPerColumn; entry++) {
      program.addEntry(random.nextInt(size), entry / entriesPerColumn, random.nextInt(-3, 4));
    }
    return ColumnMatrix.of(program.build().matrix());
  }

  private static LinearProgram.Builder builder(int columns) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    for (int column = 0; column < columns; column++) {
      program.addColumn(0, 0, 1);
    }
    return program;
  }
}
