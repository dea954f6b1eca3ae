package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;

/**
 * How much of one parameter a row's terms less its bound hold: w(x) = Σ fⱼxⱼ + constant.
 *
 * @param multiples each variable with its factor fⱼ
 * @param constant the negated factor of the parameter in the bound
 */
public record NetWeight(Parameter parameter, List<Multiple> multiples, double constant) {
  record Multiple(int variable, double factor) {}

  /**
   * Refuses, for a method that reads each entry on its own, a parameter whose entries can cancel
   * within an objective or a row. Fuzzy variables keep the two sides of a row apart.
   */
  public static void refuseCancelling(FuzzyModel model, String method) {
    for (Objective objective : model.objectives()) {
      refuseCancelling(model, objective.expression(), objective.name(), method);
    }
    boolean sidesApart = model.has(Variable.Kind.FUZZY);
    for (Constraint row : model.constraints()) {
      if (sidesApart) {
        refuseCancelling(model, row.left(), row.name(), method);
        refuseCancelling(model, row.right(), row.name(), method);
      } else {
        Stream.concat(row.lowerQuantity().stream(), row.upperQuantity().stream())
            .forEach(
                bound -> refuseAny(thatCanCancel(model, row.terms(), bound), row.name(), method));
      }
    }
  }

  private static void refuseCancelling(
      FuzzyModel model, Expression sum, String place, String method) {
    refuseAny(thatCanCancel(model, sum, sum.constantQuantity().times(-1)), place, method);
  }

  private static void refuseAny(List<NetWeight> weights, String place, String method) {
    if (!weights.isEmpty()) {
      throw weights.get(0).refusal(place, method);
    }
  }

  /** Returns the error of a method that cannot read this weight in that row or objective. */
  InputException refusal(String place, String method) {
    return new InputException(
        ("%s cannot read the parameter %s as one quantity in %s, where it counts both for and"
                + " against; ranking can, and so can chance by necessity")
            .formatted(method, parameter.name(), place));
  }

  /**
   * Returns the weights whose parts can cancel, because they do not all have one sign. For any
   * other parameter the same end of its cut is the worst in every entry, so entries can be read
   * singly.
   */
  static List<NetWeight> thatCanCancel(FuzzyModel model, Expression terms, Quantity bound) {
    Map<Parameter, Double> constants = new LinkedHashMap<>();
    for (int index = 0; index < bound.parameterCount(); index++) {
      constants.put(bound.parameter(index), -bound.factor(index));
    }
    Map<Parameter, NetWeight> weights = new LinkedHashMap<>();
    for (int term = 0; terms.hasParameters() && term < terms.size(); term++) {
      Quantity entry = terms.quantity(term);
      for (int index = 0; index < entry.parameterCount(); index++) {
        weights
            .computeIfAbsent(
                entry.parameter(index),
                key -> new NetWeight(key, new ArrayList<>(), constants.getOrDefault(key, 0.0)))
            .multiples
            .add(new Multiple(terms.variable(term), entry.factor(index)));
      }
    }
    return weights.values().stream().filter(weight -> weight.canCancel(model)).toList();
  }

  /** Adds a multiple of the weight's terms, without its constant, to a crisp row. */
  void addTo(CrispProgram.Builder builder, int row, double scale) {
    for (Multiple multiple : multiples) {
      builder.addEntry(row, multiple.variable, scale * multiple.factor);
    }
  }

  /** Returns the greatest value of sign × w within the variables' bounds. */
  double greatest(FuzzyModel model, int sign) {
    double sum = sign * constant;
    for (Multiple multiple : multiples) {
      sum += greatest(model, multiple, sign);
    }
    return sum;
  }

  private static double greatest(FuzzyModel model, Multiple multiple, int sign) {
    Variable variable = model.variables().get(multiple.variable);
    double factor = sign * multiple.factor;
    return factor * (factor > 0 ? variable.upper() : variable.lower());
  }

  private boolean canCancel(FuzzyModel model) {
    boolean positive = constant > 0;
    boolean negative = constant < 0;
    for (Multiple multiple : multiples) {
      positive |= greatest(model, multiple, 1) > 0;
      negative |= greatest(model, multiple, -1) > 0;
    }
    boolean usedTwice = multiples.size() > 1 || constant != 0;
    return usedTwice && positive && negative && !parameter.value().isCrisp();
  }
}
