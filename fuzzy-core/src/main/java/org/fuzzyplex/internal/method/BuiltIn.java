package org.fuzzyplex.internal.method;

import org.fuzzyplex.method.MethodProvider;

/** What the provider of a built-in method declares. ServiceLoader finds it as it does any other. */
public abstract class BuiltIn implements MethodProvider {
  private final String id;
  private final String description;

  /** Takes the id, and one line for listings. */
  protected BuiltIn(String id, String description) {
    this.id = id;
    this.description = description;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }
}
