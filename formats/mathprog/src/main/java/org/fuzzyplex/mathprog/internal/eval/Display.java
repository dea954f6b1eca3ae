package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.TupleMap;
import org.fuzzyplex.mathprog.internal.value.Tuples;

/** The items of a {@code display} statement, with a line for each value or member. */
final class Display {
  private final Compiler compiler;
  private final Atoms atoms;
  private final Consumer<String> out;

  Display(Compiler compiler, Consumer<String> out) {
    this.compiler = compiler;
    this.out = out;
    atoms = compiler.evaluation.atoms;
  }

  Consumer<int[]> compile(Expr item) {
    if (item instanceof Expr.Whole whole) {
      return frame -> whole(whole.entity(), whole.place());
    }
    Symbols.TextCode name = name(item);
    if (item.type() == Type.SET) {
      SetCode set = compiler.set(item);
      return frame -> members(name.of(frame), set.members(frame), item.place());
    }
    Symbols.TextCode value = value(item);
    return frame ->
        out.accept(
            name.of(frame) + (name.of(frame).isEmpty() ? "" : " = ") + value.of(frame) + "\n");
  }

  /** Shows the elements that the data give, or if they give none, those of the whole domain. */
  private void whole(Entity entity, Place place) {
    Compiler own = new Compiler(compiler.evaluation);
    IndexDomain domain = own.enter(entity.domain());
    List<Expr> subscripts = new ArrayList<>();
    entity.domain().dummies().forEach(dummy -> subscripts.add(new Expr.Index(place, dummy)));
    Expr element =
        switch (entity.kind()) {
          case SET -> new Expr.Element(place, Type.SET, entity.dimension(), entity, subscripts);
          case PARAMETER ->
              new Expr.Element(
                  place, entity.isSymbolic() ? Type.SYMBOL : Type.NUMBER, 1, entity, subscripts);
          default -> new Expr.Solved(place, entity, subscripts, "val");
        };
    Consumer<int[]> show = new Display(own, out).compile(element);
    Data data = compiler.evaluation.data;
    TupleMap<?> given =
        entity.kind() == Entity.Kind.SET ? data.setsOf(entity) : data.valuesOf(entity);
    int[] frame = own.newFrame();
    for (Cursor cursor = domain.open(frame); cursor.next(); ) {
      if (given.size() == 0 || given.get(frame, 0) != null) {
        show.accept(frame);
      }
    }
  }

  private void members(String name, Tuples set, Place place) {
    compiler.evaluation.budget.step(set.size(), place);
    if (!name.isEmpty()) {
      out.accept(name + (set.size() == 0 ? " is empty\n" : ":\n"));
    }
    int[] member = new int[set.dimension()];
    for (long index = 0; index < set.size(); index++) {
      set.copy(index, member, 0);
      out.accept("   " + atoms.member(member, 0, member.length) + "\n");
    }
  }

  private Symbols.TextCode name(Expr item) {
    if (item instanceof Expr.Element element) {
      return name(element.entity(), element.subscripts(), "");
    }
    if (item instanceof Expr.Solved solved) {
      return name(solved.entity(), solved.subscripts(), "." + solved.suffix());
    }
    if (item instanceof Expr.Bound bound) {
      return name(bound.entity(), bound.subscripts(), bound.upper() ? ".ub" : ".lb");
    }
    return frame -> item instanceof Expr.Index index ? index.dummy().name() : "";
  }

  private Symbols.TextCode name(Entity entity, List<Expr> subscripts, String suffix) {
    Key key = new Key(compiler, subscripts);
    return frame -> atoms.element(entity.name(), frame, key.fill(frame), entity.arity()) + suffix;
  }

  private Symbols.TextCode value(Expr item) {
    if (item.type() == Type.CONDITION) {
      ConditionCode condition = compiler.condition(item);
      return frame -> String.valueOf(condition.holds(frame));
    }
    if (item.type() == Type.NUMBER) {
      NumberCode number = compiler.number(item);
      return frame -> number.amount(frame).toString();
    }
    Key tuple = Key.of(compiler, item);
    return frame -> atoms.member(frame, tuple.fill(frame), item.dimension());
  }
}
