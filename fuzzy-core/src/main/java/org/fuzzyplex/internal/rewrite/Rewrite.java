package org.fuzzyplex.internal.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.crisp.RowNames;
import org.fuzzyplex.internal.evaluate.LazyList;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;

/**
 * A model that is solved in place of another, with the way back. Rewrites chain by {@link #then}.
 *
 * @param model what to solve
 * @param back puts a solution of that model, with its levels and its front, in the other's terms
 */
public record Rewrite(FuzzyModel model, UnaryOperator<Solution> back) {
  /** Returns the rewrite that changes nothing. */
  public static Rewrite none(FuzzyModel model) {
    return new Rewrite(model, solution -> solution);
  }

  /**
   * Returns the rewrite to a model that has all the variables and rows of the original under their
   * names, and perhaps more. Those further ones stay out of plans and conflicts.
   */
  public static Rewrite byNames(FuzzyModel original, FuzzyModel changed) {
    return byNames(original, changed, Map.of(), part -> {});
  }

  /**
   * Does the same for a model whose further rows and variables have a meaning.
   *
   * @param parts the further rows that are part of one of the original's, with the name of that one
   * @param reading takes from each plan what it needs of them, before they are dropped
   */
  static Rewrite byNames(
      FuzzyModel original,
      FuzzyModel changed,
      Map<String, String> parts,
      Consumer<Solution> reading) {
    Map<String, Integer> rowByName = RowNames.places(changed);
    int[] rows = original.constraints().stream().mapToInt(row -> place(rowByName, row)).toArray();
    int[] variables =
        original.variables().stream()
            .mapToInt(variable -> changed.indexOf(variable.name()).orElseThrow())
            .toArray();
    Map<String, String> owners = new HashMap<>(parts);
    original.constraints().forEach(row -> owners.put(row.name(), row.name()));
    return new Rewrite(
        changed,
        solution ->
            solution.editParts(
                part -> {
                  reading.accept(part);
                  part.conflict = part.conflict.ofOwners(owners);
                  part.variables = pick(part.variables, variables);
                  part.constraints = pick(part.constraints, rows);
                }));
  }

  /** Returns this rewrite followed by another, which starts from this one's model. */
  public Rewrite then(Function<FuzzyModel, Rewrite> next) {
    Rewrite second = next.apply(model);
    return new Rewrite(second.model, solution -> back.apply(second.back.apply(solution)));
  }

  private static int place(Map<String, Integer> rowByName, Constraint row) {
    return Objects.requireNonNull(rowByName.get(row.name()), row.name());
  }

  private static <T> List<T> pick(List<T> all, int[] places) {
    return all.isEmpty() ? all : LazyList.of(places.length, index -> all.get(places[index]));
  }
}
