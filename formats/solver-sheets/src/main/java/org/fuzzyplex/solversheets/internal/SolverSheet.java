package org.fuzzyplex.solversheets.internal;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.usermodel.Workbook;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.book.Book;
import org.fuzzyplex.solversheets.internal.book.Formula;
import org.fuzzyplex.solversheets.internal.formula.Block;
import org.fuzzyplex.solversheets.internal.formula.Cells;
import org.fuzzyplex.solversheets.internal.formula.Expansion;
import org.fuzzyplex.solversheets.internal.formula.Limits;
import org.fuzzyplex.solversheets.internal.formula.Term;

/** The model that Excel's Solver keeps in the hidden names of a sheet, with the cells behind it. */
final class SolverSheet {
  static final String DECISIONS = "solver_adj";

  final Book book;
  final Cells cells;
  private final int sheet;

  SolverSheet(Book book, ReadOptions options, Expansion.Subtotals subtotals) {
    this.book = book;
    sheet = choose(book, options);
    cells = new Cells(book, sheet, new Expansion(subtotals));
  }

  /** Returns the sheets that hold a model, or only the chosen one if it does. */
  static List<Integer> candidates(Book book, ReadOptions options) {
    Workbook workbook = book.workbook();
    List<Integer> sheets =
        IntStream.range(0, workbook.getNumberOfSheets())
            .filter(index -> book.defines(index, DECISIONS) || hasWorkbookModel(book, index))
            .boxed()
            .toList();
    if (options.sheet().isEmpty()) {
      // A sheet whose decision cells were all deleted keeps the name, with an error in it.
      List<Integer> live =
          sheets.stream()
              .filter(
                  index ->
                      !(book.definition(
                              new Formula.Name(DECISIONS, index), new Address(index, 0, 0))
                          instanceof Formula.Literal))
              .toList();
      return live.isEmpty() ? sheets : live;
    }
    String choice = options.sheet().get().strip();
    int named = workbook.getSheetIndex(choice);
    int chosen = named >= 0 ? named : Objects.requireNonNullElse(Ints.tryParse(choice), 0) - 1;
    return sheets.contains(chosen) ? List.of(chosen) : List.of();
  }

  /** Some programs save the hidden names for the whole workbook, and not for their sheet. */
  private static boolean hasWorkbookModel(Book book, int sheet) {
    if (!book.defines(Book.GLOBAL, DECISIONS)) {
      return false;
    }
    Formula cells = book.definition(new Formula.Name(DECISIONS, Book.GLOBAL), new Address(0, 0, 0));
    while (cells instanceof Formula.Call union && !union.arguments().isEmpty()) {
      cells = union.arguments().get(0);
    }
    return sheet
        == (cells instanceof Formula.Reference first ? first.areas().get(0).corner().sheet() : 0);
  }

  private static int choose(Book book, ReadOptions options) {
    List<Integer> sheets = candidates(book, options);
    if (sheets.isEmpty()) {
      throw book.error(
          options.sheet().map(name -> "the sheet " + Excerpts.quoted(name)).orElse("the workbook")
              + " holds no Solver model");
    }
    if (sheets.size() > 1) {
      List<String> titles =
          Lists.transform(sheets, index -> "'" + book.workbook().getSheetName(index) + "'");
      throw book.error(
          "the sheets "
              + Phrases.list(titles, titles.size())
              + " each hold a Solver model; choose one with --sheet");
    }
    return sheets.get(0);
  }

  boolean has(String name) {
    return book.defines(book.defines(sheet, DECISIONS) ? sheet : Book.GLOBAL, name);
  }

  /** Returns the blocks that a hidden name stands for. A number or a formula is an array. */
  List<Block> blocks(String name, String role) {
    if (!has(name)) {
      throw book.error(
          role
              + " is incomplete, since the hidden name "
              + name
              + " is missing; enter it again in Solver");
    }
    return limited(Block.allOf(cells.evaluate(new Formula.Name(name, sheet), role)), role);
  }

  /** Returns the number of one of Solver's settings. */
  double setting(String name, double byDefault) {
    if (!has(name)) {
      return byDefault;
    }
    List<Term> terms = cells.terms(cells.form(blocks(name, name).get(0), 0, name), name);
    return terms.isEmpty() ? 0 : terms.get(0).crisp();
  }

  /** Returns how many constraints there are. Without a count, none of them is a leftover. */
  double constraints() {
    int listed = 0;
    while (has("solver_lhs" + (listed + 1))) {
      listed++;
    }
    return setting("solver_num", listed);
  }

  /**
   * Returns the areas of the decision cells. Solver's larger editions number their further names.
   */
  List<Area> decisions() {
    List<Area> areas = new ArrayList<>();
    for (int number = 0; number == 0 || has(DECISIONS + number); number++) {
      for (Block block :
          blocks(number == 0 ? DECISIONS : DECISIONS + number, "the list of decision cells")) {
        if (!block.isCells()) {
          throw book.error("some decision cells have been deleted; choose them again in Solver");
        }
        areas.add(block.area());
      }
    }
    return areas;
  }

  /** Returns the cells that the user means by a cell, a range or a defined name. */
  List<Address> cellsNamed(String name) {
    // A shell takes away the quotes around a sheet's title.
    int mark = name.lastIndexOf('!');
    String title = name.substring(0, Math.max(0, mark));
    String text =
        book.workbook().getSheetIndex(title) >= 0
            ? "'" + title.replace("'", "''") + "'" + name.substring(mark)
            : name;
    List<Block> blocks;
    try {
      blocks = Block.allOf(cells.evaluate(book.parse(text, new Address(sheet, 0, 0)), name));
    } catch (FormulaParseException | IllegalArgumentException | IllegalStateException noAddress) {
      blocks = List.of();
    }
    if (blocks.isEmpty() || !blocks.stream().allMatch(Block::isCells)) {
      String hint =
          Suggestions.hint(
              name,
              Lists.transform(book.workbook().getAllNames(), defined -> defined.getNameName()));
      throw book.error(
          Excerpts.quoted(name)
              + " is no cell, range or defined name of cells"
              + (hint.isEmpty() ? ", such as B4, B4:D4 or Rates!B2" : hint));
    }
    return addresses(Lists.transform(limited(blocks, name), Block::area));
  }

  /** Returns the cells of the areas, row by row, and each once. */
  static List<Address> addresses(List<Area> areas) {
    return areas.stream()
        .flatMap(area -> IntStream.range(0, (int) area.size()).mapToObj(area::cell))
        .distinct()
        .toList();
  }

  String nameOf(Address cell) {
    return cells.nameOf(Area.of(cell));
  }

  private List<Block> limited(List<Block> blocks, String role) {
    if (blocks.stream().mapToLong(block -> block.area().size()).sum() > Limits.CELLS) {
      throw book.error(role + " is past the limit of 1,000,000 cells");
    }
    return blocks;
  }
}
