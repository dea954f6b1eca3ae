package org.fuzzyplex.mathprog.internal.tree;

import org.jspecify.annotations.Nullable;

/** The built-in functions, with the least and the most arguments that each takes. */
public enum Builtin {
  ABS("abs", 1, 1),
  ATAN("atan", 1, 2),
  CARD("card", 1, 1),
  CEIL("ceil", 1, 1),
  COS("cos", 1, 1),
  EXP("exp", 1, 1),
  FLOOR("floor", 1, 1),
  FUZZY("fuzzy", 1, 4),
  LENGTH("length", 1, 1),
  LOG("log", 1, 1),
  LOG10("log10", 1, 1),
  MAX("max", 1, Integer.MAX_VALUE),
  MIN("min", 1, Integer.MAX_VALUE),
  ROUND("round", 1, 2),
  SIN("sin", 1, 1),
  SQRT("sqrt", 1, 1),
  SUBSTR("substr", 2, 3),
  TAN("tan", 1, 1),
  TRUNC("trunc", 1, 2),
  IRAND224("Irand224", 0, 0),
  UNIFORM01("Uniform01", 0, 0),
  UNIFORM("Uniform", 2, 2),
  NORMAL01("Normal01", 0, 0),
  NORMAL("Normal", 2, 2),
  GMTIME("gmtime", 0, 0),
  STR2TIME("str2time", 2, 2),
  TIME2STR("time2str", 2, 2);

  private final String spelling;
  private final int least;
  private final int most;

  Builtin(String spelling, int least, int most) {
    this.spelling = spelling;
    this.least = least;
    this.most = most;
  }

  /** Returns the function of this name, or null. */
  public static @Nullable Builtin named(String name) {
    for (Builtin function : values()) {
      if (function.spelling.equals(name)) {
        return function;
      }
    }
    return null;
  }

  /** Returns whether it can be called with so many arguments. */
  public boolean takes(int count) {
    return count >= least && count <= most && !(this == FUZZY && count == 2);
  }

  /** Returns the type of its result. */
  public Type type() {
    return this == SUBSTR || this == TIME2STR ? Type.SYMBOL : Type.NUMBER;
  }

  /** Returns whether each call draws a new number. */
  public boolean isRandom() {
    return switch (this) {
      case IRAND224, UNIFORM01, UNIFORM, NORMAL01, NORMAL -> true;
      default -> false;
    };
  }

  /** Returns whether it is one of the time functions, which are not supported. */
  public boolean concernsTime() {
    return this == GMTIME || this == STR2TIME || this == TIME2STR;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
