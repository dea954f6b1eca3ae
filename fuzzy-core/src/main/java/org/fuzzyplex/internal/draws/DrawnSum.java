package org.fuzzyplex.internal.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A sum of a model's entries, which has one value in each of some {@link Draws}. It knows where
 * each literal stands in the model, so that a literal takes the same values in every sum, as a
 * parameter does. Once it is built, threads may share it.
 */
public final class DrawnSum {
  // A term's place in a row is its index. These are the other places.
  private static final int LOWER = -1;
  private static final int UPPER = -2;
  private static final int CONSTANT = -3;
  private static final int TOLERANCE = -4;
  private static final int PART_GIVEN = -5;

  private record Literal(FuzzyNumber number, int row, int place, double factor) {}

  private record Product(DrawnSum first, DrawnSum second) {}

  private double constant;
  private final List<Literal> literals = new ArrayList<>(0);
  private final Map<Parameter, Double> weights = new LinkedHashMap<>();
  private final List<Product> products = new ArrayList<>(0);

  /** Returns the number under which an objective counts as a row. {@link Draws} keeps −2. */
  public static int rowOfObjective(int objective) {
    return objective == 0 ? -1 : -2 - objective;
  }

  /** Returns a quantity whose literal is crisp, such as a rule. */
  public static DrawnSum of(Quantity quantity) {
    return new DrawnSum().add(quantity, 0, 0, 1);
  }

  /** Returns one coefficient of the expression that stands in a row. */
  public static DrawnSum coefficient(Expression expression, int row, int term) {
    return new DrawnSum().add(expression.quantity(term), row, term, 1);
  }

  /** Returns the constant of the expression that stands in a row. */
  public static DrawnSum constant(Expression expression, int row) {
    return new DrawnSum().add(expression.constantQuantity(), row, CONSTANT, 1);
  }

  /** Returns a side that the row has: the lower for the sign −1, and the upper for 1. */
  public static DrawnSum side(FuzzyModel model, int index, int sign) {
    Constraint row = model.constraints().get(index);
    // An equality has one right side, so both of its bounds take the same draw.
    int place = sign < 0 && row.relation() == Relation.RANGE ? LOWER : UPPER;
    return new DrawnSum().add(RiskRelation.side(row, sign), index, place, 1);
  }

  /** Returns that side, moved outwards by a uniformly drawn part of the row's tolerance. */
  public static DrawnSum tolerantSide(FuzzyModel model, int index, int sign) {
    Constraint row = model.constraints().get(index);
    DrawnSum side = side(model, index, sign);
    Tolerance tolerance = row.tolerance().orElse(null);
    if (tolerance == null) {
      return side;
    }
    double scale = tolerance.isPercentage() ? Math.abs(side.mean()) / 100 : 1;
    return side.addProduct(
        new DrawnSum().add(Quantity.of(FuzzyNumber.interval(0, 1)), index, PART_GIVEN, sign),
        new DrawnSum().add(Quantity.of(tolerance.amount()), index, TOLERANCE, scale));
  }

  /** Adds a multiple of the entry at a place in a row, and returns this sum. */
  public DrawnSum add(Quantity entry, int row, int place, double factor) {
    if (entry.literal().isCrisp()) {
      constant += factor * entry.literal().a();
    } else {
      literals.add(new Literal(entry.literal(), row, place, factor));
    }
    for (int index = 0; index < entry.parameterCount(); index++) {
      Parameter parameter = entry.parameter(index);
      if (parameter.value().isCrisp()) {
        constant += factor * entry.factor(index) * parameter.value().a();
      } else {
        weights.merge(parameter, factor * entry.factor(index), Double::sum);
      }
    }
    return this;
  }

  /** Adds the product of two sums, and returns this sum. */
  public DrawnSum addProduct(DrawnSum first, DrawnSum second) {
    products.add(new Product(first, second));
    return this;
  }

  /** Returns the value in each draw. */
  public double[] in(Draws draws) {
    double[] sums = new double[draws.count()];
    Arrays.fill(sums, constant);
    for (Literal literal : literals) {
      draws.add(literal.number, literal.row, literal.place, literal.factor, sums);
    }
    weights.forEach((parameter, weight) -> draws.add(parameter, weight, sums));
    for (Product product : products) {
      double[] first = product.first.in(draws);
      double[] second = product.second.in(draws);
      Arrays.setAll(sums, draw -> sums[draw] + first[draw] * second[draw]);
    }
    return sums;
  }

  /** Returns how many numbers each draw takes. Without any, the sum is its {@link #mean}. */
  public int size() {
    int size = literals.size() + weights.size();
    for (Product product : products) {
      size += product.first.size() + product.second.size();
    }
    return size;
  }

  /** Returns the mean, with the factors of a product taken as independent. */
  public double mean() {
    double mean = constant;
    for (Literal literal : literals) {
      mean += literal.factor * literal.number.expectedInterval().midpoint();
    }
    for (Map.Entry<Parameter, Double> weight : weights.entrySet()) {
      mean += weight.getValue() * weight.getKey().value().expectedInterval().midpoint();
    }
    for (Product product : products) {
      mean += product.first.mean() * product.second.mean();
    }
    return mean;
  }

  /** Returns a value that no draw exceeds for the sign 1, and none falls below for −1. */
  public double extreme(int sign) {
    double extreme = constant;
    for (Literal literal : literals) {
      extreme += end(literal.number, literal.factor, sign);
    }
    for (Map.Entry<Parameter, Double> weight : weights.entrySet()) {
      extreme += end(weight.getKey().value(), weight.getValue(), sign);
    }
    for (Product product : products) {
      FuzzyNumber first = FuzzyNumber.interval(product.first.extreme(-1), product.first.extreme(1));
      double low = sign * end(first, product.second.extreme(-1), sign);
      double high = sign * end(first, product.second.extreme(1), sign);
      extreme += sign * Math.max(low, high);
    }
    return extreme;
  }

  private static double end(FuzzyNumber number, double factor, int sign) {
    return factor * (sign * factor > 0 ? number.d() : number.a());
  }
}
