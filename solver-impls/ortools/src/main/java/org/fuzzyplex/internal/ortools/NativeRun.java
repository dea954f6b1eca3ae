package org.fuzzyplex.internal.ortools;

/** One run of a native solver on one program. */
interface NativeRun {
  /** Solves, and frees whatever native memory that took. It does not notice an interruption. */
  Response solve();

  /** Asks the solver to stop, if it can be asked. Safe from any thread, at any time. */
  void stop();

  /** Tells the request's listener how the search goes, if the solver lets that be known. */
  default void reportProgress() {}

  /** Returns what is known of a run that has not stopped in time. */
  default Response bestSoFar() {
    return Response.unfinished("abandoned");
  }
}
