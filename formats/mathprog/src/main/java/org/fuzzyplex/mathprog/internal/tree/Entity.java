package org.fuzzyplex.mathprog.internal.tree;

import java.util.Locale;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.source.Place;

/**
 * A set, parameter, variable, constraint, objective or figure that a model declares. It exists
 * before its statement is complete, because a definition may refer to itself.
 */
public final class Entity {
  /** The sorts of entity. */
  public enum Kind {
    SET,
    PARAMETER,
    VARIABLE,
    CONSTRAINT,
    OBJECTIVE,
    FIGURE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String name;
  private final Kind kind;
  private final Indexing domain;
  private final Place place;
  private int dimension;
  private boolean symbolic;
  private boolean circular;

  /** Takes the domain of its subscripts, which has no entries if it takes none. */
  public Entity(String name, Kind kind, Indexing domain, Place place) {
    this.name = name;
    this.kind = kind;
    this.domain = domain;
    this.place = place;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public Indexing domain() {
    return domain;
  }

  public Place place() {
    return place;
  }

  /** Returns how many subscripts it takes. */
  public int arity() {
    return domain.dummies().size();
  }

  /** Returns how many components a set's members have, or 0 while nothing has said so. */
  public int dimension() {
    return dimension;
  }

  /** Fixes a set's dimension unless it is fixed already, and returns the one that holds. */
  public int settleDimension(int proposed) {
    if (dimension == 0) {
      dimension = proposed;
    }
    return dimension;
  }

  /** Returns whether it is a parameter whose values may be strings. */
  public boolean isSymbolic() {
    return symbolic;
  }

  /** Lets a parameter's values be strings. */
  public void makeSymbolic() {
    symbolic = true;
  }

  /** Returns whether it is a set whose first member follows its last. */
  public boolean isCircular() {
    return circular;
  }

  /** Lets a set's first member follow its last. */
  public void makeCircular() {
    circular = true;
  }

  @Override
  public String toString() {
    return Excerpts.of(name);
  }
}
