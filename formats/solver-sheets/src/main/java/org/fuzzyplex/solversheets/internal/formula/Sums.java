package org.fuzzyplex.solversheets.internal.formula;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.jspecify.annotations.Nullable;

/** The functions that add and multiply, and so can be linear in the decisions. */
final class Sums {
  /** A sum of up to so many cells is not split. */
  private static final int FEW_CELLS = 16;

  /** A sum of cells, with one of them that follows from a decision or a change, if any does. */
  private record Partial(ValueEval sum, @Nullable Address moving) {}

  private final Cells cells;
  private final Arithmetic arithmetic;
  private final PoiFunctions poi;
  private final Map<Area, Partial> partials = new HashMap<>();

  Sums(Cells cells, Arithmetic arithmetic, PoiFunctions poi) {
    this.cells = cells;
    this.arithmetic = arithmetic;
    this.poi = poi;
  }

  /** Returns the function's value, or null if it is none of these. */
  @Nullable ValueEval apply(String function, List<ValueEval> given, Address at)
      throws EvaluationException {
    return switch (function) {
      case "SUM" -> sum(given);
      case "AVERAGE" -> average(values(given));
      case "PRODUCT" -> product(values(given));
      case "SUMPRODUCT" -> sumOfProducts(Lists.transform(given, Block::of).toArray(new Block[0]));
      case "SUMIF" ->
          Arithmetic.sum(
              selected(function, given.get(given.size() > 2 ? 2 : 0), given.subList(0, 2), at));
      case "AVERAGEIF" ->
          average(selected(function, given.get(given.size() > 2 ? 2 : 0), given.subList(0, 2), at));
      case "SUMIFS" ->
          Arithmetic.sum(selected(function, given.get(0), given.subList(1, given.size()), at));
      case "AVERAGEIFS" ->
          average(selected(function, given.get(0), given.subList(1, given.size()), at));
      case "SUBTOTAL" -> subtotal(given, at);
      case "MMULT" -> matrixProduct(Block.of(given.get(0)), Block.of(given.get(1)));
      case "NPV" -> presentValue(given.get(0), values(given.subList(1, given.size())));
      default -> null;
    };
  }

  /** Returns the values that count: the numbers in blocks, and whatever is given by itself. */
  static List<ValueEval> values(List<ValueEval> given) {
    List<ValueEval> values = new ArrayList<>();
    for (ValueEval argument : given) {
      boolean byItself = !(argument instanceof Block || argument instanceof Block.Union);
      for (Block block : Block.allOf(byItself ? Arithmetic.number(argument) : argument)) {
        for (int index = 0; index < block.area().size(); index++) {
          ValueEval value = block.at(index);
          if (Arithmetic.counts(value)) {
            values.add(value);
          }
        }
      }
    }
    return values;
  }

  private ValueEval sum(List<ValueEval> given) {
    List<ValueEval> parts = new ArrayList<>();
    for (ValueEval argument : given) {
      parts.add(
          argument instanceof Block block && block.isCells()
              ? sumOfCells(block.area())
              : Arithmetic.sum(values(List.of(argument))));
    }
    return Arithmetic.sum(parts);
  }

  /** The rows below the last that is used are blank, and are not gone through. */
  private ValueEval sumOfCells(Area whole) {
    int height = Math.min(whole.height(), cells.book.usedRows() - whole.corner().row());
    if (height <= 0) {
      return NumberEval.ZERO;
    }
    Area used = whole.part(0, 0, height, whole.width());
    if (used.size() > Limits.STEPS) {
      throw new Refusal("sums a range past the limit of 20,000,000 cells");
    }
    return sum(used).sum;
  }

  /**
   * Splits an area at a power of two, and remembers the parts. Sums over growing or sliding ranges
   * then share most of their parts, so n of them take time n log n.
   */
  private Partial sum(Area area) {
    Partial known = partials.get(area);
    if (known != null) {
      if (known.moving != null) {
        // Reading it tells the formula's cell that it moves too.
        cells.value(known.moving);
      }
      return known;
    }
    Partial partial = area.size() <= FEW_CELLS ? sumOfFew(area) : sumOfHalves(area);
    if (partial.sum instanceof Form form) {
      form.comesFrom(area);
    }
    // An error is found afresh, so that each reader learns which cell it came from.
    if (!(partial.sum instanceof ErrorEval)) {
      partials.put(area, partial);
    }
    return partial;
  }

  private Partial sumOfFew(Area area) {
    ValueEval sum = Arithmetic.sum(values(List.of(cells.block(area))));
    return new Partial(
        sum,
        IntStream.range(0, (int) area.size())
            .mapToObj(area::cell)
            .filter(cells::moves)
            .findAny()
            .orElse(null));
  }

  private Partial sumOfHalves(Area area) {
    boolean byRows = area.height() > 1;
    int first = byRows ? area.corner().row() : area.corner().column();
    int last = byRows ? area.last().row() : area.last().column();
    int before = (last & -Integer.highestOneBit(first ^ last)) - first;
    Partial one = sum(byRows ? area.part(0, 0, before, area.width()) : area.part(0, 0, 1, before));
    Partial other =
        sum(
            byRows
                ? area.part(before, 0, area.height() - before, area.width())
                : area.part(0, before, 1, area.width() - before));
    return new Partial(
        Arithmetic.sum(List.of(one.sum, other.sum)),
        one.moving != null ? one.moving : other.moving);
  }

  private ValueEval average(List<ValueEval> values) {
    return arithmetic.apply("/", Arithmetic.sum(values), new NumberEval(values.size()));
  }

  private ValueEval product(List<ValueEval> factors) {
    return factors.stream()
        .reduce((left, right) -> arithmetic.apply("*", left, right))
        .orElse(NumberEval.ZERO);
  }

  private ValueEval sumOfProducts(Block... blocks) {
    Area shape = blocks[0].area();
    if (Stream.of(blocks)
        .anyMatch(
            block -> block.getHeight() != shape.height() || block.getWidth() != shape.width())) {
      return ErrorEval.VALUE_INVALID;
    }
    return dotProduct(blocks);
  }

  private ValueEval dotProduct(Block... blocks) {
    List<ValueEval> products = new ArrayList<>();
    for (int index = 0; index < blocks[0].area().size(); index++) {
      ValueEval product = new NumberEval(1);
      for (Block block : blocks) {
        cells.step();
        ValueEval factor = block.at(index);
        product =
            arithmetic.apply("*", product, Arithmetic.counts(factor) ? factor : NumberEval.ZERO);
      }
      if (!(product instanceof NumberEval number && number.getNumberValue() == 0)) {
        products.add(product);
      }
    }
    return Arithmetic.sum(products);
  }

  private ValueEval matrixProduct(Block left, Block right) {
    return left.getWidth() != right.getHeight()
        ? ErrorEval.VALUE_INVALID
        : Block.array(
            left.getHeight(),
            right.getWidth(),
            (row, column) -> dotProduct(left.getRow(row), right.getColumn(column)));
  }

  /**
   * Returns the values whose neighbours meet the criteria, which come as pairs with their cells.
   */
  private List<ValueEval> selected(
      String function, ValueEval summed, List<ValueEval> criteria, Address at)
      throws EvaluationException {
    for (ValueEval cellsOrError : List.of(summed, criteria.get(0))) {
      if (!(cellsOrError instanceof Block block && block.isCells())) {
        throw new EvaluationException(
            cellsOrError instanceof ErrorEval error ? error : ErrorEval.VALUE_INVALID);
      }
    }
    Area shape = Block.of(criteria.get(0)).area();
    List<ValueEval> values = new ArrayList<>();
    for (int index = 0; index < shape.size(); index++) {
      int row = index / shape.width();
      int column = index % shape.width();
      boolean meets = true;
      for (int pair = 0; meets && pair < criteria.size(); pair += 2) {
        Block tested = Block.of(criteria.get(pair));
        if (tested.getHeight() != shape.height() || tested.getWidth() != shape.width()) {
          throw new EvaluationException(ErrorEval.VALUE_INVALID);
        }
        ValueEval count =
            poi.apply(
                "COUNTIF",
                function,
                List.of(tested.part(row, column, 1, 1), criteria.get(pair + 1)),
                at);
        meets = count instanceof NumberEval number && number.getNumberValue() > 0;
      }
      ValueEval value = meets ? ((Block) summed).getRelativeValue(row, column) : BlankEval.instance;
      if (Arithmetic.counts(value)) {
        values.add(value);
      }
    }
    return values;
  }

  /** A subtotal leaves out other subtotals, and from the code 101 on, hidden rows too. */
  private ValueEval subtotal(List<ValueEval> given, Address at) throws EvaluationException {
    int code = Lookups.whole(given.get(0), "SUBTOTAL", 1, 111, ErrorEval.VALUE_INVALID);
    List<ValueEval> kept = new ArrayList<>();
    for (ValueEval argument : given.subList(1, given.size())) {
      for (Block block : Block.allOf(argument)) {
        kept.add(block.isCells() ? block.without(cell -> isLeftOut(cell, code > 100)) : block);
      }
    }
    return switch (code % 100) {
      case 9 -> sum(kept);
      case 1 -> average(values(kept));
      default ->
          poi.apply("SUBTOTAL", Lists.asList(given.get(0), kept.toArray(new ValueEval[0])), at);
    };
  }

  private boolean isLeftOut(Address address, boolean ifHidden) {
    Cell cell = cells.book.cell(address);
    boolean hidden = cell != null && cell.getRow().getZeroHeight();
    if (hidden && !ifHidden) {
      throw new Refusal(
          "takes a SUBTOTAL over a hidden row, which counts only if no filter hides it; show the"
              + " row, or use SUM");
    }
    return hidden
        || (cell != null
            && cells.book.hasFormula(address)
            && cell.getCellFormula().contains("SUBTOTAL("));
  }

  /** Horner's rule: each period's value, with all that follow it, is discounted once more. */
  private ValueEval presentValue(ValueEval rate, List<ValueEval> values) {
    ValueEval growth = arithmetic.apply("+", new NumberEval(1), rate);
    ValueEval present = NumberEval.ZERO;
    for (ValueEval value : Lists.reverse(values)) {
      present = arithmetic.apply("/", arithmetic.apply("+", present, value), growth);
    }
    return present;
  }
}
