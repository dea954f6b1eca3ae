package org.fuzzyplex.method;

/**
 * What a method found, as its {@link MethodContext} reports it. Only Fuzzyplex implements it, and
 * it may add methods.
 */
public interface MethodResult {
  /**
   * Adds one of the method's own figures, and returns this.
   *
   * @throws IllegalArgumentException if the value is not finite
   */
  MethodResult figure(String name, double value);

  /**
   * Sets the level of satisfaction that the plan reaches, and returns this.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  MethodResult satisfaction(double level);
}
