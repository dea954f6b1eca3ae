package org.fuzzyplex.internal.evaluate.draws;

import com.google.common.collect.ImmutableMap;

/**
 * How a plan fared in the draws of a {@link Simulator}.
 *
 * @param seed what the draws followed from
 * @param feasible the share of draws in which every row held
 * @param brokenRows the rows that ever broke, each with its share of the draws, the most often
 *     first
 * @param skippedEqualities the count of equalities that were left out for their fuzzy data
 * @param objectives the first objective in each draw
 */
public record DrawnResults(
    long seed,
    double feasible,
    ImmutableMap<String, Double> brokenRows,
    int skippedEqualities,
    double[] objectives) {}
