package org.fuzzyplex.internal.crisp;

import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.solver.Sense;

/**
 * A crisp objective.
 *
 * @param name what messages call it
 * @param sense the direction
 * @param costs one per column, never changed afterwards; columns past its end cost nothing
 * @param constant the term without a column
 */
public record CrispObjective(String name, Sense sense, double[] costs, double constant) {

  /** Returns the stand-in for a model without an objective, under which every plan is optimal. */
  public static CrispObjective none() {
    return new CrispObjective("feasibility", Sense.MINIMIZE, new double[0], 0);
  }

  /** Returns the objective of making one column as great as it can be. */
  public static CrispObjective maximize(String name, int column) {
    double[] costs = new double[column + 1];
    costs[column] = 1;
    return new CrispObjective(name, Sense.MAXIMIZE, costs, 0);
  }

  /**
   * Returns the objective of maximising the weighted sum of these objectives' {@linkplain #gainAt
   * gains}. It is scaled so that its largest term is 1, whatever their units.
   */
  public static CrispObjective blend(String name, List<CrispObjective> parts, double[] weights) {
    double[] costs = new double[parts.stream().mapToInt(part -> part.costs.length).max().orElse(0)];
    double[] sizes = new double[costs.length];
    for (int index = 0; index < weights.length; index++) {
      CrispObjective part = parts.get(index);
      for (int column = 0; column < part.costs.length; column++) {
        double term = -part.sense.sign() * weights[index] * part.costs[column];
        costs[column] += term;
        sizes[column] += Math.abs(term);
      }
    }
    double largest = Arrays.stream(sizes).filter(size -> size > 0).max().orElse(1);
    Arrays.setAll(
        costs, column -> Rounding.tidySum(costs[column] / largest, sizes[column] / largest));
    return new CrispObjective(name, Sense.MAXIMIZE, costs, 0);
  }

  /** Returns c·x with the sign that makes more better. */
  public double gainAt(double[] point) {
    return -sense.sign() * termsAt(point);
  }

  /** Returns c·x + constant, free of rounding noise. */
  public double valueAt(double[] point) {
    return Rounding.tidySum(constant + termsAt(point), Math.abs(constant) + sizeAt(point));
  }

  /** Returns c·x, without the constant. */
  public double termsAt(double[] point) {
    double sum = 0;
    for (int column = 0; column < costs.length; column++) {
      sum += costs[column] * point[column];
    }
    return sum;
  }

  /** Returns Σ|cⱼxⱼ|, the scale of the rounding errors in c·x. */
  public double sizeAt(double[] point) {
    double sum = 0;
    for (int column = 0; column < costs.length; column++) {
      sum += Math.abs(costs[column] * point[column]);
    }
    return sum;
  }

  double[] costsOf(int columnCount) {
    return costs.length == columnCount ? costs : Arrays.copyOf(costs, columnCount);
  }
}
