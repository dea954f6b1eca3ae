package org.fuzzyplex.simplex.presolve;

import org.fuzzyplex.simplex.data.BasisStatus;

/**
 * A basis with its duals, as postsolve rebuilds them. Values are not needed: they follow from the
 * basis. A row's place is that of its activity, so a positive dual goes with its lower bound.
 */
final class DualSolution {
  final byte[] columnPlace;
  final byte[] rowPlace;
  final double[] reducedCost;
  final double[] dual;

  DualSolution(int columnCount, int rowCount) {
    columnPlace = new byte[columnCount];
    rowPlace = new byte[rowCount];
    reducedCost = new double[columnCount];
    dual = new double[rowCount];
  }

  void makeColumnBasic(int column) {
    columnPlace[column] = BasisStatus.BASIC;
    reducedCost[column] = 0;
  }

  /** Makes an equation nonbasic, at the side that its dual favours. */
  void bindEquation(int row, double value) {
    dual[row] = value;
    rowPlace[row] = BasisStatus.favouredBy(value);
  }

  /** Returns the same place if the factor is positive, else that of the other bound. */
  static byte mirroredBy(double factor, byte place) {
    return factor > 0 ? place : (byte) -place;
  }
}
