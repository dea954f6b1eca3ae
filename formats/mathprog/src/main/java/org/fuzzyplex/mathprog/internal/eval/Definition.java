package org.fuzzyplex.mathprog.internal.eval;

import java.util.function.Function;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;

/** What the compiled declarations of all entities share: a domain, and frames for its elements. */
final class Definition {
  final Compiler compiler;
  final IndexDomain domain;
  private final Entity entity;

  Definition(Evaluation evaluation, Entity entity) {
    this.entity = entity;
    compiler = new Compiler(evaluation);
    domain = compiler.define(entity);
  }

  /** Returns a frame for the element that another statement refers to, which must exist. */
  int[] frameOf(int[] referrer, int offset, Site site) {
    int[] frame = compiler.newFrame(referrer, offset, entity.arity());
    if (!domain.contains(frame)) {
      throw site.error(referrer, absence(frame, domain.exclusion(frame)));
    }
    return frame;
  }

  /** Returns a frame for an element that the data give, which must exist. */
  int[] frameOf(int[] key, Place place) {
    int[] frame = compiler.newFrame(key, 0, entity.arity());
    if (!domain.contains(frame)) {
      IndexDomain.Exclusion exclusion = domain.exclusion(frame);
      throw place.ofSubscript(exclusion.position()).error(absence(frame, exclusion));
    }
    return frame;
  }

  /** Computes an element that another is waiting for, within the limit on recursion. */
  <V> V compute(int[] frame, Site referrer, Function<int[], V> code) {
    domain.budget.enter(frame, referrer.place());
    V value;
    try {
      value = code.apply(frame);
    } catch (StackOverflowError exhausted) {
      // Levels that are each deeply nested can fill the stack before their count is reached.
      throw referrer.place().error(Budget.tooDeep());
    }
    domain.budget.leave(frame);
    return value;
  }

  private String absence(int[] frame, IndexDomain.Exclusion exclusion) {
    return "there is no " + compiler.evaluation.shown(entity, frame, 0) + ": " + exclusion.reason();
  }
}
