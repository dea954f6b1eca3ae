package org.fuzzyplex.simplex.mip.relaxation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.SparseRow;

/**
 * Learns from the nodes that were dropped. The sum of rows that proved one empty, or too costly,
 * holds at every other node too, where it may fix integers or drop the node without a solve. See
 * Witzig, Berthold and Heinz, "Experiments with conflict analysis in mixed integer programming",
 * 2017.
 */
public final class DualProofs {
  private static final int MOST_PROOFS = 200;

  /** The share of a solve's work that applying the proofs may take. */
  private static final double WORK_SHARE = 0.1;

  private static final class Proof {
    /** Its upper side leaves out the cutoff, if it rests on that. */
    final SparseRow row;

    final boolean usesCutoff;
    long lastUse;

    Proof(SparseRow row, boolean usesCutoff, long now) {
      this.row = row;
      this.usesCutoff = usesCutoff;
      lastUse = now;
    }
  }

  private final List<Proof> proofs = new ArrayList<>();
  private final SearchDomain domain;
  private final Deadline deadline;
  private final long startWork;
  private long calls;
  private long coefficients;

  DualProofs(SearchDomain domain, Deadline deadline) {
    this.domain = domain;
    this.deadline = deadline;
    startWork = deadline.work();
  }

  /** Keeps a proof, in place of those that have been idle longest. */
  void add(SparseRow row, boolean usesCutoff) {
    proofs.add(new Proof(row, usesCutoff, calls));
    coefficients += row.length();
    double affordable = WORK_SHARE * (deadline.work() - startWork) / (calls + 10);
    while (proofs.size() > MOST_PROOFS || coefficients > affordable) {
      Proof idle = proofs.get(0);
      for (Proof proof : proofs) {
        idle = proof.lastUse < idle.lastUse ? proof : idle;
      }
      proofs.remove(idle);
      coefficients -= idle.row.length();
    }
  }

  /**
   * Tightens the domain and propagates, and returns whether it may hold a plan within the cutoff.
   */
  public boolean propagate(double cutoff) {
    calls++;
    if (!domain.propagate()) {
      return false;
    }
    deadline.spend(coefficients);
    for (Proof proof : proofs) {
      SparseRow row = proof.row;
      if (domain.require(
          proof.usesCutoff ? row.withSides(NEGATIVE_INFINITY, row.upper() + cutoff) : row)) {
        proof.lastUse = calls + proofs.size();
        if (!domain.propagate()) {
          return false;
        }
      }
    }
    return true;
  }
}
