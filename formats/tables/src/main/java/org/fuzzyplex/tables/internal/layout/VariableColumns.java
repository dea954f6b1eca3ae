package org.fuzzyplex.tables.internal.layout;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/** Tells a linear program's variables from the columns in which people work out a plan's use. */
final class VariableColumns {
  /** Bounds the work of seeking a combination. Larger tables are not worked out by hand. */
  private static final int MOST_COMBINED = 50;

  private final HeadedTable table;
  private final int relationColumn;
  private final int rightSideColumn;

  /** The objectives and the constraints, without the bounds and the types. */
  private final List<Line> rows;

  private final List<Line> declarations = new ArrayList<>();

  private VariableColumns(
      HeadedTable table, int nameColumn, int relationColumn, int rightSideColumn) {
    this.table = table;
    this.relationColumn = relationColumn;
    this.rightSideColumn = rightSideColumn;
    rows = new ArrayList<>();
    for (Line line : table.body) {
      boolean declares =
          line.at(relationColumn).isNothing() && VariableRows.isLabel(line.at(nameColumn));
      (declares ? declarations : rows).add(line);
    }
  }

  /** Returns the headings of the variables, by their columns from the left. */
  static Map<Integer, Cell> find(
      HeadedTable table, int name, int relation, int rightSide, int tolerance) {
    List<Cell> headings =
        List.copyOf(table.dataColumns(List.of(name, relation, rightSide, tolerance)).values());
    return Maps.uniqueIndex(
        new VariableColumns(table, name, relation, rightSide).among(headings), Cell::column);
  }

  private List<Cell> among(List<Cell> headings) {
    Sheet sheet = table.sheet;
    if (headings.isEmpty()) {
      throw sheet.error(table.header.first(), "the table has no column for a variable");
    }
    List<Cell> before =
        headings.stream().filter(heading -> heading.column() < relationColumn).toList();
    for (Cell heading :
        before.isEmpty() ? before : headings.subList(before.size(), headings.size())) {
      if (!rows.stream()
          .map(row -> row.at(heading.column()))
          .allMatch(cell -> !cell.looksNumeric() || sheet.hasFormula(cell))) {
        throw sheet.error(
            heading,
            "the column "
                + heading.quoted()
                + " stands apart from the variables; move it before the relation, or delete it"
                + Suggestions.hint(heading.text(), List.of("tolerance"))
                + sheet.blockAdvice());
      }
      sheet.warn(heading, "the column " + heading.quoted() + " was left out: it has only formulas");
    }
    Set<Integer> certain = certainColumns();
    Set<Integer> filled = new HashSet<>();
    rows.forEach(
        row ->
            row.cells().stream()
                .filter(Cell::looksNumeric)
                .forEach(cell -> filled.add(cell.column())));
    Members members =
        table
            .members(table.body)
            .knowing(
                heading ->
                    certain.contains(heading.column())
                        || !(filled.contains(heading.column()) || Labels.namesSummary(heading)));
    List<Cell> variables = members.columns(before.isEmpty() ? headings : before, rows);
    if (variables.size() > 2 && !before.isEmpty()) {
      Cell last = variables.get(variables.size() - 1);
      if (!certain.contains(last.column()) && showsUse(last.column(), variables)) {
        members.doubt(last, false, "its numbers look like what a plan uses of each right side");
      }
    }
    return variables;
  }

  /** A column that has a type, or that defines a total as in x + y − t = 0. */
  private Set<Integer> certainColumns() {
    Set<Integer> columns = new HashSet<>();
    for (Line line : declarations) {
      line.cells().stream()
          .filter(cell -> !cell.isNothing() && !cell.looksNumeric())
          .forEach(cell -> columns.add(cell.column()));
    }
    for (Line line : rows) {
      if (line.at(rightSideColumn).text().equals("0")) {
        line.cells().stream()
            .filter(
                cell ->
                    cell.text().startsWith("-")
                        && cell.looksNumeric()
                        && !table.sheet.hasFormula(cell))
            .forEach(cell -> columns.add(cell.column()));
      }
    }
    return columns;
  }

  /**
   * A plan's use of a row is Σ aⱼxⱼ. As a variable's coefficients, those numbers would outweigh all
   * others in every row. They would also near a right side, or be a combination of the others.
   */
  private boolean showsUse(int column, List<Cell> variables) {
    Set<Integer> others = variables.stream().map(Cell::column).collect(Collectors.toSet());
    others.remove(column);
    int constraints = 0;
    boolean nearsASide = false;
    for (Line row : rows) {
      double side = table.numbers.centre(row.at(rightSideColumn));
      if (side > 0) {
        double used = table.numbers.centre(row.at(column));
        DoubleStream coefficients =
            row.cells().stream()
                .filter(cell -> others.contains(cell.column()) && cell.looksNumeric())
                .mapToDouble(table.numbers::centre);
        if (!(used > coefficients.sum())) {
          return false;
        }
        constraints++;
        nearsASide |= used > side / 2 && used < 2 * side;
      }
    }
    return constraints > 1
        && (nearsASide
            || (Arrays.stream(entries(column)).filter(entry -> entry != 0).count() > others.size()
                && isCombination(column, others)));
  }

  /** Takes each other column out of all the rest, by Gram and Schmidt, and sees what remains. */
  private boolean isCombination(int column, Set<Integer> others) {
    List<double[]> rest =
        new ArrayList<>(others.stream().limit(MOST_COMBINED).map(this::entries).toList());
    double[] target = entries(column);
    double size = dot(target, target);
    rest.add(target);
    while (rest.size() > 1) {
      double[] axis = rest.remove(0);
      double length = dot(axis, axis);
      for (double[] other : rest) {
        double share = length == 0 ? 0 : dot(other, axis) / length;
        Arrays.setAll(other, row -> other[row] - share * axis[row]);
      }
    }
    return dot(target, target) <= Tolerances.SAME_TOTAL * size;
  }

  private double[] entries(int column) {
    return rows.stream()
        .mapToDouble(row -> table.numbers.centre(row.at(column)))
        .map(entry -> Double.isNaN(entry) ? 0 : entry)
        .toArray();
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(row -> first[row] * second[row]).sum();
  }
}
