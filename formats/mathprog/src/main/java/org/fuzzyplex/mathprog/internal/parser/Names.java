package org.fuzzyplex.mathprog.internal.parser;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.mathprog.internal.lexer.Token;
import org.fuzzyplex.mathprog.internal.tree.Dummy;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Indexing;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** What each name means at the parser's position. */
final class Names {
  private final Map<String, Entity> entities = new LinkedHashMap<>();
  private final Map<String, Dummy> dummies = new LinkedHashMap<>();

  @Nullable Entity entity(String name) {
    return entities.get(name);
  }

  @Nullable Dummy dummy(String name) {
    return dummies.get(name);
  }

  /** Returns whether the token is a name that means nothing yet. */
  boolean isFree(Token token) {
    return token.isWord()
        && !entities.containsKey(token.text())
        && !dummies.containsKey(token.text())
        && !token.is("Infinity");
  }

  void requireFree(Token name) {
    Entity earlier = entities.get(name.text());
    if (earlier != null) {
      throw name.place()
          .error(earlier + " is already a " + earlier.kind() + ", declared at " + earlier.place());
    }
    if (!isFree(name)) {
      throw name.place().error("the name " + name.shown() + " is already in use here");
    }
  }

  void declare(Entity entity) {
    entities.put(entity.name(), entity);
  }

  Dummy introduce(Token name, @Nullable Expr set) {
    requireFree(name);
    Dummy dummy = new Dummy(name.text(), set);
    dummies.put(name.text(), dummy);
    return dummy;
  }

  /** Ends the scope of the dummy indices that an indexing expression introduced. */
  void leave(Indexing indexing) {
    for (Dummy dummy : indexing.dummies()) {
      dummies.remove(dummy.name());
    }
  }

  /** Returns the entity of this name, which must be of this kind. */
  Entity require(Token name, Entity.Kind kind) {
    Entity entity = entities.get(name.text());
    if (entity == null) {
      throw unknown(name);
    }
    if (entity.kind() != kind) {
      throw name.place().error(entity + " is a " + entity.kind() + ", not a " + kind);
    }
    return entity;
  }

  InputException unknown(Token name) {
    String hint = Suggestions.hint(name.text(), entities.keySet());
    return name.place().error(Excerpts.of(name.text()) + " is not declared above this line" + hint);
  }
}
