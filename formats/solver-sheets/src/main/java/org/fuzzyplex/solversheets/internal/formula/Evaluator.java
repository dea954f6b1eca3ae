package org.fuzzyplex.solversheets.internal.formula;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.book.Formula;
import org.fuzzyplex.solversheets.internal.book.Formula.Call;
import org.fuzzyplex.solversheets.internal.book.Formula.Chain;
import org.fuzzyplex.solversheets.internal.book.Formula.Link;
import org.fuzzyplex.solversheets.internal.book.Formula.Literal;
import org.fuzzyplex.solversheets.internal.book.Formula.Name;
import org.fuzzyplex.solversheets.internal.book.Formula.Reference;
import org.fuzzyplex.solversheets.internal.book.Formula.Step;
import org.fuzzyplex.solversheets.internal.book.Formula.Table;

/**
 * Computes formulas as Excel does. In an array formula, and in an argument that takes an array, an
 * operation on blocks goes element by element. Elsewhere a block stands for its one cell in the
 * formula's row or column.
 */
final class Evaluator {
  /** Excel nests functions 64 deep, so beyond this the defined names go round in a circle. */
  private static final int DEEPEST = 500;

  private final Cells cells;
  private final Arithmetic arithmetic;
  private final Sums sums;
  private final Lookups lookups;
  private final PoiFunctions poi;
  private final Map<Address, Block> arrays = new HashMap<>();

  Evaluator(Cells cells) {
    this.cells = cells;
    arithmetic = new Arithmetic(cells.expansion);
    poi = new PoiFunctions(cells.book);
    sums = new Sums(cells, arithmetic, poi);
    lookups = new Lookups(poi);
  }

  /** Returns the value of a cell's formula. */
  ValueEval valueOf(Address cell) {
    Optional<Area> group = cells.book.arrayOf(cell);
    ValueEval value;
    if (group.isEmpty()) {
      value = single(evaluate(parse(() -> cells.book.formula(cell)), cell, false), cell);
    } else if (group.get().corner().equals(cell)) {
      Block whole = Block.of(evaluate(parse(() -> cells.book.formula(cell)), cell, true));
      arrays.put(cell, whole);
      value = whole.at(0);
    } else {
      Address corner = group.get().corner();
      cells.value(corner);
      Block whole = arrays.get(corner);
      if (whole == null) {
        throw new Refusal.NotComputed("belongs to an array that cannot be computed");
      }
      value = whole.repeated(cell.row() - corner.row(), cell.column() - corner.column());
    }
    return value instanceof BlankEval || value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }

  /** Reads every cell that a cell's formula refers to, whichever of them it would use. */
  void readPrecedents(Address cell) {
    Deque<Formula> open = new ArrayDeque<>(List.of(parse(() -> cells.book.formula(cell))));
    while (!open.isEmpty()) {
      cells.step();
      Formula formula = open.pop();
      if (formula instanceof Chain chain) {
        open.push(chain.first());
        chain.steps().forEach(step -> open.push(step.operand()));
      } else if (formula instanceof Name name) {
        open.push(parse(() -> cells.book.definition(name, cell)));
      } else if (formula instanceof Call call
          && !Set.of("OFFSET", "INDIRECT", "ANCHORARRAY", ":").contains(call.function())) {
        open.addAll(call.arguments());
      } else if (!(formula instanceof Link)) {
        Sums.values(List.of(evaluate(formula, cell, true)));
      }
    }
  }

  /** Returns a single value, a block or a union of blocks. */
  ValueEval evaluate(Formula formula, Address at, boolean array) {
    cells.step();
    try {
      if (++cells.depth > DEEPEST) {
        throw new Refusal("uses a name that depends on itself");
      } else if (formula instanceof Literal literal) {
        return literal.value();
      } else if (formula instanceof Reference reference) {
        List<Block> blocks = Lists.transform(reference.areas(), cells::block);
        return blocks.size() == 1 ? blocks.get(0) : new Block.Union(blocks);
      } else if (formula instanceof Chain chain) {
        ValueEval value = evaluate(chain.first(), at, array);
        for (Step step : chain.steps()) {
          List<ValueEval> pair = List.of(value, evaluate(step.operand(), at, array));
          value =
              elementwise(
                  pair,
                  index -> true,
                  at,
                  array,
                  two -> arithmetic.apply(step.operator(), two.get(0), two.get(1)));
        }
        return value;
      } else if (formula instanceof Call call) {
        return call(call, at, array);
      } else if (formula instanceof Name name) {
        return evaluate(parse(() -> cells.book.definition(name, at)), at, true);
      } else if (formula instanceof Table table) {
        return Block.array(
            table.rows().size(),
            table.rows().get(0).size(),
            (row, column) -> table.rows().get(row).get(column));
      }
      throw new Refusal.NotComputed("links to another file, which is never opened");
    } finally {
      cells.depth--;
    }
  }

  private ValueEval call(Call call, Address at, boolean array) {
    List<Formula> formulas = call.arguments();
    if (Choices.FUNCTIONS.contains(call.function())) {
      return choose(call, at, array);
    }
    List<ValueEval> arguments = new ArrayList<>();
    for (int index = 0; index < formulas.size(); index++) {
      arguments.add(evaluate(formulas.get(index), at, array || Parameters.takesArray(call, index)));
    }
    return elementwise(
        arguments,
        index -> Parameters.takesOneValue(call, index),
        at,
        array,
        given -> apply(call, given, at));
  }

  private ValueEval apply(Call call, List<ValueEval> given, Address at) {
    try {
      return switch (call.function()) {
        case "POWER" -> arithmetic.apply("^", given.get(0), given.get(1));
        case "SINGLE" -> single(given.get(0), at);
        case "ANCHORARRAY" -> spill(Block.of(given.get(0)));
        case "INDIRECT" -> indirect(given, at);
        default -> {
          ValueEval value = sums.apply(call.function(), given, at);
          value = value != null ? value : lookups.apply(call.function(), given, at);
          yield value != null ? value : poi.apply(call.function(), given, at);
        }
      };
    } catch (EvaluationException error) {
      return error.getErrorEval();
    } catch (IndexOutOfBoundsException missing) {
      throw new Refusal("gives " + call.function() + " too few arguments");
    }
  }

  /** Computes only the branch that is taken, unless an array of conditions takes several. */
  private ValueEval choose(Call call, Address at, boolean array) {
    List<ValueEval> branches =
        Lists.transform(call.arguments(), branch -> evaluate(branch, at, array));
    ValueEval first = branches.get(0);
    if (array && first instanceof Block block && block.area().size() > 1) {
      return elementwise(
          List.copyOf(branches),
          index -> true,
          at,
          true,
          given -> Choices.apply(call.function(), given.get(0), given, value -> value));
    }
    return Choices.apply(call.function(), single(first, at), branches, value -> single(value, at));
  }

  /** A file writes the reference D4#, to all that a formula has spilled, as this function. */
  private ValueEval spill(Block anchor) {
    Optional<Area> whole =
        anchor.isCells() ? cells.book.arrayOf(anchor.area().corner()) : Optional.empty();
    return whole.isPresent() ? cells.block(whole.get()) : ErrorEval.REF_INVALID;
  }

  private ValueEval indirect(List<ValueEval> given, Address at) throws EvaluationException {
    if (given.size() > 1 && !Choices.isTrue(given.get(1), "INDIRECT")) {
      throw new Refusal("uses INDIRECT with an address in the R1C1 style");
    }
    String address =
        OperandResolver.coerceValueToString(PoiFunctions.fixed(given.get(0), "INDIRECT"));
    Formula target = parse(() -> cells.book.parse(address, at));
    return target instanceof Chain || target instanceof Call
        ? ErrorEval.REF_INVALID
        : evaluate(target, at, true);
  }

  /** Applies a function to single values, for each element where some of them are arrays. */
  private ValueEval elementwise(
      List<ValueEval> arguments,
      IntPredicate takesOneValue,
      Address at,
      boolean array,
      Function<List<ValueEval>, ValueEval> function) {
    int height = 1;
    int width = 1;
    for (int index = 0; array && index < arguments.size(); index++) {
      if (takesOneValue.test(index) && arguments.get(index) instanceof Block block) {
        height = Math.max(height, block.getHeight());
        width = Math.max(width, block.getWidth());
      }
    }
    boolean many = height > 1 || width > 1;
    Block.Values element =
        (row, column) -> {
          cells.step();
          List<ValueEval> given = new ArrayList<>(arguments);
          for (int index = 0; index < given.size(); index++) {
            ValueEval whole = given.get(index);
            if (takesOneValue.test(index)) {
              given.set(
                  index,
                  many && whole instanceof Block block
                      ? block.repeated(row, column)
                      : single(whole, at));
            }
          }
          ValueEval value = function.apply(given);
          return many ? Block.of(value).at(0) : value;
        };
    return many ? Block.array(height, width, element) : element.at(0, 0);
  }

  /** Returns the one value that a block stands for in a cell. */
  private static ValueEval single(ValueEval value, Address at) {
    if (!(value instanceof Block block)) {
      return value instanceof Block.Union ? ErrorEval.VALUE_INVALID : value;
    }
    if (!block.isCells()) {
      return block.at(0);
    }
    int row = block.isRow() ? block.getFirstRow() : at.row();
    int column = block.isColumn() ? block.getFirstColumn() : at.column();
    return block.contains(row, column)
        ? block.getAbsoluteValue(row, column)
        : ErrorEval.VALUE_INVALID;
  }

  /** POI reports a formula that it cannot parse by unchecked exceptions of many kinds. */
  private static Formula parse(Supplier<Formula> parser) {
    try {
      return parser.get();
    } catch (RuntimeException unreadable) {
      throw new Refusal("has a formula that cannot be read (" + unreadable.getMessage() + ")");
    }
  }
}
