package org.fuzzyplex.internal.reading;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;

/**
 * Finds the parameters whose entries pull against each other: a rise of one raises some of the sums
 * that it stands in, or parts of one sum, and lowers others. For any other parameter the same end
 * of its cut is the worst in every entry, so its entries can be read singly.
 */
public final class ParameterEffects {
  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int BOTH = UP | DOWN;

  /** A product of more factors than this is not searched for the sign of a slope. */
  private static final int MOST_FACTORS = 10;

  private final FuzzyModel model;
  private final Map<Parameter, Integer> directions = new LinkedHashMap<>();
  private final Multiset<Parameter> entries = HashMultiset.create();

  /** Starts with no sum. */
  public ParameterEffects(FuzzyModel model) {
    this.model = model;
  }

  /**
   * Refuses, for a method that reads each entry on its own, a parameter whose entries can cancel
   * within an objective or a row. Fuzzy variables keep the two sides of a row apart.
   */
  public static void refuseOpposed(FuzzyModel model, String method) {
    for (Objective objective : model.objectives()) {
      new ParameterEffects(model).add(objective.expression(), 1).refuse(objective.name(), method);
    }
    boolean sidesApart = model.has(Variable.Kind.FUZZY);
    for (Constraint row : model.constraints()) {
      if (sidesApart) {
        new ParameterEffects(model).add(row.left(), 1).refuse(row.name(), method);
        new ParameterEffects(model).add(row.right(), 1).refuse(row.name(), method);
      } else {
        Stream.concat(row.lowerQuantity().stream(), row.upperQuantity().stream())
            .forEach(
                bound ->
                    new ParameterEffects(model)
                        .add(row.terms(), bound, 1)
                        .refuse(row.name(), method));
      }
    }
  }

  /** Returns the error of a method that cannot read a parameter in that row or objective. */
  static InputException refusal(Parameter parameter, String place, String method) {
    return new InputException(
        ("%s cannot read the parameter %s as one quantity in %s, where it counts both for and"
                + " against; ranking can, and so can chance by necessity")
            .formatted(method, parameter.name(), place));
  }

  /** Adds sign × a sum, and returns this. */
  public ParameterEffects add(Expression sum, int sign) {
    for (int term = 0; sum.hasParameters() && term < sum.size(); term++) {
      Variable variable = model.variables().get(sum.variable(term));
      int signs = (variable.upper() > 0 ? UP : 0) | (variable.lower() < 0 ? DOWN : 0);
      add(sum.quantity(term), times(signs, sign));
    }
    add(sum.constantQuantity(), times(UP, sign));
    return this;
  }

  /** Adds sign × (terms − bound), and returns this. */
  public ParameterEffects add(Expression terms, Quantity bound, int sign) {
    add(terms, sign).add(bound, times(DOWN, sign));
    return this;
  }

  /** Returns the parameters, none of them a product, whose entries pull against each other. */
  public Set<Parameter> opposed() {
    Set<Parameter> opposed = new LinkedHashSet<>();
    directions.forEach(
        (base, signs) -> {
          if (signs == BOTH && entries.count(base) > 1) {
            opposed.add(base);
          }
        });
    return opposed;
  }

  /** Returns 1 if a rise of the parameter never lowers a sum, −1 if it never raises one, else 0. */
  int direction(Parameter base) {
    int signs = directions.getOrDefault(base, UP);
    return signs == BOTH ? 0 : signs == DOWN ? -1 : 1;
  }

  private void refuse(String place, String method) {
    Set<Parameter> opposed = opposed();
    if (!opposed.isEmpty()) {
      throw refusal(opposed.iterator().next(), place, method);
    }
  }

  private void add(Quantity entry, int signs) {
    for (int index = 0; index < entry.parameterCount(); index++) {
      Parameter parameter = entry.parameter(index);
      for (Parameter base : ModelEntry.basesOf(parameter)) {
        int slopes = slopeSigns(parameter, base);
        int effect =
            ((slopes & UP) != 0 ? signs : 0) | ((slopes & DOWN) != 0 ? times(signs, -1) : 0);
        directions.merge(base, times(effect, entry.factor(index)), (one, other) -> one | other);
      }
    }
    entries.addAll(ModelEntry.basesOf(entry));
  }

  /** Returns the signs that a product's slope in one base has at the corners of the supports. */
  private static int slopeSigns(Parameter product, Parameter base) {
    List<Parameter> bases = product.bases();
    if (!product.isProduct() || bases.size() > MOST_FACTORS) {
      return product.isProduct() ? BOTH : UP;
    }
    int signs = 0;
    for (int corner = 0; corner < 1 << bases.size(); corner++) {
      int high = corner;
      double slope =
          product.slope(
              base,
              each -> (high >> bases.indexOf(each) & 1) == 0 ? each.value().a() : each.value().d());
      signs |= slope == 0 ? 0 : times(UP, slope);
    }
    return signs;
  }

  private static int times(int signs, double factor) {
    return factor > 0 || signs == 0 || signs == BOTH ? signs : BOTH ^ signs;
  }
}
