package org.fuzzyplex.simplex.engine;

import java.util.Arrays;

/** A copy of a basis and its solution, to come back to after a few trial iterations. */
final class Checkpoint {
  private final Basis basis;
  private final double[] liveWeights;
  private byte[] place = {};
  private int[] basic = {};
  private double[] basicValue = {};
  private double[] cost = {};
  private double[] reducedCost = {};
  private double[] weights = {};

  Checkpoint(Basis basis, double[] liveWeights) {
    this.basis = basis;
    this.liveWeights = liveWeights;
  }

  void save() {
    place = basis.place.clone();
    basic = basis.basic.clone();
    basicValue = basis.basicValue.clone();
    cost = basis.cost.clone();
    reducedCost = basis.reducedCost.clone();
    weights = liveWeights.clone();
    basis.factor.save();
  }

  /** Returns whether the basis is the saved one, which it is unless that has turned singular. */
  boolean restore() {
    boolean stale = !Arrays.equals(basic, basis.basic) && !basis.factor.restore();
    System.arraycopy(place, 0, basis.place, 0, place.length);
    System.arraycopy(basic, 0, basis.basic, 0, basic.length);
    System.arraycopy(basicValue, 0, basis.basicValue, 0, basicValue.length);
    System.arraycopy(cost, 0, basis.cost, 0, cost.length);
    System.arraycopy(reducedCost, 0, basis.reducedCost, 0, reducedCost.length);
    System.arraycopy(weights, 0, liveWeights, 0, weights.length);
    if (stale) {
      basis.discardFactors();
    }
    boolean same = basis.factorIfNeeded();
    if (stale && same) {
      basis.factor.save();
    }
    return same;
  }
}
