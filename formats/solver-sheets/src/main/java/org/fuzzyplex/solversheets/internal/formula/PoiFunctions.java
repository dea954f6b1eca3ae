package org.fuzzyplex.solversheets.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Book;
import org.jspecify.annotations.Nullable;

/** Has POI compute a function of fixed values, and refuses it as soon as it reads a form. */
final class PoiFunctions {
  /** These ask only whether a value is a number, which every form is. */
  private static final Set<String> BLIND =
      Set.of(
          "COUNT",
          "COUNTA",
          "COUNTBLANK",
          "ISNUMBER",
          "ISTEXT",
          "ISBLANK",
          "ISERR",
          "ISERROR",
          "ISNA");

  /** These would give another model on each run. */
  private static final Set<String> VOLATILE = Set.of("RAND", "RANDBETWEEN", "NOW", "TODAY");

  private final EvaluationWorkbook workbook;
  private final WorkbookEvaluator context;

  PoiFunctions(Book book) {
    workbook = book.forFunctions();
    context = new WorkbookEvaluator(workbook, null, null);
  }

  /** Returns a function's argument, which must be neither a form nor an error. */
  static ValueEval fixed(ValueEval value, String function) throws EvaluationException {
    if (value instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    return refuseForm(value, function);
  }

  ValueEval apply(String function, List<ValueEval> given, Address at) {
    return apply(function, function, given, at);
  }

  /** Computes a function on behalf of another, which a refusal names. */
  ValueEval apply(String function, String caller, List<ValueEval> given, Address at) {
    UnaryOperator<ValueEval> guard =
        BLIND.contains(function)
            ? value -> value instanceof Form ? NumberEval.ZERO : value
            : value -> refuseForm(value, caller);
    List<ValueEval> arguments = new ArrayList<>();
    for (ValueEval argument : given) {
      if (argument instanceof Block || argument instanceof Block.Union) {
        Block.allOf(argument).forEach(block -> arguments.add(block.view(guard)));
      } else {
        arguments.add(guard.apply(argument));
      }
    }
    ValueEval value =
        VOLATILE.contains(function)
            ? null
            : compute(function, arguments.toArray(new ValueEval[0]), at);
    if (value == null) {
      throw new Refusal.NotComputed("uses " + caller + ", which only Excel can compute");
    }
    return value instanceof TwoDEval array
        ? Block.array(array.getHeight(), array.getWidth(), array::getValue)
        : value;
  }

  private @Nullable ValueEval compute(String function, ValueEval[] arguments, Address at) {
    try {
      int index = FunctionMetadataRegistry.lookupIndexByName(function);
      if (index >= 0) {
        return FunctionEval.getBasicFunction(index).evaluate(arguments, at.row(), at.column());
      }
      FreeRefFunction newer = AnalysisToolPak.instance.findFunction(function);
      return newer == null
          ? null
          : newer.evaluate(
              arguments,
              new OperationEvaluationContext(context, workbook, at.sheet(), at.row(), at.column()));
    } catch (NotImplementedException
        | IllegalArgumentException
        | IllegalStateException
        | ClassCastException unsupported) {
      // POI refuses in these ways the arguments that it does not expect.
      return null;
    }
  }

  private static ValueEval refuseForm(ValueEval value, String function) {
    if (value instanceof Form form) {
      throw Refusal.notLinear("lets " + function + " act on", form);
    }
    return value;
  }
}
