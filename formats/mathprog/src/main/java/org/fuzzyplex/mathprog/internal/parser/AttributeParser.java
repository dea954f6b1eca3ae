package org.fuzzyplex.mathprog.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.ModelLimits;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.tree.Operator;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.tree.Statement.Definition;
import org.fuzzyplex.mathprog.internal.tree.Statement.Restriction;
import org.fuzzyplex.mathprog.internal.tree.Statement.Values;
import org.jspecify.annotations.Nullable;

/** Parses the attributes of one set, parameter or variable, up to the semicolon. */
final class AttributeParser {
  private final Parsing parsing;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Entity entity;
  private @Nullable Definition definition;
  private Values values = Values.ANY;

  AttributeParser(Parsing parsing, Entity entity) {
    this.parsing = parsing;
    this.entity = entity;
    tokens = parsing.tokens;
    expressions = new ExpressionParser(parsing);
  }

  Statement.SetDeclaration set() {
    List<Expr> supersets = new ArrayList<>();
    Statement.Regrouping regrouping = null;
    while (hasAttribute()) {
      if (tokens.accept("dimen")) {
        Place place = tokens.peek().place();
        int dimension = wholeNumber(ModelLimits.DIMENSION);
        if (entity.settleDimension(dimension) != dimension) {
          throw place.error(entity + " already has dimension " + entity.dimension());
        }
      } else if (tokens.accept("within") || tokens.accept("in")) {
        supersets.add(setOfSameDimension());
      } else if (tokens.at(":=") || tokens.at("default")) {
        boolean isDefault = startDefinition();
        definition = new Definition(setOfSameDimension(), isDefault);
      } else if (tokens.accept("data")) {
        regrouping = regrouping();
      } else if (tokens.accept("circular")) {
        entity.makeCircular();
      } else if (!tokens.accept("ordered")) {
        // Every set keeps its order, so that word changes nothing.
        throw tokens.expected("';' or one of dimen, within, ordered, default and :=");
      }
    }
    entity.settleDimension(1);
    return new Statement.SetDeclaration(entity, supersets, definition, regrouping);
  }

  Statement.ParameterDeclaration parameter() {
    List<Restriction> restrictions = new ArrayList<>();
    while (hasAttribute()) {
      Token token = tokens.peek();
      Operator comparison =
          tokens.at(Token.Kind.RESERVED) ? Operator.comparison(token.text()) : null;
      if (comparison != null) {
        restrictions.add(new Restriction(comparison, tokens.take().text(), expressions.scalar()));
      } else if (tokens.accept("in")) {
        Expr set = expressions.set();
        Typing.requireDimension(set, 1);
        restrictions.add(new Restriction(Operator.IN, "in", set));
      } else if (tokens.at(":=") || tokens.at("default")) {
        boolean isDefault = startDefinition();
        definition = new Definition(expressions.scalar(), isDefault);
      } else if (tokens.accept("symbolic")) {
        entity.makeSymbolic();
      } else if (!acceptWholeValues()) {
        throw tokens.expected(
            "';', a comparison or one of integer, binary, symbolic, in, default and :=");
      }
      if (entity.isSymbolic() && values != Values.ANY) {
        throw token.place().error("a symbolic parameter cannot be integer or binary");
      }
    }
    return new Statement.ParameterDeclaration(entity, values, restrictions, definition);
  }

  Statement.VariableDeclaration variable() {
    Expr lower = null;
    Expr upper = null;
    boolean fuzzy = false;
    boolean later = false;
    List<Statement.Sight> after = new ArrayList<>();
    while (hasAttribute()) {
      Place place = tokens.peek().place();
      boolean fixes = tokens.at("=") || tokens.at("==");
      boolean setsLower = fixes || tokens.at(">=");
      boolean setsUpper = fixes || tokens.at("<=");
      if ((setsLower && lower != null) || (setsUpper && upper != null)) {
        throw place.error(entity + " already has this bound");
      }
      if (setsLower || setsUpper) {
        tokens.take();
        Expr bound = expressions.scalar();
        lower = setsLower ? bound : lower;
        upper = setsUpper ? bound : upper;
      } else if (tokens.accept("fuzzy")) {
        fuzzy = true;
      } else if (tokens.accept("later")) {
        later = true;
      } else if (tokens.accept("after")) {
        after.add(sight());
      } else if (!acceptWholeValues()) {
        throw tokens.expected("';' or one of >=, <=, =, integer, binary, fuzzy, later and after");
      }
      if (later && !after.isEmpty()) {
        throw place.error(entity + " cannot be both later and after");
      }
      if (fuzzy && values != Values.ANY) {
        throw place.error(entity + " cannot be both integer and fuzzy");
      }
    }
    return new Statement.VariableDeclaration(
        entity, fuzzy ? Values.FUZZY : values, lower, upper, later, after);
  }

  private Statement.Sight sight() {
    Indexing domain =
        tokens.at("{")
            ? new IndexingParser(parsing, expressions).indexing()
            : Indexing.none(tokens.peek().place());
    Expr quantity = expressions.scalar();
    parsing.names.leave(domain);
    return new Statement.Sight(domain, quantity);
  }

  private boolean hasAttribute() {
    return tokens.accept(",") || !tokens.at(";");
  }

  private boolean acceptWholeValues() {
    if (tokens.accept("binary") || tokens.accept("logical")) {
      values = Values.BINARY;
    } else if (tokens.accept("integer")) {
      values = values == Values.BINARY ? values : Values.INTEGER;
    } else {
      return false;
    }
    return true;
  }

  /** Takes {@code :=} or {@code default}, and returns whether it was the latter. */
  private boolean startDefinition() {
    Token token = tokens.take();
    if (definition != null) {
      throw token.place().error(entity + " can have only one := or default");
    }
    return token.is("default");
  }

  private Expr setOfSameDimension() {
    Expr set = expressions.set();
    Typing.requireDimension(set, entity.settleDimension(set.dimension()));
    return set;
  }

  private Statement.Regrouping regrouping() {
    Token name = tokens.expectWord("the name of a set");
    Entity source = parsing.names.require(name, Entity.Kind.SET);
    int dimension = source.dimension() - entity.arity();
    if (source.equals(entity)
        || source.arity() > 0
        || dimension < 1
        || entity.settleDimension(dimension) != dimension) {
      throw name.place()
          .error(source + " must be a plain set of the subscripts and members of " + entity);
    }
    List<Integer> positions = new ArrayList<>();
    while (positions.size() < source.dimension()) {
      tokens.expect(positions.isEmpty() ? "(" : ",");
      Place place = tokens.peek().place();
      int position = wholeNumber(source.dimension()) - 1;
      if (positions.contains(position)) {
        throw place.error("this position is given twice");
      }
      positions.add(position);
    }
    tokens.expect(")");
    return new Statement.Regrouping(source, positions);
  }

  private int wholeNumber(int most) {
    double number = tokens.peek().number();
    if (number < 1 || number > most || number != Math.rint(number)) {
      throw tokens.expected("a whole number from 1 to " + most);
    }
    return (int) tokens.take().number();
  }
}
