package org.fuzzyplex.result;

/**
 * A bound of a variable that takes part in a conflict.
 *
 * @param variable the variable's name
 * @param upper whether the bound says "at most"; otherwise it says "at least"
 * @param value the bound
 */
public record ConflictBound(String variable, boolean upper, double value) {}
