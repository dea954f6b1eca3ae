package org.fuzzyplex.mathprog.internal.eval;

import com.google.common.math.LongMath;
import java.util.Arrays;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.Tuples;
import org.jspecify.annotations.Nullable;

/** A compiled indexing expression. Its dummy indices have consecutive slots. */
final class IndexDomain {
  /** Why a tuple is outside the domain, and the first of its subscripts that is to blame. */
  record Exclusion(int position, String reason) {}

  final DomainEntry[] entries;
  final @Nullable ConditionCode condition;
  final Place place;
  final Budget budget;
  final int firstSlot;
  private final Atoms atoms;

  /** What runs this domain again and again, if that is certain. */
  @Nullable Repetition repetition;

  private boolean opened;

  IndexDomain(Compiler compiler, Indexing indexing) {
    place = indexing.place();
    budget = compiler.evaluation.budget;
    atoms = compiler.evaluation.atoms;
    firstSlot = compiler.reserve(indexing.dummies().size());
    entries = new DomainEntry[indexing.entries().size()];
    int bound = 0;
    for (int level = 0; level < entries.length; level++) {
      entries[level] =
          new DomainEntry(compiler, indexing.entries().get(level), firstSlot + bound, firstSlot);
      for (int end = bound + entries[level].dummyCount(); bound < end; bound++) {
        compiler.bind(indexing.dummies().get(bound), firstSlot + bound);
      }
    }
    Expr test = indexing.condition();
    condition = test == null ? null : compiler.condition(test);
  }

  /** Starts to run the dummy indices over the domain. */
  Cursor open(int[] frame) {
    return new Cursor(this, frame);
  }

  /** The steps over independent sets are known in advance, so the refusal need not wait. */
  void refuseTooManySteps(int[] frame) {
    long steps = opened ? 1 : Math.max(1, Repetition.leastRuns(this));
    opened = true;
    for (int level = 0;
        level < entries.length && entries[level].independent && steps > 0;
        level++) {
      entries[level].lastSize = entries[level].set.members(frame).size();
      steps = LongMath.saturatedMultiply(steps, entries[level].lastSize);
      budget.expect(steps, place);
    }
  }

  /** Returns whether its last run was over every combination of some sets, none of them empty. */
  boolean isFullProduct() {
    return condition == null && Arrays.stream(entries).allMatch(entry -> entry.lastSize > 0);
  }

  /** Returns the last slot on which its independent sets depend, or −1. */
  int lastSlotOfSets() {
    return Arrays.stream(entries)
        .filter(entry -> entry.independent)
        .mapToInt(entry -> entry.lastSlotRead)
        .max()
        .orElse(-1);
  }

  /** Returns whether the values that the dummy indices now have are in the domain. */
  boolean contains(int[] frame) {
    for (DomainEntry entry : entries) {
      if (!entry.set.contains(frame, entry.member(frame))) {
        return false;
      }
    }
    return condition == null || condition.holds(frame);
  }

  /** Says why those values are not in the domain. */
  Exclusion exclusion(int[] frame) {
    for (DomainEntry entry : entries) {
      if (!entry.set.contains(frame, entry.member(frame))) {
        return new Exclusion(entry.slot - firstSlot, entry.absence(frame, atoms));
      }
    }
    return new Exclusion(0, "the condition of the domain at " + place + " excludes it");
  }

  /**
   * Returns how far along the domain those values lie, from 0 to 1. Each entry divides the interval
   * of the one before it evenly among its members.
   */
  double progress(int[] frame) {
    double start = 0;
    double width = 1;
    for (DomainEntry entry : entries) {
      Tuples members = entry.set.members(frame);
      width /= (double) members.size();
      start += width * (double) members.indexOf(frame, entry.member(frame));
    }
    return start;
  }
}
