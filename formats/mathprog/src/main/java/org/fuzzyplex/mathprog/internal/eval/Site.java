package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.AmountSum;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Quantity;
import org.jspecify.annotations.Nullable;

/** A place in a statement, with the means to say which element was being evaluated there. */
public final class Site {
  /** The named dummy indices that are in scope, from the innermost outwards. */
  record Visible(String name, int slot, @Nullable Visible outer) {}

  private final Evaluation evaluation;
  private final Place place;
  private final @Nullable Entity owner;
  private final @Nullable Visible visible;

  /** Takes the entity being defined, whose subscripts are the first slots of the frame. */
  Site(Evaluation evaluation, Place place, @Nullable Entity owner, @Nullable Visible visible) {
    this.evaluation = evaluation;
    this.place = place;
    this.owner = owner;
    this.visible = visible;
  }

  public Place place() {
    return place;
  }

  /** Returns the name of the element being defined, or "" outside a definition. */
  public String element(int[] frame) {
    return owner == null ? "" : evaluation.atoms.element(owner.name(), frame, 0, owner.arity());
  }

  /** Returns an error such as "division by zero (in cost[wheat], where t = 3)". */
  public InputException error(int[] frame, String cause) {
    List<String> indices = new ArrayList<>();
    for (Visible index = visible; index != null; index = index.outer) {
      indices.add(
          0, Excerpts.of(index.name) + " = " + evaluation.atoms.member(frame, index.slot, 1));
    }
    StringJoiner context = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (owner != null) {
      context.add("in " + Excerpts.of(element(frame)));
    }
    if (!indices.isEmpty()) {
      context.add("where " + Phrases.list(indices));
    }
    return place.error(cause + context);
  }

  /** Returns the error for arithmetic that has no result. */
  InputException error(int[] frame, IllegalArgumentException failure) {
    return error(frame, String.valueOf(failure.getMessage()));
  }

  Amount times(int[] frame, Amount left, Amount right) {
    try {
      return named(frame, left, right).times(named(frame, right, left));
    } catch (IllegalArgumentException failure) {
      throw left.isInfinite() || right.isInfinite() ? infinite(frame) : error(frame, failure);
    }
  }

  Amount dividedBy(int[] frame, Amount left, Amount right) {
    try {
      return named(frame, left, right).dividedBy(named(frame, right, left));
    } catch (IllegalArgumentException failure) {
      throw error(frame, failure);
    }
  }

  /** Returns an amount that is one quantity wherever it is used, by naming its fuzzy literal. */
  Amount named(int[] frame, Amount amount) {
    Quantity fuzzy = amount.fuzzy();
    return fuzzy == null || fuzzy.literal().isCrisp()
        ? amount
        : amount.named(element(frame) + "/factor" + evaluation.nextSharedLiteral());
  }

  /** A literal in a product of fuzzy values is one of its factors, and so needs a name. */
  private Amount named(int[] frame, Amount factor, Amount other) {
    return other.isCrisp() ? factor : named(frame, factor);
  }

  void noteInfinite(String element) {
    evaluation.lastInfinite = element;
  }

  /** Returns the error for an Infinity that is used as a factor. */
  InputException infinite(int[] frame) {
    return error(
        frame,
        evaluation.lastInfinite
            + " is Infinity, which can be a limit but no factor; leave that term out by a"
            + " condition, or give a finite number");
  }

  /** Returns the total of a sum. */
  public Amount total(int[] frame, AmountSum sum) {
    evaluation.budget.step(sum.parts(), place);
    try {
      return sum.total();
    } catch (IllegalArgumentException failure) {
      throw error(frame, failure);
    }
  }

  /** Returns the result of crisp arithmetic, which must be a number. */
  double finite(int[] frame, double result) {
    if (!Double.isFinite(result)) {
      throw error(frame, "the result is beyond the limit of about 1.8e308");
    }
    return result;
  }

  /**
   * Where only a crisp value will do, a fuzzy one is ranked after the solve, and refused before.
   */
  double ranked(int[] frame, String what, Amount value) {
    if (evaluation.plan != null) {
      return evaluation.plan.rank(value.number());
    }
    throw error(
        frame,
        what
            + " is the fuzzy number "
            + value
            + ", but a condition, an index, a bound or a function needs a crisp one");
  }
}
