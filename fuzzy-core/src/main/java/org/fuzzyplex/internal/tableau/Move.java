package org.fuzzyplex.internal.tableau;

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
   * Chooses the open column that improves most. While the objective stalls it takes the first that
   * improves at all: that is Bland's rule, under which no basis can come round again.
   */
  static Move choose(
      Tableau tableau, Pricing pricing, List<Pricing.Price> prices, BitSet open, boolean stalled) {
    int entering = NO_COLUMN;
    double best = 0;
    for (int column = open.nextSetBit(0); column >= 0; column = open.nextSetBit(column + 1)) {
      double gain = pricing.gain(prices.get(column));
      if (gain > best && !(stalled && entering != NO_COLUMN)) {
        entering = column;
        best = gain;
      }
    }
    int row = entering == NO_COLUMN ? Tableau.NO_ROW : tableau.leavingRow(entering);
    return new Move(entering, row, stalled);
  }

  boolean isOptimal() {
    return column == NO_COLUMN;
  }

  boolean isPivot() {
    return row != Tableau.NO_ROW;
  }
}
