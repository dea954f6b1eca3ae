package org.fuzzyplex.internal.evaluate;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.RowSums;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.solver.LinearProgram;

/**
 * The activity, slack and dual of each row of the model, read from the crisp rows that stand for
 * it. Of several, the tightest gives the activity and the slack, and their duals add up.
 */
final class RowActivities {

  private final double[] activity;

  /** Negative where the backend's plan overshoots a bound, within the checker's tolerance. */
  private final double[] slack;

  /** Empty when the backend gave none. */
  private final double[] duals;

  RowActivities(int modelRows, CrispProgram program, CheckedAnswer outcome) {
    LinearProgram linear = program.linear();
    RowSums sums = RowSums.of(linear, outcome.values());
    double[] crispDuals = outcome.duals().orElse(null);
    activity = new double[modelRows];
    slack = new double[modelRows];
    duals = new double[crispDuals == null ? 0 : modelRows];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    for (int row = 0; row < linear.rowCount(); row++) {
      int owner = program.owner(row);
      if (owner != CrispProgram.NO_OWNER) {
        read(owner, sums, row, linear.rowLower(row), linear.rowUpper(row));
        if (crispDuals != null) {
          duals[owner] += crispDuals[row];
        }
      }
    }
  }

  double activity(int row) {
    return activity[row];
  }

  double slack(int row) {
    return slack[row];
  }

  /** Returns by how much a backend's noise has taken a row past its bound. A repair is no noise. */
  double overshoot(int row) {
    double past = Math.max(0, -slack[row]);
    return past <= Tolerances.BROKEN_ROW * Math.max(1, Math.abs(activity[row])) ? past : 0;
  }

  OptionalDouble dual(int row) {
    return duals.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Rounding.tidy(duals[row]));
  }

  private void read(int owner, RowSums sums, int row, double lower, double upper) {
    double sum = sums.value(row);
    double distance = Math.min(sum - lower, upper - sum);
    double bound = sum - lower < upper - sum ? lower : upper;
    if (distance < slack[owner]) {
      boolean binding = Math.abs(distance) <= sums.noise(row);
      activity[owner] = binding ? Rounding.tidy(bound) : Rounding.tidySum(sum, sums.size(row));
      slack[owner] = binding ? 0 : Rounding.tidy(distance);
    }
  }
}
