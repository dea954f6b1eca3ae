package org.fuzzyplex.mathprog.internal.eval;

import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Operator;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.Tuples;

/** Compiles logical expressions. */
final class Conditions {
  private Conditions() {}

  static ConditionCode compile(Compiler compiler, Expr expr) {
    if (expr.type() != Type.CONDITION) {
      NumberCode number = compiler.number(expr);
      return frame -> number.crisp(frame) != 0;
    }
    if (expr instanceof Expr.Negation negation) {
      ConditionCode operand = compiler.condition(negation.operand());
      return frame -> !operand.holds(frame);
    }
    if (expr instanceof Expr.Iterated iterated) {
      return quantified(compiler, iterated);
    }
    Expr.Binary binary = (Expr.Binary) expr;
    return switch (binary.operator()) {
      case AND, OR -> connected(compiler, binary);
      case IN -> membership(compiler, binary);
      case WITHIN -> inclusion(compiler, binary);
      default -> comparison(compiler, binary);
    };
  }

  /** Returns the index of the first member that the superset lacks, or −1. */
  static long firstOutside(
      Tuples members, SetCode superset, int[] frame, int slot, Budget budget, Place place) {
    budget.step(members.size(), place);
    for (long index = 0; index < members.size(); index++) {
      members.copy(index, frame, slot);
      if (!superset.contains(frame, slot)) {
        return index;
      }
    }
    return -1;
  }

  private static ConditionCode connected(Compiler compiler, Expr.Binary expr) {
    ConditionCode left = compiler.condition(expr.left());
    ConditionCode right = compiler.condition(expr.right());
    if (expr.operator() == Operator.AND) {
      return frame -> left.holds(frame) && right.holds(frame);
    }
    return frame -> left.holds(frame) || right.holds(frame);
  }

  private static ConditionCode membership(Compiler compiler, Expr.Binary expr) {
    Key tuple = Key.of(compiler, expr.left());
    SetCode set = compiler.set(expr.right());
    return frame -> set.contains(frame, tuple.fill(frame));
  }

  private static ConditionCode inclusion(Compiler compiler, Expr.Binary expr) {
    SetCode subset = compiler.set(expr.left());
    SetCode superset = compiler.set(expr.right());
    int slot = compiler.reserve(expr.left().dimension());
    Budget budget = compiler.evaluation.budget;
    return frame ->
        firstOutside(subset.members(frame), superset, frame, slot, budget, expr.place()) < 0;
  }

  private static ConditionCode comparison(Compiler compiler, Expr.Binary expr) {
    Operator operator = expr.operator();
    Atoms atoms = compiler.evaluation.atoms;
    if (expr.left().type() == Type.SYMBOL && expr.right().type() == Type.SYMBOL) {
      SymbolCode first = compiler.symbol(expr.left());
      SymbolCode second = compiler.symbol(expr.right());
      return frame -> operator.holds(atoms.compare(first.atom(frame), second.atom(frame)), 0);
    }
    NumberCode first = comparable(compiler, expr.left());
    NumberCode second = comparable(compiler, expr.right());
    return frame -> operator.holds(first.crisp(frame), second.crisp(frame));
  }

  /** Beside a number, any string is the greater, even one that reads as a number. */
  private static NumberCode comparable(Compiler compiler, Expr expr) {
    if (expr.type() == Type.NUMBER) {
      return compiler.number(expr);
    }
    SymbolCode symbol = compiler.symbol(expr);
    Atoms atoms = compiler.evaluation.atoms;
    return frame -> {
      double number = atoms.number(symbol.atom(frame));
      return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
    };
  }

  private static ConditionCode quantified(Compiler compiler, Expr.Iterated expr) {
    compiler.startTracking();
    IndexDomain domain = compiler.enter(expr.indexing());
    ConditionCode operand = compiler.condition(expr.operand());
    compiler.leave(domain);
    LastValue<Boolean> last = new LastValue<>(compiler.stopTracking());
    boolean decisive = expr.aggregate() == Expr.Aggregate.EXISTS;
    return frame -> {
      Boolean known = last.get(frame);
      if (known != null) {
        return known;
      }
      for (Cursor cursor = domain.open(frame); cursor.next(); ) {
        if (operand.holds(frame) == decisive) {
          return last.remember(frame, decisive);
        }
      }
      return last.remember(frame, !decisive);
    };
  }
}
