package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Operator;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.mathprog.internal.value.Amount;

/**
 * Compiles linear expressions. A factor is carried down to the variables that it multiplies. A
 * fuzzy literal before a bracket is one quantity for all its terms, so it gets a name there.
 */
final class LinearForms {
  private LinearForms() {}

  static LinearCode compile(Compiler compiler, Expr expr) {
    Site site = compiler.site(expr.place());
    if (expr.type() != Type.LINEAR) {
      return new Constant(compiler.number(expr), site);
    }
    if (expr instanceof Expr.Element element) {
      VariableColumns variable = compiler.evaluation.variable(element.entity());
      return new Term(variable, new Key(compiler, element.subscripts()), site);
    }
    if (expr instanceof Expr.Negation negation) {
      LinearCode operand = compiler.linear(negation.operand());
      return (terms, factor, frame) ->
          operand.addTo(terms, site.times(frame, factor, Amount.MINUS_ONE), frame);
    }
    if (expr instanceof Expr.Addition addition) {
      List<LinearCode> parts = new ArrayList<>();
      for (Expr term : addition.terms()) {
        parts.add(compiler.linear(term));
      }
      return new Total(parts, site);
    }
    if (expr instanceof Expr.Iterated sum) {
      IndexDomain domain = compiler.enter(sum.indexing());
      domain.repetition = compiler.repetitionOf(sum, null);
      compiler.repeat(sum.operand(), domain);
      LinearCode operand = compiler.linear(sum.operand());
      compiler.leave(domain);
      return new Summation(domain, operand, site);
    }
    if (expr instanceof Expr.Conditional choice) {
      ConditionCode condition = compiler.condition(choice.condition());
      LinearCode yes = compiler.linear(choice.yes());
      LinearCode no = compiler.linear(choice.no());
      return (terms, factor, frame) ->
          (condition.holds(frame) ? yes : no).addTo(terms, factor, frame);
    }
    Expr.Binary product = (Expr.Binary) expr;
    boolean variablesFirst = product.left().type() == Type.LINEAR;
    return new Scaled(
        compiler.number(variablesFirst ? product.right() : product.left()),
        compiler.linear(variablesFirst ? product.left() : product.right()),
        product.operator() == Operator.OVER,
        site);
  }

  private record Constant(NumberCode number, Site site) implements LinearCode {
    @Override
    public void addTo(Terms terms, Amount factor, int[] frame) {
      terms.add(site.times(frame, factor, number.amount(frame)));
    }
  }

  private record Term(VariableColumns variable, Key key, Site site) implements LinearCode {
    @Override
    public void addTo(Terms terms, Amount factor, int[] frame) {
      int offset = key.fill(frame);
      if (factor.isZero()) {
        variable.requireElement(frame, offset, site);
      } else if (factor.isInfinite()) {
        throw site.infinite(frame);
      } else {
        terms.add(factor, variable, frame, offset, site);
      }
    }
  }

  private record Scaled(NumberCode number, LinearCode operand, boolean divides, Site site)
      implements LinearCode {
    @Override
    public void addTo(Terms terms, Amount factor, int[] frame) {
      Amount own = number.amount(frame);
      Amount both = divides ? site.dividedBy(frame, factor, own) : site.times(frame, factor, own);
      operand.addTo(terms, both, frame);
    }
  }

  private record Total(List<LinearCode> parts, Site site) implements LinearCode {
    @Override
    public void addTo(Terms terms, Amount factor, int[] frame) {
      Amount common = site.named(frame, factor);
      for (int index = 0; index < parts.size(); index++) {
        parts.get(index).addTo(terms, common, frame);
      }
    }
  }

  private record Summation(IndexDomain domain, LinearCode operand, Site site)
      implements LinearCode {
    @Override
    public void addTo(Terms terms, Amount factor, int[] frame) {
      Amount common = site.named(frame, factor);
      for (Cursor cursor = domain.open(frame); cursor.next(); ) {
        operand.addTo(terms, common, frame);
      }
    }
  }
}
