package org.fuzzyplex.internal.extension;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.method.MethodResult;

/** A result that a plugin may still add its own figures to. */
record PluginResult(Solution found) implements MethodResult {
  static Solution unwrap(MethodResult result) {
    if (result instanceof PluginResult own) {
      return own.found;
    }
    throw new IllegalArgumentException("a method must return what its context reports");
  }

  @Override
  public MethodResult figure(String name, double value) {
    checkArgument(Double.isFinite(value), "the figure %s is %s", name, value);
    found.figure(checkNotNull(name), value);
    return this;
  }

  @Override
  public MethodResult satisfaction(double level) {
    checkArgument(0 <= level && level <= 1, "a satisfaction is from 0 to 1, but is %s", level);
    found.satisfaction(level);
    return this;
  }
}
