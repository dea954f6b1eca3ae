package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.fuzzyplex.mathprog.internal.data.GivenSet;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.TupleMap;
import org.fuzzyplex.mathprog.internal.value.TupleTable;
import org.fuzzyplex.mathprog.internal.value.Tuples;
import org.jspecify.annotations.Nullable;

/** One set, or an array of sets: those that the data give, and those computed on demand. */
final class SetValues {
  /** Marks a set that is being computed. */
  private final Tuples pending = new TupleTable(0);

  private final Evaluation evaluation;
  private final Statement.SetDeclaration declaration;
  private final Entity entity;
  private final TupleMap<Tuples> known;
  private @Nullable Code code;

  /** The members of a plain set, once they are known. Most references need nothing else. */
  private @Nullable Tuples plain;

  /** The compiled declaration, and a slot for a member to test against the supersets. */
  private record Code(
      Definition definition, List<SetCode> supersets, @Nullable SetCode value, int memberSlot) {}

  SetValues(Evaluation evaluation, Statement.SetDeclaration declaration) {
    this.evaluation = evaluation;
    this.declaration = declaration;
    entity = declaration.entity();
    known = new TupleMap<>(entity.arity());
  }

  /** Returns the set whose subscripts are at an offset of the frame. */
  Tuples get(int[] frame, int offset, Site site) {
    if (plain != null) {
      return plain;
    }
    Code compiled = code != null ? code : load();
    Tuples members = known.get(frame, offset);
    if (pending.equals(members)) {
      throw site.error(frame, shown(frame, offset) + " is defined by its own members");
    }
    if (members == null) {
      int[] own = compiled.definition.frameOf(frame, offset, site);
      if (compiled.value == null) {
        throw site.error(
            frame,
            "the data give no members for the set "
                + shown(frame, offset)
                + evaluation.data.passedOver());
      }
      known.put(own, 0, pending);
      members = compiled.definition.compute(own, site, compiled.value::members);
      if (!evaluation.budget.hold(members, entity.place())) {
        evaluation.budget.keep(members.bytes(), entity.place());
      }
      known.put(own, 0, members);
      requireWithin(compiled, own, members, index -> entity.place());
    }
    plain = entity.arity() == 0 ? members : null;
    return members;
  }

  void checkData() {
    if (code == null) {
      load();
    }
  }

  /** Compiles the declaration, and checks the given sets against it. */
  private Code load() {
    Definition definition = new Definition(evaluation, entity);
    Compiler compiler = definition.compiler;
    List<SetCode> supersets = new ArrayList<>();
    for (Expr superset : declaration.supersets()) {
      supersets.add(compiler.set(superset));
    }
    Statement.Definition formula = declaration.definition();
    SetCode value = formula == null ? null : compiler.set(formula.value());
    Code compiled = new Code(definition, supersets, value, compiler.reserve(entity.dimension()));
    code = compiled;
    TupleMap<GivenSet> given = evaluation.data.setsOf(entity);
    int[] key = new int[entity.arity()];
    for (int index = 0; index < given.size(); index++) {
      Tuples members = given.entry(index, key).members();
      known.put(key, 0, members);
      evaluation.budget.holdGiven(members);
    }
    for (int index = 0; index < given.size(); index++) {
      GivenSet set = given.entry(index, key);
      requireWithin(compiled, definition.frameOf(key, set.place()), set.members(), set::placeOf);
    }
    if (declaration.regrouping() != null && given.size() == 0) {
      regroup(compiled, declaration.regrouping());
    }
    return compiled;
  }

  private void regroup(Code compiled, Statement.Regrouping regrouping) {
    Site site = new Site(evaluation, entity.place(), null, null);
    Tuples source = evaluation.set(regrouping.source()).get(new int[0], 0, site);
    evaluation.budget.step(source.size(), entity.place());
    TupleMap<TupleTable> groups = new TupleMap<>(entity.arity());
    int[] tuple = new int[source.dimension()];
    int[] dealt = new int[tuple.length];
    for (long index = 0; index < source.size(); index++) {
      source.copy(index, tuple, 0);
      for (int position = 0; position < tuple.length; position++) {
        dealt[regrouping.positions().get(position)] = tuple[position];
      }
      TupleTable group = groups.get(dealt, 0);
      if (group == null) {
        group = new TupleTable(entity.dimension());
        groups.put(dealt, 0, group);
        known.put(dealt, 0, group);
        evaluation.budget.keep(group.bytes(), entity.place());
      }
      group.add(dealt, entity.arity());
      evaluation.budget.keep(TupleTable.bytesPerMember(entity.dimension()), entity.place());
    }
    for (int index = 0; index < groups.size(); index++) {
      TupleTable group = groups.entry(index, dealt);
      int[] frame = compiled.definition.frameOf(dealt, entity.place());
      requireWithin(compiled, frame, group, member -> entity.place());
    }
  }

  private void requireWithin(
      Code compiled, int[] frame, Tuples members, LongFunction<Place> places) {
    int slot = compiled.memberSlot;
    for (int index = 0; index < compiled.supersets.size(); index++) {
      Place where = declaration.supersets().get(index).place();
      SetCode superset = compiled.supersets.get(index);
      long stray =
          Conditions.firstOutside(members, superset, frame, slot, evaluation.budget, where);
      if (stray >= 0) {
        String member = evaluation.atoms.member(frame, slot, members.dimension());
        throw places
            .apply(stray)
            .error(
                shown(frame, 0) + " has " + member + ", which is not within the set at " + where);
      }
    }
  }

  private String shown(int[] frame, int offset) {
    return evaluation.shown(entity, frame, offset);
  }
}
