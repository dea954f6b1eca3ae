package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.model.Uncertainty.Part;
import org.fuzzyplex.number.FuzzyNumber;

/** Widens crisp numbers into triangles, by fractions of their magnitude. */
final class Spread {
  private final double low;
  private final double high;
  private boolean widened;

  Spread(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** Returns whether any number has changed so far. */
  boolean hasWidened() {
    return widened;
  }

  FuzzyModel overCosts(FuzzyModel model) {
    List<Objective> objectives = new ArrayList<>();
    for (Objective objective : model.objectives()) {
      objectives.add(objective.with(objective.expression().mapCoefficients(this::widen)));
    }
    return model.with(objectives, model.constraints());
  }

  FuzzyModel overRows(FuzzyModel model, Part part) {
    boolean asWritten = model.has(Variable.Kind.FUZZY);
    List<Constraint> rows = new ArrayList<>(model.constraints().size());
    for (Constraint row : model.constraints()) {
      rows.add(
          row.relation() == Relation.EQUAL ? row : over(asWritten ? row : row.gathered(), part));
    }
    return model.with(model.objectives(), rows);
  }

  private Constraint over(Constraint row, Part part) {
    Expression left = row.left();
    Expression right = row.right();
    Quantity floor = row.floorQuantity().orElse(null);
    if (part == Part.MATRIX) {
      return row.with(left.mapCoefficients(this::widen), right.mapCoefficients(this::widen), floor);
    }
    return row.with(
        left.withConstant(widen(left.constantQuantity())),
        right.withConstant(widen(right.constantQuantity())),
        floor == null ? null : widen(floor));
  }

  /** An entry that holds crisp parameters keeps them, and gains a literal around zero. */
  private Quantity widen(Quantity entry) {
    double value = entry.value().a();
    if (!entry.value().isCrisp() || value == 0) {
      return entry;
    }
    widened |= low + high > 0;
    double size = Math.abs(value);
    return entry.plus(Quantity.of(FuzzyNumber.triangle(-low * size, 0, high * size)));
  }
}
