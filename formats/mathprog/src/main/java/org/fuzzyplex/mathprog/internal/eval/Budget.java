package org.fuzzyplex.mathprog.internal.eval;

import java.util.IdentityHashMap;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.source.ModelLimits;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.value.TupleTable;
import org.fuzzyplex.mathprog.internal.value.Tuples;

/** Counts the work, the depth and the memory of an evaluation against {@link ModelLimits}. */
public final class Budget {
  /** The memory for values that are kept only to save computing them again. */
  private static final long CACHE_BYTES = 30_000_000;

  /** About what a fuzzy quantity takes on the heap, with its name. */
  public static final int QUANTITY_BYTES = 240;

  /** A smaller set is not worth following from one holder to the next. */
  private static final long LARGE_SET_BYTES = 10_000;

  /** The memory that is counted for a large set, and how many places hold it. */
  private static final class Holding {
    long bytes;
    int holders;
    boolean given;
  }

  private final IdentityHashMap<Tuples, Holding> largeSets = new IdentityHashMap<>();
  private long steps;
  private long bytes;
  private long cached;
  private int depth;

  /** Returns the steps so far. */
  public long steps() {
    return steps;
  }

  /** Forgets the steps since an earlier count, because they will be taken again. */
  public void rewindTo(long earlierSteps) {
    steps = earlierSteps;
  }

  /** Gives the statements after {@code solve} the whole budget, for each plan anew. */
  void startAfresh() {
    steps = 0;
    bytes = 0;
    depth = 0;
  }

  /** Counts steps that are taken now. */
  void step(long count, Place place) {
    expect(count, place);
    steps += count;
  }

  /** Refuses so many steps before they are begun. */
  void expect(long count, Place place) {
    if (count > ModelLimits.STEPS - steps) {
      throw place.error(
          "the model visits more members of sets than the limit of "
              + Phrases.count(ModelLimits.STEPS, "step"));
    }
  }

  /** Counts memory that stays in use. */
  void keep(long count, Place place) {
    requireRoom(count, place);
    bytes += count;
  }

  /** Counts a large set, once however many places hold it, and returns whether it is large. */
  boolean hold(Tuples set, Place place) {
    if (set.bytes() < LARGE_SET_BYTES) {
      return false;
    }
    Holding holding = largeSets.computeIfAbsent(set, unused -> new Holding());
    if (holding.holders++ == 0) {
      holding.bytes = set.bytes();
      keep(holding.bytes, place);
    }
    return true;
  }

  void release(Tuples set) {
    Holding holding = set.bytes() < LARGE_SET_BYTES ? null : largeSets.get(set);
    if (holding != null && --holding.holders == 0) {
      bytes -= holding.bytes;
      largeSets.remove(set);
    }
  }

  /** Notes a set that the data give. It is never counted, as only the heap bounds the data. */
  void holdGiven(Tuples set) {
    if (set.bytes() >= LARGE_SET_BYTES) {
      Holding holding = largeSets.computeIfAbsent(set, unused -> new Holding());
      holding.holders++;
      holding.given = true;
    }
  }

  /** Counts the work and the memory of grouping a set's members by some of their components. */
  void slice(Tuples set, Place place) {
    step(set.size(), place);
    long count = set.size() * TupleTable.bytesPerMember(set.dimension());
    Holding holding = largeSets.get(set);
    if (holding == null) {
      requireRoom(count, place);
    } else if (!holding.given) {
      keep(count, place);
      holding.bytes += count;
    }
  }

  /** Refuses memory that would not fit beside what is kept. */
  void requireRoom(long count, Place place) {
    if (count > ModelLimits.COMPUTED_BYTES - bytes) {
      throw place.error(
          "the sets, parameters and symbols that the model computes take more than the limit of "
              + ModelLimits.COMPUTED_BYTES / 1_000_000
              + " MB");
    }
  }

  /** Counts memory for a value that could be computed again, and returns whether there is room. */
  boolean cache(long count) {
    cached += count;
    return cached <= CACHE_BYTES;
  }

  /** Starts computing an element that another is waiting for. */
  void enter(int[] frame, Place place) {
    if (++depth > ModelLimits.RECURSION) {
      throw place.error(tooDeep());
    }
    step(1, place);
    keep((long) Integer.BYTES * frame.length, place);
  }

  void leave(int[] frame) {
    depth--;
    bytes -= (long) Integer.BYTES * frame.length;
  }

  static String tooDeep() {
    return "the recursion is deeper than the limit of "
        + Phrases.count(ModelLimits.RECURSION, "level");
  }
}
