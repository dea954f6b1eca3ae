package org.fuzzyplex.internal.draft;

import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Timing;

/** What a file has said about a variable so far. */
public final class DraftColumn {
  public final String name;

  /** Where it was last bounded or given a kind, or else first mentioned. */
  public Position place;

  public double lower;
  public double upper = Double.POSITIVE_INFINITY;
  public boolean lowerGiven;
  public boolean upperGiven;
  public boolean integer;
  public boolean binary;
  public boolean fuzzy;

  /** Whether its uses show that it is a variable, and no unit or missing parameter. */
  public boolean established;

  /** Whether the file has put its name in quotes. */
  public boolean quoted;

  /** Whether the Variables section names it. */
  public boolean listed;

  /** How often it stands in the objectives and rows of an LP file. */
  public int uses;

  public Timing timing = Timing.NOW;

  /** The numbers of the first and the last row or objective that it stands in. */
  private int firstRow;

  private int lastRow;

  public DraftColumn(String name, Position place) {
    this.name = name;
    this.place = place;
  }

  public void noteUse(int row) {
    firstRow = uses++ == 0 ? row : firstRow;
    lastRow = row;
  }

  /**
   * Returns whether both are seen to stand in one row, where nobody would take one for the other.
   */
  public boolean standsBeside(DraftColumn other) {
    return firstRow == other.firstRow
        || firstRow == other.lastRow
        || lastRow == other.firstRow
        || lastRow == other.lastRow;
  }

  /** Returns whether it has been given a bound or a kind. */
  public boolean isDeclared() {
    return lowerGiven || upperGiven || integer || binary || fuzzy;
  }

  public void setLower(double value) {
    lower = value <= -ModelDraft.INFINITE ? Double.NEGATIVE_INFINITY : value;
    lowerGiven = true;
  }

  public void setUpper(double value) {
    upper = value >= ModelDraft.INFINITE ? Double.POSITIVE_INFINITY : value;
    upperGiven = true;
  }

  public void setBounds(double newLower, double newUpper) {
    setLower(newLower);
    setUpper(newUpper);
  }

  public void addTo(ModelBuilder builder) {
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
      if (timing.waits()) {
        builder.timing(name, timing);
      }
    } catch (InputException refusal) {
      throw place.error(refusal);
    }
  }
}
