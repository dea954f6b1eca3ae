package org.fuzzyplex.internal.method;

import static org.fuzzyplex.internal.method.RandomModel.INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.internal.method.RandomModel.Column;
import org.fuzzyplex.internal.method.RandomModel.Row;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/**
 * The methods' definitions, written a second way that shares no code with them. Each sign pattern
 * of the variables is a program of its own over y = |x|, every row is turned into "D ≤ 0", and one
 * function reads each number of D. GLOP or SCIP solves them, cold.
 */
record Oracle(
    RandomModel model,
    Pick costs,
    Pick inequalities,
    Pick equalities,
    double give,
    List<Cap> caps) {
  private static final Solver GLOP = Plugins.load().solver("glop");
  private static final Solver SCIP = Plugins.load().solver("scip");

  static final Pick YAGER = points -> (points[0] + points[1] + points[2] + points[3]) / 4;

  /** The real that stands for a trapezoid on the side that must be small. */
  interface Pick extends ToDoubleFunction<double[]> {}

  /** A further row: the objective, read that way and as one to minimise, is at most the value. */
  record Cap(Pick costs, double value) {}

  /** The optimum, in the model's sense. */
  record Optimum(Status status, double value) {
    boolean exists() {
      return status == Status.OPTIMAL;
    }
  }

  static Pick lowerAt(double level) {
    return points -> points[0] + level * (points[1] - points[0]);
  }

  static Pick upperAt(double level) {
    return points -> points[3] - level * (points[3] - points[2]);
  }

  static Pick expected(double level) {
    return points -> ((1 - level) * (points[0] + points[1]) + level * (points[2] + points[3])) / 2;
  }

  static Oracle ranked(RandomModel model) {
    return new Oracle(model, YAGER, YAGER, YAGER, 0, List.of());
  }

  Oracle withCosts(Pick pick) {
    return new Oracle(model, pick, inequalities, equalities, give, caps);
  }

  Oracle withRows(Pick forInequalities, Pick forEqualities) {
    return new Oracle(model, costs, forInequalities, forEqualities, give, caps);
  }

  Oracle atLevel(double level) {
    return new Oracle(model, costs, inequalities, equalities, 1 - level, caps);
  }

  /** Requires the objective, read that way, to be at least as good as the value. */
  Oracle reaching(Pick pick, double value) {
    List<Cap> more = new ArrayList<>(caps);
    more.add(new Cap(pick, model.sense().sign() * value));
    return new Oracle(model, costs, inequalities, equalities, give, more);
  }

  Optimum solve() {
    double least = INFINITY;
    for (int[] signs : signPatterns()) {
      LinearProgram program = program(signs);
      Answer answer = (program.hasIntegers() ? SCIP : GLOP).solve(program, Limits.none());
      switch (answer.status()) {
        case OPTIMAL -> least = Math.min(least, answer.objective());
        case UNBOUNDED -> least = -INFINITY;
        case INFEASIBLE -> {}
        default -> throw new IllegalStateException("the oracle's solver ended with " + answer);
      }
    }
    Status status =
        Double.isFinite(least) ? Status.OPTIMAL : least > 0 ? Status.INFEASIBLE : Status.UNBOUNDED;
    return new Optimum(status, model.sense().sign() * least);
  }

  /** Returns the objective at a plan, in the model's sense. */
  double valueAt(double[] plan) {
    int sign = model.sense().sign();
    return sign * (read(costs, model.costs(), sign, plan) + read(costs, model.constant(), sign));
  }

  /** Returns the most by which a plan breaks a row, a bound or integrality. */
  double violationAt(double[] plan) {
    double worst = 0;
    for (Side side : sides()) {
      worst = Math.max(worst, read(side.pick, side.terms, side.sign, plan) - side.limit);
    }
    for (int j = 0; j < plan.length; j++) {
      Column column = model.columns().get(j);
      worst = Math.max(worst, Math.max(column.lower() - plan[j], plan[j] - column.upper()));
      worst = Math.max(worst, column.integer() ? Math.abs(plan[j] - Math.rint(plan[j])) : 0);
    }
    return worst;
  }

  /** Σ pick(sign·ãⱼxⱼ) ≤ limit. */
  private record Side(Pick pick, double[][] terms, int sign, double limit) {}

  private List<Side> sides() {
    List<Side> sides = new ArrayList<>();
    for (Row row : model.rows()) {
      Pick pick = row.isEquality() ? equalities : inequalities;
      for (int sign : new int[] {1, -1}) {
        double[] bound = sign > 0 ? row.upper() : row.lower();
        if (bound != null) {
          double unit = row.percent() ? Math.abs(YAGER.applyAsDouble(bound)) / 100 : 1;
          double limit = give * row.tolerance() * unit - read(pick, bound, -sign);
          sides.add(new Side(pick, row.terms(), sign, limit));
        }
      }
    }
    int sign = model.sense().sign();
    for (Cap cap : caps) {
      double limit = cap.value - read(cap.costs, model.constant(), sign);
      sides.add(new Side(cap.costs, model.costs(), sign, limit));
    }
    return sides;
  }

  private LinearProgram program(int[] signs) {
    int sense = model.sense().sign();
    LinearProgram.Builder builder =
        LinearProgram.builder(Sense.MINIMIZE).constant(read(costs, model.constant(), sense));
    for (int j = 0; j < signs.length; j++) {
      Column column = model.columns().get(j);
      double cost = read(costs, model.costs()[j], sense * signs[j]);
      double lower = Math.max(0, signs[j] > 0 ? column.lower() : -column.upper());
      double upper = signs[j] > 0 ? column.upper() : -column.lower();
      if (column.integer()) {
        builder.addIntegerColumn(cost, lower, upper);
      } else {
        builder.addColumn(cost, lower, upper);
      }
    }
    for (Side side : sides()) {
      int row = builder.addRow(-INFINITY, side.limit);
      for (int j = 0; j < signs.length; j++) {
        double entry = read(side.pick, side.terms[j], side.sign * signs[j]);
        builder.addEntry(row, j, Math.abs(entry) < 1e-12 ? 0 : entry);
      }
    }
    return builder.build();
  }

  private List<int[]> signPatterns() {
    List<int[]> patterns = new ArrayList<>();
    patterns.add(new int[model.columns().size()]);
    for (int j = 0; j < model.columns().size(); j++) {
      Column column = model.columns().get(j);
      for (int[] pattern : List.copyOf(patterns)) {
        pattern[j] = column.upper() > 0 ? 1 : -1;
        if (column.lower() < 0 && column.upper() > 0) {
          int[] mirrored = pattern.clone();
          mirrored[j] = -1;
          patterns.add(mirrored);
        }
      }
    }
    return patterns;
  }

  private static double read(Pick pick, double[][] terms, int sign, double[] plan) {
    double sum = 0;
    for (int j = 0; j < plan.length; j++) {
      sum += Math.abs(plan[j]) * read(pick, terms[j], plan[j] < 0 ? -sign : sign);
    }
    return sum;
  }

  private static double read(Pick pick, double[] points, int sign) {
    return pick.applyAsDouble(
        sign > 0 ? points : new double[] {-points[3], -points[2], -points[1], -points[0]});
  }
}
