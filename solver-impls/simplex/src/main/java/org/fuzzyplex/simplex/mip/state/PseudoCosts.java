package org.fuzzyplex.simplex.mip.state;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.ColumnHistory;
import org.fuzzyplex.simplex.mip.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What branching on each column has done so far: the mean gain in the objective per unit moved, how
 * often it left nothing, and how many bounds it implied. A direction is the {@link SearchDomain}
 * number of the bound that moves. The records are kept by the user's columns, so they outlast a
 * restart. See Achterberg and Berthold, "Hybrid branching", 2009.
 */
public final class PseudoCosts {
  private static final double LEAST_SCORE = 1e-6;

  /** A shorter move counts as this long, or its gain per unit would swamp every other. */
  private static final double LEAST_DISTANCE = 1e-3;

  private static final double PRUNING_WEIGHT = 1;
  private static final double IMPLYING_WEIGHT = 0.1;

  private final Means gain;
  private final Means pruned;
  private final Means implied;
  private final ColumnHistory origin;
  private @Nullable List<Gain> newGains;

  private static final class Means {
    final double[] sum;
    final int[] count;
    double total;
    long totalCount;

    Means(double[] sum, int[] count) {
      this.sum = sum;
      this.count = count;
    }

    Means copy() {
      Means copy = new Means(sum.clone(), count.clone());
      copy.total = total;
      copy.totalCount = totalCount;
      return copy;
    }

    void add(int at, double amount) {
      sum[at] += amount;
      count[at]++;
      total += amount;
      totalCount++;
    }

    double overall() {
      return totalCount == 0 ? 1 : total / totalCount;
    }

    double mean(int at) {
      return count[at] == 0 ? overall() : sum[at] / count[at];
    }

    /** Returns the product of two amounts, each relative to the overall mean. */
    double product(double down, double up) {
      double unit = Math.max(overall(), Double.MIN_NORMAL);
      return Math.max(LEAST_SCORE, down / unit) * Math.max(LEAST_SCORE, up / unit);
    }
  }

  /** One observation, for another thread's records. */
  public record Gain(int at, double perUnit) {}

  /** Starts without records, for the model of the user's program. */
  public PseudoCosts(Model original) {
    this(means(original), means(original), means(original), original.origin);
  }

  private PseudoCosts(Means gain, Means pruned, Means implied, ColumnHistory origin) {
    this.gain = gain;
    this.pruned = pruned;
    this.implied = implied;
    this.origin = origin;
  }

  private static Means means(Model original) {
    return new Means(new double[2 * original.columnCount()], new int[2 * original.columnCount()]);
  }

  /** Returns a copy for the columns of another model. */
  public PseudoCosts copyFor(Model model) {
    return new PseudoCosts(gain.copy(), pruned.copy(), implied.copy(), model.origin);
  }

  private int at(int direction) {
    return 2 * origin.original(SearchDomain.columnOf(direction)) + (direction & 1);
  }

  public void recordGain(int direction, double distance, double objectiveGain) {
    if (distance > 0 && Double.isFinite(objectiveGain)) {
      Gain seen =
          new Gain(at(direction), Math.max(0, objectiveGain) / Math.max(LEAST_DISTANCE, distance));
      adopt(seen);
      if (newGains != null) {
        newGains.add(seen);
      }
    }
  }

  public void adopt(Gain seen) {
    gain.add(seen.at, seen.perUnit);
  }

  /** Returns the gains that were recorded since the last call, which starts the list. */
  public List<Gain> takeNewGains() {
    List<Gain> taken = newGains == null ? List.of() : newGains;
    newGains = new ArrayList<>();
    return taken;
  }

  public void recordOutcome(int direction, boolean wasPruned, int impliedBounds) {
    pruned.add(at(direction), wasPruned ? 1 : 0);
    implied.add(at(direction), impliedBounds);
  }

  /** Returns the count of gains on record in the direction that has fewer. */
  public int observations(int column) {
    int up = at(SearchDomain.lowerOf(column));
    return Math.min(gain.count[up], gain.count[up + 1]);
  }

  public double gainDown(int column, double value) {
    return Math.max(LEAST_DISTANCE, value - Math.floor(value))
        * gain.mean(at(SearchDomain.upperOf(column)));
  }

  public double gainUp(int column, double value) {
    return Math.max(LEAST_DISTANCE, Math.ceil(value) - value)
        * gain.mean(at(SearchDomain.lowerOf(column)));
  }

  /** Rates a branching by its gains; where they say little, pruning and implications decide. */
  public double score(int column, double down, double up) {
    int at = at(SearchDomain.lowerOf(column));
    double prunes = squashed(pruned.product(pruned.mean(at), pruned.mean(at + 1)));
    double implies = squashed(implied.product(implied.mean(at), implied.mean(at + 1)));
    return gain.product(down, up) * (1 + PRUNING_WEIGHT * prunes + IMPLYING_WEIGHT * implies);
  }

  private static double squashed(double product) {
    return product / (1 + product);
  }
}
