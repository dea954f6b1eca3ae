package org.fuzzyplex.mathprog.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.mathprog.internal.eval.Budget;
import org.fuzzyplex.mathprog.internal.eval.Site;
import org.fuzzyplex.mathprog.internal.eval.Terms;
import org.fuzzyplex.mathprog.internal.eval.VariableColumns;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.AmountSum;
import org.fuzzyplex.model.Sum;

/**
 * Gathers the terms of all rows, one side after another. They share two lists, because a pair of
 * lists for each side would double the work of the garbage collector.
 */
final class TermStore implements Terms {
  /** About what a term and a column take on the heap, apart from the column's name. */
  private static final int TERM_BYTES = 40;

  private static final int COLUMN_BYTES = 100;

  private final ProgramSize size;
  private final List<String> columns = new ArrayList<>();
  private final List<Amount> coefficients = new ArrayList<>();
  private AmountSum constants = new AmountSum();
  private int start;

  /** One side of a row, or an objective: a run of the store's terms, and a constant. */
  record Side(TermStore store, int from, int to, Amount constant) {
    Side withConstant(Amount other) {
      return new Side(store, from, to, other);
    }

    Sum toSum() {
      Sum sum = Sum.empty();
      for (int term = from; term < to; term++) {
        Amount coefficient = store.coefficients.get(term);
        if (coefficient.isCrisp()) {
          sum.plus(coefficient.number(), store.columns.get(term));
        } else {
          sum.plus(coefficient.quantity(), store.columns.get(term));
        }
      }
      return constant.isCrisp() ? sum.plus(constant.number()) : sum.plus(constant.quantity());
    }
  }

  TermStore(ProgramSize size) {
    this.size = size;
  }

  @Override
  public void add(
      Amount coefficient, VariableColumns variable, int[] frame, int offset, Site site) {
    int known = variable.size();
    String column = variable.column(frame, offset, site);
    columns.add(column);
    coefficients.add(coefficient);
    int columnBytes = variable.size() > known ? COLUMN_BYTES + 2 * column.length() : 0;
    size.grow(TERM_BYTES + columnBytes + fuzzyBytes(coefficient));
  }

  @Override
  public void add(Amount constant) {
    constants.add(constant);
    size.grow(fuzzyBytes(constant));
  }

  /** Returns what has been added since the last side ended. */
  Side endSide(Site site, int[] frame) {
    Side side = new Side(this, start, columns.size(), site.total(frame, constants));
    start = columns.size();
    constants = new AmountSum();
    return side;
  }

  private static long fuzzyBytes(Amount amount) {
    return amount.isCrisp() ? 0 : (long) Budget.QUANTITY_BYTES * amount.parts();
  }
}
