package org.fuzzyplex.simplex.mip.state;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyplex.solver.Statistics;

/** Counts what a search does, and where its time goes. */
public final class Tally {
  /** What the search is busy with. */
  public enum Phase {
    PRESOLVE,
    RELAXATION,
    CUTS,
    HEURISTICS,
    BRANCHING,
    NODES
  }

  /** The nodes of the main search; the root is the first. */
  public long nodes;

  /** Those that the helper thread has reported. */
  public long helperNodes;

  /** The simplex iterations of the searches that have ended. */
  public long iterations;

  /** The cuts that entered the relaxation, by kind. */
  public final Map<String, Long> cuts = new TreeMap<>();

  private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
  private Phase phase = Phase.PRESOLVE;
  private long since = System.nanoTime();

  /** Charges the time from now on to a phase, and returns the one before. */
  public Phase enter(Phase next) {
    long now = System.nanoTime();
    Phase before = phase;
    nanos.merge(before, now - since, Long::sum);
    since = now;
    phase = next;
    return before;
  }

  public Statistics statistics() {
    enter(phase);
    Map<String, Double> seconds = new LinkedHashMap<>();
    nanos.forEach((each, time) -> seconds.put(each.name().toLowerCase(Locale.ROOT), time / 1e9));
    return new Statistics(nodes + helperNodes, iterations, cuts, seconds);
  }
}
