package org.fuzzyplex.simplex.mip.search;

import org.fuzzyplex.simplex.data.Deadline;

/**
 * How far a search goes.
 *
 * @param main whether it is the search of the whole program, and not a heuristic's
 * @param lastWork the reading of the deadline's work at which a heuristic's search stops
 * @param nodes the count of nodes at which it stops
 * @param bytes the memory for open nodes, half of it for each thread
 * @param soloWork the work after which a second thread joins in
 * @param cores how many the machine has
 */
public record SearchScope(
    boolean main, long lastWork, long nodes, long bytes, long soloWork, int cores) {
  /** A fixed amount keeps the search the same on every machine that has it to spare. */
  private static final long USUAL_BYTES = 128L << 20;

  /** A shorter search is over before the JVM has a core to spare from compiling it. */
  private static final long USUAL_SOLO_WORK = 200 * Deadline.TICK;

  /** Returns the scope of the search of the whole program. */
  public static SearchScope whole() {
    Runtime runtime = Runtime.getRuntime();
    long bytes = Math.min(USUAL_BYTES, runtime.maxMemory() / 8);
    return new SearchScope(
        true,
        Long.MAX_VALUE,
        Long.MAX_VALUE,
        bytes,
        USUAL_SOLO_WORK,
        runtime.availableProcessors());
  }

  SearchScope brief(long last, long mostNodes) {
    return new SearchScope(false, last, mostNodes, bytes / 4, Long.MAX_VALUE, cores);
  }
}
