package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Guards rows against a limited number of deviations (Bertsimas and Sim, 2004). A row is read at
 * the worst of the cores. Each of its parameters and literals may then go a share uₖ of the way to
 * the worst end of its cut, which adds uₖdₖ(x), with Σuₖ ≤ Γ. By duality the most that they add is
 *
 * <pre>the least Γz + Σpₖ with z + pₖ ≥ dₖ(x) and z, pₖ ≥ 0</pre>
 *
 * @param gamma the budget Γ
 * @param cut the level of the cuts
 */
record DeviationBudget(FuzzyModel model, double gamma, double cut) {
  /** A quantity whose dₖ is the greater of up·w(x) and down·w(x). */
  private record Deviation(NetWeight weight, double up, double down, int column) {
    double at(double[] plan) {
      double value = weight.valueAt(plan);
      return Math.max(up * value, down * value);
    }
  }

  /** Adds Γz + Σpₖ to the crisp row of a side, whose direction is 1 for "≤" and −1 for "≥". */
  void addTo(CrispProgram.Builder builder, int crisp, String name, Constraint row, int direction) {
    int shared = builder.addColumn(name + ".budget", 0, Double.POSITIVE_INFINITY, false);
    builder.addEntry(crisp, shared, direction * gamma);
    List<Deviation> deviations = new ArrayList<>();
    for (NetWeight weight : weights(row, direction)) {
      if (weight.parameter().isProduct()) {
        throw new InputException(
            "a budget counts single parameters, but %s holds the product %s; leave the budget out"
                .formatted(row.name(), weight.parameter().name()));
      }
      FuzzyNumber value = weight.parameter().value();
      double above = value.upperAt(cut) - value.c();
      double below = value.lowerAt(cut) - value.b();
      String own = name + "." + weight.parameter().name() + ".beyond";
      int column = builder.addColumn(own, 0, Double.POSITIVE_INFINITY, false);
      builder.addEntry(crisp, column, direction);
      deviations.add(new Deviation(weight, direction * above, direction * below, column));
      for (double rate : new double[] {direction * above, direction * below}) {
        if (rate != 0 && weight.canHaveSign(model, rate > 0 ? 1 : -1)) {
          int link =
              builder.addRow(
                  own, CrispProgram.NO_OWNER, rate * weight.constant(), Double.POSITIVE_INFINITY);
          builder.addEntry(link, shared, 1);
          builder.addEntry(link, column, 1);
          weight.addTo(builder, link, -rate);
        }
      }
    }
    builder.settleBy(plan -> settle(plan, shared, deviations));
  }

  /** Returns the values of a row whose only fuzzy number is a trapezoid. */
  SideValues forOneNumber() {
    return SideValues.worstOfCuts(1 - Math.min(1, gamma) * (1 - cut));
  }

  /** Each fuzzy literal counts as a parameter of its own. */
  private List<NetWeight> weights(Constraint row, int direction) {
    Quantity bound = (direction > 0 ? row.upperQuantity() : row.lowerQuantity()).orElseThrow();
    Expression terms = row.terms();
    List<NetWeight> weights = new ArrayList<>(NetWeight.allOf(terms, bound));
    for (int term = 0; term < terms.size(); term++) {
      String variable = model.variables().get(terms.variable(term)).name();
      List<NetWeight.Multiple> once = List.of(new NetWeight.Multiple(terms.variable(term), 1));
      weights.add(new NetWeight(Parameter.of(variable, terms.quantity(term).literal()), once, 0));
    }
    weights.add(new NetWeight(Parameter.of("rhs", bound.literal()), List.of(), -1));
    weights.removeIf(weight -> weight.parameter().value().isCrisp());
    return weights;
  }

  /** The least sum has z at the largest deviation that the budget does not pay for in full. */
  private void settle(double[] plan, int shared, List<Deviation> deviations) {
    double[] sizes = deviations.stream().mapToDouble(each -> each.at(plan)).sorted().toArray();
    plan[shared] = gamma >= sizes.length ? 0 : sizes[sizes.length - 1 - (int) gamma];
    deviations.forEach(each -> plan[each.column] = Math.max(0, each.at(plan) - plan[shared]));
  }
}
