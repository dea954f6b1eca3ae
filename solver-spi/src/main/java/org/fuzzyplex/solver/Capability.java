package org.fuzzyplex.solver;

/** What a solver can do beyond solving a continuous program. */
public enum Capability {
  /** It honours integer columns. */
  INTEGER_VARIABLES,
  /** Its optimal answers to continuous programs carry duals. */
  DUALS,
  /** It starts {@link Solver#resolve} from the earlier answer. */
  WARM_START
}
