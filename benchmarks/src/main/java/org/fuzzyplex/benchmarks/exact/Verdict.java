package org.fuzzyplex.benchmarks.exact;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.fuzzyplex.solver.planted.DecimalProgram;
import org.fuzzyplex.solver.planted.DecimalProgram.Column;
import org.fuzzyplex.solver.planted.DecimalProgram.Row;

/**
 * How a result stands against the exact optimum.
 *
 * @param cause what is wrong or why it failed; for a right result, its warnings
 */
public record Verdict(Grade grade, String cause) {
  /** A result that is right with a warning is one that our branch and cut had to correct. */
  public enum Grade {
    RIGHT,
    CORRECTED,
    FAILED,
    WRONG
  }

  /** Exact data differ by a hundredth at least, so nothing within this is a different answer. */
  private static final double ABSOLUTE = 1e-5;

  private static final double RELATIVE = 1e-9;

  /** Judges a result. Neither a failure nor a limit claims anything, so they are not wrong. */
  public static Verdict of(DecimalProgram program, OptionalDouble optimum, Result result) {
    if (result.status() == Status.FAILED || result.status() == Status.LIMIT) {
      return new Verdict(Grade.FAILED, result.reason().orElse(""));
    }
    String warnings = String.join("; ", result.warnings());
    return fault(program, optimum, result)
        .map(fault -> new Verdict(Grade.WRONG, fault))
        .orElse(new Verdict(warnings.isEmpty() ? Grade.RIGHT : Grade.CORRECTED, warnings));
  }

  /** A result may beat the enumeration of a planted program, if its own integers bear that out. */
  private static Optional<String> fault(
      DecimalProgram program, OptionalDouble optimum, Result result) {
    if (optimum.isEmpty()) {
      return result.status() == Status.INFEASIBLE
          ? Optional.empty()
          : Optional.of(result + ", in place of infeasible");
    }
    double known = optimum.getAsDouble();
    if (result.status() != Status.OPTIMAL
        || program.sense().sign() * (result.objective().value() - known) > allowance(known)) {
      return Optional.of(result + ", in place of " + known);
    }
    double objective = result.objective().value();
    if (!(Math.abs(result.bound().orElse(Double.NaN) - objective) <= allowance(objective))) {
      return Optional.of("the bound is " + result.bound() + ", in place of " + objective);
    }
    return planFault(program, result);
  }

  private static Optional<String> planFault(DecimalProgram program, Result result) {
    BigDecimal[] start = new BigDecimal[program.columns().size()];
    for (int j = 0; j < start.length; j++) {
      Column column = program.columns().get(j);
      double value = result.value(DecimalProgram.name(j));
      BigDecimal upper = column.upper();
      if (value < column.lower().doubleValue()
          || (upper != null && value > upper.doubleValue())
          || (column.integer() && value != Math.rint(value))) {
        return Optional.of(DecimalProgram.name(j) + " is " + value);
      }
      start[j] = column.integer() ? new BigDecimal(value) : column.lower();
    }
    OptionalDouble exact = Enumeration.optimumWith(program, start);
    if (exact.isEmpty() || !program.rows().stream().allMatch(row -> holds(row, result))) {
      return Optional.of("the plan breaks a row: " + result.variables());
    }
    double truth = exact.getAsDouble();
    return Math.abs(result.objective().value() - truth) <= allowance(truth)
        ? Optional.empty()
        : Optional.of(result + ", where its integers give " + truth);
  }

  private static boolean holds(Row row, Result result) {
    double excess = -row.side().doubleValue();
    double size = 0;
    for (int j = 0; j < row.terms().size(); j++) {
      double term = row.terms().get(j).doubleValue() * result.value(DecimalProgram.name(j));
      excess += term;
      size += Math.abs(term);
    }
    return (row.relation() == 0 ? Math.abs(excess) : row.relation() * excess) <= allowance(size);
  }

  private static double allowance(double size) {
    return ABSOLUTE + RELATIVE * Math.abs(size);
  }
}
