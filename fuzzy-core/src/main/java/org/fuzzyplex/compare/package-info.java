/**
 * Runs models by methods by rankings by solvers, and weighs each distinct plan's value against its
 * risk. Start at {@link org.fuzzyplex.compare.Comparer}. Everything here is immutable. Only
 * Fuzzyplex implements the interfaces, and it may add methods to them.
 */
package org.fuzzyplex.compare;
