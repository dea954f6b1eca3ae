package org.fuzzyplex.simplex.mip.heuristics;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;
import static org.fuzzyplex.simplex.engine.Tolerances.ROW_SLACK;

import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.Activity;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.state.SearchState;

/**
 * A local search for any plan, which needs no relaxation. Each column has one move: a jump to the
 * value at which the weighted misses of its rows are least. When no jump helps, the broken rows
 * gain weight. See Luteberget and Sartor, "Feasibility Jump: an LP-free Lagrangian MIP heuristic",
 * 2023.
 */
final class FeasibilityJump {
  private static final int SAMPLE = 25;

  private final SearchState state;
  private final SparseRow[] rows;
  private final ColumnMatrix matrix;
  private final double[] lower;
  private final double[] upper;

  // By column: its value, the step of its jump, and the weighted miss that the jump removes.
  private final double[] value;
  private final double[] step;
  private final double[] score;

  // By row.
  private final double[] activity;
  private final double[] weight;
  private final double[] unitWeight;

  private final IndexSet broken;
  private final IndexSet helpful;
  private long work;

  private FeasibilityJump(SearchState state) {
    this.state = state;
    rows = state.model.rows;
    matrix = state.model.matrix;
    lower = state.domain.lower;
    upper = state.domain.upper;
    value = new double[lower.length];
    step = new double[value.length];
    score = new double[value.length];
    activity = new double[rows.length];
    unitWeight = new double[rows.length];
    broken = new IndexSet(rows.length);
    helpful = new IndexSet(value.length);
    for (int j = 0; j < value.length; j++) {
      value[j] = Math.max(lower[j], Math.min(upper[j], 0));
    }
    for (int i = 0; i < rows.length; i++) {
      activity[i] = rows[i].activity(value);
      unitWeight[i] = 1 / Math.max(1, rows[i].largest());
      broken.set(i, miss(rows[i], activity[i]) > ROW_SLACK);
    }
    weight = unitWeight.clone();
  }

  /** Offers the first plan that it finds within some work. */
  static void search(SearchState state, long work) {
    new FeasibilityJump(state).run(work);
  }

  private void run(long allowed) {
    for (int j = 0; j < value.length; j++) {
      chooseJump(j);
    }
    Deadline deadline = state.effort.deadline;
    long last = deadline.work() + allowed;
    while (broken.size() > 0 && deadline.work() < last && !deadline.hasPassed()) {
      int j = helpful.size() > 0 ? bestOfSample() : escape();
      if (j < 0) {
        return;
      }
      jump(j);
      deadline.spend(100 + 3 * work);
      work = 0;
    }
    if (broken.size() == 0) {
      state.offer(value);
    }
  }

  private static double miss(SparseRow row, double sum) {
    return sum > row.upper() ? sum - row.upper() : sum < row.lower() ? row.lower() - sum : 0;
  }

  private int bestOfSample() {
    int best = helpful.any(state.random);
    for (int k = Math.min(SAMPLE, helpful.size()); k > 1; k--) {
      int j = helpful.any(state.random);
      best = score[j] > score[best] ? j : best;
    }
    return best;
  }

  /** Makes the broken rows heavier, and returns the best column of one of them, or −1. */
  private int escape() {
    for (int at = 0; at < broken.size(); at++) {
      int i = broken.get(at);
      rescore(i, activity[i], weight[i] + unitWeight[i]);
    }
    int best = -1;
    for (int j : rows[broken.any(state.random)].column()) {
      if (upper[j] - lower[j] != 1 || !state.model.integer[j]) {
        chooseJump(j);
      }
      best = step[j] != 0 && (best < 0 || score[j] > score[best]) ? j : best;
    }
    return best;
  }

  private void jump(int j) {
    double moved = step[j];
    value[j] += moved;
    for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
      int i = matrix.row()[entry];
      rescore(i, activity[i] + moved * matrix.value()[entry], weight[i]);
    }
    chooseJump(j);
  }

  /** Gives a row a new activity and weight, and updates the scores of its columns. */
  private void rescore(int i, double sum, double newWeight) {
    SparseRow row = rows[i];
    double oldSum = activity[i];
    double oldMiss = miss(row, oldSum);
    double newMiss = miss(row, sum);
    int[] column = row.column();
    for (int k = 0; k < column.length; k++) {
      int j = column[k];
      double change = row.value()[k] * step[j];
      double gain =
          newWeight * (newMiss - miss(row, sum + change))
              - weight[i] * (oldMiss - miss(row, oldSum + change));
      if (gain != 0) {
        score[j] += gain;
        helpful.set(j, score[j] > ROW_SLACK);
      }
    }
    work += column.length;
    activity[i] = sum;
    weight[i] = newWeight;
    broken.set(i, newMiss > ROW_SLACK);
  }

  /**
   * The misses are convex in the step, so the best one ends at a bound or makes a row just hold.
   */
  private void chooseJump(int j) {
    step[j] = 0;
    score[j] = NEGATIVE_INFINITY;
    if (state.model.integer[j] && upper[j] - lower[j] == 1) {
      tryValue(j, lower[j] + upper[j] - value[j]);
    } else {
      tryValue(j, lower[j]);
      tryValue(j, upper[j]);
      int length = state.model.length(j);
      int first = length <= SAMPLE ? 0 : state.random.nextInt(length - SAMPLE + 1);
      for (int k = first; k < Math.min(length, first + SAMPLE); k++) {
        int entry = matrix.start()[j] + k;
        int i = matrix.row()[entry];
        for (int sign = -1; sign <= 1; sign += 2) {
          double a = sign * matrix.value()[entry];
          double tight = value[j] + (rows[i].side(sign) - sign * activity[i]) / a;
          double whole = a > 0 ? Math.floor(tight + INTEGRALITY) : Math.ceil(tight - INTEGRALITY);
          tryValue(j, state.model.integer[j] ? whole : tight);
        }
      }
    }
    helpful.set(j, score[j] > ROW_SLACK);
  }

  private void tryValue(int j, double target) {
    double move = target - value[j];
    if (!(target >= lower[j]
        && target <= upper[j]
        && Math.abs(move) > NEGLIGIBLE
        && Activity.isFinite(move))) {
      return;
    }
    double gain = 0;
    for (int entry = matrix.start()[j]; entry < matrix.start()[j + 1]; entry++) {
      int i = matrix.row()[entry];
      gain +=
          weight[i]
              * (miss(rows[i], activity[i])
                  - miss(rows[i], activity[i] + move * matrix.value()[entry]));
    }
    work += state.model.length(j);
    if (gain > score[j]) {
      score[j] = gain;
      step[j] = move;
    }
  }
}
