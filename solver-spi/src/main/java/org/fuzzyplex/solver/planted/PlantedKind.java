package org.fuzzyplex.solver.planted;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The kinds of integer program, built around a known plan, on which rounding can lose that plan.
 */
public enum PlantedKind {
  /** Amounts in cents beside millions, in rows of any relation. */
  CENTS,
  /** The same in equations alone, which presolve substitutes into each other. */
  EQUATIONS,
  /** Each equation passes a value on to the next, and magnifies its rounding. */
  CHAINS,
  /** Rows that are decimal multiples of each other. */
  PARALLEL_ROWS,
  /** Coefficients from a ten-thousandth to a million. */
  MIXED_UNITS,
  /** A third or a seventh that is exact in one row, and typed to eight decimals in another. */
  THIRDS,
  /** Gains in cents beside penalties of 10⁷ to 10¹⁰ a unit. */
  PENALTIES,
  /** Amounts in cents that a binary allows through an M of up to 10⁹. */
  BIG_MS;

  /** Returns the program of this kind for a seed. */
  public DecimalProgram program(long seed) {
    Planter planter = new Planter(seed);
    switch (this) {
      case CENTS -> cents(planter);
      case EQUATIONS -> equations(planter);
      case CHAINS -> chain(planter);
      case PARALLEL_ROWS -> parallelRows(planter);
      case MIXED_UNITS -> mixedUnits(planter);
      case THIRDS -> thirds(planter);
      case PENALTIES -> penalties(planter);
      case BIG_MS -> bigMs(planter);
    }
    return planter.program();
  }

  /** Only the first integer may be large, since equations in several are hard for any search. */
  private static void columns(Planter planter, int mostDigits) {
    planter.column(true, planter.amount(planter.between(1, mostDigits), 0));
    for (int more = planter.between(0, 2); more > 0; more--) {
      planter.column(true, planter.amount(1, 0));
    }
    for (int count = planter.between(0, 3); count > 0; count--) {
      planter.column(false, planter.amount(planter.oneIn(2) ? 1 : mostDigits, 2));
    }
  }

  private static void rows(Planter planter, int least, int most) {
    for (int count = planter.between(least, most); count > 0; count--) {
      planter.row(planter.someTerms());
    }
  }

  private static void cents(Planter planter) {
    columns(planter, planter.between(4, 7));
    rows(planter, 2, 5);
  }

  private static void equations(Planter planter) {
    columns(planter, planter.between(3, 7));
    for (int count = planter.between(2, 4); count > 0; count--) {
      planter.tightRow(planter.someTerms(), 0);
    }
  }

  private static void chain(Planter planter) {
    int last = planter.column(planter.oneIn(2), planter.amount(planter.between(4, 7), 0));
    for (int links = planter.between(2, 3); links > 0; links--) {
      boolean whole = links == 1;
      int next = planter.column(whole, planter.amount(planter.between(1, 2), whole ? 0 : 2));
      planter.tightRow(Map.of(last, planter.price(), next, planter.price()), 0);
      last = next;
    }
    rows(planter, 0, 2);
  }

  private static void parallelRows(Planter planter) {
    columns(planter, planter.between(2, 6));
    for (int pairs = planter.between(1, 2); pairs > 0; pairs--) {
      Map<Integer, BigDecimal> terms = planter.someTerms();
      planter.row(terms);
      BigDecimal factor = planter.price();
      terms.replaceAll((j, term) -> term.multiply(factor));
      planter.row(terms);
    }
    rows(planter, 0, 1);
  }

  private static void mixedUnits(Planter planter) {
    columns(planter, 1);
    for (int count = planter.between(2, 4); count > 0; count--) {
      Map<Integer, BigDecimal> terms = planter.someTerms();
      terms.replaceAll((j, term) -> term.scaleByPowerOfTen(planter.between(-2, 3)));
      planter.row(terms);
    }
  }

  private static void thirds(Planter planter) {
    BigDecimal parts = BigDecimal.valueOf(planter.oneIn(4) ? 7 : 3 * planter.between(1, 3));
    BigDecimal total = planter.amount(planter.between(1, 4), 0);
    BigDecimal share = total.divide(parts, MathContext.DECIMAL128);
    int buy = planter.openColumn(false, planter.amount(1, 0), share);
    int open = planter.boundedColumn(true, planter.amount(1, 0), ONE, ONE);
    int hire = planter.openColumn(true, planter.amount(3, 0), ZERO);
    Map<Integer, BigDecimal> net = new TreeMap<>(Map.of(buy, ONE));
    if (planter.oneIn(2)) {
      net.put(planter.openColumn(false, planter.amount(1, 0), ZERO), ONE.negate());
    }
    if (planter.oneIn(2)) {
      planter.row(net, planter.between(0, 1), share);
    }
    net.replaceAll((j, term) -> term.multiply(parts));
    planter.row(net, planter.between(-1, 0), total);
    BigDecimal capacity = planter.oneIn(4) ? total : share;
    planter.row(Map.of(buy, ONE, open, capacity.negate(), hire, total.negate()), 1, ZERO);
  }

  private static void penalties(Planter planter) {
    BigDecimal demand = planter.amount(planter.between(1, 6), 0);
    int sold = planter.boundedColumn(true, planter.amount(0, 2).negate(), demand, demand);
    int made = planter.openColumn(planter.oneIn(2), ZERO, demand);
    planter.tightRow(penalised(planter, Map.of(made, ONE, sold, ONE.negate())), 0);
    if (planter.oneIn(2)) {
      planter.column(true, planter.amount(1, 0));
      planter.column(false, planter.amount(2, 2));
      for (int count = planter.between(1, 2); count > 0; count--) {
        planter.tightRow(penalised(planter, planter.someTerms()), planter.between(-1, 1));
      }
    }
  }

  /** Adds a column that takes up a row's excess at a huge cost, and that the plan does not use. */
  private static Map<Integer, BigDecimal> penalised(Planter planter, Map<Integer, BigDecimal> row) {
    Map<Integer, BigDecimal> terms = new TreeMap<>(row);
    BigDecimal penalty = ONE.scaleByPowerOfTen(planter.between(7, 10));
    terms.put(planter.openColumn(false, penalty, ZERO), ONE.negate());
    return terms;
  }

  private static void bigMs(Planter planter) {
    BigDecimal big = ONE.scaleByPowerOfTen(planter.between(6, 9));
    for (int sites = planter.between(2, 3); sites > 0; sites--) {
      boolean used = !planter.oneIn(3);
      int open = planter.boundedColumn(true, planter.amount(3, 2), used ? ONE : ZERO, ONE);
      int flow = planter.column(false, used ? planter.amount(planter.between(0, 6), 2) : ZERO);
      planter.row(Map.of(flow, ONE, open, big.negate()), 1, ZERO);
      if (used && planter.oneIn(2)) {
        planter.tightRow(Map.of(flow, planter.price(), open, big), 1);
      }
    }
    rows(planter, 1, 3);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
