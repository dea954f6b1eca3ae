package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Sensitivity;

/**
 * Works out how the first objective's optimum moves with each uncertain quantity. By the envelope
 * theorem, its slope in a cost is xⱼ, in a right side the dual yᵢ, and in a coefficient −yᵢxⱼ. A
 * parameter's slope is the sum of those over its entries, each times its factor there.
 */
final class Slopes {
  private record Slope(String name, FuzzyNumber estimate, double slope) implements Sensitivity {
    @Override
    public double swing() {
      return slope == 0 ? 0 : Rounding.tidy(Math.abs(slope) * estimate.width());
    }

    @Override
    public String toString() {
      return name + ": slope " + Rounding.text(slope) + ", swing " + Rounding.text(swing());
    }
  }

  /** A sum, with the size of its terms, which tells rounding from a true remainder. */
  private static final class Total {
    double sum;
    double size;
  }

  private final FuzzyModel model;
  private final double[] plan;
  private final Map<Parameter, Total> totals = new LinkedHashMap<>();
  private final List<Sensitivity> literals = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private Slopes(FuzzyModel model, double[] plan) {
    this.model = model;
    this.plan = plan;
    for (Parameter parameter : model.parameters()) {
      if (!parameter.value().isCrisp()) {
        totals.put(parameter, new Total());
        names.add(parameter.name());
      }
    }
  }

  /**
   * Returns every fuzzy parameter and literal, the largest swing first, given a program's duals.
   */
  static List<Sensitivity> of(
      FuzzyModel model, CrispProgram program, double[] plan, double[] duals) {
    Objective objective = model.objectives().get(0);
    Slopes slopes = new Slopes(model, plan);
    slopes.addTerms(objective.name(), objective.expression(), 1);
    slopes.add(objective.expression().constantQuantity(), 1, objective.name(), "constant");

    // Raising a lower bound can only worsen the optimum, so a dual's sign tells which end binds.
    double[] ofLower = new double[model.constraints().size()];
    double[] ofUpper = new double[ofLower.length];
    for (int row = 0; row < program.linear().rowCount(); row++) {
      if (program.owner(row) != CrispProgram.NO_OWNER) {
        boolean worsens = objective.sense().sign() * duals[row] > 0;
        (worsens ? ofLower : ofUpper)[program.owner(row)] += duals[row];
      }
    }
    for (int row = 0; row < ofLower.length; row++) {
      slopes.addRow(model.constraints().get(row), ofLower[row], ofUpper[row]);
    }
    return slopes.bySwing();
  }

  private void addRow(Constraint row, double lowerDual, double upperDual) {
    if (row.isCrisp()) {
      return;
    }
    double dual = lowerDual + upperDual;
    addTerms(row.name(), row.terms(), -dual);
    if (row.relation() == Relation.RANGE) {
      add(row.lowerQuantity().orElseThrow(), lowerDual, row.name(), "lower");
      add(row.upperQuantity().orElseThrow(), upperDual, row.name(), "upper");
    } else {
      add(row.upperQuantity().or(row::lowerQuantity).orElseThrow(), dual, row.name(), "rhs");
    }
  }

  private void addTerms(String row, Expression terms, double scale) {
    for (int term = 0; term < terms.size(); term++) {
      int variable = terms.variable(term);
      add(
          terms.quantity(term),
          scale * plan[variable],
          row,
          model.variables().get(variable).name());
    }
  }

  private void add(Quantity entry, double slope, String row, String column) {
    for (int index = 0; index < entry.parameterCount(); index++) {
      Total total = totals.get(entry.parameter(index));
      if (total != null) {
        total.sum += slope * entry.factor(index);
        total.size += Math.abs(slope * entry.factor(index));
      }
    }
    if (!entry.literal().isCrisp()) {
      // A variable may be called rhs, and a quotient of parameters is named like an entry.
      String name = row + "/" + column;
      while (!names.add(name)) {
        name += "'";
      }
      literals.add(new Slope(name, entry.literal(), Rounding.tidy(slope)));
    }
  }

  private List<Sensitivity> bySwing() {
    List<Sensitivity> all = new ArrayList<>();
    totals.forEach(
        (parameter, total) ->
            all.add(
                new Slope(
                    parameter.name(), parameter.value(), Rounding.tidySum(total.sum, total.size))));
    all.addAll(literals);
    all.sort(Comparator.comparingDouble(Sensitivity::swing).reversed());
    return List.copyOf(all);
  }
}
