package org.fuzzyplex.mathprog.internal.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Dummy;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.jspecify.annotations.Nullable;

/** Parses one pair of braces: an indexing expression, or a set that lists its members. */
final class IndexingParser {
  private final Parsing parsing;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final List<Indexing.Entry> entries = new ArrayList<>();
  private final List<Dummy> dummies = new ArrayList<>();

  IndexingParser(Parsing parsing, ExpressionParser expressions) {
    this.parsing = parsing;
    this.expressions = expressions;
    tokens = parsing.tokens;
  }

  /** Parses braces that stand for a set. */
  Expr set() {
    Expr set = braces();
    if (set instanceof Expr.Selection selection) {
      parsing.names.leave(selection.indexing());
    }
    return set;
  }

  /** Parses braces to run over. Their dummy indices stay in scope until the caller leaves them. */
  Indexing indexing() {
    Expr set = braces();
    if (set instanceof Expr.Selection selection) {
      return selection.indexing();
    }
    addUnnamed(set);
    return new Indexing(entries, dummies, null, set.place());
  }

  private Expr braces() {
    Place place = tokens.expect("{").place();
    if (tokens.accept("}")) {
      return new Expr.Enumeration(place, 1, List.of());
    }
    do {
      Expr other = entryOrExpression();
      if (other != null && other.type() != Type.SET) {
        // After other entries, as in {Rows, 1, 2}, the listed members are one last entry.
        other = enumeration(place, other);
        if (entries.isEmpty()) {
          tokens.take();
          return other;
        }
      }
      if (other != null) {
        addUnnamed(other);
      }
      Typing.limitedDimension(dummies.size(), place);
    } while (tokens.accept(","));
    Expr condition = tokens.accept(":") ? expressions.condition() : null;
    tokens.expect("}");
    return new Expr.Selection(place, new Indexing(entries, dummies, condition, place));
  }

  /**
   * Adds an entry that names its dummy indices and returns null, or returns any other expression.
   */
  private @Nullable Expr entryOrExpression() {
    if (tokens.peek().isWord() && tokens.peekSecond().is("in")) {
      parsing.names.requireFree(tokens.peek());
      addNamed(List.of(tokens.take()), Collections.singletonList(null));
      return null;
    }
    if (!tokens.at("(")) {
      return expressions.parse(Precedence.UNION);
    }
    Place place = tokens.take().place();
    List<Token> names = new ArrayList<>();
    List<@Nullable Expr> filters = new ArrayList<>();
    List<Expr> components = new ArrayList<>();
    do {
      if (parsing.names.isFree(tokens.peek())
          && (tokens.peekSecond().is(",") || tokens.peekSecond().is(")"))) {
        names.add(tokens.take());
        filters.add(null);
      } else {
        Expr component = expressions.parse(Precedence.OR);
        components.add(component);
        filters.add(component);
      }
    } while (tokens.accept(","));
    tokens.expect(")");
    if (names.isEmpty()) {
      if (tokens.at("in")) {
        throw place.error("this tuple has no new index; to test it, put it after the colon");
      }
      return expressions.continueFrom(OperandParser.bracketed(place, components), Precedence.UNION);
    }
    if (!tokens.at("in")) {
      throw parsing.names.unknown(names.get(0));
    }
    components.forEach(component -> Typing.require(component, Type.SYMBOL));
    addNamed(names, filters);
    return null;
  }

  private void addNamed(List<Token> names, List<@Nullable Expr> filters) {
    tokens.expect("in");
    Expr set = expressions.set();
    Typing.requireDimension(set, filters.size());
    for (Token name : names) {
      dummies.add(parsing.names.introduce(name, filters.size() == 1 ? set : null));
    }
    entries.add(new Indexing.Entry(set, filters));
  }

  private void addUnnamed(Expr set) {
    for (int component = 0; component < set.dimension(); component++) {
      dummies.add(new Dummy("", null));
    }
    entries.add(new Indexing.Entry(set, Collections.nCopies(set.dimension(), null)));
  }

  /** Parses listed members up to the closing brace, which it leaves. */
  private Expr enumeration(Place place, Expr first) {
    List<Expr> members = new ArrayList<>(List.of(Typing.require(first, Type.TUPLE)));
    while (tokens.accept(",")) {
      Expr member = Typing.require(expressions.parse(Precedence.CONCATENATION), Type.TUPLE);
      Typing.requireDimension(member, first.dimension());
      members.add(member);
    }
    if (!tokens.at("}")) {
      throw tokens.expected("',' or '}' in this list of members");
    }
    return new Expr.Enumeration(place, first.dimension(), members);
  }
}
