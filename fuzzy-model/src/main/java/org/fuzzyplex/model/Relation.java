package org.fuzzyplex.model;

/** How a row's left side stands to its right side. */
public enum Relation {
  AT_MOST,
  AT_LEAST,
  EQUAL,
  /** At most the right side, and at least a floor: two inequalities under one name. */
  RANGE;

  /** Returns the relation that holds when the sides change places. */
  Relation mirrored() {
    return switch (this) {
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      case EQUAL, RANGE -> this;
    };
  }

  /** Returns what stands before the right side, with its spaces. */
  String symbol() {
    return switch (this) {
      case AT_MOST, RANGE -> " <= ";
      case AT_LEAST -> " >= ";
      case EQUAL -> " = ";
    };
  }
}
