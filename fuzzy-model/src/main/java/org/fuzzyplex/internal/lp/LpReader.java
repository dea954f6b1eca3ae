package org.fuzzyplex.internal.lp;

import java.util.Locale;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.lp.LpScanner.Heading;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Sense;

/** Reads the CPLEX LP format with fuzzy literals, section by section, in one pass. */
final class LpReader {
  static final int LONGEST_TITLE = 200;

  private final Cursor cursor;
  private final ModelDraft draft;
  private final LpScanner scanner;
  private final LpParameters parameters;
  private final LpRows rows;
  private final LpDeclarations declarations;
  private final LpTimings timings;
  private final LpFigures figures;
  private final HyphenatedWords hyphenated;
  private final LpObjectiveList objectiveList;

  LpReader(Cursor cursor, ModelDraft draft, boolean wordByWord, boolean hashMayStartName) {
    this.cursor = cursor;
    this.draft = draft;
    LpComments comments = new LpComments(cursor, draft, hashMayStartName);
    hyphenated = new HyphenatedWords(cursor, draft);
    scanner = new LpScanner(cursor, draft, new LpWords(cursor, draft, wordByWord), comments);
    LpNumbers numbers = new LpNumbers(cursor, draft);
    LpProducts products = new LpProducts(cursor, scanner, numbers);
    parameters = new LpParameters(cursor, scanner, products, draft);
    LpSides sides = new LpSides(cursor, scanner, numbers, products, hyphenated, draft);
    rows = new LpRows(cursor, scanner, numbers, sides, draft);
    objectiveList = new LpObjectiveList(cursor, scanner, numbers, sides, draft);
    timings = new LpTimings(cursor, scanner, products, draft);
    figures = new LpFigures(cursor, scanner, sides, draft);
    declarations = new LpDeclarations(cursor, scanner, numbers, draft);
  }

  LpWords words() {
    return scanner.words();
  }

  HyphenatedWords hyphenated() {
    return hyphenated;
  }

  /** Takes whether a tool wrote the file, which would never leave out its End. */
  void read(boolean byTool) {
    if (!scanner.atSectionEnd() && !parameters.atHeading()) {
      skipTitle();
    }
    if (parameters.atHeading()) {
      parameters.read();
    }
    Heading heading = scanner.heading();
    while (heading != null && heading.section() != LpSection.END) {
      Position place = cursor.place();
      cursor.skip(heading.length());
      section(heading.section(), place);
      heading = scanner.heading();
    }
    if (heading == null && byTool) {
      throw cursor.place().error("the file has no End, so it was cut short");
    } else if (heading == null) {
      draft.warn(cursor.place(), "the file has no End, so it may have been cut short");
    } else {
      cursor.skip(heading.length());
      skipAfterEnd();
    }
    parameters.reportUnused();
  }

  private void section(LpSection section, Position place) {

    switch (section) {
      case MAXIMIZE -> objective(Sense.MAXIMIZE);
      case MINIMIZE -> objective(Sense.MINIMIZE);
      case ROWS -> {
        skipLazinessLevel();
        scanner.openRows();
        while (!scanner.atSectionEnd()) {
          rows.row();
        }
      }
      case BOUNDS -> {
        while (!scanner.atSectionEnd()) {
          declarations.bound();
        }
      }
      case LATER -> timings.read();
      case REPORT -> figures.read();
      case SEMI_CONTINUOUS -> refuseUnlessEmpty(place, "semi-continuous variables");
      case SOS -> refuseUnlessEmpty(place, "special ordered sets (SOS)");
      case EXTENSIONS -> refuseUnlessEmpty(place, "general constraints and piecewise terms");
      default -> declarations.list(section);
    }
  }

  private void objective(Sense sense) {
    if (objectiveList.atStart()) {
      objectiveList.read(sense);
    } else {
      rows.objective(sense);
    }
  }

  /** Gurobi may put a digit after the heading Lazy Constraints, which follows the other rows. */
  private void skipLazinessLevel() {
    cursor.skipBlanks();
    boolean level = Decimals.isDigit(cursor.peek()) && cursor.peek(cursor.afterBlanks(1)) == '\n';
    cursor.skip(level && scanner.hasOpenedRows() ? 1 : 0);
  }

  /** Some tools write every heading, even over nothing. */
  private void refuseUnlessEmpty(Position place, String part) {
    if (!scanner.atSectionEnd()) {
      throw place.error(part + " are not supported");
    }
  }

  /** Spreadsheets also save tables as .txt, and standard input has no name to go by. */
  private static InputException withTableAdvice(InputException refusal, Position place) {
    String file = place.file();
    return file.equals("<stdin>") || file.toLowerCase(Locale.ROOT).endsWith(".txt")
        ? new InputException(refusal.getMessage() + "; if this is a table, give --layout")
            .at(file, place.line(), place.column())
        : refusal;
  }

  /**
   * One line of words may stand above the objective. More could be a misspelt part of the model.
   */
  private void skipTitle() {
    Position place = cursor.place();
    InputException noModel =
        withTableAdvice(scanner.expected("Maximize, Minimize or Subject To"), place);
    for (int length = 0; !Cursor.endsLine(cursor.peek()); length++) {
      if (length == LONGEST_TITLE || "<>=≤≥+".indexOf(cursor.peek()) >= 0) {
        throw noModel;
      }
      cursor.skip(1);
    }
    scanner.skipSpace();
    Heading heading = scanner.heading();
    if (heading == null ? !parameters.atHeading() : !heading.section().isObjective()) {
      throw noModel;
    }
    draft.warn(place, LpSlips.TITLE);
  }

  private void skipAfterEnd() {
    cursor.skip(cursor.peek() == ';' ? 1 : 0);
    scanner.skipSpace();
    if (cursor.peek() != Cursor.END) {
      draft.warn(cursor.place(), "the text after End was ignored");
    }
    while (cursor.peek() != Cursor.END) {
      if (scanner.heading() != null) {
        throw cursor.place().error("the model goes on after End; move End to the last line");
      }
      while (!Cursor.endsLine(cursor.peek())) {
        if (scanner.atRelation()) {
          draft.slip(cursor.place(), "this row stands after End, and is no part of the model");
        }
        cursor.skip(1);
      }
      scanner.skipSpace();
    }
  }
}
