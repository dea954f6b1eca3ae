package org.fuzzyplex.internal.method.builtin;

import org.fuzzyplex.internal.level.HighestSatisfaction;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;

/** Zimmermann's method with the goal z(0) and the tolerance |z(0)|, whatever the sign of z(0). */
public final class Tanaka extends BuiltIn {
  /** For ServiceLoader. */
  public Tanaka() {
    super(
        "tanaka",
        "The highest level of the tolerances that keeps that share of the loosest optimum");
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return (ToleranceMethod)
        (context, reading) -> new HighestSatisfaction(context, reading).ofLoosestOptimum();
  }
}
