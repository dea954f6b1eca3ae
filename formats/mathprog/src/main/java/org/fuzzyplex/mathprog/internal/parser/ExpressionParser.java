package org.fuzzyplex.mathprog.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Operator;
import org.fuzzyplex.mathprog.internal.tree.Type;

/** Parses operators by precedence climbing. */
final class ExpressionParser {
  private final Parsing parsing;
  private final Tokens tokens;

  ExpressionParser(Parsing parsing) {
    this.parsing = parsing;
    tokens = parsing.tokens;
  }

  /** Parses a number or a symbol, and stops before a comparison. */
  Expr scalar() {
    return Typing.require(parse(Precedence.CONCATENATION), Type.NUMBER);
  }

  /** Parses one side of a row, and stops before a comparison. */
  Expr linear() {
    return Typing.require(parse(Precedence.CONCATENATION), Type.LINEAR);
  }

  Expr set() {
    return Typing.require(parse(Precedence.UNION), Type.SET);
  }

  Expr condition() {
    return Typing.require(parse(Precedence.OR), Type.CONDITION);
  }

  /** Parses an expression whose operators bind at least so tightly. */
  Expr parse(Precedence loosest) {
    int level = parsing.descend();
    Expr expr = continueFrom(prefixed(), loosest);
    parsing.ascendTo(level);
    return expr;
  }

  /** Parses the rest of an expression whose first operand has been read. */
  Expr continueFrom(Expr first, Precedence loosest) {
    int level = parsing.descend();
    parsing.ascendTo(level);
    Expr left = first;
    for (Precedence next = Precedence.of(tokens.peek());
        next != null && next.bindsAsTightlyAs(loosest);
        next = Precedence.of(tokens.peek())) {
      left = operation(left, next);
      // Each operator of a chain puts what came before it one level deeper.
      parsing.descend();
    }
    parsing.ascendTo(level);
    return left;
  }

  private Expr prefixed() {
    Place place = tokens.peek().place();
    if (tokens.accept("not") || tokens.accept("!")) {
      Expr operand = Typing.require(parse(Precedence.COMPARISON), Type.CONDITION);
      return new Expr.Negation(place, Type.CONDITION, operand);
    }
    if (tokens.accept("-")) {
      return negated(place, parse(Precedence.POWER));
    }
    if (tokens.accept("+")) {
      Expr operand = parse(Precedence.POWER);
      return new Expr.Addition(place, Typing.arithmetic(operand), List.of(operand));
    }
    return new OperandParser(parsing, this).operand();
  }

  private Expr operation(Expr left, Precedence precedence) {
    if (tokens.at("+") || tokens.at("-")) {
      return addition(left);
    }
    Token operator = tokens.take();
    if (precedence == Precedence.RANGE) {
      Expr to = scalar();
      Expr step = tokens.accept("by") ? scalar() : new Expr.Numeral(operator.place(), 1);
      return new Expr.Progression(left.place(), Typing.require(left, Type.NUMBER), to, step);
    }
    if (operator.is("not") || operator.is("!")) {
      if (!tokens.at("in") && !tokens.at("within")) {
        throw tokens.expected("'in' or 'within'");
      }
      return new Expr.Negation(operator.place(), Type.CONDITION, operation(left, precedence));
    }
    Expr right = parse(precedence.ofRightOperand());
    if (parsing.ratios != null && operator.is("/") && right.type() == Type.LINEAR) {
      Expr ratio =
          new Expr.Binary(
              operator.place(),
              Type.LINEAR,
              1,
              Operator.OVER,
              Typing.require(left, Type.LINEAR),
              right);
      parsing.ratios.add(ratio);
      return ratio;
    }
    return Typing.binary(operator, left, right);
  }

  private Expr addition(Expr first) {
    List<Expr> terms = new ArrayList<>(List.of(first));
    Type type = Typing.arithmetic(first);
    while (tokens.at("+") || tokens.at("-")) {
      Token sign = tokens.take();
      Expr term = parse(Precedence.MULTIPLICATION);
      type = Typing.arithmetic(term) == Type.LINEAR ? Type.LINEAR : type;
      terms.add(sign.is("-") ? negated(sign.place(), term) : term);
    }
    return new Expr.Addition(first.place(), type, terms);
  }

  private static Expr negated(Place place, Expr operand) {
    return operand instanceof Expr.Numeral numeral
        ? new Expr.Numeral(place, -numeral.value())
        : new Expr.Negation(place, Typing.arithmetic(operand), operand);
  }
}
