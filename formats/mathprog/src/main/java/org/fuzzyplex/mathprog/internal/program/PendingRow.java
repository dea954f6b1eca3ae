package org.fuzzyplex.mathprog.internal.program;

import org.fuzzyplex.mathprog.internal.program.TermStore.Side;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** A generated row or objective. It waits here until the columns are known, and in order. */
sealed interface PendingRow {
  String name();

  /** Returns where its family is declared. */
  Place place();

  void addTo(ModelBuilder builder);

  /** An objective. */
  record Goal(String name, Place place, Sense sense, Side terms) implements PendingRow {
    @Override
    public void addTo(ModelBuilder builder) {
      builder.objective(name, sense, terms.toSum());
    }
  }

  /** An equation or an inequality, with its sides as written. */
  record Comparison(
      String name,
      Place place,
      Side left,
      Relation relation,
      Side right,
      @Nullable Tolerance tolerance)
      implements PendingRow {
    @Override
    public void addTo(ModelBuilder builder) {
      builder.constraint(name, left.toSum(), relation, right.toSum());
      if (tolerance != null) {
        builder.tolerance(name, tolerance);
      }
    }
  }

  /** A figure for the result. */
  record Figure(String name, Place place, Side numerator, @Nullable Side denominator)
      implements PendingRow {
    @Override
    public void addTo(ModelBuilder builder) {
      if (denominator == null) {
        builder.report(name, numerator.toSum().toLinear());
      } else {
        builder.report(name, numerator.toSum().toLinear(), denominator.toSum().toLinear());
      }
    }
  }

  /** A double inequality. */
  record Range(
      String name,
      Place place,
      Amount lower,
      Side terms,
      Amount upper,
      @Nullable Tolerance tolerance)
      implements PendingRow {
    @Override
    public void addTo(ModelBuilder builder) {
      builder.between(name, lower.quantity(), terms.toSum(), upper.quantity());
      if (tolerance != null) {
        builder.tolerance(name, tolerance);
      }
    }
  }
}
