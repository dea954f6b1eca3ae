package org.fuzzyplex.internal.lp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.ReportedFigure;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/** Writes the LP format, with fuzzy literals and quoted names where the model has need of them. */
public final class LpWriter {
  private static final int LINE_WIDTH = 100;

  private final FuzzyModel model;
  private final Appendable out;
  private final boolean listsVariables;
  private final List<String> names;
  private final LpTerms terms;
  private int width;

  /** Only .flp has a Variables section, which fixes their order and keeps each one a variable. */
  public LpWriter(FuzzyModel model, Appendable out, boolean flp) {
    this.model = model;
    this.out = out;
    listsVariables =
        flp
            && (!mentionsVariablesInOrder(model)
                || hasVariableOnlyOnRight(model)
                || LpSlips.mayDoubt(model));
    names = model.variables().stream().map(variable -> LpNames.spelled(variable.name())).toList();
    terms = new LpTerms(model, names);
  }

  /** Returns whether the objectives and rows mention every variable, first in the model's order. */
  static boolean mentionsVariablesInOrder(FuzzyModel model) {
    List<Expression> sums = new ArrayList<>();
    model.objectives().forEach(objective -> sums.add(objective.expression()));
    model.constraints().forEach(row -> sums.addAll(List.of(row.left(), row.right())));
    int mentioned = 0;
    for (Expression sum : sums) {
      for (int term = 0; term < sum.size(); term++) {
        if (sum.variable(term) > mentioned) {
          return false;
        }
        mentioned = Math.max(mentioned, sum.variable(term) + 1);
      }
    }
    return mentioned == model.variables().size();
  }

  public void write() throws IOException {
    String heading = "Parameters\n";
    for (String definition : terms.definitions()) {
      out.append(heading).append("  ").append(definition).append('\n');
      heading = "";
    }
    if (listsVariables) {
      list("Variables", names);
    }
    for (Objective objective : model.objectives()) {
      out.append(objective.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
      label(objective.name());
      sum(terms.of(objective.expression()), false);
      endLine();
    }
    out.append("Subject To\n");
    for (Constraint row : model.constraints()) {
      row(row);
    }
    bounds();
    list("General", namesOf(Variable.Kind.INTEGER));
    list("Fuzzy", namesOf(Variable.Kind.FUZZY));
    timings();
    figures();
    out.append("End\n");
  }

  private static boolean hasVariableOnlyOnRight(FuzzyModel model) {
    List<Expression> sums = new ArrayList<>();
    model.objectives().forEach(objective -> sums.add(objective.expression()));
    model.constraints().forEach(row -> sums.add(row.left()));
    BitSet onLeft = new BitSet();
    for (Expression sum : sums) {
      for (int term = 0; term < sum.size(); term++) {
        onLeft.set(sum.variable(term));
      }
    }
    return onLeft.cardinality() < model.variables().size();
  }

  private void timings() throws IOException {
    String heading = freeHeading("Later");
    for (int index = 0; index < names.size(); index++) {
      Timing timing = model.variables().get(index).timing();
      if (timing.waits()) {
        out.append(heading)
            .append("  ")
            .append(names.get(index))
            .append(timing.isLater() ? "" : " after");
        for (Parameter parameter : timing.seen()) {
          append(terms.name(parameter));
        }
        endLine();
        heading = "";
      }
    }
  }

  private void figures() throws IOException {
    String heading = freeHeading("Report");
    for (ReportedFigure figure : model.reported()) {
      out.append(heading);
      label(figure.name());
      if (figure.denominator().isEmpty()) {
        sum(terms.of(figure.numerator()), false);
      } else {
        append("(");
        sum(terms.of(figure.numerator()), false);
        append(") / (");
        sum(terms.of(figure.denominator().get()), false);
        append(")");
      }
      endLine();
      heading = "";
    }
  }

  /** Such a word heads a section only where no variable is spelt like it. */
  private String freeHeading(String word) {
    return (model.indexOf(word).isEmpty() ? word : word.toUpperCase(Locale.ROOT)) + "\n";
  }

  private void row(Constraint row) throws IOException {
    label(row.name());
    if (row.floor().isPresent()) {
      sum(terms.of(row.floorQuantity().orElseThrow()), false);
      append("<=");
    }
    sum(terms.of(row.left()), row.floor().isPresent());
    append(RelationSymbols.symbol(row.relation()));
    sum(terms.of(row.right()), true);
    if (row.tolerance().isPresent()) {
      append("tolerance " + row.tolerance().get());
    }
    endLine();
  }

  /** What follows a relation ends with its line, so there a line breaks after the sign. */
  private void sum(List<LpTerms.Term> sum, boolean afterRelation) throws IOException {
    for (int term = 0; term < sum.size(); term++) {
      boolean negative = sum.get(term).negative();
      String text = sum.get(term).text();
      String sign = negative ? "-" : "+";
      if (term == 0) {
        append(negative ? sign + text : text);
      } else if (afterRelation) {
        append(sign);
        wrap(text);
      } else {
        wrap(sign + " " + text);
      }
    }
  }

  private void bounds() throws IOException {
    String heading = "Bounds\n";
    for (int index = 0; index < names.size(); index++) {
      String bound = bound(model.variables().get(index), names.get(index));
      if (!bound.isEmpty()) {
        out.append(heading).append("  ").append(bound).append('\n');
        heading = "";
      }
    }
  }

  private static String bound(Variable variable, String name) {
    double lower = variable.lower();
    double upper = variable.upper();
    if (lower == upper) {
      return name + " = " + FuzzyNumber.crisp(lower);
    }
    if (Double.isFinite(upper)) {
      String floor = Double.isFinite(lower) ? FuzzyNumber.crisp(lower).toString() : "-inf";
      return floor + " <= " + name + " <= " + FuzzyNumber.crisp(upper);
    }
    if (Double.isFinite(lower)) {
      return lower == 0 ? "" : name + " >= " + FuzzyNumber.crisp(lower);
    }
    return name + " free";
  }

  private List<String> namesOf(Variable.Kind kind) {
    List<String> found = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      if (model.variables().get(index).kind() == kind) {
        found.add(names.get(index));
      }
    }
    return found;
  }

  private void list(String heading, List<String> listed) throws IOException {
    if (!listed.isEmpty()) {
      out.append(heading).append("\n ");
      for (String name : listed) {
        wrap(name);
      }
      endLine();
    }
  }

  private void label(String name) throws IOException {
    append(name.isEmpty() ? "" : " " + LpNames.spelled(name) + ":");
  }

  private void wrap(String text) throws IOException {
    if (width > 0 && width + text.length() >= LINE_WIDTH) {
      out.append("\n   ");
      width = 3;
    }
    append(text);
  }

  private void append(String text) throws IOException {
    out.append(' ').append(text);
    width += 1 + text.length();
  }

  private void endLine() throws IOException {
    out.append('\n');
    width = 0;
  }
}
