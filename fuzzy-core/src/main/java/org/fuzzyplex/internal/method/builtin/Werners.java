package org.fuzzyplex.internal.method.builtin;

import org.fuzzyplex.internal.level.HighestSatisfaction;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;

/** Zimmermann's method with the goal z(0) and the tolerance |z(0) − z(1)|. */
public final class Werners extends BuiltIn {
  /** For ServiceLoader. */
  public Werners() {
    super(
        "werners",
        "The best compromise between keeping the rows and what using their tolerances gains");
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return (ToleranceMethod)
        (context, reading) -> new HighestSatisfaction(context, reading).betweenOptima();
  }
}
