package org.fuzzyplex.internal.format;

import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;

/** What a file has said about a variable so far. */
final class Column {
  final String name;

  /** Where it was last bounded or given a kind, or else first mentioned. */
  Place place;

  double lower;
  double upper = Double.POSITIVE_INFINITY;
  boolean lowerGiven;
  boolean upperGiven;
  boolean integer;
  boolean binary;
  boolean fuzzy;

  /** Whether it stands anywhere but on the right side of a row. */
  boolean established;

  /** Whether the file has put its name in quotes. */
  boolean quoted;

  /** How often it stands in the objectives and rows of an LP file. */
  int uses;

  Column(String name, Place place) {
    this.name = name;
    this.place = place;
  }

  /** Returns whether it has been given a bound or a kind. */
  boolean isDeclared() {
    return lowerGiven || upperGiven || integer || binary || fuzzy;
  }

  void setLower(double value) {
    lower = value <= -ModelDraft.INFINITE ? Double.NEGATIVE_INFINITY : value;
    lowerGiven = true;
  }

  void setUpper(double value) {
    upper = value >= ModelDraft.INFINITE ? Double.POSITIVE_INFINITY : value;
    upperGiven = true;
  }

  void setBounds(double newLower, double newUpper) {
    setLower(newLower);
    setUpper(newUpper);
  }

  void addTo(ModelBuilder builder) {
    try {
      builder.variable(name);
      if (lowerGiven || upperGiven) {
        builder.bounds(name, lower, upper);
      }
      if (binary) {
        builder.binary(name);
      } else if (integer) {
        builder.integer(name);
      }
      if (fuzzy) {
        builder.fuzzy(name);
      }
    } catch (InputException refusal) {
      throw place.error(refusal);
    }
  }
}
