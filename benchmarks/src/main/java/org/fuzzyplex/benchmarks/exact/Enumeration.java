package org.fuzzyplex.benchmarks.exact;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fuzzyplex.solver.planted.DecimalProgram;
import org.fuzzyplex.solver.planted.DecimalProgram.Column;
import org.fuzzyplex.solver.planted.DecimalProgram.Row;

/**
 * Solves a small program exactly, by trying every value of its integers. An integer with a planted
 * value may have millions, so only those next to that one are tried.
 */
public final class Enumeration {
  private final DecimalProgram program;

  /** By column: the value of an integer, and the lower bound of a continuous one. */
  private final BigDecimal[] start;

  private final int[] continuous;
  private final List<BigFraction[]> matrix = new ArrayList<>();
  private final List<BigFraction> limits = new ArrayList<>();

  private Enumeration(DecimalProgram program, BigDecimal[] start) {
    this.program = program;
    this.start = start;
    continuous =
        IntStream.range(0, start.length).filter(j -> !program.columns().get(j).integer()).toArray();
  }

  /** Returns the best objective among the values tried, or nothing if none of them makes a plan. */
  public static OptionalDouble optimum(DecimalProgram program) {
    DoubleStream.Builder objectives = DoubleStream.builder();
    tryFrom(0, program, new BigDecimal[program.columns().size()], objectives);
    return program.sense().sign() > 0 ? objectives.build().min() : objectives.build().max();
  }

  private static void tryFrom(
      int j, DecimalProgram program, BigDecimal[] start, DoubleStream.Builder objectives) {
    if (j == start.length) {
      optimumWith(program, start).ifPresent(objectives);
      return;
    }
    Column column = program.columns().get(j);
    BigDecimal least = column.lower();
    BigDecimal most = column.integer() ? column.upper() : least;
    BigDecimal planted = column.planted();
    if (column.integer() && planted != null) {
      least = least.max(planted.subtract(ONE));
      most = most == null ? planted.add(ONE) : most.min(planted.add(ONE));
    }
    Objects.requireNonNull(most, "an integer needs an upper bound or a planted value");
    for (start[j] = least; start[j].compareTo(most) <= 0; start[j] = start[j].add(ONE)) {
      tryFrom(j + 1, program, start, objectives);
    }
  }

  /**
   * Returns the best objective with given integers, or nothing if they make no plan.
   *
   * @param start by column: the value of an integer, and the lower bound of a continuous one
   */
  static OptionalDouble optimumWith(DecimalProgram program, BigDecimal[] start) {
    return new Enumeration(program, start).solve();
  }

  private OptionalDouble solve() {
    for (Row row : program.rows()) {
      BigDecimal room = row.side().subtract(atStart(row.terms()::get));
      if ((row.relation() >= 0 && !require(row.terms()::get, row.slack().add(room)))
          || (row.relation() <= 0
              && !require(j -> row.terms().get(j).negate(), row.slack().subtract(room)))) {
        return OptionalDouble.empty();
      }
    }
    for (int bounded : continuous) {
      BigDecimal upper = program.columns().get(bounded).upper();
      if (upper != null) {
        require(j -> j == bounded ? ONE : ZERO, upper.subtract(start[bounded]));
      }
    }
    int direction = -program.sense().sign();
    IntFunction<BigDecimal> cost = j -> program.columns().get(j).cost();
    return RationalSimplex.maximum(
            matrix.toArray(BigFraction[][]::new),
            limits.toArray(BigFraction[]::new),
            continuousPart(j -> cost.apply(j).multiply(BigDecimal.valueOf(direction))))
        .map(gain -> gain.multiply(direction).add(fraction(atStart(cost))).doubleValue())
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /**
   * Limits a sum of the continuous columns' rises, and returns false if that is plainly in vain.
   */
  private boolean require(IntFunction<BigDecimal> terms, BigDecimal limit) {
    if (IntStream.of(continuous).anyMatch(j -> terms.apply(j).signum() != 0)) {
      matrix.add(continuousPart(terms));
      limits.add(fraction(limit));
      return true;
    }
    return limit.signum() >= 0;
  }

  private BigFraction[] continuousPart(IntFunction<BigDecimal> terms) {
    return IntStream.of(continuous)
        .mapToObj(j -> fraction(terms.apply(j)))
        .toArray(BigFraction[]::new);
  }

  private BigDecimal atStart(IntFunction<BigDecimal> terms) {
    BigDecimal sum = ZERO;
    for (int j = 0; j < start.length; j++) {
      sum = sum.add(terms.apply(j).multiply(start[j]));
    }
    return sum;
  }

  private static BigFraction fraction(BigDecimal number) {
    BigDecimal plain = number.setScale(Math.max(0, number.scale()));
    return new BigFraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }
}
