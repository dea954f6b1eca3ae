package org.fuzzyplex.simplex.mip.search;

/**
 * How far a search goes.
 *
 * @param main whether it is the search of the whole program, and not a heuristic's
 * @param iterations after which a heuristic's search stops
 * @param bytes the memory for open nodes
 */
public record SearchScope(boolean main, long iterations, long bytes) {
  /** A fixed amount keeps the search the same on every machine that has it to spare. */
  private static final long USUAL_BYTES = 128L << 20;

  /** Returns the scope of the search of the whole program. */
  public static SearchScope whole() {
    long bytes = Math.min(USUAL_BYTES, Runtime.getRuntime().maxMemory() / 8);
    return new SearchScope(true, Long.MAX_VALUE, bytes);
  }

  SearchScope heuristic(long allowed) {
    return new SearchScope(false, allowed, bytes / 4);
  }
}
