package org.fuzzyplex.tables.internal.layout;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.format.TableLayout;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Tells a sheet's layout by its headings, and says what is missing when it has none. */
public final class Layouts {
  private Layouts() {}

  /** Returns whether the sheet has the headings of the stated layout, or of any if none is. */
  public static boolean fits(Sheet sheet, Optional<TableLayout> stated) {
    return findHeader(sheet, stated.orElseGet(() -> guess(sheet))) >= 0;
  }

  public static FuzzyModel read(Sheet sheet, ReadOptions options) {
    if (sheet.lines().isEmpty()) {
      throw sheet.error("the table is empty");
    }
    TableLayout layout = options.layout().orElseGet(() -> guess(sheet));
    int header = findHeader(sheet, layout);
    if (header < 0) {
      throw missingHeadings(sheet, options.layout());
    }
    HeadedTable table = new HeadedTable(sheet, header);
    return switch (layout) {
      case LP -> ProgramTable.read(table);
      case TRANSPORTATION -> TransportationGrid.read(table, options);
      case ASSIGNMENT -> AssignmentGrid.read(table, options);
    };
  }

  /** Never guesses an assignment, since any table with a misspelt heading would pass for one. */
  private static TableLayout guess(Sheet sheet) {
    return sheet.find(ProgramTable::isHeader) >= 0 ? TableLayout.LP : TableLayout.TRANSPORTATION;
  }

  private static int findHeader(Sheet sheet, TableLayout layout) {
    return switch (layout) {
      case LP -> ProgramTable.findHeader(sheet);
      case TRANSPORTATION -> TransportationGrid.findHeader(sheet);
      case ASSIGNMENT -> otherHeading(sheet) == null ? AssignmentGrid.findHeader(sheet) : -1;
    };
  }

  /** Returns a cell that belongs to a linear program or a transportation grid, or null. */
  private static @Nullable Cell otherHeading(Sheet sheet) {
    List<String> keywords = List.of("relation", "rhs", "supply", "demand");
    int index = sheet.find(line -> line.cells().size() > 1 && line.find(keywords) > 0);
    return index < 0 ? null : sheet.lines().get(index).at(sheet.lines().get(index).find(keywords));
  }

  private static InputException missingHeadings(Sheet sheet, Optional<TableLayout> stated) {
    Cell other = otherHeading(sheet);
    TableLayout meant = stated.orElse(null);
    if (meant == null && other != null) {
      meant = other.keyword().startsWith("r") ? TableLayout.LP : TableLayout.TRANSPORTATION;
    }
    if (meant == null) {
      return sheet.error(
          sheet.find(EstimateTable::isHeader) >= 0
              ? "this is a table of estimates; give it after --uncertainty, beside its model"
              : "expected the columns relation and rhs, or a column supply and a row demand; for a"
                  + " grid with neither, give --layout assignment");
    }
    String cause =
        switch (meant) {
          case LP -> "a linear program needs both of the columns relation and rhs";
          case TRANSPORTATION ->
              "a transportation grid needs a last column named supply, and a last row named demand";
          case ASSIGNMENT ->
              other != null
                  ? "an assignment grid has no " + other.keyword() + "; leave out --layout"
                  : "an assignment grid needs a row with a name for each column, and rows of costs"
                      + " below it"
                      + sheet.blockAdvice();
        };
    return other == null ? sheet.error(cause) : sheet.error(other, cause);
  }
}
