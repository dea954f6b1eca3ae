package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Optional;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the one solution of a system's equations is a value that its variables can take.
 * Each is moved to the nearest such value, and the equations are tried again: if they still hold,
 * only rounding was wrong. Otherwise the largest move is the reason.
 */
final class SolutionAdmissibility {
  private final double[] points;
  private double largestMove;
  private @Nullable String fault;

  SolutionAdmissibility(FuzzyModel model, PointColumns columns, double[] solution) {
    points = solution.clone();
    double largest = SystemEquations.largest(solution);
    for (int index = 0; index < model.variables().size(); index++) {
      Variable variable = model.variables().get(index);
      PointColumns.Points own = columns.of(index);
      for (int column = own.a(); column <= own.d(); column++) {
        points[column] = Rounding.tidySum(points[column], largest);
      }
      if (own.isCrisp()) {
        admitCrisp(variable, own.a());
      } else {
        admitFuzzy(variable, own);
      }
    }
  }

  /** Returns the nearest plan that the variables can take. */
  double[] points() {
    return points;
  }

  /** Returns what the solution gives that it must not, such as "x a left spread of -1". */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private void admitCrisp(Variable variable, int column) {
    double value = points[column];
    if (variable.kind() == Variable.Kind.INTEGER) {
      points[column] = Math.rint(value) + 0.0;
      note(Math.abs(points[column] - value), variable, "the value %s, which is not whole", value);
    }
    bound(variable, variable.lower(), "the value", column, column);
  }

  private void admitFuzzy(Variable variable, PointColumns.Points own) {
    double b = points[own.b()];
    double c = points[own.c()];
    double left = b - points[own.a()];
    double right = points[own.d()] - c;
    note(b - c, variable, "a core that runs backwards, from %s to " + Rounding.text(c), b);
    note(-left, variable, "the negative left spread %s", left);
    note(-right, variable, "the negative right spread %s", right);
    points[own.a()] = Math.min(points[own.a()], b);
    points[own.c()] = Math.max(b, c);
    points[own.d()] = Math.max(points[own.d()], points[own.c()]);
    bound(variable, Math.max(0, variable.lower()), "a support that reaches", own.a(), own.d());
  }

  private void bound(Variable variable, double lower, String what, int first, int last) {
    double upper = variable.upper();
    double least = points[first];
    double most = points[last];
    note(lower - least, variable, what + " %s, below its bound of " + Rounding.text(lower), least);
    note(most - upper, variable, what + " %s, above its bound of " + Rounding.text(upper), most);
    for (int column = first; column <= last; column++) {
      points[column] = Math.max(lower, Math.min(upper, points[column]));
    }
  }

  private void note(double move, Variable variable, String pattern, double value) {
    if (move > largestMove) {
      largestMove = move;
      fault = variable.name() + " " + pattern.replace("%s", Rounding.text(value));
    }
  }
}
