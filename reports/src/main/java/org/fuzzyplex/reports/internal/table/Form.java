package org.fuzzyplex.reports.internal.table;

/** The three kinds of output in which a field can stand. */
public enum Form {
  /** Text, HTML and LaTeX, which people read. Numbers are rounded, and long tables are cut. */
  PAGE,
  /** CSV and workbooks. Numbers are exact, and each has its own cell. */
  SHEET,
  /** JSON, in which records can nest. */
  JSON
}
