package org.fuzzyplex.internal.crisp;

import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.solver.LinearProgram;

/**
 * Rows at the end of a program that hold its objectives' {@linkplain CrispObjective#gainAt gains}.
 * Only their bounds change, so a series of programs shares one matrix and starts warm.
 */
public final class GainRows {
  private GainRows() {}

  /** Appends a row without bounds for each objective. */
  public static void add(CrispProgram.Builder builder, List<CrispObjective> objectives) {
    for (CrispObjective objective : objectives) {
      int row =
          builder.addRow(
              objective.name() + ".goal",
              CrispProgram.NO_OWNER,
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY);
      for (int column = 0; column < objective.costs().length; column++) {
        builder.addEntry(row, column, -objective.sense().sign() * objective.costs()[column]);
      }
    }
  }

  /** Returns the program with those rows bounded from below, one gain for each. */
  public static CrispProgram atLeast(CrispProgram program, double[] gains) {
    LinearProgram linear = program.linear();
    double[] lower = new double[linear.rowCount()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, linear::rowLower);
    Arrays.setAll(upper, linear::rowUpper);
    System.arraycopy(gains, 0, lower, lower.length - gains.length, gains.length);
    return program.withRowBounds(lower, upper);
  }
}
