package org.fuzzyplex.mathprog.internal.eval;

import java.util.Arrays;
import org.fuzzyplex.mathprog.internal.value.Tuples;

/** Runs the dummy indices of a domain through their values, the last one fastest. */
public final class Cursor {
  private final IndexDomain domain;
  private final DomainEntry[] entries;
  private final int[] frame;
  private final Tuples[] sets;

  /** For each entry, the index of the member to visit next, or −1 when none is left. */
  private final long[] upcoming;

  private boolean started;

  Cursor(IndexDomain domain, int[] frame) {
    this.domain = domain;
    this.frame = frame;
    entries = domain.entries;
    sets = new Tuples[entries.length];
    upcoming = new long[entries.length];
    Arrays.fill(upcoming, -1);
  }

  /** Gives the dummy indices their next values, or returns false when they have had all. */
  public boolean next() {
    int last = entries.length - 1;
    int level = last;
    if (!started) {
      started = true;
      if (last < 0) {
        return true;
      }
      domain.refuseTooManySteps(frame);
      level = 0;
      start(level);
    }
    while (level >= 0) {
      if (!advance(level)) {
        level--;
      } else if (level < last) {
        start(++level);
      } else if (domain.condition == null || domain.condition.holds(frame)) {
        return true;
      }
    }
    return false;
  }

  private void start(int level) {
    DomainEntry entry = entries[level];
    Tuples set = entry.set.members(frame);
    sets[level] = set;
    if (entry.mask == 0) {
      domain.budget.expect(set.size(), domain.place);
      upcoming[level] = set.size() > 0 ? 0 : -1;
      return;
    }
    if (!set.hasSlices(entry.mask)) {
      domain.budget.slice(set, domain.place);
    }
    upcoming[level] = set.slices(entry.mask).first(frame, entry.filters.fill(frame));
  }

  private boolean advance(int level) {
    long index = upcoming[level];
    if (index < 0) {
      return false;
    }
    domain.budget.step(1, domain.place);
    DomainEntry entry = entries[level];
    Tuples set = sets[level];
    entry.bind(set, index, frame);
    if (entry.mask == 0) {
      upcoming[level] = index + 1 < set.size() ? index + 1 : -1;
    } else {
      upcoming[level] = set.slices(entry.mask).next((int) index);
    }
    return true;
  }
}
