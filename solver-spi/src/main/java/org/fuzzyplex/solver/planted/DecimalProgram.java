package org.fuzzyplex.solver.planted;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** A small integer program as a person types it, in decimals that a double cannot hold. */
public record DecimalProgram(Sense sense, List<Column> columns, List<Row> rows) {
  /**
   * A column, whose upper bound may be missing.
   *
   * @param planted its value in a plan that is known to hold, if there is one
   */
  public record Column(
      boolean integer,
      BigDecimal cost,
      BigDecimal lower,
      @Nullable BigDecimal upper,
      @Nullable BigDecimal planted) {}

  /**
   * A row, with one term for each column.
   *
   * @param relation 1 for ≤, 0 for = and −1 for ≥
   * @param slack by how much a plan may miss it, because a fraction was typed as a decimal
   */
  public record Row(List<BigDecimal> terms, int relation, BigDecimal side, BigDecimal slack) {}

  /** Returns the name that a column has in {@link #text}. */
  public static String name(int column) {
    return "x" + column;
  }

  /** Returns the program with each number rounded to the nearest double. */
  public LinearProgram rounded() {
    double none = Double.POSITIVE_INFINITY;
    LinearProgram.Builder builder = LinearProgram.builder(sense);
    for (Column column : columns) {
      double upper = column.upper == null ? none : column.upper.doubleValue();
      if (column.integer) {
        builder.addIntegerColumn(column.cost.doubleValue(), column.lower.doubleValue(), upper);
      } else {
        builder.addColumn(column.cost.doubleValue(), column.lower.doubleValue(), upper);
      }
    }
    for (Row row : rows) {
      double side = row.side.doubleValue();
      builder.addRow(
          row.relation > 0 ? -none : side,
          row.relation < 0 ? none : side,
          row.terms.stream().mapToDouble(BigDecimal::doubleValue).toArray());
    }
    return builder.build();
  }

  /** Returns the program as an LP file. */
  public String text() {
    StringBuilder text = new StringBuilder(sense == Sense.MAXIMIZE ? "Maximize" : "Minimize");
    text.append("\n z: ").append(sum(columns.stream().map(Column::cost).toList(), true));
    text.append("\nSubject To\n");
    for (Row row : rows) {
      text.append(' ').append(sum(row.terms, row.terms.stream().allMatch(a -> a.signum() == 0)));
      text.append(List.of(" >= ", " = ", " <= ").get(row.relation + 1));
      text.append(plain(row.side)).append('\n');
    }
    text.append("Bounds\n");
    StringBuilder integers = new StringBuilder("General\n");
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      text.append(' ').append(plain(column.lower)).append(" <= ").append(name(j));
      text.append(column.upper == null ? "" : " <= " + plain(column.upper)).append('\n');
      integers.append(column.integer ? " " + name(j) : "");
    }
    return text.append(integers).append("\nEnd\n").toString();
  }

  private static String sum(List<BigDecimal> terms, boolean withZeros) {
    return IntStream.range(0, terms.size())
        .filter(j -> withZeros || terms.get(j).signum() != 0)
        .mapToObj(j -> plain(terms.get(j)) + " " + name(j))
        .collect(Collectors.joining(" + "))
        .replace("+ -", "- ");
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
