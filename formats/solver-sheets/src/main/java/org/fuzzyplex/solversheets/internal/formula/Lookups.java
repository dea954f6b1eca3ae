package org.fuzzyplex.solversheets.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.jspecify.annotations.Nullable;

/**
 * The functions and operators that pick cells. Which cells they pick must be fixed, and what those
 * hold need not. POI does the matching.
 */
final class Lookups {
  private static final int ANY = Integer.MAX_VALUE / 4;

  private final PoiFunctions poi;

  Lookups(PoiFunctions poi) {
    this.poi = poi;
  }

  /** Returns the function's value, or null if it is none of these. */
  @Nullable ValueEval apply(String function, List<ValueEval> given, Address at)
      throws EvaluationException {
    return switch (function) {
      case "INDEX" -> index(given);
      case "OFFSET" -> offset(cells(given.get(0)), given);
      case "VLOOKUP", "HLOOKUP" -> inTable(function, given, at);
      case "LOOKUP" -> inVector(given, at);
      case "XLOOKUP" -> byMode(given, at);
      case "TRANSPOSE" -> transpose(Block.of(given.get(0)));
      case "ROW", "COLUMN" ->
          positions(
              given.isEmpty() ? Area.of(at) : cells(given.get(0)).area(), function.equals("ROW"));
      case "," ->
          new Block.Union(given.stream().flatMap(part -> Block.allOf(part).stream()).toList());
      case ":", " " -> combine(cells(given.get(0)), cells(given.get(1)), function.equals(":"));
      default -> null;
    };
  }

  /** Returns a fixed argument as a whole number, which must lie within the bounds. */
  static int whole(ValueEval value, String function, int least, int greatest, ErrorEval otherwise)
      throws EvaluationException {
    ValueEval number = PoiFunctions.fixed(Arithmetic.number(value), function);
    int whole = (int) OperandResolver.coerceValueToDouble(number);
    if (whole < least || whole > greatest) {
      throw new EvaluationException(otherwise);
    }
    return whole;
  }

  private static int whole(
      List<ValueEval> given, int index, String function, int least, int greatest, int byDefault)
      throws EvaluationException {
    return isGiven(given, index)
        ? whole(given.get(index), function, least, greatest, ErrorEval.REF_INVALID)
        : byDefault;
  }

  private static boolean isGiven(List<ValueEval> given, int index) {
    return index < given.size() && !(given.get(index) instanceof MissingArgEval);
  }

  private static Block cells(ValueEval value) throws EvaluationException {
    if (value instanceof Block block && block.isCells()) {
      return block;
    }
    throw new EvaluationException(
        value instanceof ErrorEval error ? error : ErrorEval.VALUE_INVALID);
  }

  /** An index of 0 stands for a whole row or column, and a lone one counts along a single row. */
  private static Block index(List<ValueEval> given) throws EvaluationException {
    List<Block> areas = Block.allOf(given.get(0));
    Block block = areas.get(whole(given, 3, "INDEX", 1, areas.size(), 1) - 1);
    boolean alongRow = given.size() == 2 && block.isRow();
    int row = alongRow ? 0 : whole(given, 1, "INDEX", 0, block.getHeight(), 0);
    int column = whole(given, alongRow ? 1 : 2, "INDEX", 0, block.getWidth(), 0);
    Block rows = row == 0 ? block : block.getRow(row - 1);
    return column == 0 ? rows : rows.getColumn(column - 1);
  }

  private static Block offset(Block from, List<ValueEval> given) throws EvaluationException {
    return from.part(
        whole(given, 1, "OFFSET", -from.getFirstRow(), ANY, 0),
        whole(given, 2, "OFFSET", -from.getFirstColumn(), ANY, 0),
        whole(given, 3, "OFFSET", 1, ANY, from.getHeight()),
        whole(given, 4, "OFFSET", 1, ANY, from.getWidth()));
  }

  private ValueEval inTable(String function, List<ValueEval> given, Address at)
      throws EvaluationException {
    Block table = Block.of(given.get(1));
    boolean down = function.equals("VLOOKUP");
    int line =
        whole(
                given.get(2),
                function,
                1,
                down ? table.getWidth() : table.getHeight(),
                ErrorEval.REF_INVALID)
            - 1;
    boolean sorted = given.size() < 4 || Choices.isTrue(given.get(3), function);
    int found =
        match(function, given.get(0), down ? table.getColumn(0) : table.getRow(0), sorted, at);
    return down ? table.getRelativeValue(found, line) : table.getRelativeValue(line, found);
  }

  private ValueEval inVector(List<ValueEval> given, Address at) throws EvaluationException {
    Block keys = Block.of(given.get(1));
    boolean down = keys.getHeight() >= keys.getWidth();
    int found = match("LOOKUP", given.get(0), down ? keys.getColumn(0) : keys.getRow(0), true, at);
    Block results =
        given.size() > 2
            ? Block.of(given.get(2))
            : down ? keys.getColumn(keys.getWidth() - 1) : keys.getRow(keys.getHeight() - 1);
    return found < results.area().size() ? results.at(found) : ErrorEval.NA;
  }

  private ValueEval byMode(List<ValueEval> given, Address at) throws EvaluationException {
    List<ValueEval> search = new ArrayList<>(given.subList(0, 2));
    search.add(isGiven(given, 4) ? given.get(4) : NumberEval.ZERO);
    search.add(isGiven(given, 5) ? given.get(5) : new NumberEval(1));
    ValueEval position = poi.apply("XMATCH", "XLOOKUP", search, at);
    if (position.equals(ErrorEval.NA) && isGiven(given, 3)) {
      return given.get(3);
    }
    Block results = Block.of(given.get(2));
    boolean down = Block.of(given.get(1)).isColumn();
    int found =
        whole(
                position,
                "XLOOKUP",
                1,
                down ? results.getHeight() : results.getWidth(),
                ErrorEval.VALUE_INVALID)
            - 1;
    return down ? results.getRow(found) : results.getColumn(found);
  }

  private int match(String function, ValueEval key, Block keys, boolean sorted, Address at)
      throws EvaluationException {
    ValueEval position =
        poi.apply("MATCH", function, List.of(key, keys, new NumberEval(sorted ? 1 : 0)), at);
    return whole(position, function, 1, ANY, ErrorEval.NA) - 1;
  }

  private static Block transpose(Block block) {
    int rows = block.getWidth();
    int columns = block.getHeight();
    return Block.array(rows, columns, (down, across) -> block.at(across * rows + down));
  }

  private static Block positions(Area area, boolean rows) {
    return Block.array(
        rows ? area.height() : 1,
        rows ? 1 : area.width(),
        (row, column) ->
            new NumberEval(
                1.0 + (rows ? area.corner().row() + row : area.corner().column() + column)));
  }

  /** Returns the least block that holds two, or else the cells that they share. */
  private static ValueEval combine(Block one, Block other, boolean span) {
    IntBinaryOperator start = span ? Math::min : Math::max;
    IntBinaryOperator end = span ? Math::max : Math::min;
    int top = start.applyAsInt(one.getFirstRow(), other.getFirstRow());
    int left = start.applyAsInt(one.getFirstColumn(), other.getFirstColumn());
    int height = end.applyAsInt(one.getLastRow(), other.getLastRow()) - top + 1;
    int width = end.applyAsInt(one.getLastColumn(), other.getLastColumn()) - left + 1;
    return height < 1 || width < 1
        ? ErrorEval.NULL_INTERSECTION
        : one.part(top - one.getFirstRow(), left - one.getFirstColumn(), height, width);
  }
}
