package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.Progression;
import org.fuzzyplex.mathprog.internal.value.TupleTable;
import org.fuzzyplex.mathprog.internal.value.Tuples;

/** Compiles set expressions. */
final class Sets {
  private Sets() {}

  static SetCode compile(Compiler compiler, Expr expr) {
    if (expr instanceof Expr.Element element) {
      compiler.refer(element.entity());
      SetValues set = compiler.evaluation.set(element.entity());
      Key key = new Key(compiler, element.subscripts());
      return new Named(set, key, compiler.site(expr.place()));
    }
    compiler.startTracking();
    SetCode code = computed(compiler, expr);
    LastValue<Tuples> last = new LastValue<>(compiler.stopTracking());
    boolean testsParts =
        expr instanceof Expr.Binary
            || expr instanceof Expr.Conditional
            || expr instanceof Expr.Selection;
    return new Remembered(code, last, testsParts, compiler.evaluation.budget, expr.place());
  }

  /** Adds a member to a set that is being built, which must stay within the limit on memory. */
  static boolean add(TupleTable set, int[] frame, int offset, Budget budget, Place place) {
    budget.requireRoom(set.bytes(), place);
    return set.addNew(frame, offset);
  }

  private static SetCode computed(Compiler compiler, Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return new SetOperation(compiler, binary);
    }
    if (expr instanceof Expr.Conditional choice) {
      return new Choice(
          compiler.condition(choice.condition()),
          compiler.set(choice.yes()),
          compiler.set(choice.no()));
    }
    if (expr instanceof Expr.Selection selection) {
      IndexDomain domain = compiler.enter(selection.indexing());
      compiler.leave(domain);
      return new Selection(domain, selection.dimension());
    }
    if (expr instanceof Expr.Iterated setof) {
      return gathered(compiler, setof);
    }
    if (expr instanceof Expr.Enumeration enumeration) {
      return listed(compiler, enumeration);
    }
    return progression(compiler, (Expr.Progression) expr);
  }

  private static SetCode gathered(Compiler compiler, Expr.Iterated expr) {
    IndexDomain domain = compiler.enter(expr.indexing());
    Key member = Key.of(compiler, expr.operand());
    compiler.leave(domain);
    return frame -> {
      TupleTable set = new TupleTable(expr.dimension());
      for (Cursor cursor = domain.open(frame); cursor.next(); ) {
        add(set, frame, member.fill(frame), domain.budget, expr.place());
      }
      return set;
    };
  }

  private static SetCode listed(Compiler compiler, Expr.Enumeration expr) {
    List<Key> members = new ArrayList<>();
    for (Expr member : expr.members()) {
      members.add(Key.of(compiler, member));
    }
    Site site = compiler.site(expr.place());
    Atoms atoms = compiler.evaluation.atoms;
    return frame -> {
      TupleTable set = new TupleTable(expr.dimension());
      for (Key member : members) {
        int offset = member.fill(frame);
        if (!set.addNew(frame, offset)) {
          throw site.error(
              frame, atoms.member(frame, offset, set.dimension()) + " is listed twice");
        }
      }
      return set;
    };
  }

  private static SetCode progression(Compiler compiler, Expr.Progression expr) {
    NumberCode from = compiler.number(expr.from());
    NumberCode to = compiler.number(expr.to());
    NumberCode by = compiler.number(expr.step());
    Site site = compiler.site(expr.place());
    Evaluation evaluation = compiler.evaluation;
    DoubleToIntFunction atomOfMember = member -> evaluation.atom(member, expr.place());
    return frame -> {
      double first = from.crisp(frame);
      double last = to.crisp(frame);
      double step = by.crisp(frame);
      if (step == 0) {
        throw site.error(frame, "the step of a range cannot be zero");
      }
      return new Progression(first, last, step, evaluation.atoms, atomOfMember);
    };
  }

  private record Named(SetValues set, Key key, Site site) implements SetCode {
    @Override
    public Tuples members(int[] frame) {
      return set.get(frame, key.fill(frame), site);
    }
  }

  /** A computed set. If it can test a tuple by its parts, it is not built for that alone. */
  private record Remembered(
      SetCode code, LastValue<Tuples> last, boolean testsParts, Budget budget, Place place)
      implements SetCode {
    @Override
    public Tuples members(int[] frame) {
      Tuples known = last.get(frame);
      if (known != null) {
        return known;
      }
      Tuples members = code.members(frame);
      Tuples earlier = last.forget();
      if (earlier != null) {
        budget.release(earlier);
      }
      if (!last.isRandom()) {
        budget.hold(members, place);
      }
      return last.remember(frame, members);
    }

    @Override
    public boolean contains(int[] frame, int offset) {
      return (testsParts && last.get(frame) == null)
          ? code.contains(frame, offset)
          : members(frame).indexOf(frame, offset) >= 0;
    }
  }

  private record Choice(ConditionCode condition, SetCode yes, SetCode no) implements SetCode {
    @Override
    public Tuples members(int[] frame) {
      return (condition.holds(frame) ? yes : no).members(frame);
    }

    @Override
    public boolean contains(int[] frame, int offset) {
      return (condition.holds(frame) ? yes : no).contains(frame, offset);
    }
  }

  private record Selection(IndexDomain domain, int dimension) implements SetCode {
    @Override
    public Tuples members(int[] frame) {
      TupleTable set = new TupleTable(dimension);
      for (Cursor cursor = domain.open(frame); cursor.next(); ) {
        add(set, frame, domain.firstSlot, domain.budget, domain.place);
      }
      return set;
    }

    @Override
    public boolean contains(int[] frame, int offset) {
      System.arraycopy(frame, offset, frame, domain.firstSlot, dimension);
      return domain.contains(frame);
    }
  }
}
