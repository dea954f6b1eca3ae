package org.fuzzyplex.internal.io;

import org.fuzzyplex.model.Relation;
import org.jspecify.annotations.Nullable;

/** The symbols by which files compare a row's sides. */
public final class RelationSymbols {
  private RelationSymbols() {}

  /** Returns the relation for a symbol, or null. A strict inequality is read as its closure. */
  public static @Nullable Relation parse(String symbol) {
    return switch (symbol) {
      case "<=", "=<", "<", "≤", "≦", "⩽" -> Relation.AT_MOST;
      case ">=", "=>", ">", "≥", "≧", "⩾" -> Relation.AT_LEAST;
      case "=", "==" -> Relation.EQUAL;
      default -> null;
    };
  }

  /** Returns the usual symbol; of a range, the one between its middle and each end. */
  public static String symbol(Relation relation) {
    return switch (relation) {
      case AT_MOST, RANGE -> "<=";
      case AT_LEAST -> ">=";
      case EQUAL -> "=";
    };
  }

  /** Returns the relation with its sides exchanged. */
  public static Relation mirrored(Relation relation) {
    return switch (relation) {
      case AT_MOST -> Relation.AT_LEAST;
      case AT_LEAST -> Relation.AT_MOST;
      default -> relation;
    };
  }
}
