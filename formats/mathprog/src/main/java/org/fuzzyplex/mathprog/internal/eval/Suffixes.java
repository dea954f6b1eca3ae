package org.fuzzyplex.mathprog.internal.eval;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.model.ModelScript;

/** The suffixes of variables and rows: their bounds, and what a plan gives them. */
final class Suffixes {
  private Suffixes() {}

  static NumberCode compile(Compiler compiler, Expr.Bound bound) {
    Evaluation evaluation = compiler.evaluation;
    Entity entity = bound.entity();
    Key key = new Key(compiler, bound.subscripts());
    Site site = compiler.site(bound.place());
    if (entity.kind() == Entity.Kind.VARIABLE) {
      VariableColumns variable = evaluation.variable(entity);
      return frame -> variable.bound(frame, key.fill(frame), bound.upper(), site);
    }
    Supplier<RowFamily> rows = Suppliers.memoize(() -> new RowFamily(evaluation, entity));
    return frame -> rows.get().bound(frame, key.fill(frame), bound.upper(), site);
  }

  /** A plan has no basis to show, so every status is 0, which stands for "undefined". */
  static NumberCode compile(Compiler compiler, Expr.Solved solved) {
    Evaluation evaluation = compiler.evaluation;
    Entity entity = solved.entity();
    Key key = new Key(compiler, solved.subscripts());
    Site site = compiler.site(solved.place());
    Supplier<Definition> definition = Suppliers.memoize(() -> new Definition(evaluation, entity));
    Supplier<RowFamily> rows = Suppliers.memoize(() -> new RowFamily(evaluation, entity));
    return frame -> {
      ModelScript.PlanValues plan = evaluation.plan;
      if (plan == null) {
        throw site.error(
            frame, "the " + entity.kind() + " " + entity + " has no value before solve");
      }
      int offset = key.fill(frame);
      definition.get().frameOf(frame, offset, site);
      String name = evaluation.atoms.element(entity.name(), frame, offset, entity.arity());
      boolean turned =
          entity.kind() == Entity.Kind.CONSTRAINT && rows.get().isTurnedRound(frame, offset, site);
      double value =
          solved.suffix().equals("val")
              ? plan.value(name)
              : solved.suffix().equals("dual") ? plan.dual(name) : 0;
      return turned ? 0 - value : value;
    };
  }
}
