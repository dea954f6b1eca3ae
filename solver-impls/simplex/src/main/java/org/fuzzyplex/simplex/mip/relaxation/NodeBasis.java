package org.fuzzyplex.simplex.mip.relaxation;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.engine.WarmSimplex;

/**
 * A basis that an open node keeps. It lists only the variables that stand elsewhere than in the
 * basis of all logicals, and it names rows by lasting numbers, so it outlives a change of cuts.
 */
public final class NodeBasis {
  /** Each is 4·(the variable's lasting number) + its place + 1. */
  private final int[] entries;

  private NodeBasis(int[] entries) {
    this.entries = entries;
  }

  static NodeBasis of(WarmSimplex simplex, int columns, int[] rowNumber, int[] scratch) {
    int count = 0;
    for (int j = 0; j < columns; j++) {
      if (simplex.place(j) != BasisStatus.AT_LOWER) {
        scratch[count++] = 4 * j + simplex.place(j) + 1;
      }
    }
    for (int i = 0; i < rowNumber.length; i++) {
      if (simplex.place(columns + i) != BasisStatus.BASIC) {
        scratch[count++] = 4 * (columns + rowNumber[i]) + simplex.place(columns + i) + 1;
      }
    }
    return new NodeBasis(Arrays.copyOf(scratch, count));
  }

  /** Returns the places among rows with these rising numbers. */
  byte[] places(int columns, int[] rowNumber) {
    byte[] places = BasisStatus.logicalBasis(columns, rowNumber.length);
    int surplus = 0;
    int i = 0;
    for (int entry : entries) {
      int variable = entry >> 2;
      byte place = (byte) ((entry & 3) - 1);
      if (variable < columns) {
        places[variable] = place;
        continue;
      }
      while (i < rowNumber.length && rowNumber[i] < variable - columns) {
        i++;
      }
      if (i < rowNumber.length && rowNumber[i] == variable - columns) {
        places[columns + i] = place;
      } else {
        surplus++;
      }
    }
    // Each binding cut that has gone leaves one basic column too many.
    for (int j = 0; surplus > 0; j++) {
      if (places[j] == BasisStatus.BASIC) {
        places[j] = BasisStatus.AT_LOWER;
        surplus--;
      }
    }
    return places;
  }

  public long bytes() {
    return 4L * entries.length;
  }
}
