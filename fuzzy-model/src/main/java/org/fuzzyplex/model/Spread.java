package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.fuzzyplex.model.Uncertainty.Part;
import org.fuzzyplex.number.FuzzyNumber;

/** Widens crisp numbers into triangles, by fractions of their magnitude. */
final class Spread implements UnaryOperator<Quantity> {
  private final double low;
  private final double high;

  Spread(double lowPercent, double highPercent) {
    if (!(lowPercent >= 0 && highPercent >= 0 && Double.isFinite(lowPercent + highPercent))) {
      throw new InputException("a spread must be a finite percentage of 0 or more");
    }
    low = lowPercent / 100;
    high = highPercent / 100;
  }

  FuzzyModel over(FuzzyModel model, Part part) {
    try {
      FuzzyModel widened = part == Part.COSTS ? overCosts(model) : overRows(model, part);
      return widened.equals(model) ? model.withWarnings(List.of(unchanged(part))) : widened;
    } catch (IllegalArgumentException overflow) {
      throw new InputException("the spread makes a number too large", overflow);
    }
  }

  private String unchanged(Part part) {
    String numbers =
        switch (part) {
          case COSTS -> "costs";
          case RHS -> "right sides of inequalities";
          case MATRIX -> "coefficients of inequalities";
        };
    return "the spread of "
        + part.name().toLowerCase(Locale.ROOT)
        + " changed nothing: "
        + (low + high == 0
            ? "it is 0%"
            : "it is for crisp non-zero " + numbers + ", and there are none");
  }

  private FuzzyModel overCosts(FuzzyModel model) {
    List<Objective> objectives = new ArrayList<>();
    for (Objective objective : model.objectives()) {
      objectives.add(objective.with(objective.expression().mapCoefficients(this)));
    }
    return model.with(objectives, model.constraints());
  }

  private FuzzyModel overRows(FuzzyModel model, Part part) {

    List<Constraint> rows = new ArrayList<>(model.constraints().size());
    for (Constraint row : model.constraints()) {
      Relation relation =
          part == Part.RHS ? Grid.relationAtRisk(model, rows.size()) : row.relation();
      rows.add(relation == Relation.EQUAL ? row : over(row, part));
    }
    return model.with(model.objectives(), rows);
  }

  private Constraint over(Constraint row, Part part) {
    Expression left = row.left();
    Expression right = row.right();
    Quantity floor = row.floorQuantity().orElse(null);
    if (part == Part.MATRIX) {
      return row.with(left.mapCoefficients(this), right.mapCoefficients(this), floor);
    }
    if (row.hasConstantOnlyOnLeft()) {
      Quantity moved = left.constantQuantity().times(-1);
      return row.with(left.withConstant(apply(moved).times(-1)), right, null);
    }
    return row.with(
        left,
        right.withConstant(apply(right.constantQuantity())),
        floor == null ? null : apply(floor));
  }

  /** An entry that holds crisp parameters keeps them, and gains a literal around zero. */
  @Override
  public Quantity apply(Quantity entry) {
    double value = entry.value().a();
    if (!entry.value().isCrisp() || value == 0) {
      return entry;
    }

    double size = Math.abs(value);
    return entry.plus(Quantity.of(FuzzyNumber.triangle(-low * size, 0, high * size)));
  }
}
