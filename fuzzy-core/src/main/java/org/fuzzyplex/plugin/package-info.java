/**
 * Finds rankings and solvers, and describes them. Only Fuzzyplex implements the interfaces, and it
 * may add methods to them.
 */
package org.fuzzyplex.plugin;
