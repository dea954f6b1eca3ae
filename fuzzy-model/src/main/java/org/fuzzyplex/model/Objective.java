package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Objects;
import java.util.Optional;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** What a model maximises or minimises. Immutable. */
public final class Objective {
  private final String name;
  private final Sense sense;
  private final Expression expression;
  private final @Nullable String label;

  Objective(String name, Sense sense, Expression expression, @Nullable String label) {
    this.name = checkNotNull(name);
    this.sense = checkNotNull(sense);
    this.expression = expression;
    this.label = label;
  }

  Objective with(Expression newExpression) {
    return new Objective(name, sense, newExpression, label);
  }

  Objective withLabel(String newLabel) {
    return new Objective(name, sense, expression, newLabel);
  }

  /** Returns the name, unique among the model's objectives and rows. */
  public String name() {
    return name;
  }

  /** Returns the words that describe it where its name does not, as for a workbook's cell. */
  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  /** Returns the direction. */
  public Sense sense() {
    return sense;
  }

  /** Returns the costs and the constant. */
  public Expression expression() {
    return expression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Objective that
        && name.equals(that.name)
        && sense == that.sense
        && expression.equals(that.expression);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, sense, expression);
  }

  @Override
  public String toString() {
    return (sense == Sense.MAXIMIZE ? "maximize " : "minimize ") + name + ": " + expression;
  }
}
