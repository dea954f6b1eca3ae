package org.fuzzyplex.internal.method.tableau;

import java.util.BitSet;
import java.util.List;

/**
 * What is done with a tableau.
 *
 * @param column the column that enters the basis, or {@link #NO_COLUMN} at an optimum
 * @param row the row whose basic column leaves, or {@link Tableau#NO_ROW} if none does
 * @param byBland whether the column is the first that improves, and not the best
 */
record Move(int column, int row, boolean byBland) {
  static final int NO_COLUMN = -1;

  /**
   * Chooses the open column that improves most. By Bland's rule, which is slower but cannot cycle,
   * it is the first that improves at all.
   */
  static Move choose(
      Tableau tableau, Pricing pricing, List<Pricing.Price> prices, BitSet open, boolean byBland) {
    int entering = NO_COLUMN;
    double best = 0;
    for (int column = open.nextSetBit(0); column >= 0; column = open.nextSetBit(column + 1)) {
      double gain = pricing.gain(prices.get(column));
      if (gain > best && !(byBland && entering != NO_COLUMN)) {
        entering = column;
        best = gain;
      }
    }
    int row = entering == NO_COLUMN ? Tableau.NO_ROW : tableau.leavingRow(entering, byBland);
    return new Move(entering, row, byBland);
  }

  boolean isOptimal() {
    return column == NO_COLUMN;
  }

  boolean isPivot() {
    return row != Tableau.NO_ROW;
  }
}
