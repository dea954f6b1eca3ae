package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.TupleMap;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one variable that rows have used. Only those become columns of the program, so a
 * large domain costs nothing where the rows are sparse.
 */
public final class VariableColumns {
  private final Evaluation evaluation;
  private final Statement.VariableDeclaration declaration;
  private final Entity entity;
  private final TupleMap<String> names;
  private @Nullable Code code;

  private record Code(
      Definition definition,
      @Nullable NumberCode lower,
      @Nullable NumberCode upper,
      List<Sight> after) {}

  private record Sight(IndexDomain domain, NumberCode quantity, Site site) {}

  /** Receives a column. A missing bound is an infinity. */
  public interface Receiver {
    void column(String name, double lower, double upper, Timing timing);
  }

  VariableColumns(Evaluation evaluation, Statement.VariableDeclaration declaration) {
    this.evaluation = evaluation;
    this.declaration = declaration;
    entity = declaration.entity();
    names = new TupleMap<>(entity.arity());
  }

  /** Returns the name of the element at an offset of the frame, which thereby becomes a column. */
  public String column(int[] frame, int offset, Site site) {
    String name = names.get(frame, offset);
    if (name == null) {
      requireElement(frame, offset, site);
      name = evaluation.atoms.element(entity.name(), frame, offset, entity.arity());
      names.put(frame, offset, name);
    }
    return name;
  }

  /** Returns how many columns it has so far. */
  public int size() {
    return names.size();
  }

  /** Hands over the columns in the order of the domain, whichever the rows used first. */
  public void forEach(Receiver receiver) {
    if (names.size() == 0) {
      return;
    }
    Code compiled = code();
    int[] frame = compiled.definition.compiler.newFrame();
    // Progress in the upper bits and the index in the lower ones make one key that sorts quickly.
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(names.size());
    long[] order = new long[names.size()];
    for (int index = 0; index < order.length; index++) {
      names.entry(index, frame);
      double progress = compiled.definition.domain.progress(frame);
      order[index] = (long) Math.scalb(progress, Long.SIZE - 2 - indexBits) << indexBits | index;
    }
    Arrays.sort(order);
    for (long key : order) {
      String name = names.entry((int) (key & ((1L << indexBits) - 1)), frame);
      receiver.column(
          name,
          infinite(lower(compiled, frame)),
          infinite(upper(compiled, frame)),
          timing(compiled, frame));
    }
  }

  void requireElement(int[] frame, int offset, Site site) {
    code().definition.frameOf(frame, offset, site);
  }

  /** Returns the value of the suffix {@code .ub} or {@code .lb}. */
  double bound(int[] frame, int offset, boolean upper, Site site) {
    Code compiled = code();
    int[] own = compiled.definition.frameOf(frame, offset, site);
    return compiled.definition.compute(
        own, site, element -> upper ? upper(compiled, element) : lower(compiled, element));
  }

  private Code code() {
    if (code == null) {
      Definition definition = new Definition(evaluation, entity);
      Expr lower = declaration.lower();
      Expr upper = declaration.upper();
      NumberCode lowerCode = lower == null ? null : definition.compiler.number(lower);
      NumberCode upperCode = upper == null ? null : definition.compiler.number(upper);
      List<Sight> after = new ArrayList<>();
      Compiler compiler = definition.compiler;
      for (Statement.Sight sight : declaration.after()) {
        Site site = compiler.site(sight.quantity().place());
        IndexDomain domain = compiler.enter(sight.domain());
        after.add(new Sight(domain, compiler.number(sight.quantity()), site));
        compiler.leave(domain);
      }
      code = new Code(definition, lowerCode, upperCode, after);
    }
    return code;
  }

  private Timing timing(Code compiled, int[] frame) {
    if (compiled.after.isEmpty()) {
      return declaration.later() ? Timing.LATER : Timing.NOW;
    }
    List<Quantity> known = new ArrayList<>();
    for (Sight sight : compiled.after) {
      for (Cursor cursor = sight.domain.open(frame); cursor.next(); ) {
        known.add(sight.quantity.amount(frame).quantity());
        evaluation.budget.keep(Integer.BYTES, sight.site.place());
      }
    }
    try {
      return Timing.after(known);
    } catch (InputException refusal) {
      throw compiled.after.get(0).site.error(frame, String.valueOf(refusal.getMessage()));
    }
  }

  private double lower(Code compiled, int[] frame) {
    double unbounded = declaration.values() == Statement.Values.FUZZY ? 0 : -Double.MAX_VALUE;
    double lower = compiled.lower == null ? unbounded : compiled.lower.crisp(frame);
    return declaration.values() == Statement.Values.BINARY ? Math.max(0, lower) : lower;
  }

  private double upper(Code compiled, int[] frame) {
    double upper = compiled.upper == null ? Double.MAX_VALUE : compiled.upper.crisp(frame);
    return declaration.values() == Statement.Values.BINARY ? Math.min(1, upper) : upper;
  }

  private static double infinite(double bound) {
    return Amount.of(bound).isInfinite() ? bound * Double.POSITIVE_INFINITY : bound;
  }
}
