package org.fuzzyplex.simplex.mip.symmetry;

import org.jspecify.annotations.Nullable;

/**
 * The last branching on the way to a node.
 *
 * @param bound the number of the bound that it moved, as the domain counts them
 * @param earlier the one before it, if any
 */
public record Decision(int bound, @Nullable Decision earlier) {}
