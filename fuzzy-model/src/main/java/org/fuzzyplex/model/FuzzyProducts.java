package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Parameter.Factor;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Products and quotients of quantities. Sums are multiplied out and factors sorted, so the same
 * product is the same parameter however it is written.
 */
final class FuzzyProducts {
  /** A product of n sums has 2ⁿ terms, so beyond this many the sums stay factors. */
  private static final int MOST_TERMS_OF_SUMS = 16;

  /** One term times a sum is no longer than that sum, but a recurrence can repeat it. */
  private static final int MOST_TERMS = 100_000;

  /** This bounds the work and the depth of evaluating a product. */
  private static final int MOST_FACTORS = 1_000;

  /** Tells apart equal literals, each of which is a quantity of its own. */
  private static final AtomicLong LITERALS = new AtomicLong();

  private record Term(double weight, List<Factor> factors) {}

  private FuzzyProducts() {}

  static Quantity product(Quantity first, Quantity second) {
    boolean firstIsFactor =
        first.value().isCrisp() && (!second.value().isCrisp() || first.parameterCount() == 0);
    if (firstIsFactor) {
      return second.times(first.value().a());
    }
    if (second.value().isCrisp()) {
      return first.times(second.value().a());
    }
    if (first.parameterCount() + second.parameterCount() == 0) {
      return Quantity.of(ofLiterals(first, second, false));
    }
    Quantity left = withoutLiteral(first);
    Quantity right = withoutLiteral(second);
    List<Term> lefts = terms(left);
    List<Term> rights = terms(right);
    long most = Math.min(lefts.size(), rights.size()) == 1 ? MOST_TERMS : MOST_TERMS_OF_SUMS;
    return (long) lefts.size() * rights.size() > most || holdsSum(lefts) || holdsSum(rights)
        ? multiply(List.of(whole(left)), List.of(whole(right)))
        : multiply(lefts, rights);
  }

  static Quantity quotient(Quantity dividend, Quantity divisor) {
    if (divisor.value().support().contains(0)) {
      throw new IllegalArgumentException("cannot divide by " + divisor + ", which may be zero");
    }
    if (divisor.value().isCrisp()) {
      return dividend.times(1 / divisor.value().a());
    }
    if (dividend.parameterCount() + divisor.parameterCount() == 0) {
      return Quantity.of(ofLiterals(dividend, divisor, true));
    }
    Quantity above = withoutLiteral(dividend);
    Quantity below = withoutLiteral(divisor);
    Term whole = whole(below);
    List<Factor> inverted = new ArrayList<>();
    whole.factors.forEach(factor -> inverted.add(inverse(factor)));
    return multiply(
        above.equals(below) ? List.of(whole) : terms(above),
        List.of(new Term(1 / whole.weight, inverted)));
  }

  private static FuzzyNumber ofLiterals(Quantity first, Quantity second, boolean divides) {
    List<Factor> factors =
        List.of(
            new Factor(Parameter.of("first", first.value()), false),
            new Factor(Parameter.of("second", second.value()), divides));
    return CornerRange.valueOf(factors);
  }

  private static Quantity withoutLiteral(Quantity quantity) {
    return quantity.literal().isCrisp()
        ? quantity
        : quantity.named(quantity.literal() + " #" + LITERALS.incrementAndGet());
  }

  /** Crisp parameters only name numbers, so they join the constant. */
  private static List<Term> terms(Quantity sum) {
    List<Term> terms = new ArrayList<>();
    double constant = sum.literal().a();
    for (int index = 0; index < sum.parameterCount(); index++) {
      Parameter parameter = sum.parameter(index);
      if (parameter.value().isCrisp()) {
        constant += sum.factor(index) * parameter.value().a();
      } else {
        List<Factor> factors =
            parameter.isProduct() ? parameter.factors() : List.of(new Factor(parameter, false));
        terms.add(new Term(sum.factor(index), factors));
      }
    }
    if (constant != 0) {
      terms.add(new Term(constant, List.of()));
    }
    return terms;
  }

  /** Returns a quantity as one term, in which a sum is one factor. */
  private static Term whole(Quantity quantity) {
    List<Term> terms = terms(quantity);
    return terms.size() == 1 ? terms.get(0) : new Term(1, List.of(new Factor(quantity, false)));
  }

  private static boolean holdsSum(List<Term> terms) {
    return terms.stream()
        .flatMap(term -> term.factors.stream())
        .anyMatch(factor -> !factor.divides() && !(factor.quantity() instanceof Parameter));
  }

  private static Quantity multiply(List<Term> lefts, List<Term> rights) {
    List<Quantity> products = new ArrayList<>();
    for (Term left : lefts) {
      for (Term right : rights) {
        List<Factor> factors = new ArrayList<>(left.factors);
        for (Factor factor : right.factors) {
          if (!factors.remove(inverse(factor))) {
            factors.add(factor);
          }
        }
        products.add(of(factors).times(left.weight * right.weight));
      }
    }
    return products.size() == 1 ? products.get(0) : Quantity.sum(products);
  }

  private static Quantity of(List<Factor> factors) {
    if (factors.isEmpty()) {
      return Quantity.of(1);
    }
    if (factors.size() == 1 && !factors.get(0).divides()) {
      return factors.get(0).quantity();
    }
    if (count(factors) > MOST_FACTORS) {
      throw new IllegalArgumentException(
          "this product has more than the limit of " + Phrases.count(MOST_FACTORS, "fuzzy factor"));
    }
    // An asterisk sorts before a slash, so the divisors come last.
    factors.sort((first, second) -> spell(first).compareTo(spell(second)));
    StringBuilder name = new StringBuilder();
    factors.forEach(factor -> name.append(spell(factor)));
    return new Parameter(
        factors.get(0).divides() ? "1" + name : name.substring(1),
        CornerRange.valueOf(factors),
        List.copyOf(factors));
  }

  private static int count(List<Factor> factors) {
    int count = 0;
    for (Factor factor : factors) {
      for (int index = 0; index < factor.quantity().parameterCount(); index++) {
        count += Math.max(1, count(factor.quantity().parameter(index).factors()));
      }
    }
    return count;
  }

  private static String spell(Factor factor) {
    Quantity quantity = factor.quantity();
    return (factor.divides() ? "/" : "*")
        + (quantity instanceof Parameter ? quantity : "(" + quantity + ")");
  }

  private static Factor inverse(Factor factor) {
    return new Factor(factor.quantity(), !factor.divides());
  }
}
