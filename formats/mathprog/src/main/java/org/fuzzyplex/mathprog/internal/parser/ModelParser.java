package org.fuzzyplex.mathprog.internal.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Entity.Kind;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.tree.ModelTree;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.tree.Statement.Declaration;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** Parses the model section, statement by statement. */
public final class ModelParser {
  private static final List<String> KEYWORDS =
      List.of(
          "set", "param", "var", "minimize", "maximize", "subject to", "solve", "check", "report");
  private static final List<String> AMPL_COMMANDS =
      List.of(
          "reset",
          "option",
          "model",
          "include",
          "commands",
          "let",
          "fix",
          "unfix",
          "drop",
          "restore",
          "expand",
          "show",
          "print",
          "repeat",
          "problem",
          "objective",
          "update",
          "write",
          "read",
          "load",
          "shell",
          "quit",
          "suffix",
          "node",
          "arc");

  private final Parsing parsing;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final ActionParser actions;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();

  private ModelParser(Tokens tokens) {
    this.tokens = tokens;
    parsing = new Parsing(tokens);
    expressions = new ExpressionParser(parsing);
    actions = new ActionParser(parsing, this::add);
  }

  /** Parses up to the word {@code data} or {@code end}, which it leaves, or to the file's end. */
  public static ModelTree parse(Tokens tokens) {
    ModelParser parser = new ModelParser(tokens);
    while (!tokens.at("data") && !tokens.at("end") && !tokens.at(Token.Kind.END)) {
      parser.statement();
    }
    return new ModelTree(parser.statements, parser.declarations);
  }

  private void add(Statement statement) {
    if (!parsing.solved
        || statement instanceof Statement.FigureDeclaration
        || statement instanceof Statement.Action) {
      statements.add(statement);
    }
  }

  private void statement() {
    parsing.seesPlan = parsing.solved;
    if (actions.isAtAction()) {
      actions.action();
    } else if (tokens.accept("table")) {
      actions.table();
    } else if (tokens.at("solve")) {
      Place place = tokens.take().place();
      if (parsing.solved) {
        throw place.error("a model can have only one solve statement");
      }
      parsing.solved = true;
      tokens.expect(";");
    } else {
      Declaration declaration = declaration();
      tokens.expect(";");
      parsing.names.leave(declaration.entity().domain());
      declarations.put(declaration.entity().name(), declaration);
      add(declaration);
    }
  }

  private Declaration declaration() {
    if (tokens.accept("set")) {
      return new AttributeParser(parsing, declare(Kind.SET)).set();
    }
    if (tokens.accept("param")) {
      return new AttributeParser(parsing, declare(Kind.PARAMETER)).parameter();
    }
    if (tokens.accept("var")) {
      return new AttributeParser(parsing, declare(Kind.VARIABLE)).variable();
    }
    if (tokens.at("minimize") || tokens.at("maximize")) {
      Sense sense = tokens.take().is("minimize") ? Sense.MINIMIZE : Sense.MAXIMIZE;
      Entity entity = declare(Kind.OBJECTIVE);
      tokens.expect(":");
      return new Statement.ObjectiveDeclaration(entity, sense, expressions.linear());
    }
    if (tokens.at("report") && tokens.peekSecond().isWord()) {
      tokens.take();
      return figure(declare(Kind.FIGURE));
    }
    if (tokens.accept("subject") || tokens.accept("subj")) {
      tokens.expect("to");
    } else if (!tokens.accept("s.t.")) {
      requireNameOfConstraint();
    }
    return constraint(declare(Kind.CONSTRAINT));
  }

  /** A constraint needs no keyword, so a mistyped keyword would otherwise be taken for its name. */
  private void requireNameOfConstraint() {
    Token first = tokens.peek();
    if (!first.isWord()) {
      throw tokens.expected("a statement");
    }
    Token second = tokens.peekSecond();
    if (!second.is(":") && !second.is("{") && second.kind() != Token.Kind.STRING) {
      if (AMPL_COMMANDS.contains(first.text())) {
        throw first
            .place()
            .error(
                first.text()
                    + " is a command of AMPL, and no part of MathProg; leave it out, and give data"
                    + " files with --data");
      }
      String hint = Suggestions.hint(first.text(), KEYWORDS);
      throw first.place().error("no statement starts with " + first.shown() + hint);
    }
  }

  private Entity declare(Kind kind) {
    Token name = tokens.expectWord("a name for the " + kind);
    parsing.names.requireFree(name);
    if (parsing.solved && kind != Kind.SET && kind != Kind.PARAMETER && kind != Kind.FIGURE) {
      throw name.place().error("the " + kind + " " + name.shown() + " must come before solve");
    }
    if (tokens.at(Token.Kind.STRING)) {
      tokens.take();
    }
    Indexing domain =
        tokens.at("{")
            ? new IndexingParser(parsing, expressions).indexing()
            : Indexing.none(name.place());
    Entity entity = new Entity(name.text(), kind, domain, name.place());
    parsing.names.declare(entity);
    return entity;
  }

  private Declaration figure(Entity entity) {
    tokens.expect(":");
    List<Expr> ratios = new ArrayList<>();
    parsing.ratios = ratios;
    parsing.seesPlan = false;
    Expr value = expressions.linear();
    parsing.ratios = null;
    if (ratios.isEmpty()) {
      return new Statement.FigureDeclaration(entity, value, null);
    }
    if (!ratios.equals(List.of(value)) || !(value instanceof Expr.Binary ratio)) {
      throw ratios
          .get(0)
          .place()
          .error(
              "a figure may be one ratio as a whole; put both its parts in brackets, as in (sum{…}"
                  + " …) / (sum{…} …)");
    }
    return new Statement.FigureDeclaration(entity, ratio.left(), ratio.right());
  }

  private Declaration constraint(Entity entity) {
    tokens.expect(":");
    Expr first = side();
    Relation relation = relation();
    Expr second = side();
    if (tokens.at(";") || tokens.at("tolerance")) {
      return new Statement.ConstraintDeclaration(
          entity, null, first, relation, second, tolerance());
    }
    if (!tokens.at("<=") && !tokens.at(">=") && !tokens.at("=")) {
      throw tokens.expected("';' or an operator");
    }
    Place place = tokens.peek().place();
    if (relation() != relation || relation == Relation.EQUAL) {
      throw place.error("a double inequality needs <= twice or >= twice");
    }
    Typing.require(first, Type.NUMBER);
    Expr third = Typing.require(side(), Type.NUMBER);
    Expr floor = relation == Relation.AT_MOST ? first : third;
    Expr ceiling = relation == Relation.AT_MOST ? third : first;
    return new Statement.ConstraintDeclaration(
        entity, floor, second, Relation.RANGE, ceiling, tolerance());
  }

  private Expr side() {
    Expr side = expressions.linear();
    tokens.accept(",");
    return side;
  }

  private Relation relation() {
    if (tokens.accept("<=")) {
      return Relation.AT_MOST;
    }
    if (tokens.accept(">=")) {
      return Relation.AT_LEAST;
    }
    if (tokens.accept("=") || tokens.accept("==")) {
      return Relation.EQUAL;
    }
    throw tokens.expected("one of <=, >= and =");
  }

  private Statement.@Nullable Leeway tolerance() {
    return tokens.accept("tolerance")
        ? new Statement.Leeway(expressions.scalar(), tokens.accept("%"))
        : null;
  }
}
