package org.fuzzyplex.mathprog.internal.tree;

import org.jspecify.annotations.Nullable;

/** A dummy index. Two of the same name are different indices. */
public final class Dummy {
  private final String name;
  private final @Nullable Expr set;

  /**
   * Takes its name, which is empty where an entry names only its set, and the set if it runs over
   * one alone.
   */
  public Dummy(String name, @Nullable Expr set) {
    this.name = name;
    this.set = set;
  }

  /** Returns the set whose whole members it takes, or null. */
  public @Nullable Expr set() {
    return set;
  }

  public String name() {
    return name;
  }
}
