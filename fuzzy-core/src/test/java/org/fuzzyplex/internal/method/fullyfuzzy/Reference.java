package org.fuzzyplex.internal.method.fullyfuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * A second formulation, which shares no code with the rewrite. A variable is a non-negative mix of
 * (1, 1, 1, 1), (0, 1, 1, 1), (0, 0, 1, 1) and (0, 0, 0, 1), and each coefficient is a measure of a
 * {@link Product} of whole numbers.
 */
final class Reference {
  /** A linear function of a number. */
  interface Gauge {
    double of(FuzzyNumber number);
  }

  /** {@code lesser ≤ greater}; of a range's floor, a side is only a constant. */
  record Sides(Side lesser, Side greater) {}

  /** A side of a row at any plan. */
  interface Side {
    FuzzyNumber at(List<FuzzyNumber> plan);
  }

  static final List<Gauge> POINTS =
      List.of(FuzzyNumber::a, FuzzyNumber::b, FuzzyNumber::c, FuzzyNumber::d);
  static final Gauge YAGER = x -> (x.a() + x.b() + x.c() + x.d()) / 4;
  static final List<Gauge> KHALIFA_ORDER =
      List.of(FuzzyNumber::mode, x -> -x.width(), x -> (x.a() + x.d()) / 2);

  final List<Sides> inequalities = new ArrayList<>();
  private final FuzzyModel model;
  private final Product product;
  private final List<List<FuzzyNumber>> units = new ArrayList<>();
  private final List<FuzzyNumber> origin;
  private final LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);

  /** Starts with the bounds and the equations. */
  Reference(FuzzyModel model, boolean triangles, Product product) {
    this.model = model;
    this.product = product;
    origin = Collections.nCopies(model.variables().size(), FuzzyNumber.ZERO);
    for (int variable = 0; variable < origin.size(); variable++) {
      int bound = program.addRow(0, model.variables().get(variable).upper());
      for (String shape : List.of("1", "(0, 1, 1)", "[0, 1]", "(0, 0, 1)")) {
        if (!triangles || !shape.startsWith("[")) {
          List<FuzzyNumber> unit = new ArrayList<>(origin);
          unit.set(variable, FuzzyNumber.parse(shape));
          units.add(unit);
          program.addEntry(bound, program.addColumn(0, 0, Double.POSITIVE_INFINITY), 1);
        }
      }
    }
    for (Constraint row : model.constraints()) {
      Sides sides = new Sides(side(row.left()), side(row.right()));
      switch (row.relation()) {
        case EQUAL -> POINTS.forEach(point -> require(sides, point, 0, 0));
        case AT_LEAST -> inequalities.add(new Sides(sides.greater, sides.lesser));
        default -> inequalities.add(sides);
      }
      row.floor().ifPresent(floor -> inequalities.add(new Sides(plan -> floor, sides.lesser)));
    }
  }

  /** Bounds a gauge of the greater side less that of the lesser. */
  void require(Sides sides, Gauge gauge, double least, double most) {
    double[] row = slopes(sides.greater, gauge);
    double[] less = slopes(sides.lesser, gauge);
    Arrays.setAll(row, column -> row[column] - less[column]);
    double constant = gauge.of(sides.greater.at(origin)) - gauge.of(sides.lesser.at(origin));
    program.addRow(least - constant, most - constant, row);
  }

  Reference requireAll(List<Gauge> gauges) {
    for (Sides sides : inequalities) {
      gauges.forEach(gauge -> require(sides, gauge, 0, Double.POSITIVE_INFINITY));
    }
    return this;
  }

  /** Returns the optimum of each gauge of the objective in turn, or nothing if infeasible. */
  Optional<double[]> optimize(List<Gauge> gauges) {
    Objective objective = model.objectives().get(0);
    int sign = -objective.sense().sign();
    double[] optima = new double[gauges.size()];
    for (int stage = 0; stage < optima.length; stage++) {
      double[] costs = slopes(side(objective.expression()), gauges.get(stage));
      Arrays.setAll(costs, column -> sign * costs[column]);
      Answer answer =
          Solves.FUZZYPLEX
              .plugins()
              .solver("simplex")
              .solve(program.build().withObjective(Sense.MAXIMIZE, costs, 0), Limits.none());
      if (stage == 0 && answer.status() == Status.INFEASIBLE) {
        return Optional.empty();
      }
      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      optima[stage] = sign * answer.objective();
      program.addRow(answer.objective() - 1e-10, Double.POSITIVE_INFINITY, costs);
    }
    return Optional.of(optima);
  }

  private Side side(Expression expression) {
    return plan -> RandomModels.valueOf(expression, plan, product);
  }

  private double[] slopes(Side side, Gauge gauge) {
    double constant = gauge.of(side.at(origin));
    return units.stream().mapToDouble(unit -> gauge.of(side.at(unit)) - constant).toArray();
  }
}
