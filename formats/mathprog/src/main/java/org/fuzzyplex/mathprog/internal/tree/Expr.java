package org.fuzzyplex.mathprog.internal.tree;

import java.util.List;
import org.fuzzyplex.mathprog.internal.source.Place;

/** An expression. The parser has checked the types of its operands. */
public sealed interface Expr {
  /** Returns where it starts, or where its operator stands. */
  Place place();

  /** Returns what it yields. */
  Type type();

  /** Returns how many components a tuple or a set's members have; 1 for anything else. */
  default int dimension() {
    return 1;
  }

  /** A number as written. */
  record Numeral(Place place, double value) implements Expr {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** A string as written. */
  record Text(Place place, String value) implements Expr {
    @Override
    public Type type() {
      return Type.SYMBOL;
    }
  }

  /** The value of a dummy index. */
  record Index(Place place, Dummy dummy) implements Expr {
    @Override
    public Type type() {
      return Type.SYMBOL;
    }
  }

  /** An element of a set, a parameter or a variable. */
  record Element(Place place, Type type, int dimension, Entity entity, List<Expr> subscripts)
      implements Expr {}

  /** The suffix {@code .ub} or {@code .lb} on an element of a variable or a row. */
  record Bound(Place place, Entity entity, List<Expr> subscripts, boolean upper) implements Expr {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** The suffix {@code .val}, {@code .dual} or {@code .status}, which needs a plan. */
  record Solved(Place place, Entity entity, List<Expr> subscripts, String suffix) implements Expr {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** All the elements of an entity, as {@code display} takes them. */
  record Whole(Place place, Entity entity) implements Expr {
    @Override
    public Type type() {
      return Type.SET;
    }
  }

  /** A call of a built-in function. */
  record Call(Place place, Builtin function, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return function.type();
    }
  }

  /** AMPL's functions of the order of a set. Those that end in W wrap round its ends. */
  enum Order {
    FIRST,
    LAST,
    MEMBER,
    ORD,
    ORD0,
    NEXT,
    PREV,
    NEXTW,
    PREVW
  }

  /**
   * A call of such a function.
   *
   * @param argument a member, or a position for {@code member}; unused by the first two
   * @param steps how far {@code next} and {@code prev} go
   */
  record OrderCall(Place place, Order function, Expr set, Expr argument, Expr steps)
      implements Expr {
    @Override
    public Type type() {
      return function == Order.ORD || function == Order.ORD0 ? Type.NUMBER : Type.SYMBOL;
    }
  }

  /** A minus before a number or a linear expression, or {@code not} before a condition. */
  record Negation(Place place, Type type, Expr operand) implements Expr {}

  /** Terms joined by + and −, in one list so that a long sum is not a deep tree. */
  record Addition(Place place, Type type, List<Expr> terms) implements Expr {}

  /** Two operands and their operator. */
  record Binary(Place place, Type type, int dimension, Operator operator, Expr left, Expr right)
      implements Expr {}

  /** {@code if … then … else …}, where a missing {@code else} has become 0. */
  record Conditional(Place place, Type type, int dimension, Expr condition, Expr yes, Expr no)
      implements Expr {}

  /** The operators that run over an indexing expression. */
  enum Aggregate {
    SUM,
    PROD,
    MIN,
    MAX,
    FORALL,
    EXISTS,
    SETOF
  }

  /** An operator such as {@code sum}, with its indexing and its operand. */
  record Iterated(
      Place place, Type type, int dimension, Aggregate aggregate, Indexing indexing, Expr operand)
      implements Expr {}

  /** Two or more components in brackets. */
  record Tuple(Place place, List<Expr> components) implements Expr {
    @Override
    public Type type() {
      return Type.TUPLE;
    }

    @Override
    public int dimension() {
      return components.size();
    }
  }

  /** A set that lists its members. */
  record Enumeration(Place place, int dimension, List<Expr> members) implements Expr {
    @Override
    public Type type() {
      return Type.SET;
    }
  }

  /** The set {@code from .. to by step}. */
  record Progression(Place place, Expr from, Expr to, Expr step) implements Expr {
    @Override
    public Type type() {
      return Type.SET;
    }
  }

  /** An indexing expression as the set of the values that its dummy indices take. */
  record Selection(Place place, Indexing indexing) implements Expr {
    @Override
    public Type type() {
      return Type.SET;
    }

    @Override
    public int dimension() {
      return indexing.dummies().size();
    }
  }
}
