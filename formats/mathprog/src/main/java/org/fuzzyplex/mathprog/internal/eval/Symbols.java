package org.fuzzyplex.mathprog.internal.eval;

import java.util.List;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.Numerals;

/** Compiles expressions for their value as a subscript, a member or a string. */
final class Symbols {
  /** A compiled expression as a string. Parts of a longer string need no atom. */
  interface TextCode {
    String of(int[] frame);
  }

  /** Copying so many characters counts as one step. */
  private static final int CHARACTERS_PER_STEP = 4;

  private Symbols() {}

  static SymbolCode compile(Compiler compiler, Expr expr) {
    Evaluation evaluation = compiler.evaluation;
    if (expr instanceof Expr.Index index) {
      return new Slot(compiler.read(index.dummy()));
    }
    if (expr instanceof Expr.Text text) {
      return new Constant(evaluation.atoms.of(text.value()));
    }
    if (expr instanceof Expr.Numeral numeral) {
      return new Constant(evaluation.atoms.of(numeral.value()));
    }
    if (expr.type() == Type.NUMBER) {
      NumberCode number = compiler.number(expr);
      return frame -> evaluation.atom(number.crisp(frame), expr.place());
    }
    if (expr instanceof Expr.Element element) {
      compiler.refer(element.entity());
      ParameterValues parameter = evaluation.parameter(element.entity());
      Key key = new Key(compiler, element.subscripts());
      Site site = compiler.site(expr.place());
      return frame -> (int) parameter.get(frame, key.fill(frame), site).value();
    }
    if (expr instanceof Expr.OrderCall call) {
      return new SetOrder(compiler, call);
    }
    if (expr instanceof Expr.Conditional choice) {
      ConditionCode condition = compiler.condition(choice.condition());
      SymbolCode yes = compiler.symbol(choice.yes());
      SymbolCode no = compiler.symbol(choice.no());
      return frame -> (condition.holds(frame) ? yes : no).atom(frame);
    }
    TextCode text = text(compiler, expr);
    return frame -> evaluation.atom(text.of(frame), expr.place());
  }

  static TextCode text(Compiler compiler, Expr expr) {
    if (expr.type() == Type.NUMBER) {
      NumberCode number = compiler.number(expr);
      return frame -> Numerals.rounded(number.crisp(frame));
    }
    if (expr instanceof Expr.Binary concatenation) {
      return concatenation(compiler, concatenation);
    }
    if (expr instanceof Expr.Call call) {
      Functions.refuseTime(call);
      return substring(compiler, call);
    }
    SymbolCode symbol = compiler.symbol(expr);
    Atoms atoms = compiler.evaluation.atoms;
    return frame -> atoms.text(symbol.atom(frame));
  }

  private static TextCode concatenation(Compiler compiler, Expr.Binary expr) {
    TextCode left = text(compiler, expr.left());
    TextCode right = text(compiler, expr.right());
    Site site = compiler.site(expr.place());
    Budget budget = compiler.evaluation.budget;
    return frame -> {
      String joined = left.of(frame) + right.of(frame);
      if (joined.length() > InputLimits.TOKEN_LENGTH) {
        throw site.error(frame, InputLimits.tooLong("string"));
      }
      budget.step(joined.length() / CHARACTERS_PER_STEP, expr.place());
      return joined;
    };
  }

  private static TextCode substring(Compiler compiler, Expr.Call call) {
    List<Expr> arguments = call.arguments();
    TextCode whole = text(compiler, arguments.get(0));
    NumberCode position = compiler.number(arguments.get(1));
    NumberCode length = arguments.size() > 2 ? compiler.number(arguments.get(2)) : null;
    Site site = compiler.site(call.place());
    return frame -> {
      String text = whole.of(frame);
      double start = position.crisp(frame) - 1;
      double end = length == null ? text.length() : start + length.crisp(frame);
      if (start != (int) start
          || end != (int) end
          || start < 0
          || end < start
          || end > text.length()) {
        String range = Numerals.rounded(start + 1) + " to " + Numerals.rounded(end);
        throw site.error(frame, Excerpts.quoted(text) + " has no characters " + range);
      }
      return text.substring((int) start, (int) end);
    };
  }

  private record Slot(int slot) implements SymbolCode {
    @Override
    public int atom(int[] frame) {
      return frame[slot];
    }
  }

  private record Constant(int value) implements SymbolCode {
    @Override
    public int atom(int[] frame) {
      return value;
    }
  }
}
