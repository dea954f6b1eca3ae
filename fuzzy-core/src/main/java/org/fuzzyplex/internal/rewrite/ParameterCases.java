package org.fuzzyplex.internal.rewrite;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.Interval;

/** Copies of a model in which some parameters are held, free to be chosen, or taken apart. */
public final class ParameterCases {
  private ParameterCases() {}

  /** Returns the model with some parameters held at these values. */
  public static FuzzyModel held(FuzzyModel model, Map<Parameter, Double> values) {
    return model.withEntries(
        entry ->
            entry.with(base -> values.containsKey(base) ? Quantity.of(values.get(base)) : base));
  }

  /** Returns the model in which each entry has its own copy of every parameter. */
  public static FuzzyModel apart(FuzzyModel model) {
    int[] count = {0};
    return model.withEntries(
        entry -> {
          String suffix = " in entry " + count[0]++;
          return entry.with(base -> Parameter.of(base.name() + suffix, base.value()));
        });
  }

  /**
   * Returns the model with some parameters as further variables within their cuts. They must stand
   * only in constants, and in no product. The first objective alone is kept.
   */
  public static FuzzyModel chosen(FuzzyModel model, Set<Parameter> parameters, double level) {
    ModelBuilder builder = FuzzyModel.builder();
    model.variables().forEach(builder::declare);
    Map<Parameter, Variable> columns = new LinkedHashMap<>();
    for (Parameter each : parameters) {
      Interval cut = each.cut(level);
      String name = "the parameter " + each.name();
      columns.put(
          each, builder.newVariable(name, Variable.Kind.CONTINUOUS, cut.lower(), cut.upper()));
    }
    Objective first = model.objectives().get(0);
    Quantity constant = first.expression().constantQuantity();
    builder.objective(
        first.name(),
        first.sense(),
        model.linear(first.expression()).plus(exchange(constant, columns)));
    for (Constraint row : model.constraints()) {
      Linear terms = model.linear(row.terms());
      String second = row.lower().isPresent() ? row.name() + ".upper" : row.name();
      row.lowerQuantity()
          .ifPresent(
              bound ->
                  builder.require(row.name(), terms.atLeast(exchange(bound, columns).plus(bound))));
      row.upperQuantity()
          .ifPresent(
              bound -> builder.require(second, terms.atMost(exchange(bound, columns).plus(bound))));
    }
    return builder.build();
  }

  /** Returns what takes those parameters out of a constant, and puts their variables in. */
  private static Linear exchange(Quantity constant, Map<Parameter, Variable> columns) {
    Linear sum = Linear.of(0);
    for (int index = 0; index < constant.parameterCount(); index++) {
      Variable column = columns.get(constant.parameter(index));
      if (column != null) {
        sum = sum.plus(column.minus(constant.parameter(index)).times(constant.factor(index)));
      }
    }
    return sum;
  }
}
