package org.fuzzyplex.result;

import java.util.OptionalDouble;

/**
 * The bounds of one variable that take part in a conflict.
 *
 * @param variable the variable's name
 * @param lower its least value, if that takes part
 * @param upper its greatest value, if that takes part
 */
public record ConflictBound(String variable, OptionalDouble lower, OptionalDouble upper) {}
