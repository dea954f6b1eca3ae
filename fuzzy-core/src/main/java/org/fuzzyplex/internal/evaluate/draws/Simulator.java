package org.fuzzyplex.internal.evaluate.draws;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.VariableResult;

/**
 * Holds one crisp plan against random draws of a model's data. Only the numbers that can matter are
 * drawn: those of non-zero variables, in rows that can break within the supports.
 */
public final class Simulator {
  /** The seed when none is chosen. */
  public static final long DEFAULT_SEED = 1;

  private static final int USUAL_DRAWS = 10_000;
  private static final int FEWEST_DRAWS = 200;
  private static final long VALUES_AFFORDED = 200_000_000;

  // A term's place in a row is its index. These are the other places, and the objective's row.
  private static final int LOWER = -1;
  private static final int UPPER = -2;
  private static final int CONSTANT = -3;
  private static final int TOLERANCE = -4;
  private static final int PART_GIVEN = -5;
  private static final int OBJECTIVE = -1;

  /** The row under which a parameter is drawn, at its place in the model, wherever it is used. */
  private static final int PARAMETERS = -2;

  private final FuzzyModel model;
  private final double[] plan;
  private final List<Integer> rowsAtRisk = new ArrayList<>();
  private final Map<Parameter, Integer> placeOfParameter = new HashMap<>();
  private int skippedEqualities;
  private long valuesPerDraw;

  /** Prepares to simulate a plan, which has every variable of the model in its order. */
  public Simulator(FuzzyModel model, List<? extends VariableResult> variables) {
    this.model = model;
    plan = RowChecks.planOf(variables);
    model
        .parameters()
        .forEach(parameter -> placeOfParameter.put(parameter, placeOfParameter.size()));
    for (int index = 0; index < model.constraints().size(); index++) {
      Constraint row = model.constraints().get(index);
      if (row.relation() == Relation.EQUAL && row.tolerance().isEmpty() && !row.isCrisp()) {
        skippedEqualities++;
      } else if (canBreak(row)) {
        rowsAtRisk.add(index);
        valuesPerDraw += drawnTerms(row.terms()) + 2;
      }
    }
    if (!model.objectives().isEmpty()) {
      valuesPerDraw += drawnTerms(model.objectives().get(0).expression());
    }
  }

  /** Returns whether a model has crisp variables only, and a fuzzy number or tolerance to draw. */
  public static boolean appliesTo(FuzzyModel model) {
    return !model.has(Variable.Kind.FUZZY)
        && (model.objectives().stream().anyMatch(goal -> !goal.expression().isCrisp())
            || model.constraints().stream()
                .anyMatch(row -> !row.isCrisp() || row.tolerance().isPresent()));
  }

  /** Returns the count of draws, in hundreds, at which these plans together take about a second. */
  public static int affordableDraws(List<Simulator> simulators) {
    long values = 1 + simulators.stream().mapToLong(each -> each.valuesPerDraw).sum();
    long draws = VALUES_AFFORDED / values / 100 * 100;
    return (int) Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, draws));
  }

  /** Runs the simulation in memory proportional to the count of draws, unless interrupted. */
  public Optional<DrawnResults> run(int count, long seed) {
    Draws draws = new Draws(seed);
    BitSet infeasible = new BitSet(count);
    ImmutableMap.Builder<String, Double> brokenRows =
        ImmutableMap.<String, Double>builder().orderEntriesByValue(Comparator.reverseOrder());
    for (int index : rowsAtRisk) {
      if (isInterrupted()) {
        return Optional.empty();
      }
      BitSet broken = breaks(index, draws, count);
      if (!broken.isEmpty()) {
        String name = model.constraints().get(index).name();
        brokenRows.put(name, (double) broken.cardinality() / count);
        infeasible.or(broken);
      }
    }

    double[] objectives =
        model.objectives().isEmpty()
            ? new double[count]
            : values(model.objectives().get(0).expression(), OBJECTIVE, draws, count);
    double feasible = (double) (count - infeasible.cardinality()) / count;
    return isInterrupted()
        ? Optional.empty()
        : Optional.of(
            new DrawnResults(
                seed, feasible, brokenRows.buildOrThrow(), skippedEqualities, objectives));
  }

  private static boolean isInterrupted() {
    return Thread.currentThread().isInterrupted();
  }

  private BitSet breaks(int index, Draws draws, int count) {
    Constraint row = model.constraints().get(index);
    double[] activity = values(row.terms(), index, draws, count);
    double rounding = RowChecks.rounding(model, row.terms(), plan);
    BitSet broken = new BitSet(count);
    for (int sign = -1; sign <= 1; sign += 2) {
      Quantity bound = (sign < 0 ? row.lowerQuantity() : row.upperQuantity()).orElse(null);
      if (bound == null) {
        continue;
      }
      // An equality has one right side, so both of its bounds take the same draw.
      int place = sign < 0 && row.relation() != Relation.EQUAL ? LOWER : UPPER;
      double[] excess = activity.clone();
      draws.add(bound.literal(), index, place, -1, excess);
      addParameters(bound.times(-1), draws, excess);
      double[] given = give(index, bound.value(), draws, count);
      for (int draw = 0; draw < count; draw++) {
        if (sign * excess[draw] > given[draw] + rounding) {
          broken.set(draw);
        }
      }
    }
    return broken;
  }

  /** Returns how far a row gives way in each draw. */
  private double[] give(int index, FuzzyNumber bound, Draws draws, int count) {
    double[] given = new double[count];
    var tolerance = model.constraints().get(index).tolerance().orElse(null);
    if (tolerance != null) {
      double[] parts = new double[count];
      draws.add(FuzzyNumber.interval(0, 1), index, PART_GIVEN, 1, parts);
      draws.add(tolerance.amount(), index, TOLERANCE, 1, given);
      double expectedBound = bound.expectedInterval().midpoint();
      for (int draw = 0; draw < count; draw++) {
        given[draw] = parts[draw] * RowChecks.allowance(tolerance, given[draw], expectedBound);
      }
    }
    return given;
  }

  private double[] values(Expression expression, int row, Draws draws, int count) {
    double[] sums = new double[count];
    double crispPart = 0;
    for (int term = 0; term < expression.size() && !isInterrupted(); term++) {
      FuzzyNumber literal =
          expression.hasParameters()
              ? expression.quantity(term).literal()
              : expression.coefficient(term);
      double value = plan[expression.variable(term)];
      if (value != 0 && !literal.isCrisp()) {
        draws.add(literal, row, term, value, sums);
      } else {
        crispPart += literal.a() * value;
      }
    }
    draws.add(expression.constantQuantity().literal().plus(crispPart), row, CONSTANT, 1, sums);
    if (expression.hasParameters()) {
      addParameters(expression.quantityAt(plan), draws, sums);
    }
    return sums;
  }

  private void addParameters(Quantity quantity, Draws draws, double[] sums) {
    for (int index = 0; index < quantity.parameterCount() && !isInterrupted(); index++) {
      Parameter parameter = quantity.parameter(index);
      int place = Objects.requireNonNull(placeOfParameter.get(parameter));
      draws.add(parameter.value(), PARAMETERS, place, quantity.factor(index), sums);
    }
  }

  private boolean canBreak(Constraint row) {
    FuzzyNumber activity = row.terms().valueAt(plan);
    double rounding = RowChecks.rounding(model, row.terms(), plan);
    return row.upper().filter(bound -> activity.d() > bound.a() + rounding).isPresent()
        || row.lower().filter(bound -> activity.a() < bound.d() - rounding).isPresent();
  }

  private int drawnTerms(Expression expression) {
    int count = 0;
    for (int term = 0; term < expression.size(); term++) {
      count += isDrawn(expression, term) ? 1 : 0;
    }
    return expression.hasParameters()
        ? Math.max(count, expression.quantityAt(plan).parameterCount())
        : count;
  }

  private boolean isDrawn(Expression expression, int term) {
    return plan[expression.variable(term)] != 0 && !expression.coefficient(term).isCrisp();
  }
}
