package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;

/**
 * Chu and Tsao's area between the centroid point and the origin: X·Y, with X and Y as in {@link
 * Cheng}. Y has a pole where a + b + c + d is 0, so numbers around zero can rank anywhere.
 */
public final class ChuTsao extends PlainRanking {
  /** For ServiceLoader. */
  public ChuTsao() {
    super(
        "chu-tsao",
        "Area between the centroid point (X, Y) and the origin: X times Y",
        EnumSet.of(Axiom.TOTAL_ORDER, Axiom.HOMOGENEOUS, Axiom.ODD));
  }

  @Override
  public double rank(FuzzyNumber x) {
    return Centroid.of(x) * Cheng.ordinate(x);
  }

  @Override
  public boolean usesHeight() {
    return true;
  }
}
