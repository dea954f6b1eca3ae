package org.fuzzyplex.simplex.presolve;

/** Turns an optimal basis and duals after one reduction into those before it. */
interface Undo {
  void undo(DualSolution solution);
}
