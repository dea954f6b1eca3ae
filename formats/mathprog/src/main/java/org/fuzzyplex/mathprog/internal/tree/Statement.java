package org.fuzzyplex.mathprog.internal.tree;

import java.util.List;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** A statement of the model section. */
public sealed interface Statement {
  /** A statement that declares something. */
  sealed interface Declaration extends Statement {
    /** Returns what it declares. */
    Entity entity();
  }

  /**
   * How a set or a parameter gets the values that no data give.
   *
   * @param isDefault whether data may be given too; otherwise it was assigned with {@code :=}
   */
  record Definition(Expr value, boolean isDefault) {}

  /**
   * The attribute {@code data S(2, 1)}, which deals the tuples of a plain set out to an array.
   *
   * @param positions where each component goes, from 0: first the subscripts, then the member
   */
  record Regrouping(Entity source, List<Integer> positions) {}

  /** {@code set}. */
  record SetDeclaration(
      Entity entity,
      List<Expr> supersets,
      @Nullable Definition definition,
      @Nullable Regrouping regrouping)
      implements Declaration {}

  /** A comparison or an {@code in} that each value of a parameter must pass. */
  record Restriction(Operator operator, String spelling, Expr operand) {}

  /** Which numbers a parameter or a variable may take. */
  enum Values {
    ANY,
    INTEGER,
    BINARY,
    FUZZY
  }

  /** {@code param}. */
  record ParameterDeclaration(
      Entity entity, Values values, List<Restriction> restrictions, @Nullable Definition definition)
      implements Declaration {}

  /** The attribute {@code after}: a quantity for each member of a domain. */
  record Sight(Indexing domain, Expr quantity) {}

  /** {@code var}. A fixed value is both bounds. */
  record VariableDeclaration(
      Entity entity,
      Values values,
      @Nullable Expr lower,
      @Nullable Expr upper,
      boolean later,
      List<Sight> after)
      implements Declaration {}

  /** How far a constraint may be violated: an amount, or a percentage of its right side. */
  record Leeway(Expr amount, boolean isPercentage) {}

  /** {@code subject to}. A double inequality is {@code floor <= left <= right}. */
  record ConstraintDeclaration(
      Entity entity,
      @Nullable Expr floor,
      Expr left,
      Relation relation,
      Expr right,
      @Nullable Leeway tolerance)
      implements Declaration {}

  /** {@code minimize} or {@code maximize}. */
  record ObjectiveDeclaration(Entity entity, Sense sense, Expr value) implements Declaration {}

  /** {@code report}: an expression, or the ratio of two. */
  record FigureDeclaration(Entity entity, Expr numerator, @Nullable Expr denominator)
      implements Declaration {}

  /** The statements that do something. */
  enum Verb {
    CHECK,
    DISPLAY,
    PRINTF,
    /** A {@code printf} that is redirected to a file. */
    WRITE,
    FOR
  }

  /**
   * One of those statements.
   *
   * @param operands the condition of a check, the items to display, or a format and its values
   * @param body the statements of a {@code for}
   */
  record Action(
      Place place,
      Verb verb,
      Indexing domain,
      List<Expr> operands,
      List<Action> body,
      boolean afterSolve)
      implements Statement {
    /** Returns whether it is of that sort, or holds one that is. */
    public boolean holds(Verb wanted) {
      return verb == wanted || body.stream().anyMatch(inner -> inner.holds(wanted));
    }
  }

  /** A column of a table, by its heading. */
  record Field(String heading, Place place) {}

  /** A parameter and the column that fills it. */
  record Filling(Entity parameter, Field field) {}

  /** {@code table … IN}. The set, if there is one, receives the keys. */
  record TableInput(
      Expr driver,
      List<Expr> arguments,
      @Nullable Entity set,
      List<Field> keys,
      List<Filling> fillings)
      implements Statement {}
}
