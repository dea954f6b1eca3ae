package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.ReportedFigure;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.FigureResult;

/** Works out the figures that a model reports, at one plan. */
public final class OwnFigures {
  private record Value(String name, OptionalDouble value, Optional<FuzzyNumber> fuzzy)
      implements FigureResult {
    @Override
    public String toString() {
      return name
          + " = "
          + (value.isPresent() ? Rounding.text(value.getAsDouble()) : "undefined")
          + fuzzy
              .filter(number -> !number.isCrisp())
              .map(number -> ", as a fuzzy number " + number)
              .orElse("");
    }
  }

  private final FuzzyModel model;
  private final Solution plan;
  private final Ranker ranker;
  private final Warnings warnings;

  private OwnFigures(FuzzyModel model, Solution plan, Ranker ranker, Warnings warnings) {
    this.model = model;
    this.plan = plan;
    this.ranker = ranker;
    this.warnings = warnings;
  }

  /** Returns the figures of a solution that has a plan. */
  public static List<FigureResult> of(
      FuzzyModel model, Solution plan, Ranker ranker, Warnings warnings) {
    return model.reported().stream()
        .map(new OwnFigures(model, plan, ranker, warnings)::figure)
        .toList();
  }

  private FigureResult figure(ReportedFigure figure) {
    String name = figure.name();
    Optional<Expression> denominator = figure.denominator();
    Quantity above = quantity(figure.numerator());
    Quantity below = denominator.map(this::quantity).orElse(Quantity.of(1));
    Optional<Quantity> ratio =
        below.value().support().contains(0)
            ? Optional.empty()
            : Optional.of(above.dividedBy(below));
    double value =
        ranked(figure.numerator(), name) / denominator.map(sum -> ranked(sum, name)).orElse(1.0);
    if (ratio.isPresent() && !ratio.get().isExact()) {
      warnings.inexact(
          "the fuzzy value of a reported figure is bounded on the safe side, since its factors"
              + " repeat");
    }
    return new Value(
        name,
        Double.isFinite(value) ? OptionalDouble.of(Rounding.tidy(value)) : OptionalDouble.empty(),
        ratio.map(quantity -> Rounding.tidy(quantity.value())));
  }

  private double ranked(Expression sum, String name) {
    double total = ranker.entry(sum.constantQuantity(), "the constant", name);
    double size = Math.abs(total);
    for (int term = 0; term < sum.size(); term++) {
      int index = sum.variable(term);
      double part =
          ranker.coefficient(sum, term, model.variables().get(index), name)
              * plan.variables.get(index).value();
      total += part;
      size += Math.abs(part);
    }
    return Rounding.tidySum(total, size);
  }

  private Quantity quantity(Expression sum) {
    List<Quantity> parts = new ArrayList<>(List.of(sum.constantQuantity()));
    for (int term = 0; term < sum.size(); term++) {
      parts.add(sum.quantity(term).times(quantity(plan.variables.get(sum.variable(term)))));
    }
    return Quantity.sum(parts);
  }

  /** A fuzzy variable is one quantity on both sides of a ratio, and a rule moves with the data. */
  private static Quantity quantity(VariableValue variable) {
    return variable
        .rule()
        .or(
            () ->
                variable
                    .fuzzy()
                    .map(number -> Quantity.of(number).named("the variable " + variable.name())))
        .orElse(Quantity.of(variable.value()));
  }
}
