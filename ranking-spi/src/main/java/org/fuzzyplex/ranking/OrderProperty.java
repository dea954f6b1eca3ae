package org.fuzzyplex.ranking;

import java.util.Locale;

/**
 * A property of the order that a ranking gives, tie-breaks included. The first three are Wang and
 * Kerre's (2001). Unlike an {@link Axiom}, it is observed and never claimed.
 */
public enum OrderProperty {
  /** Only a relative ranking can fail this. */
  INDEPENDENT("a third number never changes the order of two"),
  /** Adding one number to both keeps their order. */
  KEEPS_SUMS("A >= B gives A + C >= B + C"),
  /** A counterexample breaks this under both the exact product and {@code Product.CORNER}. */
  KEEPS_PRODUCTS("A >= B gives AC >= BC, if none is negative"),
  /** The greater gain is the lesser loss. */
  REVERSES_NEGATION("A > B gives -A < -B"),
  /** This speaks of two positive numbers with the same points. */
  PREFERS_HEIGHT("of two positive numbers, the higher is greater");

  private final String statement;

  OrderProperty(String statement) {
    this.statement = statement;
  }

  /** Returns the name in output, such as {@code keeps-sums}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the property in a few words or a formula. */
  public String statement() {
    return statement;
  }
}
