/**
 * Integer programs in exact decimals, for the conformance checks and the benchmarks. The module
 * does not export this package.
 */
package org.fuzzyplex.solver.planted;
