package org.fuzzyplex.result;

/**
 * How well a plan meets one goal: an objective, or a row with a tolerance. The membership rises in
 * a straight line from 0 at {@link #worst} to 1 at {@link #best}.
 */
public interface GoalResult {
  /** Returns the name of the objective or the row. */
  String name();

  /** Returns the ranked objective, or the row's activity, at the plan. */
  double value();

  /** Returns how far the goal is met, from 0 to 1. */
  double membership();

  /** Returns the value at which the membership is 0. For a row, its tolerance is used up there. */
  double worst();

  /** Returns the value at which the membership is 1. For a row, that is its nearest bound. */
  double best();

  /** Returns the goal's weight. The weights of a result's goals sum to 1. */
  double weight();
}
