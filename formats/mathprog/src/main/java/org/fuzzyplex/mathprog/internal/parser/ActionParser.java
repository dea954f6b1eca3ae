package org.fuzzyplex.mathprog.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.tree.Statement.Verb;

/** Parses the statements that do something: check, display, printf, for and table. */
final class ActionParser {
  private final Parsing parsing;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Consumer<Statement> effects;

  /** Takes the receiver of the statements. An output table has no effect. */
  ActionParser(Parsing parsing, Consumer<Statement> effects) {
    this.parsing = parsing;
    this.effects = effects;
    tokens = parsing.tokens;
    expressions = new ExpressionParser(parsing);
  }

  boolean isAtAction() {
    return tokens.at("check") || tokens.at("display") || tokens.at("printf") || tokens.at("for");
  }

  void action() {
    effects.accept(nextAction());
  }

  private Statement.Action nextAction() {
    if (!isAtAction()) {
      throw tokens.expected("check, display, printf or for");
    }
    int level = parsing.descend();
    Token keyword = tokens.take();
    Verb verb = Verb.valueOf(keyword.text().toUpperCase(Locale.ROOT));
    parsing.seesPlan = parsing.solved || verb == Verb.DISPLAY || verb == Verb.PRINTF;
    Indexing domain =
        verb == Verb.FOR || tokens.at("{") ? indexing() : Indexing.none(keyword.place());
    tokens.accept(":");
    List<Expr> operands = new ArrayList<>();
    List<Statement.Action> body = verb == Verb.FOR ? loopBody() : List.of();
    if (verb != Verb.FOR) {
      do {
        operands.add(operand(verb));
      } while (verb != Verb.CHECK && tokens.accept(","));
      if (verb == Verb.PRINTF && (tokens.accept(">") || tokens.accept(">>"))) {
        boolean toScreen =
            expressions.scalar() instanceof Expr.Text file && file.value().equals("/dev/stdout");
        verb = toScreen ? verb : Verb.WRITE;
      }
      tokens.expect(";");
    }
    parsing.names.leave(domain);
    parsing.ascendTo(level);
    return new Statement.Action(keyword.place(), verb, domain, operands, body, parsing.solved);
  }

  /** Parses a table statement after its keyword. */
  void table() {
    tokens.expectWord("the table's name");
    if (tokens.at(Token.Kind.STRING)) {
      tokens.take();
    }
    if (tokens.accept("IN")) {
      inputTable();
    } else if (tokens.at("{") || tokens.at("OUT")) {
      outputTable();
    } else {
      throw tokens.expected("IN, or an indexing expression and OUT");
    }
    tokens.expect(";");
  }

  private Expr operand(Verb verb) {
    if (verb != Verb.DISPLAY) {
      return verb == Verb.CHECK ? expressions.condition() : expressions.parse(Precedence.UNION);
    }
    Entity entity = tokens.peek().isWord() ? parsing.names.entity(tokens.peek().text()) : null;
    return entity != null
            && entity.kind() != Entity.Kind.FIGURE
            && (tokens.peekSecond().is(",") || tokens.peekSecond().is(";"))
        ? new Expr.Whole(tokens.take().place(), entity)
        : expressions.parse(Precedence.OR);
  }

  private List<Statement.Action> loopBody() {
    if (!tokens.accept("{")) {
      return List.of(nextAction());
    }
    List<Statement.Action> body = new ArrayList<>();
    while (!tokens.accept("}")) {
      body.add(nextAction());
    }
    return body;
  }

  private void outputTable() {
    parsing.seesPlan = true;
    Indexing domain = tokens.at("{") ? indexing() : Indexing.none(tokens.peek().place());
    tokens.expect("OUT");
    driverAndArguments();
    do {
      expressions.scalar();
      if (tokens.accept("~")) {
        field();
      }
    } while (tokens.accept(","));
    parsing.names.leave(domain);
  }

  private void inputTable() {
    List<Expr> arguments = driverAndArguments();
    Entity set = null;
    Place place = tokens.peek().place();
    if (tokens.peek().isWord()) {
      set = parsing.names.require(tokens.take(), Entity.Kind.SET);
      tokens.expect("<");
      tokens.expect("-");
    }
    tokens.expect("[");
    List<Statement.Field> keys = new ArrayList<>();
    do {
      keys.add(field());
    } while (tokens.accept(","));
    tokens.expect("]");
    String counted = Phrases.count(keys.size(), "key field");
    if (set != null && (set.arity() > 0 || set.dimension() != keys.size())) {
      throw place.error(counted + " can fill only a plain set of that dimension, unlike " + set);
    }
    List<Statement.Filling> fillings = new ArrayList<>();
    while (tokens.accept(",")) {
      Token name = tokens.expectWord("the name of a parameter");
      Entity parameter = parsing.names.require(name, Entity.Kind.PARAMETER);
      if (parameter.arity() != keys.size()) {
        String needed = Phrases.count(parameter.arity(), "subscript");
        throw name.place().error(parameter + " takes " + needed + ", but the table has " + counted);
      }
      Statement.Field field =
          tokens.accept("~") ? field() : new Statement.Field(name.text(), name.place());
      fillings.add(new Statement.Filling(parameter, field));
    }
    List<Expr> rest = arguments.subList(1, arguments.size());
    effects.accept(new Statement.TableInput(arguments.get(0), rest, set, keys, fillings));
  }

  private List<Expr> driverAndArguments() {
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(expressions.scalar());
      tokens.accept(",");
    } while (!tokens.accept(":"));
    return arguments;
  }

  private Statement.Field field() {
    Token name = tokens.expectWord("the name of a field");
    return new Statement.Field(name.text(), name.place());
  }

  private Indexing indexing() {
    return new IndexingParser(parsing, expressions).indexing();
  }
}
