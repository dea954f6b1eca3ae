package org.fuzzyplex.solversheets.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies forms out into terms, without recursion. A form that several others use is multiplied
 * out once.
 *
 * <p>Running totals over n rows would still give n²/2 terms. So once a model has grown large, a
 * long sum that is used again gets a variable of its own, and the later ones refer to that. Only
 * crisp terms go into it, so the row that defines it is never a fuzzy equality.
 */
public final class Expansion {
  /** Makes variables for sums. */
  public interface Subtotals {
    /** Returns the number of a new variable that equals these crisp terms. */
    int add(Area origin, List<Term> terms);
  }

  /** Until so many terms have been made, the model keeps just the variables that its sheet has. */
  private static final int SMALL_MODEL = 25_000;

  private static final int LONG_SUM = 24;

  private record Multiple(Form form, double scale, @Nullable Quantity quantity) {}

  private static final class Coefficient {
    double crisp;
    double size;
    final List<Quantity> uncertain = new ArrayList<>(0);
  }

  private final Subtotals subtotals;
  private long made;

  /** Takes the maker of variables for long sums. */
  public Expansion(Subtotals subtotals) {
    this.subtotals = subtotals;
  }

  /** Returns a form's terms in the order of their variables, with the constant first. */
  public List<Term> terms(Form form) {
    Deque<Form> open = new ArrayDeque<>(List.of(form));
    while (!open.isEmpty()) {
      if (open.element().terms != null) {
        open.pop();
      } else {
        expand(open.element(), open);
      }
    }
    return Objects.requireNonNull(form.terms);
  }

  /** Returns the value of a form that depends on no decision. */
  Quantity quantity(Form form) {
    List<Term> terms = terms(form);
    return terms.isEmpty() ? Quantity.of(0) : terms.get(0).coefficient();
  }

  /** Gives a form its terms, unless it has shared parts that lack theirs. Those go on the stack. */
  private void expand(Form whole, Deque<Form> open) {
    int waiting = open.size();
    List<Multiple> known = new ArrayList<>();
    Deque<Multiple> rest = new ArrayDeque<>(List.of(new Multiple(whole, 1, null)));
    while (!rest.isEmpty()) {
      Multiple next = rest.pop();
      Form form = next.form;
      if (form.terms != null || form.parts.isEmpty()) {
        known.add(next);
      } else if (form.uses > 1 && !form.equals(whole)) {
        open.push(form);
      } else {
        Quantity factor = product(next.quantity, form.quantity);
        form.parts.forEach(part -> rest.push(new Multiple(part, next.scale * form.scale, factor)));
      }
    }
    if (open.size() == waiting) {
      Map<Integer, Coefficient> sums = new HashMap<>();
      known.forEach(multiple -> add(multiple, sums));
      whole.terms = collect(sums);
    }
  }

  private void add(Multiple multiple, Map<Integer, Coefficient> sums) {
    for (Term term : knownTerms(multiple.form)) {
      Coefficient sum = sums.computeIfAbsent(term.variable(), variable -> new Coefficient());
      double crisp = multiple.scale * term.crisp();
      if (multiple.quantity == null) {
        sum.crisp += crisp;
        sum.size += Math.abs(crisp);
      } else if (crisp != 0) {
        sum.uncertain.add(multiple.quantity.times(crisp));
      }
      Quantity uncertain =
          term.uncertain() == null ? null : product(multiple.quantity, term.uncertain());
      if (uncertain != null) {
        sum.uncertain.add(uncertain.times(multiple.scale));
      }
      made += 1 + (uncertain == null ? 0 : uncertain.parameterCount());
      if (made > Limits.TERMS) {
        throw new Refusal("takes the model past the limit of 5,000,000 terms");
      }
    }
  }

  private List<Term> knownTerms(Form form) {
    if (form.terms == null) {
      return List.of(
          form.quantity == null
              ? new Term(form.decision, form.scale, null)
              : new Term(form.decision, 0, form.quantity));
    }
    if (made > SMALL_MODEL && form.origin != null && form.terms.size() > LONG_SUM) {
      Map<Boolean, List<Term>> crisp =
          form.terms.stream()
              .collect(
                  Collectors.partitioningBy(
                      term -> !term.isConstant() && term.uncertain() == null));
      List<Term> summed = crisp.getOrDefault(true, List.of());
      if (summed.size() > LONG_SUM) {
        form.terms = new ArrayList<>(crisp.getOrDefault(false, List.of()));
        form.terms.add(new Term(subtotals.add(form.origin, summed), 1, null));
      }
    }
    return form.terms;
  }

  private static List<Term> collect(Map<Integer, Coefficient> sums) {
    List<Term> terms = new ArrayList<>(sums.size());
    sums.forEach(
        (variable, sum) -> {
          if (!Double.isFinite(sum.size)) {
            throw new Refusal("gives a number that is too large");
          }
          double crisp = Math.abs(sum.crisp) <= Tolerances.ROUNDING * sum.size ? 0 : sum.crisp;
          if (crisp != 0 || !sum.uncertain.isEmpty()) {
            terms.add(
                new Term(
                    variable, crisp, sum.uncertain.isEmpty() ? null : Quantity.sum(sum.uncertain)));
          }
        });
    terms.sort(Comparator.comparingInt(Term::variable));
    return terms;
  }

  private static @Nullable Quantity product(@Nullable Quantity one, @Nullable Quantity other) {
    return one == null ? other : other == null ? one : one.times(other);
  }
}
