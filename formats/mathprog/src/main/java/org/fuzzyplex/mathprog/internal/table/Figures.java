package org.fuzzyplex.mathprog.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fuzzyplex.mathprog.internal.data.GivenValue;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The single figures around a table: each is the name of a parameter without an index, with its
 * value on the right or below.
 */
final class Figures {
  private record Figure(Sheet sheet, Entity parameter, Cell label, Cell value) {}

  private final Destination to;
  private final List<Figure> figures = new ArrayList<>();

  Figures(Destination to) {
    this.to = to;
  }

  /** Takes the figures from lines that belong to no table, and returns what is left of them. */
  List<Line> takeFromTitle(Sheet sheet, List<Line> lines) {
    return take(sheet, lines, label -> true);
  }

  /**
   * Takes the figures from a header and its rows. There they must stand apart, after an empty row
   * or column or with a colon, since a key may be called as a parameter is.
   */
  List<Line> takeFromTable(Sheet sheet, List<Line> lines) {
    BitSet columns = new BitSet();
    lines.forEach(line -> line.cells().forEach(cell -> columns.set(cell.column())));
    int edge = columns.nextClearBit(lines.get(0).first().column());
    int foot = lines.size();
    // Below the table, a figure is followed only by others, and by notes.
    for (int index = lines.size() - 1; index > 1 && lines.get(index).cells().size() <= 3; index--) {
      Line line = lines.get(index);
      if (to.headings().scalar(line.first()) == null && line.hasNumbers()) {
        break;
      }
      foot = line.first().row() > lines.get(index - 1).first().row() + 1 ? index : foot;
    }
    int footRow = foot < lines.size() ? lines.get(foot).first().row() : Integer.MAX_VALUE;
    return take(
        sheet,
        lines,
        label ->
            !to.data().atoms().knows(label.text())
                && (label.column() > edge || label.row() >= footRow || label.text().endsWith(":")));
  }

  private List<Line> take(Sheet sheet, List<Line> lines, Predicate<Cell> standsApart) {
    Set<Cell> taken = new HashSet<>();
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      for (Cell label : line.cells()) {
        Entity parameter = standsApart.test(label) ? to.headings().scalar(label) : null;
        Cell value = parameter == null ? null : valueOf(label, lines, index);
        if (parameter != null && parameter.isSymbolic() && !label.equals(line.last())) {
          value = line.cells().get(line.cells().indexOf(label) + 1);
        }
        if (parameter != null && value != null && !to.data().isComputed(parameter)) {
          figures.add(new Figure(sheet, parameter, label, value));
          taken.addAll(
              label.equals(line.first()) && line.cells().size() <= 3 && value.row() == label.row()
                  ? line.cells()
                  : List.of(label, value));
        }
      }
    }
    List<Line> rest = new ArrayList<>();
    for (Line line : lines) {
      List<Cell> cells =
          taken.isEmpty()
              ? line.cells()
              : line.cells().stream().filter(cell -> !taken.contains(cell)).toList();
      if (!cells.isEmpty()) {
        rest.add(cells.size() == line.cells().size() ? line : new Line(cells, 0));
      }
    }
    return rest;
  }

  /** Returns the one number beside a label, or else the one below it, or null. */
  static @Nullable Cell valueOf(Cell label, List<Line> lines, int index) {
    Line line = lines.get(index);
    List<Cell> right =
        line.cells().stream().filter(cell -> cell.column() > label.column()).limit(2).toList();
    if (!right.isEmpty() && TableBody.isValue(right.get(0))) {
      return right.size() > 1 && TableBody.isValue(right.get(1)) ? null : right.get(0);
    }
    Cell below = index + 1 < lines.size() ? lines.get(index + 1).at(label.column()) : line.at(0);
    Cell further = index + 2 < lines.size() ? lines.get(index + 2).at(label.column()) : line.at(0);
    return TableBody.isValue(below)
            && !(TableBody.isValue(further) && further.row() == below.row() + 1)
        ? below
        : null;
  }

  /** Returns the parameters of the figures that were taken. */
  Set<Entity> fills() {
    return figures.stream().map(Figure::parameter).collect(Collectors.toSet());
  }

  /**
   * Gives the figures to the model. One that only repeats a value, as a title may, is passed by.
   */
  void read(Predicate<Entity> wanted) {
    for (Figure figure : figures) {
      if (wanted.test(figure.parameter)) {
        Line line = new Line(List.of(figure.value), 0);
        TableBody body = new TableBody(figure.sheet, line, figure.sheet.lines(), to);
        Amount value = body.value(figure.parameter, figure.value);
        GivenValue earlier = to.data().valuesOf(figure.parameter).get(new int[0], 0);
        if (earlier == null
            || value == null
            || !value.isCrisp()
            || !earlier.amount().isCrisp()
            || earlier.amount().value() != value.value()) {
          body.start(figure.parameter, figure.label);
          body.put(figure.parameter, new int[0], List.of(), figure.value, value);
        }
      }
    }
  }
}
