package org.fuzzyplex.internal.reading;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;

/**
 * The weights in one row of parameters and products that share their factors. Their sum Σ θₖwₖ(x)
 * is monotone in each factor while the others are held, so its ends lie at the corners of the
 * factors.
 */
record LinkedWeights(List<NetWeight> weights, Set<Parameter> bases) {
  /** Each factor that can pull either way doubles the corners, each of which takes a row. */
  private static final int MOST_OPEN_FACTORS = 8;

  /** Splits a row's weights into those that are linked. */
  static List<LinkedWeights> among(Collection<NetWeight> weights) {
    ListMultimap<Parameter, NetWeight> byBase = ArrayListMultimap.create();
    weights.forEach(
        weight -> ModelEntry.basesOf(weight.parameter()).forEach(base -> byBase.put(base, weight)));
    List<LinkedWeights> groups = new ArrayList<>();
    Set<Parameter> placed = new HashSet<>();
    for (NetWeight first : weights) {
      if (placed.add(first.parameter())) {
        LinkedWeights group =
            new LinkedWeights(new ArrayList<>(List.of(first)), new LinkedHashSet<>());
        for (int next = 0; next < group.weights.size(); next++) {
          for (Parameter base : ModelEntry.basesOf(group.weights.get(next).parameter())) {
            group.bases.add(base);
            byBase.removeAll(base).stream()
                .filter(each -> placed.add(each.parameter()))
                .forEach(group.weights::add);
          }
        }
        groups.add(group);
      }
    }
    return groups;
  }

  /**
   * Returns the values of the parameters, in the order of their weights, at each corner that can be
   * the one at which a side is read. There are none if the corners are too many, or do not suffice.
   */
  List<double[]> corners(FuzzyModel model, ParameterEffects effects, SideValues sides) {
    if (weights.size() == 1) {
      NetWeight only = weights.get(0);
      double[] small = {sides.small().applyAsDouble(only.parameter())};
      double[] large = {sides.large().applyAsDouble(only.parameter())};
      if (!only.canHaveSign(model, 1)) {
        return List.of(large);
      }
      return only.canHaveSign(model, -1) && small[0] != large[0]
          ? List.of(small, large)
          : List.of(small);
    }
    List<Parameter> open = bases.stream().filter(base -> effects.direction(base) == 0).toList();
    if (open.size() > MOST_OPEN_FACTORS || !open.stream().allMatch(this::isMonotoneIn)) {
      return List.of();
    }
    List<double[]> corners = new ArrayList<>();
    for (int corner = 0; corner < 1 << open.size(); corner++) {
      int chosen = corner;
      ToDoubleFunction<Parameter> point =
          base -> {
            boolean small =
                open.contains(base)
                    ? (chosen >> open.indexOf(base) & 1) == 0
                    : effects.direction(base) > 0;
            return (small ? sides.small() : sides.large()).applyAsDouble(base);
          };
      corners.add(weights.stream().mapToDouble(weight -> weight.parameter().at(point)).toArray());
    }
    return corners;
  }

  /**
   * A sum is monotone in a base that each product holds once: all as a factor, or all as a divisor.
   */
  private boolean isMonotoneIn(Parameter base) {
    Set<Parameter.Factor> roles = new HashSet<>();
    for (NetWeight weight : weights) {
      Parameter each = weight.parameter();
      List<Parameter.Factor> own =
          (each.isProduct()
                  ? each.factors().stream()
                  : Stream.of(new Parameter.Factor(each, false)))
              .filter(factor -> ModelEntry.basesOf(factor.quantity()).contains(base))
              .toList();
      if (own.size() > 1) {
        return false;
      }
      roles.addAll(own);
    }
    return roles.size() <= 1;
  }
}
