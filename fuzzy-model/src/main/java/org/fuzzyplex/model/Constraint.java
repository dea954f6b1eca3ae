package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * A row of a model. Immutable.
 *
 * <p>It has two readings. With crisp variables, terms move across: {@link #lower} ≤ {@link #terms}
 * ≤ {@link #upper}. With fuzzy variables they cannot, since A − A is not zero, so {@link #left} and
 * {@link #right} keep the sides as written. A ranking reads those too, since the rank of −A need
 * not be that of A negated.
 */
public final class Constraint {
  private final String name;
  private final Expression left;
  private final Relation relation;
  private final Expression right;
  private final @Nullable Expression floor;
  private final @Nullable Tolerance tolerance;
  private final @Nullable String label;
  private final Expression terms;
  private final @Nullable FuzzyNumber lower;
  private final @Nullable FuzzyNumber upper;

  Constraint(
      String name,
      Expression left,
      Relation relation,
      Expression right,
      @Nullable Expression floor) {
    this(name, left, relation, right, floor, null, null);
  }

  private Constraint(
      String name,
      Expression left,
      Relation relation,
      Expression right,
      @Nullable Expression floor,
      @Nullable Tolerance tolerance,
      @Nullable String label) {
    this.label = label;
    this.name = checkNotNull(name);
    this.left = left;
    this.relation = checkNotNull(relation);
    this.right = right;
    this.floor = floor;
    this.tolerance = tolerance;
    terms = left.termsMinus(right);
    FuzzyNumber rightSide = less(right, left);
    upper = relation == Relation.AT_LEAST ? null : rightSide;
    if (floor != null) {
      lower = less(floor, left);
    } else {
      lower = relation == Relation.AT_MOST ? null : rightSide;
    }
  }

  /** Returns the constant of one side less that of the other. */
  private static FuzzyNumber less(Expression bound, Expression other) {
    if (bound.hasParameters() && other.hasParameters()) {
      return bound.constantQuantity().minus(other.constantQuantity()).value();
    }
    FuzzyNumber constant = other.constant();
    return constant.equals(FuzzyNumber.ZERO) ? bound.constant() : bound.constant().minus(constant);
  }

  Constraint withTolerance(Tolerance newTolerance) {
    return new Constraint(name, left, relation, right, floor, checkNotNull(newTolerance), label);
  }

  Constraint withLabel(String newLabel) {
    return new Constraint(name, left, relation, right, floor, tolerance, newLabel);
  }

  Constraint with(Expression newLeft, Expression newRight, @Nullable Quantity newFloor) {
    Expression lowerEnd = newFloor == null ? null : Expression.of(newFloor);
    return new Constraint(name, newLeft, relation, newRight, lowerEnd, tolerance, label);
  }

  /** Returns whether the row's only constant stands on its left, as in {@code make - 100 >= 0}. */
  boolean hasConstantOnlyOnLeft() {
    return floor == null
        && right.constant().equals(FuzzyNumber.ZERO)
        && !left.constant().equals(FuzzyNumber.ZERO);
  }

  private Quantity moved(Expression bound) {
    return bound.constantQuantity().minus(left.constantQuantity());
  }

  /** Returns the name, unique among the model's objectives and rows. */
  public String name() {
    return name;
  }

  /** Returns the keys of a name such as {@code ship[north,3]}, and none for any other name. */
  public List<Object> keys() {
    return IndexedName.parse(name).map(IndexedName::keys).orElse(List.of());
  }

  /** Returns the words that describe it where its name does not, as for a workbook's cell. */
  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  /** Returns the left side as written; of a range, the middle. */
  public Expression left() {
    return left;
  }

  /** Returns how the sides compare. */
  public Relation relation() {
    return relation;
  }

  /** Returns the right side as written; of a range, the upper end. */
  public Expression right() {
    return right;
  }

  /** Returns the lower end of a range, as written. */
  public Optional<FuzzyNumber> floor() {
    return floor == null ? Optional.empty() : Optional.of(floor.constant());
  }

  /** Returns every term with a variable, moved to the left. Its constant is zero. */
  public Expression terms() {
    return terms;
  }

  /** Returns the least value of {@link #terms}, with the constants moved to that side. */
  public Optional<FuzzyNumber> lower() {
    return Optional.ofNullable(lower);
  }

  /** Returns the greatest value of {@link #terms}, with the constants moved to that side. */
  public Optional<FuzzyNumber> upper() {
    return Optional.ofNullable(upper);
  }

  /** Returns {@link #floor} by its parameters. */
  public Optional<Quantity> floorQuantity() {
    return floor == null ? Optional.empty() : Optional.of(floor.constantQuantity());
  }

  /** Returns {@link #lower} by its parameters. */
  public Optional<Quantity> lowerQuantity() {
    return lower == null ? Optional.empty() : Optional.of(moved(floor == null ? right : floor));
  }

  /** Returns {@link #upper} by its parameters. */
  public Optional<Quantity> upperQuantity() {
    return upper == null ? Optional.empty() : Optional.of(moved(right));
  }

  /** Returns whether any side holds a parameter. */
  public boolean hasParameters() {
    return left.hasParameters()
        || right.hasParameters()
        || (floor != null && floor.hasParameters());
  }

  /** Returns how far the row may be violated, on each side that it has. */
  public Optional<Tolerance> tolerance() {
    return Optional.ofNullable(tolerance);
  }

  /** Returns whether every number on both sides is crisp. */
  public boolean isCrisp() {
    return left.isCrisp() && right.isCrisp() && (floor == null || floor.isCrisp());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that
        && name.equals(that.name)
        && left.equals(that.left)
        && relation == that.relation
        && right.equals(that.right)
        && Objects.equals(floor, that.floor)
        && Objects.equals(tolerance, that.tolerance);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, left, relation, right, floor, tolerance);
  }

  @Override
  public String toString() {
    String sides = (floor == null ? "" : floor + " <= ") + left + relation.symbol() + right;
    return name + ": " + sides + (tolerance == null ? "" : " tolerance " + tolerance);
  }
}
