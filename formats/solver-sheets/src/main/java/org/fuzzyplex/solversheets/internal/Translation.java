package org.fuzzyplex.solversheets.internal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.book.Book;
import org.fuzzyplex.solversheets.internal.formula.Block;
import org.fuzzyplex.solversheets.internal.formula.Form;
import org.fuzzyplex.solversheets.internal.formula.Term;
import org.fuzzyplex.solversheets.internal.formula.Tolerances;

/** Turns a sheet's Solver model into ours. */
final class Translation {
  /** What {@code solver_rel} means, from 1. */
  private enum Kind {
    AT_MOST,
    EQUAL,
    AT_LEAST,
    WHOLE,
    BINARY,
    ALL_DIFFERENT
  }

  private static final String OBJECTIVE = "the objective";
  private static final int MAXIMISE = 1;
  private static final int TARGET = 3;

  /** A constraint on one cell. The role says which of Solver's it belongs to. */
  private record Row(
      String name, String label, Form left, Relation relation, Form right, String role) {}

  private final ModelBuilder builder = FuzzyModel.builder();
  private final ReadOptions options;
  private final SolverSheet sheet;
  private final Headings headings;
  private final Decisions decisions;
  private final List<Row> rows = new ArrayList<>();
  private final Multiset<String> names = HashMultiset.create();
  private final List<Variable> variables = new ArrayList<>();
  private final BitSet waiting = new BitSet();

  Translation(Book book, ReadOptions options) {
    this.options = options;
    sheet = new SolverSheet(book, options, this::addSubtotal);
    headings = new Headings(book);
    decisions = new Decisions(sheet, headings);
  }

  FuzzyModel model() {
    options.changes().forEach(this::makeChange);
    options.later().forEach(decisions::makeLater);
    Row objective = readObjective();
    double constraints = sheet.constraints();
    for (int number = 1; number <= constraints; number++) {
      readConstraint(number);
    }
    options.changes().forEach(this::checkUse);
    variables.addAll(decisions.declare(builder));
    waiting.or(decisions.waiting());
    boolean maximise = sheet.setting("solver_typ", MAXIMISE) == MAXIMISE;
    builder.objective(
        objective.name,
        maximise ? Sense.MAXIMIZE : Sense.MINIMIZE,
        linear(sheet.cells.terms(objective.left, OBJECTIVE)));
    label(objective);
    rows.forEach(this::addRow);
    return builder.build();
  }

  private void makeChange(Change change) {
    for (Address cell : sheet.cellsNamed(change.name())) {
      if (decisions.has(cell)) {
        throw sheet.book.error(
            cell,
            "is a decision, so "
                + change
                + " cannot change it; --plan holds decisions at given values");
      }
      sheet.cells.change(cell, change);
    }
  }

  /** A change to cells that nothing reads is most likely a slip in their address. */
  private void checkUse(Change change) {
    List<Address> read =
        sheet.cellsNamed(change.name()).stream().filter(sheet.cells::moves).toList();
    if (read.isEmpty()) {
      throw sheet.book.error(
          change
              + " would change nothing, since neither the objective nor a constraint depends on "
              + change.name());
    }
  }

  /** A target is a row, and the objective then only reports the cell. */
  private Row readObjective() {
    if (!sheet.has("solver_opt")) {
      return new Row(unique("objective"), "", Form.of(0), Relation.EQUAL, Form.of(0), OBJECTIVE);
    }
    Block cell = sheet.blocks("solver_opt", OBJECTIVE).get(0);
    Form value = sheet.cells.form(cell, 0, OBJECTIVE);
    String name = cell.isCells() ? sheet.nameOf(cell.area().corner()) : "objective";
    String label = cell.isCells() ? headings.of(cell.area()).get(0) : "";
    Row objective =
        new Row(
            unique(name),
            label,
            value,
            Relation.EQUAL,
            Form.of(sheet.setting("solver_val", 0)),
            OBJECTIVE);
    if (sheet.setting("solver_typ", MAXIMISE) == TARGET) {
      rows.add(new Row(unique(name), label, value, Relation.EQUAL, objective.right, OBJECTIVE));
    }
    return objective;
  }

  private void readConstraint(int number) {
    String role = "constraint " + number;
    List<Block> left = sheet.blocks("solver_lhs" + number, role);
    int code = (int) sheet.setting("solver_rel" + number, 0);
    if (code < 1 || code > Kind.values().length || !left.stream().allMatch(Block::isCells)) {
      throw sheet.book.error(
          role + " has lost its cells or its relation; enter it again in Solver");
    }
    Kind kind = Kind.values()[code - 1];
    if (kind == Kind.ALL_DIFFERENT) {
      throw sheet.book.error(
          role
              + " asks that "
              + sheet.cells.nameOf(left.get(0).area())
              + " be all different, which is not linear; use a grid of binary cells");
    }
    for (Block block : left) {
      if (kind == Kind.WHOLE || kind == Kind.BINARY) {
        SolverSheet.addresses(List.of(block.area()))
            .forEach(cell -> decisions.makeWhole(cell, kind == Kind.BINARY, role));
      } else {
        compare(
            block, Relation.valueOf(kind.name()), sheet.blocks("solver_rhs" + number, role), role);
      }
    }
  }

  /** Solver pairs the cells of the two sides in order, so a row may be set against a column. */
  private void compare(Block left, Relation relation, List<Block> rightSide, String role) {
    Block right = rightSide.get(0);
    boolean one = right.area().size() == 1;
    if (rightSide.size() > 1 || (!one && right.area().size() != left.area().size())) {
      throw sheet.book.error(
          role
              + " sets "
              + sheet.cells.nameOf(left.area())
              + " against another count of cells; enter it again in Solver");
    }
    List<String> labels = headings.of(left.area());
    for (int index = 0; index < left.area().size(); index++) {
      Address cell = left.area().cell(index);
      // A range may run across a heading, or a line that its formulas leave empty.
      if (sheet.cells.hasNoNumber(left, index, role)
          && sheet.cells.hasNoNumber(right, one ? 0 : index, role)) {
        continue;
      }
      Form value = sheet.cells.form(left, index, role);
      Form limit = sheet.cells.form(right, one ? 0 : index, role);
      if (!decisions.has(cell)
          || limit.decides()
          || !decisions.limit(cell, relation, crisp(sheet.cells.terms(limit, role)))) {
        rows.add(
            new Row(unique(sheet.nameOf(cell)), labels.get(index), value, relation, limit, role));
      }
    }
  }

  private void addRow(Row row) {
    List<Term> left = sheet.cells.terms(row.left, row.role);
    List<Term> right = sheet.cells.terms(row.right, row.role);
    OptionalDouble value = crisp(left);
    OptionalDouble limit = crisp(right);
    // Two constants that differ by rounding alone, such as two totals, are equal.
    boolean same =
        value.isPresent()
            && limit.isPresent()
            && Math.abs(value.getAsDouble() - limit.getAsDouble())
                <= Tolerances.ROUNDING * Math.abs(limit.getAsDouble());
    Linear sum = linear(left);
    Linear side = same ? sum : linear(right);
    builder.require(
        row.name,
        switch (row.relation) {
          case AT_MOST -> sum.atMost(side);
          case AT_LEAST -> sum.atLeast(side);
          default -> sum.equalTo(side);
        });
    label(row);
  }

  /** A sum waits for the data if any of its variables does. */
  private int addSubtotal(Area origin, List<Term> terms) {
    String cells = sheet.cells.nameOf(origin);
    String name = unique("sum(" + cells + ")");
    Variable sum =
        builder.newVariable(
            name, Variable.Kind.CONTINUOUS, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    if (terms.stream().anyMatch(term -> waiting.get(term.variable()))) {
      builder.timing(name, Timing.LATER);
      waiting.set(variables.size());
    }
    builder.require(name, sum.equalTo(linear(terms)));
    variables.add(sum);
    return variables.size() - 1;
  }

  private void label(Row row) {
    if (!row.label.isEmpty()) {
      builder.labelRow(row.name, row.label);
    }
  }

  /** A cell with several constraints gives the rows E9, E9.2 and so on. */
  private String unique(String name) {
    int earlier = names.add(name, 1);
    return earlier == 0 ? name : name + "." + (earlier + 1);
  }

  private Linear linear(List<Term> terms) {
    return Linear.sum(
        terms,
        term ->
            term.isConstant()
                ? Linear.of(term.coefficient())
                : variables.get(term.variable()).times(term.coefficient()));
  }

  /** Returns the terms' value, if they are a crisp constant. */
  private static OptionalDouble crisp(List<Term> terms) {
    return terms.stream().allMatch(term -> term.isConstant() && term.uncertain() == null)
        ? OptionalDouble.of(terms.isEmpty() ? 0 : terms.get(0).crisp())
        : OptionalDouble.empty();
  }
}
