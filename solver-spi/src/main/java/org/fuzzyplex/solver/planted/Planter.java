package org.fuzzyplex.solver.planted;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.planted.DecimalProgram.Column;
import org.fuzzyplex.solver.planted.DecimalProgram.Row;

/**
 * Draws a plan, and then rows and bounds that it meets, most of them with nothing to spare. Only a
 * column with an upper bound earns anything, so there is an optimum.
 */
final class Planter {
  private static final int TYPED_DECIMALS = 8;

  private final SplittableRandom random;
  private final List<Column> columns = new ArrayList<>();
  private final List<BigDecimal> plan = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  Planter(long seed) {
    random = new SplittableRandom(seed);
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** Returns a positive amount with so many decimals, and at most so many digits before them. */
  BigDecimal amount(int digits, int decimals) {
    long limit = Math.round(Math.pow(10, digits + decimals));
    return BigDecimal.valueOf(random.nextLong(1, limit), decimals);
  }

  /** Returns a price of either sign, below a thousand. */
  BigDecimal price() {
    BigDecimal price = oneIn(4) ? ONE : amount(between(1, 3), between(0, 2));
    return oneIn(3) ? price.negate() : price;
  }

  /** Adds a column with this value in the plan, and with a random cost and random bounds. */
  int column(boolean integer, BigDecimal value) {
    BigDecimal lower = oneIn(4) ? value.subtract(room(integer)) : ZERO;
    BigDecimal cost = oneIn(4) ? ZERO : price();
    return oneIn(2)
        ? add(new Column(integer, cost, lower, value.add(room(integer)), value), value)
        : add(new Column(integer, cost.abs(), lower, null, value), value);
  }

  /** Adds a column from 0 upwards. */
  int openColumn(boolean integer, BigDecimal cost, BigDecimal value) {
    return add(new Column(integer, cost, ZERO, null, value), value);
  }

  /** Adds a column from 0 to a bound. */
  int boundedColumn(boolean integer, BigDecimal cost, BigDecimal value, BigDecimal upper) {
    return add(new Column(integer, cost, ZERO, upper, value), value);
  }

  private int add(Column column, BigDecimal value) {
    columns.add(column);
    plan.add(value);
    return columns.size() - 1;
  }

  private BigDecimal room(boolean whole) {
    return oneIn(2) ? ZERO : amount(1, whole ? 0 : 2);
  }

  /** Returns prices for two to four of the columns. */
  Map<Integer, BigDecimal> someTerms() {
    Map<Integer, BigDecimal> terms = new TreeMap<>();
    for (int count = between(2, 4); count > 0; count--) {
      terms.put(random.nextInt(columns.size()), price());
    }
    return terms;
  }

  /** Adds a row of any relation. */
  void row(Map<Integer, BigDecimal> terms) {
    int relation = between(-1, 1);
    BigDecimal spare = oneIn(3) ? room(false).multiply(BigDecimal.valueOf(relation)) : ZERO;
    row(terms, relation, activity(terms).add(spare));
  }

  /** Adds a row that the plan meets with nothing to spare. */
  void tightRow(Map<Integer, BigDecimal> terms, int relation) {
    row(terms, relation, activity(terms));
  }

  /**
   * Adds a row that the plan meets, with each number typed to eight decimals. The slack that this
   * needs is noted with the row.
   */
  void row(Map<Integer, BigDecimal> terms, int relation, BigDecimal side) {
    Map<Integer, BigDecimal> typed = new TreeMap<>();
    terms.forEach((j, term) -> typed.put(j, typed(term)));
    BigDecimal excess = activity(typed).subtract(typed(side));
    BigDecimal miss = relation == 0 ? excess.abs() : excess.multiply(BigDecimal.valueOf(relation));
    List<BigDecimal> dense =
        IntStream.range(0, columns.size()).mapToObj(j -> typed.getOrDefault(j, ZERO)).toList();
    rows.add(new Row(dense, relation, typed(side), miss.max(ZERO)));
  }

  private static BigDecimal typed(BigDecimal number) {
    return number.scale() > TYPED_DECIMALS
        ? number.setScale(TYPED_DECIMALS, RoundingMode.HALF_UP)
        : number;
  }

  private BigDecimal activity(Map<Integer, BigDecimal> terms) {
    return terms.entrySet().stream()
        .map(term -> term.getValue().multiply(plan.get(term.getKey())))
        .reduce(ZERO, BigDecimal::add);
  }

  DecimalProgram program() {
    List<Row> padded = new ArrayList<>();
    for (Row row : rows) {
      List<BigDecimal> terms =
          IntStream.range(0, columns.size())
              .mapToObj(j -> j < row.terms().size() ? row.terms().get(j) : ZERO)
              .toList();
      padded.add(new Row(terms, row.relation(), row.side(), row.slack()));
    }
    return new DecimalProgram(Sense.MINIMIZE, List.copyOf(columns), List.copyOf(padded));
  }
}
