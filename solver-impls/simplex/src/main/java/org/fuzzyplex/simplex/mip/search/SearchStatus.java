package org.fuzzyplex.simplex.mip.search;

/** Why a search ended. */
public enum SearchStatus {
  /** No better plan than the incumbent is left. */
  COMPLETE,
  /** A limit was reached, or the gap that was asked for. */
  STOPPED,
  /** The relaxation seems to have no optimum. */
  UNBOUNDED,
  /** Rounding kept some node from being settled. */
  UNSETTLED,
  /** Even one path of the tree outgrew the memory, as it can with unbounded integers. */
  TOO_DEEP,
  /** So many integers are fixed that it pays to presolve again. A search never ends so. */
  RESTART
}
