package org.fuzzyplex.mathprog.internal.eval;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Dummy;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions of one statement, and lays out the frame that they share. */
final class Compiler {
  final Evaluation evaluation;
  private final Map<Dummy, Integer> slots = new HashMap<>();
  private final IdentityHashMap<Expr, IndexDomain> repeatedBy = new IdentityHashMap<>();
  private int frameSize;
  private @Nullable Entity owner;
  private Site.@Nullable Visible visible;
  private Dependencies dependencies = new Dependencies(null, 0);
  private boolean recursive;

  Compiler(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Compiles the domain of the entity that the statement defines. It must come first. */
  IndexDomain define(Entity entity) {
    IndexDomain domain = enter(entity.domain());
    owner = entity;
    visible = null;
    return domain;
  }

  /** Compiles an indexing expression, whose dummy indices are then in scope until it is left. */
  IndexDomain enter(Indexing indexing) {
    return new IndexDomain(this, indexing);
  }

  void leave(IndexDomain domain) {
    while (visible != null && visible.slot() >= domain.firstSlot) {
      visible = visible.outer();
    }
  }

  /** Notes that an expression, not yet compiled, is evaluated for every member of a domain. */
  void repeat(Expr expr, IndexDomain domain) {
    Repetition.forEachCertain(expr, sum -> repeatedBy.put(sum, domain));
  }

  /** Returns how a sum is certain to be repeated, or null. */
  @Nullable Repetition repetitionOf(Expr sum, @Nullable Dependencies remembered) {
    IndexDomain enclosing = repeatedBy.remove(sum);
    return enclosing == null ? null : new Repetition(enclosing, remembered);
  }

  NumberCode number(Expr expr) {
    return Numbers.compile(this, expr);
  }

  SymbolCode symbol(Expr expr) {
    return Symbols.compile(this, expr);
  }

  ConditionCode condition(Expr expr) {
    return Conditions.compile(this, expr);
  }

  SetCode set(Expr expr) {
    return Sets.compile(this, expr);
  }

  LinearCode linear(Expr expr) {
    return LinearForms.compile(this, expr);
  }

  /** Returns a frame for everything that has been compiled. */
  int[] newFrame() {
    return new int[frameSize];
  }

  /** Returns a frame that starts with the subscripts of an element. */
  int[] newFrame(int[] key, int offset, int length) {
    int[] frame = newFrame();
    System.arraycopy(key, offset, frame, 0, length);
    return frame;
  }

  Site site(Place place) {
    return new Site(evaluation, place, owner, visible);
  }

  /** Sets aside a run of slots, and returns the first. */
  int reserve(int count) {
    frameSize += count;
    return frameSize - count;
  }

  /** Brings a dummy index into scope at a reserved slot. */
  void bind(Dummy dummy, int slot) {
    slots.put(dummy, slot);
    if (!dummy.name().isEmpty()) {
      visible = new Site.Visible(dummy.name(), slot, visible);
    }
  }

  /** Returns the slot of a dummy index, and notes that the expression at hand depends on it. */
  int read(Dummy dummy) {
    int slot = Objects.requireNonNull(slots.get(dummy));
    dependencies.add(slot);
    return slot;
  }

  /** Notes that the expression at hand refers to a set or a parameter. */
  void refer(Entity entity) {
    recursive |= entity.equals(owner);
  }

  /** Notes that the expression at hand draws random numbers. */
  void draw() {
    dependencies.addRandomness();
  }

  /** Starts noting what the next expression depends on. */
  void startTracking() {
    dependencies = new Dependencies(dependencies, frameSize);
  }

  Dependencies stopTracking() {
    Dependencies tracked = dependencies;
    dependencies = tracked.close();
    return tracked;
  }

  /** Returns whether the definition refers to itself. */
  boolean isRecursive() {
    return recursive;
  }

  /** Returns whether anything compiled so far draws random numbers. */
  boolean isRandom() {
    return dependencies.isRandom();
  }
}
