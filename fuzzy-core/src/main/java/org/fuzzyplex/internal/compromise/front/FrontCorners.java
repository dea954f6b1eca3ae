package org.fuzzyplex.internal.compromise.front;

import com.google.common.primitives.Doubles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.compromise.PayoffTable;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Tolerances;

/**
 * Finds the corners of the front of two objectives over continuous variables (Aneja and Nair,
 * 1979).
 *
 * <p>The front is a convex chain. Between two of its points, the weights that make them tie are
 * optimised. If that optimum ties with them too, the front is straight there. If not, it is a
 * further point between them. So k corners take about 2k solves, each from its neighbour's basis.
 */
final class FrontCorners {
  private FrontCorners() {}

  /** Walks from the plan that favours the first objective to the one that favours the second. */
  static FrontSearch between(SolveContext context, CrispProgram program, PayoffTable table) {
    CheckedAnswer probe = table.plans().get(0);
    FrontPoint first = FrontPoint.of(probe, program.objectives());
    FrontPoint last = FrontPoint.of(table.plans().get(1), program.objectives());
    List<FrontPoint> corners = new ArrayList<>(List.of(first));
    Deque<FrontPoint> ahead = new ArrayDeque<>(List.of(last));
    while (!ahead.isEmpty() && corners.size() + ahead.size() < FrontSearch.MOST_POINTS) {
      context.solver().progress("corner " + corners.size() + " of the front");
      FrontPoint left = corners.get(corners.size() - 1);
      FrontPoint right = ahead.getFirst();
      CrispObjective blend =
          CrispObjective.blend(
              "the weighted objectives", program.objectives(), tyingWeights(left, right));
      probe = context.solver().solve(program.withObjectives(List.of(blend)), probe);
      if (!probe.isOptimal()) {
        corners.addAll(ahead);
        return new FrontSearch(corners, Optional.of(probe));
      }
      FrontPoint middle = FrontPoint.of(probe, program.objectives());
      if (bends(left, middle, right)) {
        ahead.push(middle);
        continue;
      }
      // Weights that are parallel to an edge may have given a point inside it.
      if (corners.size() > 1 && !bends(corners.get(corners.size() - 2), left, right)) {
        corners.remove(corners.size() - 1);
      }
      corners.add(ahead.pop());
    }
    if (!ahead.isEmpty()) {
      context
          .warnings()
          .inexact("the front has too many corners to list, so its last part is sampled");
      corners.addAll(ahead);
    }
    return new FrontSearch(corners, Optional.empty());
  }

  private static double[] tyingWeights(FrontPoint left, FrontPoint right) {
    return new double[] {right.gains()[1] - left.gains()[1], left.gains()[0] - right.gains()[0]};
  }

  /** Returns whether the middle point lies between the others, and beyond their chord. */
  private static boolean bends(FrontPoint left, FrontPoint middle, FrontPoint right) {
    double[] weights = tyingWeights(left, right);
    double gain = 0;
    double size = 0;
    for (int index = 0; index < weights.length; index++) {
      gain += weights[index] * (middle.gains()[index] - left.gains()[index]);
      size += weights[index] * Math.max(middle.sizes()[index], left.sizes()[index]);
    }
    return gain > Tolerances.SAME_OPTIMUM * size
        && Doubles.min(tyingWeights(left, middle)) > 0
        && Doubles.min(tyingWeights(middle, right)) > 0;
  }
}
