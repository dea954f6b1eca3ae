package org.fuzzyplex.method;

import java.util.List;

/**
 * Offers a method under an id. {@link java.util.ServiceLoader} finds it, so it needs a public
 * constructor without arguments.
 *
 * <pre>{@code
 * // Listed in META-INF/services/org.fuzzyplex.method.MethodProvider
 * public final class Mine implements MethodProvider {
 *   public String id() { return "mine"; }
 *   public String description() { return "One line for listings"; }
 *   public Method create(MethodOption.Settings settings) { return new MyMethod(); }
 * }
 * }</pre>
 */
public interface MethodProvider {
  /** Returns the id that users choose it by: lower-case letters, digits and hyphens. */
  String id();

  /** Returns one line for listings. */
  String description();

  /** Returns the options that help shows and that are validated before {@link #create}. */
  default List<MethodOption> options() {
    return List.of();
  }

  /**
   * Returns the method.
   *
   * @param settings a valid value for every declared option
   * @throws IllegalArgumentException if the values do not go together. The user is shown its
   *     message, as a mistake in the options.
   */
  Method create(MethodOption.Settings settings);
}
