package org.fuzzyplex.mathprog.internal.eval;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * A sum that is evaluated for every member of an enclosing domain. The work of such nested sums is
 * known when the innermost is first reached, so a refusal need not wait for it to be done.
 *
 * @param remembered what the sum depends on if it keeps its {@link LastValue}, and otherwise null
 */
record Repetition(IndexDomain enclosing, @Nullable Dependencies remembered) {

  /** Finds the iterated operators that no condition can keep an expression from evaluating. */
  static void forEachCertain(Expr expr, Consumer<Expr> action) {
    if (expr.type() != Type.NUMBER && expr.type() != Type.LINEAR) {
      return;
    }
    List<Expr> operands = List.of();
    if (expr instanceof Expr.Iterated) {
      action.accept(expr);
    } else if (expr instanceof Expr.Addition addition) {
      operands = addition.terms();
    } else if (expr instanceof Expr.Binary binary) {
      operands = List.of(binary.left(), binary.right());
    } else if (expr instanceof Expr.Negation negation) {
      operands = List.of(negation.operand());
    } else if (expr instanceof Expr.Call call) {
      operands = call.arguments();
    }
    for (Expr operand : operands) {
      forEachCertain(operand, action);
    }
  }

  /**
   * Returns how often, at least, a domain that is opened for the first time will run over the same
   * sets. A remembered sum counts once for each combination of the indices that it reads.
   */
  static long leastRuns(IndexDomain domain) {
    long runs = 1;
    int lastSlotRead = -1;
    Dependencies innermost = null;
    for (IndexDomain inner = domain; inner.repetition != null; ) {
      Repetition repetition = inner.repetition;
      IndexDomain outer = repetition.enclosing;
      innermost = innermost != null ? innermost : repetition.remembered;
      lastSlotRead = Math.max(lastSlotRead, inner.lastSlotOfSets());
      if (lastSlotRead >= outer.firstSlot || !outer.isFullProduct()) {
        break;
      }
      for (DomainEntry entry : outer.entries) {
        if (innermost == null || innermost.includes(entry.slot, entry.dummyCount())) {
          runs = LongMath.saturatedMultiply(runs, entry.lastSize);
        }
      }
      inner = outer;
    }
    return runs;
  }
}
