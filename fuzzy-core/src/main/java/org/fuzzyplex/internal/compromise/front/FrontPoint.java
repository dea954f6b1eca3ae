package org.fuzzyplex.internal.compromise.front;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * An optimal plan with what it gives each objective. A front may have thousands, so only the values
 * that are not zero are kept, and nothing of the backend's.
 *
 * @param columns the places of the values that are not zero, among {@code width} columns
 * @param gains each objective's c·x, signed so that more is better
 * @param sizes the scale of the rounding errors in each gain
 */
record FrontPoint(
    int width,
    int[] columns,
    double[] values,
    @Nullable Bound bound,
    double[] gains,
    double[] sizes) {
  /** From the best first objective to the worst, and so on among ties. */
  private static final Comparator<FrontPoint> BEST_FIRST =
      Comparator.comparing(FrontPoint::gains, Doubles.lexicographicalComparator().reversed());

  static FrontPoint of(CheckedAnswer outcome, List<CrispObjective> objectives) {
    double[] plan = outcome.values();
    int[] columns = IntStream.range(0, plan.length).filter(column -> plan[column] != 0).toArray();
    return new FrontPoint(
        plan.length,
        columns,
        IntStream.of(columns).mapToDouble(column -> plan[column]).toArray(),
        outcome.bound(),
        objectives.stream().mapToDouble(objective -> objective.gainAt(plan)).toArray(),
        objectives.stream().mapToDouble(objective -> objective.sizeAt(plan)).toArray());
  }

  /** Returns the plan in full, without duals. */
  CheckedAnswer answer() {
    double[] plan = new double[width];
    for (int index = 0; index < columns.length; index++) {
      plan[columns[index]] = values[index];
    }
    return CheckedAnswer.optimal(plan, null).withBound(bound);
  }

  boolean hasGap() {
    return bound != null && bound.gap() > 0;
  }

  /** Returns the points that no other beats, each once, from the best first objective on. */
  static List<FrontPoint> undominated(List<FrontPoint> points) {
    List<FrontPoint> front = new ArrayList<>();
    for (FrontPoint point : points) {
      if (front.stream().noneMatch(kept -> kept.reaches(point.gains))) {
        front.removeIf(kept -> point.reaches(kept.gains));
        front.add(point);
      }
    }
    front.sort(BEST_FIRST);
    return front;
  }

  /** Returns whether it has at least these gains, rounding aside. */
  boolean reaches(double[] least) {
    for (int index = 0; index < gains.length; index++) {
      if (gains[index] < least[index] - Tolerances.SAME_OPTIMUM * sizes[index]) {
        return false;
      }
    }
    return true;
  }
}
