package org.fuzzyplex.mathprog.internal.eval;

import java.util.List;
import java.util.function.Function;
import org.fuzzyplex.mathprog.internal.data.GivenValue;
import org.fuzzyplex.mathprog.internal.data.ParameterChanges;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.TupleMap;
import org.fuzzyplex.mathprog.internal.value.TupleTable;
import org.fuzzyplex.model.Parameter;
import org.jspecify.annotations.Nullable;

/** The elements of one parameter: those that the data give, and those computed on demand. */
final class ParameterValues {
  /** Marks an element whose value is being computed. */
  private static final Amount PENDING = new Amount(Double.NaN, null);

  /** So many elements are kept even when the cache is full, as they may be costly totals. */
  private static final int ALWAYS_KEPT = 1_000;

  private static final long AMOUNT_BYTES = 30;

  private final Evaluation evaluation;
  private final Statement.ParameterDeclaration declaration;
  private final Entity entity;
  private final TupleMap<GivenValue> given;
  private final TupleMap<Amount> computed;
  private final List<ParameterChanges.Target> changes;
  private final TupleMap<Amount> changed;
  private @Nullable Code code;

  /**
   * The compiled declaration.
   *
   * @param value gives the elements that the data lack, if anything does
   * @param constant the value of all those elements, if it is the same and needs no check
   */
  private record Code(
      Definition definition,
      Restrictions restrictions,
      @Nullable Function<int[], Amount> value,
      @Nullable Amount constant) {}

  ParameterValues(Evaluation evaluation, Statement.ParameterDeclaration declaration) {
    this.evaluation = evaluation;
    this.declaration = declaration;
    entity = declaration.entity();
    given = evaluation.data.valuesOf(entity);
    computed = new TupleMap<>(entity.arity());
    changes = evaluation.data.changes().of(entity);
    changed = new TupleMap<>(entity.arity());
  }

  /** Returns the element at an offset of the frame. A symbolic one's value is its atom. */
  Amount get(int[] frame, int offset, Site site) {
    Code compiled = code != null ? code : load();
    return changes.isEmpty()
        ? written(compiled, frame, offset, site)
        : changed(compiled, frame, offset, site);
  }

  private Amount changed(Code compiled, int[] frame, int offset, Site site) {
    Amount value = changed.get(frame, offset);
    if (value != null) {
      return value;
    }
    List<ParameterChanges.Target> own =
        changes.stream().filter(change -> change.covers(frame, offset)).toList();
    if (own.isEmpty()) {
      return written(compiled, frame, offset, site);
    }
    int[] element = compiled.definition.frameOf(frame, offset, site);
    String name = evaluation.atoms.element(entity.name(), frame, offset, entity.arity());
    value =
        own.stream().allMatch(ParameterChanges.Target::needsValue)
            ? written(compiled, frame, offset, site)
            : Amount.ZERO;
    if (value.fuzzy() instanceof Parameter parameter && parameter.name().equals(name)) {
      // The element's name passes to its new value.
      value = Amount.of(parameter.value());
    }
    for (ParameterChanges.Target change : own) {
      value = change.apply(value);
    }
    value = value.named(name);
    compiled.restrictions.check(value, element, own.get(own.size() - 1));
    evaluation.budget.keep(Budget.QUANTITY_BYTES, entity.place());
    changed.put(frame, offset, value);
    return value;
  }

  private Amount written(Code compiled, int[] frame, int offset, Site site) {
    GivenValue datum = given.get(frame, offset);
    if (datum != null) {
      return datum.amount();
    }
    Amount known = computed.get(frame, offset);
    if (known == null) {
      int[] own = compiled.definition.frameOf(frame, offset, site);
      if (compiled.constant != null) {
        return compiled.constant;
      }
      if (compiled.value == null) {
        throw site.error(
            frame, shown(frame, offset) + " has no value" + evaluation.data.passedOver());
      }
      return compute(compiled, compiled.value, own, site);
    }
    if (known.isCrisp() && Double.isNaN(known.value())) {
      throw site.error(frame, shown(frame, offset) + " is defined by its own value");
    }
    return known;
  }

  String shown(int[] frame, int offset) {
    return evaluation.shown(entity, frame, offset);
  }

  void checkData() {
    if (code == null) {
      load();
    }
  }

  /** Compiles the declaration, and checks the given elements against it. */
  private Code load() {
    Code compiled = compile();
    code = compiled;
    int[] key = new int[entity.arity()];
    for (int index = 0; index < given.size(); index++) {
      GivenValue datum = given.entry(index, key);
      int[] frame = compiled.definition.frameOf(key, datum.place());
      compiled.restrictions.check(datum.amount(), frame, datum.place());
    }
    for (ParameterChanges.Target change : changes) {
      int[] element = change.key();
      if (element != null) {
        compiled.definition.frameOf(element, change);
      } else if (change.needsValue() && compiled.definition.compiler.isRecursive()) {
        throw change.error(
            "each element of "
                + entity
                + " is computed from others, so the change would pile up; name one element, or a"
                + " parameter that they are computed from");
      }
    }
    return compiled;
  }

  private Code compile() {
    Definition definition = new Definition(evaluation, entity);
    Compiler compiler = definition.compiler;
    Restrictions restrictions = new Restrictions(compiler, declaration);
    GivenValue fallback = evaluation.data.defaultOf(entity);
    Amount constant = null;
    Function<int[], Amount> value = null;
    if (fallback != null) {
      constant = fallback.amount();
      value = frame -> fallback.amount();
    } else if (declaration.definition() != null) {
      Expr expr = declaration.definition().value();
      if (entity.isSymbolic()) {
        SymbolCode symbol = compiler.symbol(expr);
        value = frame -> Amount.of(symbol.atom(frame));
      } else {
        constant = expr instanceof Expr.Numeral numeral ? Amount.of(numeral.value()) : null;
        value = compiler.number(expr)::amount;
      }
    }
    boolean uniform = constant != null && constant.isCrisp() && restrictions.isEmpty();
    return new Code(definition, restrictions, value, uniform ? constant : null);
  }

  private Amount compute(Code compiled, Function<int[], Amount> formula, int[] frame, Site site) {
    Compiler compiler = compiled.definition.compiler;
    if (compiler.isRecursive()) {
      computed.put(frame, 0, PENDING);
    }
    int literals = evaluation.sharedLiterals;
    Amount value = compiled.definition.compute(frame, site, formula);
    long bytes = TupleTable.bytesPerMember(entity.arity()) + AMOUNT_BYTES;
    if (!value.isCrisp()) {
      value = value.named(evaluation.atoms.element(entity.name(), frame, 0, entity.arity()));
      bytes += Budget.QUANTITY_BYTES + (long) Long.BYTES * 2 * value.parts();
    }
    // Computed again, a random value would differ, and a literal in a product would get a new name.
    boolean unrepeatable = compiler.isRandom() || literals != evaluation.sharedLiterals;
    if (compiler.isRecursive() || unrepeatable || computed.size() < ALWAYS_KEPT) {
      evaluation.budget.keep(bytes, entity.place());
      computed.put(frame, 0, value);
    } else if (evaluation.budget.cache(bytes)) {
      computed.put(frame, 0, value);
    }
    compiled.restrictions.check(value, frame, entity.place());
    return value;
  }
}
