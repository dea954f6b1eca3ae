package org.fuzzyplex.tables.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.PlanValues;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plan from the sheets of a file. A sheet is a list of variables and their values, as our
 * own results have one, or a {@link FamilyTable}.
 */
public final class PlanTables {
  static final String NO_PLAN = "this result has no plan";
  static final String SEVERAL_PLANS =
      "this result has several plans, one for each level or point; keep only the one that is meant";

  private static final List<String> NAME = List.of("variable", "name", "cell");
  private static final List<String> VALUE = List.of("value");

  /** The columns of a fuzzy value, as our CSV and our workbooks head them. */
  private static final List<List<String>> POINTS =
      List.of(
          List.of("low"),
          List.of("core_low", "core low"),
          List.of("core_high", "core high"),
          List.of("high"));

  private PlanTables() {}

  /** Puts the sheets' values into a plan. */
  public static void fill(List<Sheet> sheets, PlanValues plan) {
    // The other sheets of our own workbook repeat this one.
    if (sheets.stream().anyMatch(sheet -> sheet.name().equals("Summary"))) {
      for (Sheet sheet : sheets) {
        if (sheet.name().equals("Variables") && fillFromList(sheet, plan)) {
          return;
        }
      }
    }
    List<Sheet> unread = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (fillFromList(sheet, plan) || FamilyTable.fill(sheet, plan)) {
        sheet.warnings().forEach(plan::warn);
      } else {
        unread.add(sheet);
      }
    }
    if (unread.size() == sheets.size()) {
      throw FamilyTable.refusal(sheets.get(0), plan);
    }
    for (Sheet sheet : unread) {
      if (sheet.find(Line::hasNumbers) >= 0) {
        plan.warn(
            "the sheet "
                + Excerpts.quoted(sheet.name())
                + " names no variable, so it is no part of the plan");
      }
    }
  }

  /** Returns false if the sheet is no list. */
  private static boolean fillFromList(Sheet sheet, PlanValues plan) {
    int start = sheet.find(line -> line.find(NAME) > 0 && line.find(VALUE) > 0);
    if (start < 0) {
      return false;
    }
    Line header = sheet.lines().get(start);
    List<Line> rows =
        onePlan(sheet, header, sheet.lines().subList(start + 1, sheet.lines().size()));
    CellNumbers numbers = new CellNumbers(sheet, rows);
    for (Line row : rows) {
      Cell cell = row.at(header.find(NAME));
      Cell value = row.at(header.find(VALUE));
      String name = sheet.label(cell);
      List<Cell> points = POINTS.stream().map(words -> row.at(header.find(words))).toList();
      boolean fuzzy =
          plan.find(name).map(Variable::kind).orElse(null) == Variable.Kind.FUZZY
              && points.stream().noneMatch(Cell::isBlank);
      if (fuzzy) {
        double[] ends = points.stream().mapToDouble(end -> numbers.crisp(end, "a point")).toArray();
        sheet.at(cell, () -> plan.put(name, FuzzyNumber.polygon(ends)));
      } else if (!(cell.isBlank() && value.isBlank())) {
        put(sheet, cell, name, value.isBlank() ? null : valueOf(value, numbers), plan);
      }
    }
    return true;
  }

  /** Returns the rows of the variables, out of all that a result of ours has. */
  private static List<Line> onePlan(Sheet sheet, Line header, List<Line> body) {
    int kind = header.find(List.of("status")) > 0 ? header.find(List.of("kind")) : 0;
    int level = header.find(List.of("level"));
    int point = header.find(List.of("point", "plan"));
    List<Line> rows =
        body.stream().filter(row -> kind == 0 || row.at(kind).text().equals("variable")).toList();
    // A compromise may list the points of its chart after its own plan.
    List<Line> own = rows.stream().filter(row -> row.at(point).isBlank()).toList();
    rows = own.isEmpty() ? rows : own;
    if (rows.isEmpty()) {
      throw sheet.error(header.first(), kind > 0 ? NO_PLAN : "the table lists no variable");
    }
    for (Line row : rows) {
      for (int part : List.of(level, point)) {
        if (!row.at(part).text().equals(rows.get(0).at(part).text())) {
          throw sheet.error(row.at(part), SEVERAL_PLANS);
        }
      }
    }
    return rows;
  }

  /** Returns the value of a cell that is not blank. A dash is 0. */
  static FuzzyNumber valueOf(Cell cell, CellNumbers numbers) {
    return cell.isNothing() ? FuzzyNumber.ZERO : numbers.fuzzy(cell);
  }

  /** Gives a variable a value, or with null none. A refusal names the cell. */
  static void put(
      Sheet sheet, Cell cell, String name, @Nullable FuzzyNumber value, PlanValues plan) {
    sheet.at(cell, value == null ? () -> plan.putBlank(name) : () -> plan.put(name, value));
  }
}
