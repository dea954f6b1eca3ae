package org.fuzzyplex.mathprog.internal.tree;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed model.
 *
 * @param statements the actions and figures, and the other statements before {@code solve}, in
 *     order
 * @param declarations every declaration by name, even after {@code solve}, since data may name it
 */
public record ModelTree(
    List<Statement> statements, Map<String, Statement.Declaration> declarations) {

  /** Returns the statement that declares an entity. */
  public Statement.Declaration declarationOf(Entity entity) {
    return Objects.requireNonNull(declarations.get(entity.name()));
  }

  /** Returns the names of all entities of a kind, in order. */
  public List<String> names(Entity.Kind kind) {
    return declarations.values().stream()
        .map(Statement.Declaration::entity)
        .filter(entity -> entity.kind() == kind)
        .map(Entity::name)
        .toList();
  }

  /** Returns how a set or a parameter is defined in the model, or null. */
  public Statement.@Nullable Definition definitionOf(Entity entity) {
    Statement.Declaration declaration = declarationOf(entity);
    if (declaration instanceof Statement.SetDeclaration set) {
      return set.definition();
    }
    return declaration instanceof Statement.ParameterDeclaration parameter
        ? parameter.definition()
        : null;
  }
}
