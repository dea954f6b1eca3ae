package org.fuzzyplex.solversheets.internal.book;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.jspecify.annotations.Nullable;

/** A formula as a tree. */
public sealed interface Formula {
  /** A number, a text, a truth value, an error, or an argument that was left out. */
  record Literal(ValueEval value) implements Formula {}

  /** Literals in braces, by row. */
  record Table(List<List<ValueEval>> rows) implements Formula {}

  /** The same cells on one sheet or several. */
  record Reference(List<Area> areas) implements Formula {}

  /** A defined name, as a sheet sees it. */
  record Name(String text, int sheet) implements Formula {}

  /** Operations from left to right. A long sum is one chain, so that the tree stays shallow. */
  record Chain(Formula first, List<Step> steps) implements Formula {}

  /** One operation of a chain, whose operator is written as in Excel. */
  record Step(String operator, Formula operand) {}

  /**
   * A function in capitals, or one of the operators on references: the colon, comma and space.
   *
   * @param builtIn POI's token for the function, if it is one of those that Excel has always had
   */
  record Call(String function, List<Formula> arguments, @Nullable AbstractFunctionPtg builtIn)
      implements Formula {}

  /** A link to another file, which is never opened. */
  record Link() implements Formula {}
}
