package org.fuzzyplex.mathprog.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** Parses a {@code param} block of the data section. */
final class ParameterBlock {
  private final DataTokens items;
  private final Tokens tokens;
  private final Data data;
  private final boolean inModelFile;

  ParameterBlock(DataTokens items, Data data, boolean inModelFile) {
    this.items = items;
    this.data = data;
    this.inModelFile = inModelFile;
    tokens = items.tokens;
  }

  /** Parses from the word after {@code param} to the semicolon. */
  void parse() {
    if (tokens.at("default") || tokens.at(":")) {
      columns();
      return;
    }
    Entity parameter = parameter();
    if (tokens.accept("default")) {
      data.putDefault(parameter, value(parameter, tokens.take()));
    }
    Slice slice = Slice.allStars(parameter.arity());
    boolean transposed = false;
    while (!tokens.accept(";")) {
      if (items.acceptTransposition()) {
        transposed = true;
        tokens.accept(":");
        table(parameter, slice, true);
      } else if (tokens.at("[")) {
        slice = items.slice(parameter.arity(), "]");
        transposed = false;
      } else if (tokens.accept(":")) {
        table(parameter, slice, transposed);
      } else if (items.isAtSymbol() || tokens.at("(")) {
        element(parameter, items.fill(slice, parameter));
      } else if (!tokens.accept(",") && !tokens.accept(":=")) {
        throw tokens.expected("data for " + parameter + " or ';'");
      }
    }
  }

  private void table(Entity parameter, Slice slice, boolean transposed) {
    List<Integer> columns = items.headings(slice);
    while (items.isAtSymbol()) {
      int row = items.symbol("");
      for (int column : columns) {
        element(parameter, slice.at(row, column, transposed));
      }
    }
  }

  /** The tabbing format: a column for each of several parameters, and perhaps a set of the keys. */
  private void columns() {
    Token fallback = tokens.accept("default") ? tokens.take() : null;
    tokens.expect(":");
    Entity set = null;
    GivenSet keys = null;
    if (tokens.peek().isWord() && tokens.peekSecond().is(":")) {
      Token name = tokens.take();
      tokens.take();
      set = data.receiver(name.text(), Entity.Kind.SET, name.place());
      if (set.arity() > 0) {
        throw name.place().error(set + " is an array of sets, so it cannot take a table's keys");
      }
      keys = data.startSet(set, new int[0], name.place());
    }
    List<Entity> parameters = headings(set == null ? 0 : set.dimension());
    if (fallback != null) {
      for (Entity parameter : parameters) {
        data.putDefault(parameter, value(parameter, fallback));
      }
    }
    Slice slice = Slice.allStars(parameters.get(0).arity());
    tokens.accept(",");
    while (!tokens.accept(";")) {
      Place place = tokens.peek().place();
      int[] key = items.fill(slice, parameters.get(0));
      if (keys != null) {
        keys.addOnce(key, place, data.atoms());
      }
      for (Entity parameter : parameters) {
        element(parameter, key);
      }
    }
  }

  private List<Entity> headings(int dimensionOfSet) {
    List<Entity> parameters = new ArrayList<>();
    int keys = dimensionOfSet;
    do {
      Place place = tokens.peek().place();
      Entity parameter = parameter();
      keys = keys == 0 ? Math.max(1, parameter.arity()) : keys;
      if (parameter.arity() != keys) {
        String needed = Phrases.count(parameter.arity(), "subscript");
        throw place.error(parameter + " takes " + needed + ", but this table gives " + keys);
      }
      parameters.add(parameter);
      tokens.accept(",");
    } while (!tokens.accept(":="));
    return parameters;
  }

  private Entity parameter() {
    Token name = tokens.expectWord("the name of a parameter");
    return data.receiver(name.text(), Entity.Kind.PARAMETER, name.place());
  }

  /** Takes an element's value, or the point that leaves it to the default. */
  private void element(Entity parameter, int[] key) {
    if (!tokens.accept(".")) {
      Amount amount = amount(parameter, tokens.peek());
      if (amount == null) {
        String element = data.atoms().element(parameter.name(), key, 0, parameter.arity());
        throw noValue(parameter, Excerpts.of(element), tokens.peek());
      }
      data.put(parameter, key, new GivenValue(amount, tokens.take().place(), inModelFile));
    }
    tokens.accept(",");
  }

  private GivenValue value(Entity parameter, Token token) {
    Amount amount = amount(parameter, token);
    if (amount == null) {
      throw noValue(parameter, "the default of " + parameter, token);
    }
    return new GivenValue(amount, token.place(), inModelFile);
  }

  private @Nullable Amount amount(Entity parameter, Token token) {
    boolean symbolic = parameter.isSymbolic();
    return switch (token.kind()) {
      case NUMBER -> Amount.of(symbolic ? data.atoms().of(token.number()) : token.number());
      case STRING -> symbolic ? Amount.of(data.atoms().of(token.text())) : literal(token);
      case WORD -> symbolic ? Amount.of(data.atoms().of(token.text())) : infinity(token);
      case RESERVED, END -> null;
    };
  }

  private static @Nullable Amount literal(Token token) {
    String text = token.text().strip();
    if (!text.startsWith("(") && !text.startsWith("[")) {
      return null;
    }
    try {
      return Amount.of(TypedLiterals.parse(text));
    } catch (IllegalArgumentException invalid) {
      throw token.place().error("in " + Excerpts.quoted(text) + ", " + invalid.getMessage());
    }
  }

  private static @Nullable Amount infinity(Token token) {
    if (token.is("-Infinity")) {
      return Amount.of(-Double.MAX_VALUE);
    }
    return token.is("Infinity") || token.is("+Infinity") ? Amount.of(Double.MAX_VALUE) : null;
  }

  private static InputException noValue(Entity parameter, String element, Token found) {
    String hint = found.is("(") ? "; a fuzzy number stands in quotes, as in \"(1, 2, 3)\"" : "";
    String wanted = parameter.isSymbolic() ? "a value" : "a number";
    return found
        .place()
        .error("expected " + wanted + " for " + element + ", but found " + found.shown() + hint);
  }
}
