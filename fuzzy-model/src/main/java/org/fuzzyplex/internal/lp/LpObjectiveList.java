package org.fuzzyplex.internal.lp;

import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftRow;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.draft.WeightedObjectives;
import org.fuzzyplex.solver.Sense;

/**
 * Reads the several objectives that Gurobi and CPLEX write under one heading.
 *
 * <pre>
 * list      = "multi-objectives" {[label] {attribute "=" number} [side]}
 * attribute = "Priority" | "Weight" | "AbsTol" | "RelTol"
 * </pre>
 */
final class LpObjectiveList {
  private static final String KEYWORD = "multi-objectives";
  private static final String[] ATTRIBUTES = {"priority", "weight", "abstol", "reltol"};

  private final Cursor cursor;
  private final LpScanner scanner;
  private final LpNumbers numbers;
  private final LpSides sides;
  private final ModelDraft draft;

  LpObjectiveList(
      Cursor cursor, LpScanner scanner, LpNumbers numbers, LpSides sides, ModelDraft draft) {
    this.cursor = cursor;
    this.scanner = scanner;
    this.numbers = numbers;
    this.sides = sides;
    this.draft = draft;
  }

  /** Returns whether the keyword follows on the heading's line. */
  boolean atStart() {
    cursor.skipBlanks();
    return cursor.has(0, KEYWORD) && cursor.peek(KEYWORD.length()) <= ' ';
  }

  void read(Sense sense) {
    cursor.skip(KEYWORD.length());
    WeightedObjectives objectives = new WeightedObjectives(draft);
    while (!scanner.atSectionEnd()) {
      objectives.add(objective());
    }
    objectives.finish(sense);
  }

  private WeightedObjectives.Part objective() {
    Position place = cursor.place();
    DraftRow row = draft.addRow(scanner.label(), place);
    double[] values = {0, 1, 0, 0};
    for (int index = attribute(); index >= 0; index = attribute()) {
      values[index] = number();
    }
    if (!scanner.atSectionEnd() && scanner.labelLength() == 0) {
      try {
        row.left = sides.read(row.left, false).whole();
      } catch (IllegalArgumentException overflow) {
        throw place.error(overflow);
      }
      if (!scanner.atSectionEnd() && scanner.labelLength() == 0) {
        throw scanner.expected("+, -, a further objective or a section such as Subject To");
      }
    }
    return new WeightedObjectives.Part(row, values[0], values[1], values[2], values[3]);
  }

  /** Reads an attribute up to its value and returns its index, or returns −1 if there is none. */
  private int attribute() {
    scanner.skipSpace();
    for (int index = 0; index < ATTRIBUTES.length; index++) {
      if (cursor.has(0, ATTRIBUTES[index])) {
        int sign = cursor.afterBlanks(ATTRIBUTES[index].length());
        if (cursor.peek(sign) == '=') {
          cursor.skip(cursor.afterBlanks(sign + 1));
          return index;
        }
      }
    }
    return -1;
  }

  private double number() {
    int sign = scanner.sign();
    if (!numbers.atCrisp()) {
      throw scanner.expected("a number");
    }
    return sign < 0 ? 0 - numbers.crisp() : numbers.crisp();
  }
}
