package org.fuzzyplex.simplex.presolve;

import static org.fuzzyplex.simplex.presolve.LinkedMatrix.END;

/** A copy of one row or column, as it stood when a reduction was made. */
record Line(int[] index, double[] value) {
  static Line ofRow(LinkedMatrix matrix, int row) {
    return copy(
        matrix.firstInRow[row], matrix.rowLength[row], matrix.nextInRow, matrix.column, matrix);
  }

  static Line ofColumn(LinkedMatrix matrix, int column) {
    int length = matrix.columnLength[column];
    return copy(matrix.firstInColumn[column], length, matrix.nextInColumn, matrix.row, matrix);
  }

  private static Line copy(int first, int length, int[] next, int[] crossing, LinkedMatrix matrix) {
    Line line = new Line(new int[length], new double[length]);
    int k = 0;
    for (int entry = first; entry != END; entry = next[entry]) {
      line.index[k] = crossing[entry];
      line.value[k++] = matrix.value[entry];
    }
    return line;
  }

  int length() {
    return index.length;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * vector[index[k]];
    }
    return sum;
  }
}
