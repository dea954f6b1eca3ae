package org.fuzzyplex.result;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/**
 * The least by which rows must give way for an infeasible model to have a plan.
 *
 * @param total the sum of the amounts, each divided by the size of its row's side, or by 1 if that
 *     is greater
 * @param rows the amount by which each row misses its side, as the method read it
 */
public record Repair(double total, Map<String, Double> rows) {
  /** Copies the rows, in their order. */
  public Repair {
    rows = ImmutableMap.copyOf(rows);
  }
}
