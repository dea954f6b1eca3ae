package org.fuzzyplex.internal.method.fullyfuzzy;

import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Relation;

/**
 * An equation or one inequality of the model. It has one crisp row per criterion, whose activity is
 * the criterion's measure of the left side less that of the right, without their constants.
 *
 * @param owner the place of the model's row
 * @param relation never a range, which is two comparisons
 * @param firstRow the crisp row of the first criterion; the others follow it
 */
record FuzzyRow(
    int owner,
    FuzzyForm left,
    Relation relation,
    FuzzyForm right,
    InequalityRule reading,
    int firstRow) {

  int criterionCount() {
    return reading.criteria().size();
  }

  Measure measure(int criterion) {
    return reading.criteria().get(criterion).measure();
  }

  /** Returns 1 where the left side's measure must be the greater, and −1 where the smaller. */
  int direction(int criterion) {
    return (relation == Relation.AT_LEAST) != reading.criteria().get(criterion).reversed() ? 1 : -1;
  }

  /** Returns the value of a criterion's crisp row at which the two sides tie. */
  double tie(int criterion) {
    double limit = measure(criterion).of(right.constant());
    double used = measure(criterion).of(left.constant());
    return Rounding.tidySum(limit - used, Math.abs(limit) + Math.abs(used));
  }

  /** Returns by how much a criterion holds at a plan; negative where it is broken. */
  double room(int criterion, double[] plan) {
    Measure measure = measure(criterion);
    return direction(criterion)
        * (measure.of(left.valueAt(plan)) - measure.of(right.valueAt(plan)));
  }

  /** Returns the magnitude of the terms that a criterion sums, on both sides. */
  double sizeAt(int criterion, double[] plan) {
    return measure(criterion).sizeAt(left, plan) + measure(criterion).sizeAt(right, plan);
  }

  /** Returns the magnitude of the terms on both sides. */
  double sizeAt(double[] plan) {
    return left.sizeAt(plan) + right.sizeAt(plan);
  }
}
