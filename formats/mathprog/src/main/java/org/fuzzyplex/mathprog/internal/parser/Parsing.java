package org.fuzzyplex.mathprog.internal.parser;

import java.util.List;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.source.ModelLimits;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/** What the parsers of statements, expressions, operands and indexing share. */
final class Parsing {
  final Tokens tokens;
  final Names names = new Names();

  /** Whether {@code solve} has been passed, after which a variable stands for its value. */
  boolean solved;

  /** Whether the statement at hand is run only once there is a plan. */
  boolean seesPlan;

  /** The divisions by variables in the figure at hand. Null elsewhere, where none may stand. */
  @Nullable List<Expr> ratios;

  private int depth;

  Parsing(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Goes one level deeper into the tree, and returns the depth to come back to. */
  int descend() {
    if (depth == ModelLimits.NESTING) {
      throw tokens
          .peek()
          .place()
          .error("this is nested deeper than the limit of " + Phrases.count(depth, "level"));
    }
    return depth++;
  }

  void ascendTo(int level) {
    depth = level;
  }
}
