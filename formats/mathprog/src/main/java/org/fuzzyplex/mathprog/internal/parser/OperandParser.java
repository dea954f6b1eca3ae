package org.fuzzyplex.mathprog.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Builtin;
import org.fuzzyplex.mathprog.internal.tree.Dummy;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Expr.Aggregate;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.tree.Type;

/** Parses what operators work on: literals, names, calls, brackets, conditionals and sums. */
final class OperandParser {
  private static final List<String> SUFFIXES = List.of("lb", "ub", "val", "dual", "status");

  private final Parsing parsing;
  private final Tokens tokens;
  private final ExpressionParser expressions;

  OperandParser(Parsing parsing, ExpressionParser expressions) {
    this.parsing = parsing;
    this.expressions = expressions;
    tokens = parsing.tokens;
  }

  Expr operand() {
    Token token = tokens.peek();
    if (tokens.at(Token.Kind.NUMBER)) {
      return new Expr.Numeral(token.place(), tokens.take().number());
    }
    if (tokens.at(Token.Kind.STRING)) {
      return new Expr.Text(token.place(), tokens.take().text());
    }
    if (token.isWord()) {
      return named(tokens.take());
    }
    if (tokens.accept("(")) {
      List<Expr> components = list(Precedence.OR, ")");
      return bracketed(token.place(), components);
    }
    if (tokens.accept("if")) {
      return conditional(token.place());
    }
    if (tokens.at("{")) {
      return new IndexingParser(parsing, expressions).set();
    }
    throw tokens.expected("a number, a name or a bracket");
  }

  /** Returns what stands in round brackets: one expression, or a tuple of several. */
  static Expr bracketed(Place place, List<Expr> components) {
    if (components.size() == 1) {
      return components.get(0);
    }
    Typing.limitedDimension(components.size(), place);
    for (Expr component : components) {
      Typing.require(component, Type.SYMBOL);
    }
    return new Expr.Tuple(place, components);
  }

  private Expr named(Token name) {
    if (tokens.at("(")) {
      return call(name);
    }
    if (tokens.at("{")) {
      for (Aggregate aggregate : Aggregate.values()) {
        if (name.is(aggregate.name().toLowerCase(Locale.ROOT))) {
          return iterated(name.place(), aggregate);
        }
      }
    }
    Dummy dummy = parsing.names.dummy(name.text());
    if (dummy != null) {
      return new Expr.Index(name.place(), dummy);
    }
    if (name.is("Infinity")) {
      return new Expr.Numeral(name.place(), Double.MAX_VALUE);
    }
    Entity entity = parsing.names.entity(name.text());
    if (entity == null) {
      throw parsing.names.unknown(name);
    }
    return element(name.place(), entity);
  }

  private Expr element(Place place, Entity entity) {
    List<Expr> subscripts = tokens.accept("[") ? list(Precedence.CONCATENATION, "]") : List.of();
    if (subscripts.size() != entity.arity()) {
      String needed = Phrases.count(entity.arity(), "subscript");
      throw place.error(entity + " takes " + needed + ", but has " + subscripts.size() + " here");
    }
    for (Expr subscript : subscripts) {
      Typing.require(subscript, Type.SYMBOL);
    }
    return switch (entity.kind()) {
      case SET -> new Expr.Element(place, Type.SET, entity.settleDimension(1), entity, subscripts);
      case PARAMETER ->
          new Expr.Element(
              place, entity.isSymbolic() ? Type.SYMBOL : Type.NUMBER, 1, entity, subscripts);
      case VARIABLE, CONSTRAINT, OBJECTIVE -> suffixed(place, entity, subscripts);
      case FIGURE -> throw place.error(entity + " is a figure, which only the result gives");
    };
  }

  private Expr suffixed(Place place, Entity entity, List<Expr> subscripts) {
    boolean hasSuffix = tokens.accept(".");
    String wanted = hasSuffix ? tokens.peek().text() : "val";
    if (hasSuffix) {
      if (!tokens.peek().isWord() || !SUFFIXES.contains(tokens.peek().text())) {
        throw tokens.expected("one of the suffixes " + Phrases.list(SUFFIXES));
      }
      Token suffix = tokens.take();
      if (suffix.is("lb") || suffix.is("ub")) {
        return new Expr.Bound(place, entity, subscripts, suffix.is("ub"));
      }
    }
    if (parsing.seesPlan) {
      return new Expr.Solved(place, entity, subscripts, wanted);
    }
    if (hasSuffix || entity.kind() != Entity.Kind.VARIABLE) {
      throw place.error("the " + entity.kind() + " " + entity + " has no value before solve");
    }
    return new Expr.Element(place, Type.LINEAR, 1, entity, subscripts);
  }

  private Expr call(Token name) {
    for (Expr.Order order : Expr.Order.values()) {
      if (name.is(order.name().toLowerCase(Locale.ROOT))) {
        return orderCall(name, order);
      }
    }
    Builtin function = Builtin.named(name.text());
    if (function == null) {
      List<String> known = Stream.of(Builtin.values()).map(Builtin::toString).toList();
      String hint =
          parsing.names.isFree(name)
              ? Suggestions.hint(name.text(), known)
              : "; subscripts stand in square brackets, and a product needs its *";
      throw name.place().error("there is no function " + Excerpts.of(name.text()) + hint);
    }

    tokens.expect("(");
    List<Expr> arguments = tokens.accept(")") ? List.of() : list(Precedence.UNION, ")");
    if (!function.takes(arguments.size())) {
      throw name.place()
          .error(function + " cannot take " + Phrases.count(arguments.size(), "argument"));
    }
    for (Expr argument : arguments) {
      Typing.require(argument, function == Builtin.CARD ? Type.SET : Type.NUMBER);
    }
    return new Expr.Call(name.place(), function, arguments);
  }

  /** Parses first(S), member(3, S), ord(m, S) or next(m, S, 2). An index brings its own set. */
  private Expr orderCall(Token name, Expr.Order function) {
    tokens.expect("(");
    Expr one = new Expr.Numeral(name.place(), 1);
    boolean ofSetAlone = function == Expr.Order.FIRST || function == Expr.Order.LAST;
    Expr argument = ofSetAlone ? one : expressions.scalar();
    Expr set =
        argument instanceof Expr.Index index && function != Expr.Order.MEMBER
            ? index.dummy().set()
            : null;
    if (ofSetAlone || tokens.accept(",")) {
      set = expressions.set();
    }
    if (set == null) {
      throw tokens.expected("',' and the set that " + name.text() + " is to look in");
    }
    Typing.requireDimension(set, 1);
    boolean moves = function.compareTo(Expr.Order.NEXT) >= 0;
    Expr steps = moves && tokens.accept(",") ? expressions.scalar() : one;
    tokens.expect(")");
    return new Expr.OrderCall(name.place(), function, set, argument, steps);
  }

  private Expr iterated(Place place, Aggregate aggregate) {
    Indexing indexing = new IndexingParser(parsing, expressions).indexing();
    Expr operand =
        switch (aggregate) {
          case SUM -> Typing.require(expressions.parse(Precedence.MULTIPLICATION), Type.LINEAR);
          case PROD, MIN, MAX ->
              Typing.require(expressions.parse(Precedence.MULTIPLICATION), Type.NUMBER);
          case FORALL, EXISTS -> Typing.require(expressions.parse(Precedence.AND), Type.CONDITION);
          case SETOF -> Typing.require(expressions.parse(Precedence.CONCATENATION), Type.TUPLE);
        };
    parsing.names.leave(indexing);
    Type type =
        switch (aggregate) {
          case SUM, PROD, MIN, MAX -> Typing.arithmetic(operand);
          case FORALL, EXISTS -> Type.CONDITION;
          case SETOF -> Type.SET;
        };
    return new Expr.Iterated(place, type, operand.dimension(), aggregate, indexing, operand);
  }

  private Expr conditional(Place place) {
    Expr condition = expressions.condition();
    tokens.expect("then");
    Expr yes = expressions.parse(Precedence.UNION);
    if (yes.type() == Type.SET && !tokens.at("else")) {
      throw tokens.expected("'else', which a conditional set needs");
    }
    Expr no =
        tokens.accept("else") ? expressions.parse(Precedence.UNION) : new Expr.Numeral(place, 0);
    return Typing.conditional(place, condition, yes, no);
  }

  private List<Expr> list(Precedence loosest, String closing) {
    List<Expr> items = new ArrayList<>();
    do {
      items.add(expressions.parse(loosest));
    } while (tokens.accept(","));
    tokens.expect(closing);
    return items;
  }
}
