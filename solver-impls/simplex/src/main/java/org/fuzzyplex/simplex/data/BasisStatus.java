package org.fuzzyplex.simplex.data;

import java.util.Arrays;

/**
 * Where a variable stands in a basis. The codes are bytes, not an enum, because the ratio test
 * multiplies by them: at a bound, the code is the direction in which the variable can move.
 */
public final class BasisStatus {
  public static final byte BASIC = 0;
  public static final byte AT_LOWER = 1;
  public static final byte AT_UPPER = -1;

  /** Nonbasic at zero, with no bound to stand on. */
  public static final byte FREE = 2;

  private BasisStatus() {}

  /** Returns the places in the basis of all logicals. */
  public static byte[] logicalBasis(int columns, int rows) {
    byte[] places = new byte[columns + rows];
    Arrays.fill(places, 0, columns, AT_LOWER);
    return places;
  }

  /** Returns the bound at which a nonbasic variable with this reduced cost is optimal. */
  public static byte favouredBy(double reducedCost) {
    return reducedCost >= 0 ? AT_LOWER : AT_UPPER;
  }
}
