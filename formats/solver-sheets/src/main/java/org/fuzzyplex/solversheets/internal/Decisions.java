package org.fuzzyplex.solversheets.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.formula.Form;

/**
 * The decision cells, with what the constraints say of each alone, and the variables that they
 * become.
 */
final class Decisions {
  private static final class Decision {
    final Form form;
    final String label;
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    boolean hasOwnLowerBound;
    boolean whole;
    boolean later;

    Decision(Form form, String label) {
      this.form = form;
      this.label = label;
    }
  }

  private final SolverSheet sheet;
  private final Map<Address, Decision> decisions = new LinkedHashMap<>();

  Decisions(SolverSheet sheet, Headings headings) {
    this.sheet = sheet;
    for (Area area : sheet.decisions()) {
      List<String> labels = headings.of(area);
      for (int index = 0; index < area.size(); index++) {
        decisions.putIfAbsent(
            area.cell(index), new Decision(Form.decision(decisions.size()), labels.get(index)));
      }
    }
    decisions.forEach((cell, decision) -> sheet.cells.put(cell, decision.form));
  }

  boolean has(Address cell) {
    return decisions.containsKey(cell);
  }

  /** Makes a cell whole, or 0 or 1. */
  void makeWhole(Address cell, boolean binary, String role) {
    Decision decision = decisions.get(cell);
    if (decision == null) {
      throw sheet.book.error(cell, "must be whole by " + role + ", but is no decision cell");
    }
    decision.whole = true;
    if (binary) {
      decision.hasOwnLowerBound = true;
      decision.lower = Math.max(0, decision.lower);
      decision.upper = Math.min(1, decision.upper);
    }
  }

  /**
   * Notes a limit on a decision cell that depends on no decision.
   *
   * @param crisp the limit, unless it is an estimate
   * @return whether it has become a bound, and so needs no row
   */
  boolean limit(Address cell, Relation relation, OptionalDouble crisp) {
    Decision decision = Objects.requireNonNull(decisions.get(cell));
    decision.hasOwnLowerBound |= relation != Relation.AT_MOST;
    if (crisp.isPresent()) {
      decision.lower =
          relation == Relation.AT_MOST
              ? decision.lower
              : Math.max(decision.lower, crisp.getAsDouble());
      decision.upper =
          relation == Relation.AT_LEAST
              ? decision.upper
              : Math.min(decision.upper, crisp.getAsDouble());
    }
    return crisp.isPresent();
  }

  /** Lets the decisions among the named cells wait for the data. */
  void makeLater(String name) {
    List<Decision> named =
        sheet.cellsNamed(name).stream().map(decisions::get).filter(Objects::nonNull).toList();
    if (named.isEmpty()) {
      throw sheet.book.error(
          Excerpts.quoted(name) + " holds no decision cell, so nothing there can wait");
    }
    named.forEach(decision -> decision.later = true);
  }

  /** Adds the variables, and returns them in the order of their forms' numbers. */
  List<Variable> declare(ModelBuilder builder) {
    boolean notNegative = sheet.setting("solver_neg", 0) == 1;
    List<Variable> variables = new ArrayList<>();
    Map<String, Double> saved = new LinkedHashMap<>();
    decisions.forEach(
        (cell, decision) -> {
          String name = sheet.nameOf(cell);
          double lower = notNegative && !decision.hasOwnLowerBound ? 0 : decision.lower;
          variables.add(
              builder.newVariable(
                  name,
                  decision.whole ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS,
                  lower,
                  decision.upper));
          if (!decision.label.isEmpty()) {
            builder.labelVariable(name, decision.label);
          }
          if (decision.later) {
            builder.timing(name, Timing.LATER);
          }
          saved.put(
              name,
              sheet.book.stored(cell) instanceof NumberEval number ? number.getNumberValue() : 0.0);
        });
    builder.savedPlan(saved);
    return variables;
  }

  /** Returns which variables wait, by their numbers. */
  BitSet waiting() {
    BitSet waiting = new BitSet();
    int index = 0;
    for (Decision decision : decisions.values()) {
      waiting.set(index++, decision.later);
    }
    return waiting;
  }
}
