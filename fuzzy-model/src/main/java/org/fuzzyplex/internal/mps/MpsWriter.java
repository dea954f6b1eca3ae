package org.fuzzyplex.internal.mps;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/**
 * Writes free MPS. Fields keep to the fixed columns while they fit, and no bound is left to a
 * default on which readers differ.
 */
public final class MpsWriter {
  private record Entry(String row, FuzzyNumber value) {}

  private final FuzzyModel model;
  private final Appendable out;

  public MpsWriter(FuzzyModel model, Appendable out) {
    this.model = model;
    this.out = out;
  }

  public void write() throws IOException {
    if (model.objectives().isEmpty() && model.constraints().isEmpty()) {
      throw new InputException(".mps cannot hold a model with no objective and no rows");
    }
    out.append("NAME          MODEL\n");
    for (Objective objective : model.objectives()) {
      out.append(objective.sense() == Sense.MAXIMIZE ? "OBJSENSE\n    MAX\n" : "");
    }
    out.append("ROWS\n");
    for (Objective objective : model.objectives()) {
      out.append(" N  ").append(objective.name()).append('\n');
    }
    for (Constraint row : model.constraints()) {
      String kind = row.relation() == Relation.EQUAL ? "E" : row.upper().isPresent() ? "L" : "G";
      out.append(' ').append(kind).append("  ").append(row.name()).append('\n');
    }
    columns();
    rightSides();
    bounds();
    out.append("ENDATA\n");
  }

  private void columns() throws IOException {
    List<List<Entry>> columns = new ArrayList<>();
    model.variables().forEach(variable -> columns.add(new ArrayList<>(2)));
    model.objectives().forEach(row -> scatter(row.name(), row.expression(), columns));
    model.constraints().forEach(row -> scatter(row.name(), row.terms(), columns));
    String firstRow =
        model.objectives().isEmpty()
            ? model.constraints().get(0).name()
            : model.objectives().get(0).name();
    out.append("COLUMNS\n");
    boolean marked = false;
    for (int index = 0; index < columns.size(); index++) {
      Variable variable = model.variables().get(index);
      if (marked != (variable.kind() == Variable.Kind.INTEGER)) {
        marked = !marked;
        marker(marked);
      }
      if (columns.get(index).isEmpty()) {
        line("", variable.name(), firstRow, "0");
      }
      for (Entry entry : columns.get(index)) {
        line("", variable.name(), entry.row(), entry.value().toString());
      }
    }
    if (marked) {
      marker(false);
    }
  }

  private static void scatter(String row, Expression terms, List<List<Entry>> columns) {
    for (int term = 0; term < terms.size(); term++) {
      columns.get(terms.variable(term)).add(new Entry(row, terms.coefficient(term)));
    }
  }

  private void marker(boolean opening) throws IOException {
    out.append("    MARKER    'MARKER'                 ");
    out.append(opening ? "'INTORG'\n" : "'INTEND'\n");
  }

  private void rightSides() throws IOException {
    out.append("RHS\n");
    for (Objective objective : model.objectives()) {
      rightSide(objective.name(), objective.expression().constant().negate());
    }
    for (Constraint row : model.constraints()) {
      rightSide(row.name(), row.upper().or(row::lower).orElseThrow());
    }
    String heading = "RANGES\n";
    for (Constraint row : model.constraints()) {
      if (row.relation() == Relation.RANGE) {
        // The decimal difference, from which the reader recovers the lower end exactly.
        BigDecimal upper = BigDecimal.valueOf(row.upper().orElseThrow().a());
        BigDecimal range = upper.subtract(BigDecimal.valueOf(row.lower().orElseThrow().a()));
        out.append(heading);
        heading = "";
        line("", "RNG", row.name(), range.stripTrailingZeros().toPlainString());
      }
    }
  }

  private void rightSide(String row, FuzzyNumber value) throws IOException {
    if (value.a() != 0) {
      line("", "RHS", row, value.toString());
    }
  }

  private void bounds() throws IOException {
    String heading = "BOUNDS\n";
    for (Variable variable : model.variables()) {
      boolean open = variable.upper() == Double.POSITIVE_INFINITY;
      if (variable.lower() != 0 || !open || variable.kind() == Variable.Kind.INTEGER) {
        out.append(heading);
        heading = "";
        bounds(variable.name(), variable.lower(), variable.upper());
      }
    }
  }

  private void bounds(String name, double lower, double upper) throws IOException {
    if (lower == upper) {
      bound("FX", name, lower);
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      bound("FR", name, lower);
    } else {
      if (lower != 0 || upper < 0) {
        bound(Double.isFinite(lower) ? "LO" : "MI", name, lower);
      }
      bound(Double.isFinite(upper) ? "UP" : "PL", name, upper);
    }
  }

  private void bound(String kind, String name, double value) throws IOException {
    line(kind, "BND", name, Double.isFinite(value) ? FuzzyNumber.crisp(value).toString() : "");
  }

  private void line(String kind, String first, String second, String value) throws IOException {
    String fields = padded(kind, 3) + padded(first, 10) + padded(second, 10) + value;
    out.append(' ').append(fields.stripTrailing()).append('\n');
  }

  private static String padded(String field, int width) {
    return field + " ".repeat(Math.max(1, width - field.length()));
  }
}
