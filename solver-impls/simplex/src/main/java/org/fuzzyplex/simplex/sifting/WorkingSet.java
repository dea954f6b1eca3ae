package org.fuzzyplex.simplex.sifting;

import static org.fuzzyplex.simplex.data.BasisStatus.AT_LOWER;
import static org.fuzzyplex.simplex.data.BasisStatus.AT_UPPER;
import static org.fuzzyplex.simplex.data.BasisStatus.FREE;

import java.util.Arrays;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.StandardForm;

/** The columns that sifting has admitted. Every other one rests at a bound. */
final class WorkingSet {
  private final StandardForm whole;
  private final byte[] place;
  private final boolean[] admitted;
  private final int[] members;
  private int count;

  WorkingSet(StandardForm whole) {
    this.whole = whole;
    place = BasisStatus.logicalBasis(whole.columnCount(), whole.rowCount());
    admitted = new boolean[whole.columnCount()];
    members = new int[admitted.length];
    for (int j = 0; j < admitted.length; j++) {
      if (Double.isInfinite(whole.lower()[j])) {
        place[j] = Double.isInfinite(whole.upper()[j]) ? FREE : AT_UPPER;
      }
      if (place[j] == FREE) {
        admit(j);
      }
    }
  }

  /** Returns whether a column could move, but has not been admitted. */
  boolean isOutside(int j) {
    return !admitted[j] && whole.lower()[j] < whole.upper()[j];
  }

  /** Returns 1 if a resting column can rise, and −1 if it can fall. */
  int direction(int j) {
    return place[j];
  }

  void admit(int j) {
    if (!admitted[j]) {
      admitted[j] = true;
      members[count++] = j;
    }
  }

  /** Returns the program in the admitted columns, with the others moved into the rows' bounds. */
  StandardForm form() {
    ColumnMatrix matrix = whole.matrix();
    double[] lower = gather(whole.lower());
    double[] upper = gather(whole.upper());
    for (int j = 0; j < admitted.length; j++) {
      double rest = place[j] == AT_LOWER ? whole.lower()[j] : whole.upper()[j];
      if (!admitted[j] && rest != 0) {
        for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
          lower[count + matrix.row()[entry]] += matrix.value()[entry] * rest;
          upper[count + matrix.row()[entry]] += matrix.value()[entry] * rest;
        }
      }
    }
    ColumnMatrix part = matrix.columns(Arrays.copyOf(members, count));
    return new StandardForm(part, gather(whole.cost()), lower, upper);
  }

  private double[] gather(double[] byVariable) {
    double[] part = new double[count + whole.rowCount()];
    Arrays.setAll(part, k -> byVariable[variableOf(k)]);
    return part;
  }

  private int variableOf(int k) {
    return k < count ? members[k] : k - count + admitted.length;
  }

  /** Returns the places of the variables of {@link #form}. */
  byte[] places() {
    byte[] part = new byte[count + whole.rowCount()];
    for (int k = 0; k < part.length; k++) {
      part[k] = place[variableOf(k)];
    }
    return part;
  }

  void takePlaces(byte[] part) {
    for (int k = 0; k < part.length; k++) {
      place[variableOf(k)] = part[k];
    }
  }

  byte[] allPlaces() {
    return place;
  }
}
