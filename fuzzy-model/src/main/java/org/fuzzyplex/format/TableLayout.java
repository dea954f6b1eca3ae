package org.fuzzyplex.format;

/** The ways in which a table holds a model. */
public enum TableLayout {
  /** A linear program, with one column for each variable. */
  LP,
  /** A grid of costs, with a column of supplies and a row of demands. */
  TRANSPORTATION,
  /** A grid of costs alone. */
  ASSIGNMENT
}
