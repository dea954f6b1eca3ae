package org.fuzzyplex.simplex.engine;

/**
 * How far a scaled solution may be from feasible.
 *
 * @param primal by which a value may pass its bound
 * @param dual by which a reduced cost may have the wrong sign
 */
public record Tolerances(double primal, double dual) {}
