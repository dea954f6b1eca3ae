package org.fuzzyplex.solversheets.internal.formula;

import org.apache.poi.ss.formula.ptg.Ptg;
import org.fuzzyplex.solversheets.internal.book.Formula.Call;

/** What a function takes in each place: one value, cells, or an array that is computed whole. */
final class Parameters {
  private Parameters() {}

  /** Returns whether operators in this argument go element by element, in any formula. */
  static boolean takesArray(Call call, int index) {
    return switch (call.function()) {
      case "INDEX" -> index == 0;
      case "LOOKUP", "XLOOKUP" -> index == 1 || index == 2;
      default ->
          call.builtIn() != null && call.builtIn().getParameterClass(index) == Ptg.CLASS_ARRAY;
    };
  }

  /** Returns whether the function is applied once for each element of an array in this place. */
  static boolean takesOneValue(Call call, int index) {
    return switch (call.function()) {
      case "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS" -> index > 0 && index % 2 == 0;
      case "COUNTIFS" -> index % 2 == 1;
      case "AVERAGEIF" -> index == 1;
      case "VLOOKUP", "HLOOKUP" -> index != 1;
      case "XLOOKUP" -> index == 0 || index > 3;
      case "INDIRECT" -> true;
      default ->
          call.builtIn() != null && call.builtIn().getParameterClass(index) == Ptg.CLASS_VALUE;
    };
  }
}
