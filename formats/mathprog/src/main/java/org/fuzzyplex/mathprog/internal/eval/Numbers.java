package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.mathprog.internal.value.Atoms;

/** Compiles numeric expressions. Those that may meet fuzzy values have a path for them. */
final class Numbers {
  private Numbers() {}

  static NumberCode compile(Compiler compiler, Expr expr) {
    if (expr instanceof Expr.Numeral numeral) {
      return new Constant(Amount.of(numeral.value()));
    }
    if (expr instanceof Expr.Conditional choice && expr.type() == Type.NUMBER) {
      return new Choice(
          compiler.condition(choice.condition()),
          compiler.number(choice.yes()),
          compiler.number(choice.no()));
    }
    Site site = compiler.site(expr.place());
    if (expr.type() == Type.SYMBOL) {
      return new FromSymbol(compiler.symbol(expr), compiler.evaluation.atoms, site);
    }
    if (expr instanceof Expr.Element element) {
      compiler.refer(element.entity());
      ParameterValues parameter = compiler.evaluation.parameter(element.entity());
      return new Element(parameter, new Key(compiler, element.subscripts()), site);
    }
    if (expr instanceof Expr.Negation negation) {
      return new Arithmetic.Product(
          new Constant(Amount.MINUS_ONE), compiler.number(negation.operand()), site);
    }
    if (expr instanceof Expr.Addition addition) {
      List<NumberCode> terms = new ArrayList<>();
      for (Expr term : addition.terms()) {
        terms.add(compiler.number(term));
      }
      return new Arithmetic.Total(terms, site);
    }
    if (expr instanceof Expr.Binary binary) {
      return Arithmetic.of(
          binary.operator(), compiler.number(binary.left()), compiler.number(binary.right()), site);
    }
    if (expr instanceof Expr.Iterated iterated) {
      return new IteratedOperator(compiler, iterated);
    }
    if (expr instanceof Expr.OrderCall call) {
      return new SetOrder(compiler, call);
    }
    if (expr instanceof Expr.Solved solved) {
      return Suffixes.compile(compiler, solved);
    }
    if (expr instanceof Expr.Bound bound) {
      return Suffixes.compile(compiler, bound);
    }
    return Functions.compile(compiler, (Expr.Call) expr);
  }

  private record Constant(Amount value) implements NumberCode {
    @Override
    public double crisp(int[] frame) {
      return value.value();
    }

    @Override
    public Amount amount(int[] frame) {
      return value;
    }
  }

  private record Choice(ConditionCode condition, NumberCode yes, NumberCode no)
      implements NumberCode {
    @Override
    public double crisp(int[] frame) {
      return (condition.holds(frame) ? yes : no).crisp(frame);
    }

    @Override
    public Amount amount(int[] frame) {
      return (condition.holds(frame) ? yes : no).amount(frame);
    }
  }

  private record FromSymbol(SymbolCode symbol, Atoms atoms, Site site) implements NumberCode {
    @Override
    public double crisp(int[] frame) {
      int atom = symbol.atom(frame);
      double number = atoms.number(atom);
      if (Double.isNaN(number)) {
        number = Decimals.parse(atoms.text(atom));
      }
      if (!Double.isFinite(number)) {
        throw site.error(
            frame, "expected a number, but this is " + Excerpts.quoted(atoms.text(atom)));
      }
      return number;
    }
  }

  private record Element(ParameterValues parameter, Key key, Site site) implements NumberCode {
    @Override
    public double crisp(int[] frame) {
      int offset = key.fill(frame);
      Amount value = parameter.get(frame, offset, site);
      return value.isCrisp()
          ? value.value()
          : site.ranked(frame, parameter.shown(frame, offset), value);
    }

    @Override
    public Amount amount(int[] frame) {
      int offset = key.fill(frame);
      Amount value = parameter.get(frame, offset, site);
      if (value.isInfinite()) {
        site.noteInfinite(parameter.shown(frame, offset));
      }
      return value;
    }
  }
}
