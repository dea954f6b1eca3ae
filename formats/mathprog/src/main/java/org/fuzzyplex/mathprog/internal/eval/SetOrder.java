package org.fuzzyplex.mathprog.internal.eval;

import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Expr.Order;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.Numerals;
import org.fuzzyplex.mathprog.internal.value.Tuples;

/** AMPL's functions of the order of a set, which is that in which its members were given. */
final class SetOrder implements SymbolCode, NumberCode {
  private final Order function;
  private final boolean wraps;
  private final SetCode set;
  private final Key member;
  private final NumberCode number;
  private final int resultSlot;
  private final Site site;
  private final Atoms atoms;

  SetOrder(Compiler compiler, Expr.OrderCall call) {
    function = call.function();
    wraps =
        function == Order.NEXTW
            || function == Order.PREVW
            || (call.set() instanceof Expr.Element named && named.entity().isCircular());
    set = compiler.set(call.set());
    member = Key.of(compiler, call.argument());
    number = compiler.number(function == Order.MEMBER ? call.argument() : call.steps());
    resultSlot = compiler.reserve(1);
    site = compiler.site(call.place());
    atoms = compiler.evaluation.atoms;
  }

  /** Returns the member's position from 1, or for {@code ord0} 0 if it has none. */
  @Override
  public double crisp(int[] frame) {
    int offset = member.fill(frame);
    long index = set.members(frame).indexOf(frame, offset);
    if (index < 0 && function != Order.ORD0) {
      throw site.error(frame, atoms.member(frame, offset, 1) + " is not in this set");
    }
    return (double) (index + 1);
  }

  @Override
  public int atom(int[] frame) {
    Tuples members = set.members(frame);
    double size = (double) members.size();
    double position =
        switch (function) {
          case FIRST -> 1;
          case LAST -> size;
          case MEMBER -> number.crisp(frame);
          case NEXT, NEXTW -> moved(crisp(frame) + number.crisp(frame), size);
          default -> moved(crisp(frame) - number.crisp(frame), size);
        };
    if (position < 1 || position > size || position != Math.rint(position)) {
      throw site.error(
          frame,
          "a set of "
              + Phrases.count(members.size(), "member")
              + " has none at position "
              + Numerals.rounded(position)
              + (function == Order.PREV || function == Order.NEXT
                  ? "; test for its first or last member, or declare it circular"
                  : ""));
    }
    members.copy((long) position - 1, frame, resultSlot);
    return frame[resultSlot];
  }

  private double moved(double position, double size) {
    return wraps ? position - size * Math.floor((position - 1) / size) : position;
  }
}
