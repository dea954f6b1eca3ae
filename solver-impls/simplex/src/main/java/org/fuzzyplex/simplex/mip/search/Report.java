package org.fuzzyplex.simplex.mip.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.solver.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * What one thread of a search tells the other.
 *
 * @param plan the sender's best plan, in the user's columns
 * @param gift open nodes that are now the receiver's
 * @param open how many nodes the sender has left
 * @param leastBound the least bound among those
 * @param unsettledBound the least bound of the nodes that rounding kept it from settling
 * @param received how many nodes the sender has been given so far
 * @param tally the sender's nodes and iterations so far
 * @param ending why the whole search must end, if it must
 */
record Report(
    double @Nullable [] plan,
    List<Node> gift,
    List<PseudoCosts.Gain> gains,
    int open,
    double leastBound,
    double unsettledBound,
    long received,
    Statistics tally,
    @Nullable SearchStatus ending) {
  /** Returns the report of a thread that has no part in the tree. */
  static Report ofPlan(double @Nullable [] plan, @Nullable SearchStatus ending) {
    return new Report(
        plan,
        List.of(),
        List.of(),
        0,
        POSITIVE_INFINITY,
        POSITIVE_INFINITY,
        0,
        Statistics.NONE,
        ending);
  }
}
