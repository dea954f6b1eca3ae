package org.fuzzyplex.internal.method.fullyfuzzy;

import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;

/**
 * Writes Σ ãⱼ ⊗ x̃ⱼ point by point. The signs of ã are known and x̃ is non-negative, so each point
 * of either {@link Product} is linear in the points of x̃. With ã = (a, b, c, d), its spreads α and
 * β, and x̃ = (p, q, r, s), the second entry of a pair applying where the factor is negative:
 *
 * <pre>
 *              corner     lr
 * lower        a·(p|s)    b·(p|s) − α·(q|r)
 * core, lower  b·(q|r)    b·(q|r)
 * core, upper  c·(r|q)    c·(r|q)
 * upper        d·(s|p)    c·(s|p) + β·(r|q)
 * </pre>
 *
 * <p>Where b is 0 the left side is negative, so α takes r. Then negating ã negates the product.
 */
final class ProductExpansion {
  private final SolveContext context;
  private final PointColumns columns;
  private final Product product;

  ProductExpansion(SolveContext context, PointColumns columns, Product product) {
    this.context = context;
    this.columns = columns;
    this.product = product;
  }

  /**
   * Expands an objective, or one side of the named row.
   *
   * @throws InputException for a number that is no trapezoid, and for a fuzzy coefficient of a
   *     crisp variable that may take either sign
   */
  FuzzyForm of(Expression expression, String row) {
    Sums sums = new Sums(requireTrapezoid(expression.constant(), "the constant", row));
    for (int term = 0; term < expression.size(); term++) {
      Variable variable = context.model().variables().get(expression.variable(term));
      FuzzyNumber coefficient = expression.coefficient(term);
      if (!coefficient.isTrapezoid()) {
        throw noTrapezoid(coefficient, "the coefficient of " + variable.name(), row);
      }
      PointColumns.Points points = columns.of(expression.variable(term));
      if (points.isCrisp()) {
        sums.addCrisp(coefficient, points.a(), isNegative(variable, coefficient, row));
      } else {
        sums.addFuzzy(coefficient, points);
      }
      sums.height = Math.min(sums.height, coefficient.height());
      sums.crisp &= coefficient.isCrisp() && points.isCrisp();
    }
    return sums.build();
  }

  /** Expands the lower end of the named range. */
  FuzzyForm of(FuzzyNumber floor, String row) {
    return new Sums(requireTrapezoid(floor, "the lower end", row)).build();
  }

  private boolean isNegative(Variable variable, FuzzyNumber coefficient, String row) {
    if (variable.lower() < 0 && variable.upper() > 0 && !coefficient.isCrisp()) {
      throw new InputException(
          ("%s needs to know the sign of %s, whose coefficient in %s is the fuzzy number %s; give"
                  + " it a lower or an upper bound of 0")
              .formatted(context.method(), variable.name(), row, coefficient));
    }
    return variable.lower() < 0;
  }

  private FuzzyNumber requireTrapezoid(FuzzyNumber number, String what, String row) {
    if (!number.isTrapezoid()) {
      throw noTrapezoid(number, what, row);
    }
    return number;
  }

  private InputException noTrapezoid(FuzzyNumber number, String what, String row) {
    return new InputException(
        "%s needs triangles or trapezoids, but %s in %s is %s"
            .formatted(context.method(), what, row, number));
  }

  private final class Sums {
    private final LinearForm.Builder lower = new LinearForm.Builder();
    private final LinearForm.Builder coreLower = new LinearForm.Builder();
    private final LinearForm.Builder coreUpper = new LinearForm.Builder();
    private final LinearForm.Builder upper = new LinearForm.Builder();
    private final FuzzyNumber constant;
    private double height;
    private boolean crisp;

    Sums(FuzzyNumber constant) {
      this.constant = constant;
      lower.addConstant(constant.a());
      coreLower.addConstant(constant.b());
      coreUpper.addConstant(constant.c());
      upper.addConstant(constant.d());
      height = constant.height();
      crisp = constant.isCrisp();
    }

    /** A negative value swaps the coefficient's sides. */
    void addCrisp(FuzzyNumber number, int column, boolean negative) {
      lower.add(negative ? number.d() : number.a(), column);
      coreLower.add(negative ? number.c() : number.b(), column);
      coreUpper.add(negative ? number.b() : number.c(), column);
      upper.add(negative ? number.a() : number.d(), column);
    }

    void addFuzzy(FuzzyNumber number, PointColumns.Points x) {
      int left = number.b() > 0 ? x.b() : x.c();
      int right = number.c() >= 0 ? x.c() : x.b();
      coreLower.add(number.b(), left);
      coreUpper.add(number.c(), right);
      if (product == Product.CORNER) {
        lower.add(number.a(), number.a() >= 0 ? x.a() : x.d());
        upper.add(number.d(), number.d() >= 0 ? x.d() : x.a());
      } else {
        lower.add(number.b(), number.b() >= 0 ? x.a() : x.d()).add(-number.leftSpread(), left);
        upper.add(number.c(), number.c() >= 0 ? x.d() : x.a()).add(number.rightSpread(), right);
      }
    }

    FuzzyForm build() {
      return new FuzzyForm(
          lower.build(),
          coreLower.build(),
          coreUpper.build(),
          upper.build(),
          constant,
          height,
          crisp);
    }
  }
}
