package org.fuzzyplex.model;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyplex.model.Parameter.Factor;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The range of a sum of products while each parameter stays within its cut at one level.
 *
 * <p>Interval arithmetic is exact unless a parameter raises the sum in one place and may lower it
 * in another. Such a parameter is tried at both ends of its cut, which is right where the sum is
 * monotone in it (the vertex method of Dong and Shah, 1987). Terms that no such parameter links are
 * ranged apart. Where the work would be too great, the wider interval stands.
 */
final class CornerRange {
  /** About how many terms may be evaluated for one group of linked terms. */
  private static final int MOST_WORK = 1 << 14;

  /** So many corners are tried however long the sum is. */
  private static final int FEWEST_CORNERS = 8;

  /** The steps between the levels at which a result with curved sides is exact. */
  private static final int CURVED_STEPS = 16;

  private static final double ABOVE_STEP = 1e-14;

  private static final int RAISES = 1;
  private static final int LOWERS = 2;
  private static final int EITHER = RAISES | LOWERS;

  /** A range, and whether its ends are known to be attained. */
  record Range(double lower, double upper, boolean exact) {
    Interval interval() {
      return new Interval(lower, upper);
    }

    Range plus(Range other) {
      return new Range(lower + other.lower, upper + other.upper, exact && other.exact);
    }

    Range times(Range other) {
      double[] corners = {
        lower * other.lower, lower * other.upper, upper * other.lower, upper * other.upper
      };
      return new Range(Doubles.min(corners), Doubles.max(corners), exact && other.exact);
    }

    /** Returns which way a multiple of this moves as the multiplier grows. */
    int direction() {
      return (upper > 0 ? RAISES : 0) | (lower < 0 ? LOWERS : 0);
    }
  }

  private record Term(double weight, List<Factor> factors) {}

  /** How a parameter moves a sum, and the terms in which it stands, once for each place. */
  private static final class Uses {
    int direction;
    final List<Integer> terms = new ArrayList<>(2);
  }

  private final double level;

  /** Which half of a nested pair is read. */
  private final UnaryOperator<FuzzyNumber> half;

  private final Map<Parameter, Double> held = new HashMap<>();

  private CornerRange(double level, UnaryOperator<FuzzyNumber> half) {
    this.level = level;
    this.half = half;
  }

  static Range of(Quantity quantity, double level) {
    FuzzyNumber literal = quantity.literal();
    return new CornerRange(level, FuzzyNumber::outer)
        .range(terms(quantity), Integer.MAX_VALUE)
        .plus(new Range(literal.lowerAt(level), literal.upperAt(level), true));
  }

  /** Returns a product as a fuzzy number. */
  static FuzzyNumber valueOf(List<Factor> factors) {
    return byCuts(List.of(new Term(1, factors)));
  }

  /** Returns a sum's value, given the one that takes its terms as independent. */
  static FuzzyNumber narrow(Quantity sum, FuzzyNumber independent) {
    List<Term> terms = terms(sum);
    return new CornerRange(0, FuzzyNumber::outer).conflicts(terms).isEmpty()
        ? independent
        : byCuts(terms).plus(sum.literal());
  }

  private static FuzzyNumber byCuts(List<Term> terms) {
    FuzzyNumber outer = byCuts(terms, FuzzyNumber::outer);
    boolean nested =
        terms.stream()
            .flatMap(term -> term.factors.stream())
            .anyMatch(factor -> factor.quantity().value().isNested());
    return nested ? FuzzyNumber.nested(outer, byCuts(terms, FuzzyNumber::inner)) : outer;
  }

  private static FuzzyNumber byCuts(List<Term> terms, UnaryOperator<FuzzyNumber> half) {
    boolean straight = true;
    double height = 1;
    DoubleStream.Builder bends = DoubleStream.builder();
    for (Term term : terms) {
      for (Factor factor : term.factors) {
        FuzzyNumber value = half.apply(factor.quantity().value());
        straight &= value.isTrapezoid();
        height = Math.min(height, value.height());
        if (!value.isEvenlySpaced()) {
          // A side may jump at a kink, so the cut just above it is taken too.
          Arrays.stream(value.kinks())
              .forEach(kink -> bends.add(kink).add(Math.min(1, kink + ABOVE_STEP)));
        }
      }
    }
    int steps = straight ? 1 : CURVED_STEPS;
    IntStream.rangeClosed(0, steps).forEach(step -> bends.add((double) step / steps));
    double[] levels = bends.build().sorted().distinct().toArray();
    double[] points = new double[2 * levels.length];
    double[] memberships = new double[points.length];
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (int step = 0, back = points.length - 1; step < levels.length; step++, back--) {
      Range cut = new CornerRange(levels[step], half).range(terms, Integer.MAX_VALUE);
      // Rounding, or a bound on the safe side, could leave a cut outside the one below it.
      least = Math.min(most, Math.max(least, cut.lower));
      most = Math.max(least, Math.min(most, cut.upper));
      points[step] = least;
      points[back] = most;
      boolean above = step > 0 && levels[step] == levels[step - 1] + ABOVE_STEP;
      memberships[step] = levels[above ? step - 1 : step];
      memberships[back] = memberships[step];
    }
    return (levels.length == steps + 1
            ? FuzzyNumber.polygon(points)
            : FuzzyNumber.polygon(points, memberships))
        .withHeight(height);
  }

  private static List<Term> terms(Quantity sum) {
    List<Term> terms = new ArrayList<>(sum.parameterCount());
    for (int index = 0; index < sum.parameterCount(); index++) {
      Parameter parameter = sum.parameter(index);
      List<Factor> factors =
          parameter.isProduct() ? parameter.factors() : List.of(new Factor(parameter, false));
      terms.add(new Term(sum.factor(index), factors));
    }
    return terms;
  }

  /** Ranges a sum by at most so many corners. */
  private Range range(List<Term> terms, int corners) {
    Map<Parameter, Uses> conflicts = conflicts(terms);
    if (conflicts.isEmpty()) {
      return byIntervals(terms);
    }
    Collection<List<Term>> groups = linkedGroups(terms, conflicts.values());
    if (groups.size() > 1) {
      Range total = new Range(0, 0, true);
      for (List<Term> group : groups) {
        total = total.plus(range(group, corners));
      }
      return total;
    }
    int room = Math.min(corners, Math.max(FEWEST_CORNERS, MOST_WORK / terms.size()));
    Parameter chosen = room < 2 ? null : mostUsedMonotone(terms, conflicts);
    if (chosen == null) {
      Range wide = byIntervals(terms);
      return new Range(wide.lower, wide.upper, false);
    }
    held.put(chosen, half.apply(chosen.value()).lowerAt(level));
    Range low = range(terms, room / 2);
    held.put(chosen, half.apply(chosen.value()).upperAt(level));
    Range high = range(terms, room / 2);
    held.remove(chosen);
    return new Range(
        Math.min(low.lower, high.lower), Math.max(low.upper, high.upper), low.exact && high.exact);
  }

  private Range byIntervals(List<Term> terms) {
    Range total = new Range(0, 0, true);
    for (Term term : terms) {
      Range product = new Range(term.weight, term.weight, true);
      for (Factor factor : term.factors) {
        product = product.times(byIntervals(factor));
      }
      total = total.plus(product);
    }
    return total;
  }

  private Range byIntervals(Factor factor) {
    Quantity quantity = factor.quantity();
    double lower = half.apply(quantity.value()).lowerAt(level);
    double upper = half.apply(quantity.value()).upperAt(level);
    if (quantity instanceof Parameter parameter) {
      lower = held.getOrDefault(parameter, lower);
      upper = held.getOrDefault(parameter, upper);
    } else {
      // The sum's support is known already, and it keeps a divisor away from zero.
      Range sum = byIntervals(terms(quantity));
      lower = Math.max(quantity.value().a(), sum.lower + quantity.literal().a());
      upper = Math.min(quantity.value().d(), sum.upper + quantity.literal().a());
    }
    return factor.divides() ? new Range(1 / upper, 1 / lower, true) : new Range(lower, upper, true);
  }

  /** Returns the parameters that stand in several places and may pull the sum both ways. */
  private Map<Parameter, Uses> conflicts(List<Term> terms) {
    Map<Parameter, Uses> uses = new LinkedHashMap<>();
    for (int index = 0; index < terms.size(); index++) {
      noteUses(terms.get(index), RAISES, index, uses);
    }
    uses.values().removeIf(use -> use.direction != EITHER || use.terms.size() < 2);
    return uses;
  }

  private void noteUses(Term term, int outer, int index, Map<Parameter, Uses> uses) {
    int count = term.factors.size();
    int[] signs = new int[count];
    int[] fromHere = new int[count + 1];
    fromHere[count] = RAISES;
    for (int place = count - 1; place >= 0; place--) {
      signs[place] = byIntervals(term.factors.get(place)).direction();
      fromHere[place] = combined(signs[place], fromHere[place + 1]);
    }
    int before = combined(outer, term.weight > 0 ? RAISES : LOWERS);
    for (int place = 0; place < count; place++) {
      Factor factor = term.factors.get(place);
      int direction =
          combined(combined(before, fromHere[place + 1]), factor.divides() ? LOWERS : RAISES);
      before = combined(before, signs[place]);
      if (!(factor.quantity() instanceof Parameter parameter)) {
        terms(factor.quantity()).forEach(inner -> noteUses(inner, direction, index, uses));
      } else if (!held.containsKey(parameter)
          && half.apply(parameter.value()).cut(level).width() > 0) {
        Uses use = uses.computeIfAbsent(parameter, unused -> new Uses());
        use.direction |= direction;
        use.terms.add(index);
      }
    }
  }

  /** Multiplies two directions as signs. */
  private static int combined(int first, int second) {
    int reversed = second == EITHER || second == 0 ? second : EITHER - second;
    return ((first & RAISES) != 0 ? second : 0) | ((first & LOWERS) != 0 ? reversed : 0);
  }

  private static Collection<List<Term>> linkedGroups(List<Term> terms, Collection<Uses> links) {
    int[] parent = new int[terms.size()];
    Arrays.setAll(parent, index -> index);
    for (Uses link : links) {
      for (int term : link.terms) {
        parent[root(parent, term)] = root(parent, link.terms.get(0));
      }
    }
    Map<Integer, List<Term>> groups = new LinkedHashMap<>();
    for (int term = 0; term < parent.length; term++) {
      groups.computeIfAbsent(root(parent, term), unused -> new ArrayList<>()).add(terms.get(term));
    }
    return groups.values();
  }

  private static int root(int[] parent, int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  private static @Nullable Parameter mostUsedMonotone(
      List<Term> terms, Map<Parameter, Uses> conflicts) {
    Parameter chosen = null;
    int most = 0;
    for (Map.Entry<Parameter, Uses> entry : conflicts.entrySet()) {
      List<Integer> places = entry.getValue().terms;
      if (places.size() > most
          && isMonotone(places.stream().distinct().map(terms::get).toList(), entry.getKey(), 1)) {
        chosen = entry.getKey();
        most = places.size();
      }
    }
    return chosen;
  }

  /**
   * Returns whether the terms are linear in θ, or with one divisor allowed, (αθ + β) / (γθ + δ).
   * Both are monotone, since a divisor is never zero.
   */
  private static boolean isMonotone(List<Term> terms, Parameter base, int divisorsAllowed) {
    Set<List<Factor>> divisors = new HashSet<>();
    for (Term term : terms) {
      List<Factor> holding = term.factors.stream().filter(factor -> holds(factor, base)).toList();
      List<Factor> below = holding.stream().filter(Factor::divides).toList();
      if (below.size() > divisorsAllowed || holding.size() - below.size() > 1) {
        return false;
      }
      for (Factor factor : holding) {
        if (!(factor.quantity() instanceof Parameter)
            && !isMonotone(terms(factor.quantity()), base, 0)) {
          return false;
        }
      }
      divisors.add(below);
    }
    return divisors.size() == 1;
  }

  private static boolean holds(Factor factor, Parameter base) {
    Quantity sum = factor.quantity();
    for (int index = 0; index < sum.parameterCount(); index++) {
      if (sum.parameter(index).bases().contains(base)) {
        return true;
      }
    }
    return false;
  }
}
