package org.fuzzyplex.model;

/** How a row's left side stands to its right side. */
public enum Relation {
  AT_MOST,
  AT_LEAST,
  EQUAL,
  /** At most the right side, and at least a floor: two inequalities under one name. */
  RANGE
}
