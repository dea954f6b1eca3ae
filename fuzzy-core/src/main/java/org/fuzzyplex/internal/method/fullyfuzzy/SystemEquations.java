package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A fuzzy linear system as crisp equations in the LR components of its variables. With positive
 * coefficients (M, N, α, β), unknowns (x, y, z, v) and the lr product these are the four systems of
 * Juni Khyat's Method 1: Mx, Ny, Mz + αx and Nv + βy equal the right side's components.
 *
 * <p>An unknown has the index of one of its variable's {@link PointColumns}: a spread, that of its
 * end.
 */
final class SystemEquations {

  /**
   * One component of a row.
   *
   * @param excess the left side less the right
   * @param reach the size of the constants, whose differences give the spreads
   */
  record Equation(int owner, String name, LrComponent part, LinearForm excess, double reach) {
    boolean holdsAt(double[] unknowns, double largest) {
      double weights = 0;
      for (int term = 0; term < excess.size(); term++) {
        weights += Math.abs(excess.weight(term));
      }
      return Math.abs(excess.valueAt(unknowns))
          <= Tolerances.MISSED_EQUATION * excess.sizeAt(unknowns)
              + Tolerances.ELIMINATION_ROUNDING * (weights * largest + reach);
    }
  }

  private final PointColumns columns;
  private final List<PointColumns.Points> owners = new ArrayList<>();
  private final List<LrComponent> parts = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();

  SystemEquations(FuzzyModel model, FuzzyVariableRewrite rewrite) {
    columns = rewrite.columns();
    for (int variable = 0; variable < model.variables().size(); variable++) {
      addUnknowns(model.variables().get(variable).name(), columns.of(variable));
    }
    for (LrComponent part : LrComponent.values()) {
      for (FuzzyRow row : rewrite.comparisons()) {
        boolean crisp = row.left().crisp() && row.right().crisp();
        boolean repeated = crisp || (part == LrComponent.CORE_UPPER && columns.areTriangles());
        if (part == LrComponent.CORE_LOWER || !repeated) {
          String suffix = crisp ? "" : part.suffix(columns.areTriangles());
          addEquation(model.constraints().get(row.owner()).name() + suffix, row, part);
        }
      }
    }
  }

  /** Returns the largest magnitude among the values. */
  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  boolean areTriangles() {
    return columns.areTriangles();
  }

  int unknownCount() {
    return parts.size();
  }

  String name(int unknown) {
    return names.get(unknown);
  }

  List<Equation> equationsOf(Set<LrComponent> wanted) {
    return equations.stream().filter(equation -> wanted.contains(equation.part)).toList();
  }

  int[] unknownsOf(Set<LrComponent> wanted) {
    return wanted.stream()
        .sorted()
        .flatMapToInt(part -> IntStream.range(0, parts.size()).filter(j -> parts.get(j) == part))
        .toArray();
  }

  /** Returns whether one part's equations hold another's unknowns, as negative numbers cause. */
  boolean involves(LrComponent ofEquations, LrComponent ofUnknowns) {
    for (Equation equation : equationsOf(Set.of(ofEquations))) {
      for (int term = 0; term < equation.excess.size(); term++) {
        if (parts.get(equation.excess.column(term)) == ofUnknowns) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether every equation holds at a plan that is given by its points. */
  boolean holdAt(double[] points) {
    double[] unknowns = converted(points, -1);
    double largest = largest(points);
    return equations.stream().allMatch(equation -> equation.holdsAt(unknowns, largest));
  }

  /** Returns the points of the variables that have these components. */
  double[] pointsOf(double[] unknowns) {
    return converted(unknowns, 1);
  }

  /** Both ways, a = b − z and z = b − a; but d = v + c, and v = d − c. */
  private double[] converted(double[] from, int signOfCore) {
    double[] to = from.clone();
    for (int index = 0; index < to.length; index++) {
      if (parts.get(index) == LrComponent.LEFT_SPREAD) {
        to[index] = from[owners.get(index).b()] - from[index];
      } else if (parts.get(index) == LrComponent.RIGHT_SPREAD) {
        to[index] = from[index] + signOfCore * from[owners.get(index).c()];
      }
    }
    return to;
  }

  private void addUnknowns(String variable, PointColumns.Points points) {
    for (int column = points.a(); column <= points.d(); column++) {
      LrComponent part = column == points.a() ? LrComponent.LEFT_SPREAD : LrComponent.RIGHT_SPREAD;
      if (column == points.b() || column == points.c()) {
        part = column == points.b() ? LrComponent.CORE_LOWER : LrComponent.CORE_UPPER;
      }
      owners.add(points);
      parts.add(part);
      names.add(points.isCrisp() ? variable : variable + part.suffix(columns.areTriangles()));
    }
  }

  private void addEquation(String name, FuzzyRow row, LrComponent part) {
    LinearForm points = part.measure().of(row.left()).minus(part.measure().of(row.right()));
    LinearForm.Builder excess = new LinearForm.Builder().addConstant(points.constant());
    for (int term = 0; term < points.size(); term++) {
      int column = points.column(term);
      double weight = points.weight(term);
      switch (parts.get(column)) {
        case LEFT_SPREAD -> excess.add(weight, owners.get(column).b()).add(-weight, column);
        case RIGHT_SPREAD -> excess.add(weight, owners.get(column).c()).add(weight, column);
        default -> excess.add(weight, column);
      }
    }
    double reach = reach(row.left().constant()) + reach(row.right().constant());
    equations.add(new Equation(row.owner(), name, part, excess.build(), reach));
  }

  private static double reach(FuzzyNumber constant) {
    return Math.max(-constant.a(), constant.d());
  }
}
