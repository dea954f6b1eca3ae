package org.fuzzyplex.benchmarks.exact;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.planted.DecimalProgram;
import org.fuzzyplex.solver.planted.DecimalProgram.Column;
import org.fuzzyplex.solver.planted.DecimalProgram.Row;

/**
 * Builds a program whose every cost, coefficient and right side is a whole number of hundredths.
 * The integer columns come first. No column is negative.
 */
final class SmallProgram {
  /** The hundredths in a unit. */
  static final long UNIT = 100;

  private final Sense sense;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** Takes the greatest value of each integer column, and the costs of all columns. */
  SmallProgram(boolean maximize, int[] greatest, long[] costs) {
    sense = maximize ? Sense.MAXIMIZE : Sense.MINIMIZE;
    for (int j = 0; j < costs.length; j++) {
      BigDecimal upper = j < greatest.length ? BigDecimal.valueOf(greatest[j]) : null;
      columns.add(new Column(upper != null, decimal(costs[j]), ZERO, upper, null));
    }
  }

  void atMost(long[] terms, long limit) {
    add(terms, 1, limit);
  }

  void atLeast(long[] terms, long limit) {
    add(terms, -1, limit);
  }

  void exactly(long[] terms, long value) {
    add(terms, 0, value);
  }

  private void add(long[] terms, int relation, long side) {
    List<BigDecimal> decimals = Arrays.stream(terms).mapToObj(SmallProgram::decimal).toList();
    rows.add(new Row(decimals, relation, decimal(side), ZERO));
  }

  DecimalProgram build() {
    return new DecimalProgram(sense, List.copyOf(columns), List.copyOf(rows));
  }

  private static BigDecimal decimal(long hundredths) {
    return BigDecimal.valueOf(hundredths, 2);
  }
}
