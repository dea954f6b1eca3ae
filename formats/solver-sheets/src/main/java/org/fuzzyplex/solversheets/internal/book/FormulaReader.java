package org.fuzzyplex.solversheets.internal.book;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationWorkbook.ExternalSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook.ExternalSheetRange;
import org.apache.poi.ss.formula.ExternSheetReferenceToken;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.ExpPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemErrPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.TblPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnknownPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.fuzzyplex.solversheets.internal.book.Formula.Call;
import org.fuzzyplex.solversheets.internal.book.Formula.Chain;
import org.fuzzyplex.solversheets.internal.book.Formula.Link;
import org.fuzzyplex.solversheets.internal.book.Formula.Literal;
import org.fuzzyplex.solversheets.internal.book.Formula.Name;
import org.fuzzyplex.solversheets.internal.book.Formula.Reference;
import org.fuzzyplex.solversheets.internal.book.Formula.Step;
import org.fuzzyplex.solversheets.internal.book.Formula.Table;

/**
 * Builds a tree from the tokens of POI's parser, which come with each operator after its operands.
 */
final class FormulaReader {
  private final Book book;
  private final Address place;
  private final boolean inName;
  private final Deque<Formula> operands = new ArrayDeque<>();

  /** In a defined name, a reference without dollar signs counts from the cell that uses it. */
  FormulaReader(Book book, Address place, boolean inName) {
    this.book = book;
    this.place = place;
    this.inName = inName;
  }

  Formula read(Ptg[] tokens) {
    for (Ptg token : tokens) {
      if (token instanceof AttrPtg attribute && attribute.isSum()) {
        operands.push(new Call("SUM", take(1), null));
      } else if (token instanceof ExpPtg
          || token instanceof TblPtg
          || token instanceof UnknownPtg) {
        throw new IllegalArgumentException("it is part of a what-if data table");
      } else if (token instanceof OperationPtg operation) {
        operands.push(operation(operation));
      } else if (!(token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg
          || token instanceof MemErrPtg)) {
        operands.push(operand(token));
      }
    }
    return operands.isEmpty() ? new Literal(ErrorEval.NAME_INVALID) : operands.pop();
  }

  private Formula operation(OperationPtg token) {
    List<Formula> arguments = take(token.getNumberOfOperands());
    if (token instanceof AbstractFunctionPtg function) {
      if (!function.isExternalFunction()) {
        return new Call(function.getName(), arguments, function);
      }
      // Newer functions and macros are called through a name, which comes as a first argument.
      Formula callee = arguments.remove(0);
      String name = callee instanceof Name named ? named.text().toUpperCase(Locale.ROOT) : "?";
      return new Call(name.replaceFirst("^(_XL(FN|WS)\\.)+", ""), arguments, null);
    }
    Formula first = arguments.get(0);
    if (token instanceof UnaryPlusPtg) {
      return first;
    }
    if (arguments.size() == 1) {
      boolean percent = token instanceof PercentPtg;
      return chain(first, percent ? "/" : "*", new Literal(new NumberEval(percent ? 100 : -1)));
    }
    String operator = token.toFormulaString(new String[] {"", ""});
    return token instanceof ValueOperatorPtg
        ? chain(first, operator, arguments.get(1))
        : new Call(operator, arguments, null);
  }

  private static Chain chain(Formula left, String operator, Formula right) {
    Chain chain = left instanceof Chain begun ? begun : new Chain(left, new ArrayList<>());
    chain.steps().add(new Step(operator, right));
    return chain;
  }

  private List<Formula> take(int count) {
    List<Formula> taken = new ArrayList<>(count);
    while (taken.size() < count) {
      taken.add(operands.pop());
    }
    Collections.reverse(taken);
    return taken;
  }

  private Formula operand(Ptg token) {
    if (token instanceof Pxg other && other.getExternalWorkbookNumber() > 0) {
      return new Link();
    } else if (token instanceof RefPtgBase cell) {
      Address only =
          address(cell.getRow(), cell.isRowRelative(), cell.getColumn(), cell.isColRelative());
      return reference(token, Area.of(only));
    } else if (token instanceof AreaPtgBase area) {
      return reference(
          token,
          Area.between(
              address(
                  area.getFirstRow(),
                  area.isFirstRowRelative(),
                  area.getFirstColumn(),
                  area.isFirstColRelative()),
              address(
                  area.getLastRow(),
                  area.isLastRowRelative(),
                  area.getLastColumn(),
                  area.isLastColRelative())));
    } else if (token instanceof NamePtg name) {
      return new Name(book.formulas.getName(name).getNameText(), place.sheet());
    } else if (token instanceof NameXPxg name) {
      String sheet = name.getSheetName();
      return new Name(
          name.getNameName(), sheet == null ? place.sheet() : book.formulas.getSheetIndex(sheet));
    } else if (token instanceof NameXPtg name) {
      int sheet = book.formulas.convertFromExternSheetIndex(name.getSheetRefIndex());
      ExternalSheet other =
          sheet < 0 ? null : book.formulas.getExternalSheet(name.getSheetRefIndex());
      return other != null && other.getWorkbookName() != null
          ? new Link()
          : new Name(book.formulas.resolveNameXText(name), sheet < 0 ? place.sheet() : sheet);
    } else if (token instanceof ArrayPtg array) {
      return new Table(
          Stream.of(array.getTokenArrayValues())
              .map(row -> Stream.of(row).map(FormulaReader::element).toList())
              .toList());
    }
    return new Literal(literal(token));
  }

  private Address address(int row, boolean rowMoves, int column, boolean columnMoves) {
    SpreadsheetVersion limits = book.formulas.getSpreadsheetVersion();
    // A reference to whole columns has no rows of its own, and likewise for whole rows.
    int lastRow = row < 0 ? limits.getLastRowIndex() : row;
    int lastColumn = column < 0 ? limits.getLastColumnIndex() : column;
    return new Address(
        place.sheet(),
        inName && rowMoves ? (lastRow + place.row()) % limits.getMaxRows() : lastRow,
        inName && columnMoves
            ? (lastColumn + place.column()) % limits.getMaxColumns()
            : lastColumn);
  }

  private Formula reference(Ptg token, Area area) {
    int first = place.sheet();
    int last = first;
    if (token instanceof Pxg3D named) {
      first = book.formulas.getSheetIndex(named.getSheetName());
      last =
          named.getLastSheetName() == null
              ? first
              : book.formulas.getSheetIndex(named.getLastSheetName());
    } else if (token instanceof ExternSheetReferenceToken numbered) {
      ExternalSheet sheet = book.formulas.getExternalSheet(numbered.getExternSheetIndex());
      if (sheet != null && sheet.getWorkbookName() != null) {
        return new Link();
      }
      first = book.formulas.convertFromExternSheetIndex(numbered.getExternSheetIndex());
      last =
          sheet instanceof ExternalSheetRange range
              ? book.formulas.getSheetIndex(range.getLastSheetName())
              : first;
    }
    List<Area> areas = new ArrayList<>(1);
    for (int sheet = first; first >= 0 && sheet <= last; sheet++) {
      Address corner = new Address(sheet, area.corner().row(), area.corner().column());
      areas.add(book.clip(new Area(corner, area.height(), area.width())));
    }
    return areas.isEmpty() ? new Literal(ErrorEval.REF_INVALID) : new Reference(areas);
  }

  private static ValueEval literal(Ptg token) {
    if (token instanceof IntPtg whole) {
      return new NumberEval(whole.getValue());
    } else if (token instanceof NumberPtg number) {
      return new NumberEval(number.getValue());
    } else if (token instanceof StringPtg text) {
      return new StringEval(text.getValue());
    } else if (token instanceof BoolPtg truth) {
      return BoolEval.valueOf(truth.getValue());
    } else if (token instanceof ErrPtg error) {
      return ErrorEval.valueOf(error.getErrorCode());
    }
    // What remains, but for a missing argument, are references to cells that were deleted.
    return token instanceof MissingArgPtg ? MissingArgEval.instance : ErrorEval.REF_INVALID;
  }

  private static ValueEval element(Object value) {
    if (value instanceof Double number) {
      return new NumberEval(number);
    } else if (value instanceof Boolean truth) {
      return BoolEval.valueOf(truth);
    }
    return value instanceof ErrorConstant error
        ? ErrorEval.valueOf(error.getErrorCode())
        : new StringEval(value.toString());
  }
}
